import { at, get, getInt, set, swap, swapInts } from './memory';
import { threshold } from './penalty';

/** A column that keeps less than this share of its variance on the training rows is constant there. */
const CONSTANT = 1e-10;
/** Such a predictor is an active one in other units. It can add nothing, and exceeds λ only within the tolerance. */
export const TWIN_CORRELATION = 1 - 1e-10;

/**
 * The solver's state on one set of training rows. The loss is (1/2n)·RSS with a free intercept, and with the predictors
 * standardised on those rows. Active predictors, which sweeps visit, take the first positions of every array. Strong
 * ones are likely to become active, and are checked before the rest.
 */
@unmanaged
export class Path {
  /** Whether this is a `WidePath`, and not a `TallPath`. */
  isWide: bool;
  predictors: i32;
  trainingRows: f64;
  responseScale: f64;

  // By predictor, and then the response.
  means: usize;
  inverseScales: usize;

  // By position, with room for `stride`, a multiple of 4.
  active: i32;
  order: usize;
  slots: usize;
  beta: usize;
  gradient: usize;

  // A slot holds one predictor's column of X′X/n, by position.
  slotCount: i32;
  gram: usize;
  stride: i32;
}

/** Records what standardises a column, from its sums on the training rows. The response must come last. */
export function setMoments(path: Path, j: i32, sum: f64, squares: f64): void {
  const mean = sum / path.trainingRows;
  const variance = squares / path.trainingRows - mean * mean;
  set(path.means, j, mean);
  if (j === path.predictors) path.responseScale = sqrt(max(variance, CONSTANT));
  else set(path.inverseScales, j, variance > CONSTANT ? 1 / sqrt(variance) : 0);
}

export function column(path: Path, position: i32): usize {
  return at(path.gram, getInt(path.slots, position) * path.stride);
}

/** Vector loops run on to here. The coefficients in between are zero, and their gradient is of no use. */
export function paddedActive(path: Path): i32 {
  return (path.active + 3) & ~3;
}

export function swapPositions(path: Path, a: i32, b: i32): void {
  if (a === b) return;
  swapInts(path.order, a, b);
  swapInts(path.slots, a, b);
  swap(path.beta, a, b);
  swap(path.gradient, a, b);
  const step = at(0, path.stride);
  for (let slot = path.gram, end = slot + path.slotCount * step; slot < end; slot += step) {
    inline.always(swap(slot, a, b));
  }
}

/** Gives a predictor that was zero its best coefficient, and returns that. */
export function enter(path: Path, position: i32): f64 {
  const value = threshold(-get(path.gradient, position));
  set(path.beta, position, value);
  return value;
}

/** An active predictor's coefficient, before its standardisation on the training rows. */
export function slopeAt(path: Path, position: i32): f64 {
  return get(path.beta, position) * get(path.inverseScales, getInt(path.order, position));
}

export function interceptOf(path: Path): f64 {
  let intercept = get(path.means, path.predictors);
  for (let k = 0; k < path.active; k++) intercept -= slopeAt(path, k) * get(path.means, getInt(path.order, k));
  return intercept;
}

export function readFit(path: Path, predictors: usize, coefficients: usize): i32 {
  memory.copy(predictors, path.order, 4 * path.active);
  memory.copy(coefficients, path.beta, 8 * path.active);
  return path.active;
}
