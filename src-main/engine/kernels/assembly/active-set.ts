import { at, clear, copy, get, getInt, set, setInt } from './memory';

// The solver's state. Predictors change places so that each set is one stretch of every array: first the active
// ones (ever non-zero on this path), then the strong ones (likely to enter), then the rest.

/** The host writes the loss's Gram column of a predictor, in the present order, having made room for it. */
declare function loadColumn(predictor: i32, into: usize): void;

export let size = 0;
export let activeEnd = 0;
export let strongEnd = 0;
/** The predictor at each position. */
export let order: usize = 0;
export let beta: usize = 0;
export let gradient: usize = 0;
export let gradientAtZero: usize = 0;
/** One Gram column for each active position, `stride` apart. */
export let gram: usize = 0;
export let stride = 0;

export function beginPath(
  predictors: i32,
  orderAt: usize,
  betaAt: usize,
  gradientAt: usize,
  gradientAtZeroAt: usize,
  gramAt: usize,
  gramStride: i32,
): void {
  size = predictors;
  order = orderAt;
  beta = betaAt;
  gradient = gradientAt;
  gradientAtZero = gradientAtZeroAt;
  gram = gramAt;
  stride = gramStride;
  activeEnd = strongEnd = 0;
  for (let j = 0; j < size; j++) setInt(order, j, j);
  clear(beta, size);
  copy(gradient, gradientAtZero, size);
}

export function column(position: i32): usize {
  return at(gram, position * stride);
}

function swapEntries(array: usize, a: i32, b: i32): void {
  const value = get(array, a);
  set(array, a, get(array, b));
  set(array, b, value);
}

function swapPositions(a: i32, b: i32): void {
  if (a === b) return;
  const predictor = getInt(order, a);
  setInt(order, a, getInt(order, b));
  setInt(order, b, predictor);
  swapEntries(gradient, a, b);
  swapEntries(gradientAtZero, a, b);
  for (let j = 0; j < activeEnd; j++) swapEntries(column(j), a, b);
}

export function makeStrong(position: i32): void {
  swapPositions(position, strongEnd++);
}

/** Returns the predictor's new position. */
export function makeActive(position: i32): i32 {
  if (position >= strongEnd) {
    makeStrong(position);
    position = strongEnd - 1;
  }
  swapPositions(position, activeEnd);
  loadColumn(getInt(order, activeEnd), column(activeEnd));
  return activeEnd++;
}
