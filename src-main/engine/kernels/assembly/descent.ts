import {
  activeEnd,
  beta,
  column,
  gradient,
  gradientAtZero,
  gram,
  makeActive,
  makeStrong,
  size,
  stride,
  strongEnd,
} from './active-set';
import { exactStep } from './exact-step';
import { at, copy, get, set } from './memory';
import { lambda, strongCutoff, threshold } from './penalty';
import { addCombination, addScaled } from './vectors';

/** Minimises over each active coefficient in turn, and returns the largest change. */
function sweep(): f64 {
  let largest: f64 = 0;
  for (let j = 0; j < activeEnd; j++) {
    const before = get(beta, j);
    const after = threshold(before - get(gradient, j));
    if (after === before) continue;
    set(beta, j, after);
    addScaled(gradient, activeEnd, column(j), after - before);
    if (abs(after - before) > largest) largest = abs(after - before);
  }
  return largest;
}

/** Sweeps keep only the active gradient current. This renews it between two positions and admits what exceeds λ. */
function admitViolators(from: i32, to: i32): bool {
  copy(at(gradient, from), at(gradientAtZero, from), to - from);
  addCombination(at(gradient, from), to - from, at(gram, from), stride, activeEnd, beta, 1);
  const activeBefore = activeEnd;
  for (let j = from; j < to; j++) {
    if (abs(get(gradient, j)) <= lambda) continue;
    const position = makeActive(j);
    const value = threshold(-get(gradient, position));
    set(beta, position, value);
    addScaled(gradient, to, column(position), value);
  }
  return activeEnd > activeBefore;
}

export function solve(previousLambda: f64, tolerance: f64, maxSweeps: i32, scratch: usize, scratchSide: i32): i32 {
  const cutoff = strongCutoff(previousLambda);
  for (let j = strongEnd; j < size; j++) if (abs(get(gradient, j)) > cutoff) makeStrong(j);

  let nextExactStep = 3 + activeEnd / 4;
  for (let sweeps = 1; sweeps <= maxSweeps; sweeps++) {
    if (sweep() < tolerance) {
      if (!admitViolators(activeEnd, strongEnd) && !admitViolators(strongEnd, size)) return activeEnd;
    } else if (sweeps >= nextExactStep && activeEnd <= scratchSide) {
      exactStep(scratch);
      nextExactStep = sweeps + 3 + activeEnd / 4;
    }
  }
  return ~activeEnd;
}
