import { factorize, solveFactor } from './cholesky';
import { at, get, getInt, set, setInt } from './memory';
import { column, Path } from './path';
import { curvatures, pulls, roomsInPiece } from './penalty';
import { addScaled } from './vectors';

function firstOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0);
}

/**
 * While no coefficient changes its piece of the penalty, the objective is a quadratic. This moves towards its minimum
 * as far as the pieces reach, so the objective always falls. It does nothing where the quadratic is not convex.
 */
export function exactStep(path: Path, scratch: usize): void {
  const active = path.active;
  const beta = path.beta;
  const gradient = path.gradient;
  const support = scratch;
  const step = at(support, active);
  const hessian = at(step, active);
  let count = 0;
  for (let j = 0; j < active; j++) if (get(beta, j) !== 0) setInt(support, count++, j);

  for (let a = 0; a < count; a++) {
    const j = getInt(support, a);
    const value = get(beta, j);
    for (let b = 0; b < a; b++) set(hessian, a * count + b, get(column(path, j), getInt(support, b)));
    set(hessian, a * count + a, 1 + firstOf(curvatures(f64x2.splat(abs(value)))));
    set(step, a, -get(gradient, j) - firstOf(pulls(f64x2.splat(value))));
  }
  if (factorize(hessian, count, 1e-10) > 0) return;
  solveFactor(hessian, count, step);

  let reach: f64 = 1;
  for (let a = 0; a < count; a++) {
    const value = get(beta, getInt(support, a));
    const grows = i64x2.splat(value * get(step, a) > 0 ? -1 : 0);
    const room = firstOf(roomsInPiece(f64x2.splat(abs(value)), grows));
    if (room < reach * abs(get(step, a))) reach = room / abs(get(step, a));
  }
  for (let a = 0; a < count; a++) {
    const j = getInt(support, a);
    set(beta, j, get(beta, j) + reach * get(step, a));
    addScaled(gradient, active, column(path, j), reach * get(step, a));
  }
}
