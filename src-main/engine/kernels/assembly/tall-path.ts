import { allocate, at, clear, copy, get, getInt, set, setInt, swap, zeros } from './memory';
import { column, enter, interceptOf, Path, setMoments, slopeAt, swapPositions, TWIN_CORRELATION } from './path';
import { lambda } from './penalty';
import { addCombination, addScaled, dot } from './vectors';

/**
 * A path that never reads a row. The training rows' cross-products are those of all rows less the held-out rows'.
 * Every predictor has a position: the active ones, then the strong ones, then the rest. The first time that a
 * predictor is active it gets a slot, which it keeps.
 */
@unmanaged
export class TallPath extends Path {
  total: usize;
  heldOut: usize;
  strongEnd: i32;
  /** By position. */
  gradientAtZero: usize;
  /** By slot. */
  coefficients: usize;
}

function trainingProduct(path: TallPath, i: i32, j: i32): f64 {
  return get(path.total, i * path.stride + j) - get(path.heldOut, i * path.stride + j);
}

export function tallPath(predictors: i32, total: usize, heldOut: usize, width: i32): TallPath {
  const path = changetype<TallPath>(zeros(offsetof<TallPath>() / 8 + 1));
  path.predictors = predictors;
  path.total = total;
  path.heldOut = heldOut;
  path.stride = width;
  path.means = allocate(width);
  path.inverseScales = allocate(width);
  path.order = allocate(width / 2);
  path.slots = allocate(width / 2);
  path.beta = zeros(width);
  path.gradient = zeros(width);
  path.gradientAtZero = allocate(width);
  path.coefficients = zeros(width);
  path.gram = allocate(predictors * width);

  const ones = predictors + 1;
  path.trainingRows = trainingProduct(path, ones, ones);
  for (let j = 0; j <= predictors; j++)
    setMoments(path, j, trainingProduct(path, ones, j), trainingProduct(path, j, j));
  for (let j = 0; j < predictors; j++) {
    setInt(path.order, j, j);
    setInt(path.slots, j, -1);
    const withResponse = trainingProduct(path, predictors, j) / path.trainingRows;
    const covariance = withResponse - get(path.means, j) * get(path.means, predictors);
    set(path.gradientAtZero, j, -covariance * get(path.inverseScales, j));
  }
  copy(path.gradient, path.gradientAtZero, predictors);
  return path;
}

export function steepest(path: TallPath): f64 {
  let most: f64 = 0;
  for (let j = 0; j < path.predictors; j++) most = max(most, abs(get(path.gradient, j)));
  return most;
}

function loadColumn(path: TallPath, predictor: i32, into: usize): void {
  const total = at(path.total, predictor * path.stride);
  const heldOut = at(path.heldOut, predictor * path.stride);
  const means = path.means;
  const inverseScales = path.inverseScales;
  const order = path.order;
  const factor = get(inverseScales, predictor) / path.trainingRows;
  const sum = get(means, predictor) * path.trainingRows;
  for (let position = 0, end = path.predictors; position < end; position++) {
    const j = getInt(order, position);
    const centred = get(total, j) - get(heldOut, j) - sum * get(means, j);
    set(into, position, centred * factor * get(inverseScales, j));
  }
  clear(at(into, path.predictors), path.stride - path.predictors);
}

function exchange(path: TallPath, a: i32, b: i32): void {
  swapPositions(path, a, b);
  swap(path.gradientAtZero, a, b);
}

export function makeInactive(path: TallPath, position: i32): void {
  set(path.coefficients, getInt(path.slots, position), 0);
  exchange(path, position, --path.active);
}

export function findStrong(path: TallPath, cutoff: f64): void {
  for (let j = path.strongEnd; j < path.predictors; j++) {
    if (abs(get(path.gradient, j)) > cutoff) exchange(path, j, path.strongEnd++);
  }
}

/** Returns the predictor's new position. */
function makeActive(path: TallPath, position: i32): i32 {
  if (position >= path.strongEnd) {
    exchange(path, position, path.strongEnd);
    position = path.strongEnd++;
  }
  const last = path.active++;
  exchange(path, position, last);
  if (getInt(path.slots, last) < 0) {
    setInt(path.slots, last, path.slotCount++);
    loadColumn(path, getInt(path.order, last), column(path, last));
  }
  return last;
}

/** Sweeps keep only the active gradient current. This renews it between two positions. */
export function renewGradient(path: TallPath, from: i32, to: i32): void {
  for (let j = 0; j < path.active; j++) set(path.coefficients, getInt(path.slots, j), get(path.beta, j));
  const gradient = at(path.gradient, from);
  copy(gradient, at(path.gradientAtZero, from), to - from);
  addCombination(gradient, to - from, at(path.gram, from), path.stride, path.slotCount, path.coefficients, 1);
}

function hasActiveTwin(path: TallPath, position: i32): bool {
  for (let j = 0; j < path.active; j++) if (abs(get(column(path, j), position)) > TWIN_CORRELATION) return true;
  return false;
}

/** The position, below `to`, of the first predictor after `previous` whose gradient exceeds λ, or −1. */
function nextViolator(path: TallPath, previous: i32, to: i32): i32 {
  const order = path.order;
  let found = -1;
  for (let j = path.active; j < to; j++) {
    if (abs(get(path.gradient, j)) <= lambda || getInt(order, j) <= previous) continue;
    if ((found < 0 || getInt(order, j) < getInt(order, found)) && !hasActiveTwin(path, j)) found = j;
  }
  return found;
}

function admitBetween(path: TallPath, from: i32, to: i32): bool {
  renewGradient(path, from, to);
  const before = path.active;
  for (let j = nextViolator(path, -1, to); j >= 0; j = nextViolator(path, getInt(path.order, path.active - 1), to)) {
    const position = makeActive(path, j);
    addScaled(path.gradient, to, column(path, position), enter(path, position));
  }
  return path.active > before;
}

export function admitViolators(path: TallPath): bool {
  return admitBetween(path, path.active, path.strongEnd) || admitBetween(path, path.strongEnd, path.predictors);
}

export function heldOutError(path: TallPath, scratch: usize): f64 {
  // The product of these weights with a row of the predictors, the response and a 1 is that row's error.
  const weights = scratch;
  clear(weights, path.predictors);
  for (let k = 0; k < path.active; k++) set(weights, getInt(path.order, k), slopeAt(path, k));
  set(weights, path.predictors, -1);
  set(weights, path.predictors + 1, interceptOf(path));
  let total: f64 = 0;
  for (let j = 0; j < path.predictors + 2; j++) {
    const weight = get(weights, j);
    const row = at(path.heldOut, j * path.stride);
    if (weight !== 0) total += weight * (2 * dot(row, weights, j) + weight * get(row, j));
  }
  return max(total, 0);
}
