import {
  activeEnd,
  beta,
  column,
  gradient,
  makeActive,
  makeInactive,
  makeStrong,
  order,
  renewGradient,
  size,
  slotCount,
  strongEnd,
} from './active-set';
import { exactStep } from './exact-step';
import { lineStep, markStart } from './line-step';
import { get, getInt, set } from './memory';
import { lambda, strongCutoff, threshold } from './penalty';
import { addFourScaled, addScaled } from './vectors';

const SWEEPS_PER_LINE_STEP = 3;
const TWIN_CORRELATION = 1 - 1e-10;

/** Minimises over one coefficient, whose gradient is `pending` more than the stored one. Returns its change. */
function update(j: i32, pending: f64): f64 {
  const before = get(beta, j);
  const after = inline.always(threshold(before - get(gradient, j) - pending));
  set(beta, j, after);
  return after - before;
}

/** Updates each active coefficient in turn, and the gradient once for every four. Returns whether any moved. */
function sweep(tolerance: f64): bool {
  let moved = false;
  let j = 0;
  for (; j + 4 <= activeEnd; j += 4) {
    const a = column(j);
    const b = column(j + 1);
    const c = column(j + 2);
    const da = inline.always(update(j, 0));
    const db = inline.always(update(j + 1, da * get(a, j + 1)));
    const dc = inline.always(update(j + 2, da * get(a, j + 2) + db * get(b, j + 2)));
    const dd = inline.always(update(j + 3, da * get(a, j + 3) + db * get(b, j + 3) + dc * get(c, j + 3)));
    inline.always(addFourScaled(gradient, activeEnd, a, b, c, column(j + 3), da, db, dc, dd));
    moved = moved || abs(da) >= tolerance || abs(db) >= tolerance || abs(dc) >= tolerance || abs(dd) >= tolerance;
  }
  for (; j < activeEnd; j++) {
    const change = update(j, 0);
    addScaled(gradient, activeEnd, column(j), change);
    moved = moved || abs(change) >= tolerance;
  }
  return moved;
}

/** Such a predictor is an active one in other units. It can add nothing, and exceeds λ only within the tolerance. */
function hasActiveTwin(position: i32): bool {
  for (let j = 0; j < activeEnd; j++) if (abs(get(column(j), position)) > TWIN_CORRELATION) return true;
  return false;
}

/** The position of the first predictor after `previous` whose gradient exceeds λ, or −1. */
function nextViolator(previous: i32, to: i32): i32 {
  let found = -1;
  for (let j = activeEnd; j < to; j++) {
    if (abs(get(gradient, j)) <= lambda || getInt(order, j) <= previous) continue;
    if ((found < 0 || getInt(order, j) < getInt(order, found)) && !hasActiveTwin(j)) found = j;
  }
  return found;
}

/**
 * Makes active each predictor between two positions whose gradient exceeds λ. Returns whether there was one.
 * They go in the table's order, so that of two equivalent predictors the same one wins in every split.
 */
function admitViolators(from: i32, to: i32): bool {
  renewGradient(from, to);
  const activeBefore = activeEnd;
  for (let j = nextViolator(-1, to); j >= 0; j = nextViolator(getInt(order, activeEnd - 1), to)) {
    const position = makeActive(j);
    addScaled(gradient, to, column(position), update(position, 0));
  }
  return activeEnd > activeBefore;
}

export function solve(previousLambda: f64, tolerance: f64, maxSweeps: i32, scratch: usize, maxExact: i32): i32 {
  const cutoff = strongCutoff(previousLambda);
  for (let j = activeEnd - 1; j >= 0; j--) if (get(beta, j) === 0 && abs(get(gradient, j)) < cutoff) makeInactive(j);
  for (let j = strongEnd; j < size; j++) if (abs(get(gradient, j)) > cutoff) makeStrong(j);

  let sinceLineStep = 0;
  let sinceExactStep = 0;
  for (let sweeps = 0; sweeps < maxSweeps; sweeps++) {
    if (++sinceLineStep === SWEEPS_PER_LINE_STEP) markStart(scratch);
    if (!sweep(tolerance)) {
      if (!admitViolators(activeEnd, strongEnd) && !admitViolators(strongEnd, size)) return slotCount;
      sinceLineStep = 0;
    } else if (++sinceExactStep > 2 * activeEnd && activeEnd <= maxExact) {
      // Its cost in sweeps grows with the active set, so it waits until only a hard problem can be left.
      exactStep(scratch);
      sinceLineStep = sinceExactStep = 0;
    } else if (sinceLineStep === SWEEPS_PER_LINE_STEP) {
      lineStep(scratch);
      sinceLineStep = 0;
    }
  }
  renewGradient(activeEnd, size);
  return ~slotCount;
}
