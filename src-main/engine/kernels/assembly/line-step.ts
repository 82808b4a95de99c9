import { at, copy } from './memory';
import { paddedActive, Path } from './path';
import { curvatures, pulls, roomsInPiece } from './penalty';
import { addProduct, addScaled } from './vectors';

/** In lengths of the last sweep. It bounds how far a step can magnify that sweep's rounding errors. */
const MAX_REACH: f64 = 1000;

export function markStart(path: Path, scratch: usize): void {
  copy(scratch, path.beta, paddedActive(path));
  copy(at(scratch, paddedActive(path)), path.gradient, paddedActive(path));
}

/**
 * Slow descent repeats one direction, sweep after sweep. This carries on along the move made since `markStart`, to the
 * minimum on that line or until a coefficient reaches the end of its piece of the penalty. The objective never rises.
 */
export function lineStep(path: Path, scratch: usize): void {
  const active = paddedActive(path);
  const beta = path.beta;
  const gradient = path.gradient;
  const step = scratch;
  const gradientStep = at(scratch, active);
  // The objective's slope along the line, and its curvature.
  let sums = f64x2.splat(0);
  let reaches = f64x2.splat(MAX_REACH);
  // The padding after the active coefficients has not changed, and so adds nothing.
  for (let j = 0; j < active; j += 2) {
    const value = v128.load(at(beta, j));
    const slopeNow = v128.load(at(gradient, j));
    const change = f64x2.sub(value, v128.load(at(step, j)));
    const gradientChange = f64x2.sub(slopeNow, v128.load(at(gradientStep, j)));
    v128.store(at(step, j), change);
    v128.store(at(gradientStep, j), gradientChange);
    const size = f64x2.abs(value);
    const linears = f64x2.mul(change, f64x2.add(slopeNow, inline.always(pulls(value))));
    const quadratics = f64x2.mul(change, addProduct(gradientChange, change, inline.always(curvatures(size))));
    sums = f64x2.add(sums, f64x2.shuffle(linears, quadratics, 0, 2));
    sums = f64x2.add(sums, f64x2.shuffle(linears, quadratics, 1, 3));
    const room = inline.always(roomsInPiece(size, f64x2.gt(f64x2.mul(value, change), f64x2.splat(0))));
    // No change gives ∞ or NaN, and `pmin` passes over both.
    reaches = f64x2.pmin(reaches, f64x2.div(room, f64x2.abs(change)));
  }
  const linear = f64x2.extract_lane(sums, 0);
  const quadratic = f64x2.extract_lane(sums, 1);
  let reach = min(f64x2.extract_lane(reaches, 0), f64x2.extract_lane(reaches, 1));
  if (linear >= 0) return;
  if (-linear < reach * quadratic) reach = -linear / quadratic;
  addScaled(beta, active, step, reach);
  addScaled(gradient, active, gradientStep, reach);
}
