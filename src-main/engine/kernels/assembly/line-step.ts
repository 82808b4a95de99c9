import { at, copy, get, set } from './memory';
import { Path } from './path';
import { curvature, roomInPiece, slope } from './penalty';
import { addScaled } from './vectors';

/** In lengths of the last sweep. It bounds how far a step can magnify that sweep's rounding errors. */
const MAX_REACH: f64 = 1000;

export function markStart(path: Path, scratch: usize): void {
  copy(scratch, path.beta, path.active);
  copy(at(scratch, path.active), path.gradient, path.active);
}

/**
 * Slow descent repeats one direction, sweep after sweep. This carries on along the move made since `markStart`, to the
 * minimum on that line or until a coefficient reaches the end of its piece of the penalty. The objective never rises.
 */
export function lineStep(path: Path, scratch: usize): void {
  const active = path.active;
  const beta = path.beta;
  const gradient = path.gradient;
  const step = scratch;
  const gradientStep = at(scratch, active);
  let linear: f64 = 0;
  let quadratic: f64 = 0;
  let reach = MAX_REACH;
  for (let j = 0; j < active; j++) {
    const value = get(beta, j);
    const change = value - get(step, j);
    const gradientChange = get(gradient, j) - get(gradientStep, j);
    set(step, j, change);
    set(gradientStep, j, gradientChange);
    if (change === 0) continue;
    const size = abs(value);
    const pull = inline.always(slope(size));
    linear += change * (get(gradient, j) + (value > 0 ? pull : -pull));
    quadratic += change * (gradientChange + change * inline.always(curvature(size)));
    const room = inline.always(roomInPiece(size, value * change > 0));
    if (room < reach * abs(change)) reach = room / abs(change);
  }
  if (linear >= 0) return;
  if (-linear < reach * quadratic) reach = -linear / quadratic;
  addScaled(beta, active, step, reach);
  addScaled(gradient, active, gradientStep, reach);
}
