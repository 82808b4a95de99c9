import { exactStep } from './exact-step';
import { lineStep, markStart } from './line-step';
import { get, set } from './memory';
import { column, paddedActive, Path } from './path';
import { strongCutoff, threshold } from './penalty';
import * as tall from './tall-path';
import { addFourScaled, addScaled } from './vectors';
import * as wide from './wide-path';

const SWEEPS_PER_LINE_STEP = 3;

function asTall(path: Path): tall.TallPath {
  return changetype<tall.TallPath>(path);
}

function asWide(path: Path): wide.WidePath {
  return changetype<wide.WidePath>(path);
}

export function steepest(path: Path): f64 {
  return path.isWide ? wide.steepest(asWide(path)) : tall.steepest(asTall(path));
}

export function heldOutError(path: Path, scratch: usize): f64 {
  return path.isWide ? asWide(path).heldOutError : tall.heldOutError(asTall(path), scratch);
}

/** Minimises over one coefficient, whose gradient is `pending` more than the stored one. Returns its change. */
function update(beta: usize, gradient: usize, j: i32, pending: f64): f64 {
  const before = get(beta, j);
  const after = inline.always(threshold(before - get(gradient, j) - pending));
  set(beta, j, after);
  return after - before;
}

/** Updates each active coefficient in turn, and the gradient once for every four. Returns whether any moved. */
function sweep(path: Path, tolerance: f64): bool {
  const active = path.active;
  const beta = path.beta;
  const gradient = path.gradient;
  const length = paddedActive(path);
  let moved = false;
  let j = 0;
  for (; j + 4 <= active; j += 4) {
    const a = column(path, j);
    const b = column(path, j + 1);
    const c = column(path, j + 2);
    const da = inline.always(update(beta, gradient, j, 0));
    const db = inline.always(update(beta, gradient, j + 1, da * get(a, j + 1)));
    const dc = inline.always(update(beta, gradient, j + 2, da * get(a, j + 2) + db * get(b, j + 2)));
    const dd = inline.always(
      update(beta, gradient, j + 3, da * get(a, j + 3) + db * get(b, j + 3) + dc * get(c, j + 3)),
    );
    inline.always(addFourScaled(gradient, length, a, b, c, column(path, j + 3), da, db, dc, dd));
    if (!moved) moved = max(max(abs(da), abs(db)), max(abs(dc), abs(dd))) >= tolerance;
  }
  for (; j < active; j++) {
    const change = inline.always(update(beta, gradient, j, 0));
    addScaled(gradient, length, column(path, j), change);
    moved = moved || abs(change) >= tolerance;
  }
  return moved;
}

function applyStrongRule(path: Path, cutoff: f64): void {
  for (let j = path.active - 1; j >= 0; j--) {
    if (get(path.beta, j) !== 0 || abs(get(path.gradient, j)) >= cutoff) continue;
    if (path.isWide) wide.makeInactive(asWide(path), j);
    else tall.makeInactive(asTall(path), j);
  }
  if (path.isWide) wide.findStrong(asWide(path), cutoff);
  else tall.findStrong(asTall(path), cutoff);
}

/**
 * Makes active each strong predictor whose gradient exceeds λ or, if there is none, each other one. Returns whether it
 * found any. They go in the table's order, so that of two equivalent predictors the same one wins in every split.
 */
function admitViolators(path: Path): bool {
  return path.isWide ? wide.admitViolators(asWide(path)) : tall.admitViolators(asTall(path));
}

export function solve(
  path: Path,
  previousLambda: f64,
  tolerance: f64,
  maxSweeps: i32,
  scratch: usize,
  maxExact: i32,
): bool {
  applyStrongRule(path, strongCutoff(previousLambda));
  let sinceLineStep = 0;
  let sinceExactStep = 0;
  for (let sweeps = 0; sweeps < maxSweeps; sweeps++) {
    if (++sinceLineStep === SWEEPS_PER_LINE_STEP) markStart(path, scratch);
    if (!sweep(path, tolerance * path.responseScale)) {
      if (!admitViolators(path)) return true;
      sinceLineStep = 0;
    } else if (++sinceExactStep > 2 * path.active && path.active <= maxExact) {
      // Its cost in sweeps grows with the active set, so it waits until only a hard problem can be left.
      exactStep(path, scratch);
      sinceLineStep = sinceExactStep = 0;
    } else if (sinceLineStep === SWEEPS_PER_LINE_STEP) {
      lineStep(path, scratch);
      sinceLineStep = 0;
    }
  }
  if (path.isWide) wide.renewResidual(asWide(path));
  else tall.renewGradient(asTall(path), path.active, path.predictors);
  return false;
}
