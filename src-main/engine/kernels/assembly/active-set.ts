import { at, clear, copy, get, getInt, set, setInt } from './memory';
import { addCombination } from './vectors';

// The solver's state. Predictors change position so that each set is one stretch of every array: first the active
// ones, which sweeps visit, then the strong ones, which are likely to become active, then the rest.
// The first time that a predictor is active it gets the next slot, which keeps its Gram column for the whole path.

/** The host writes the loss's Gram column of a predictor, by position, having made room for it. */
declare function loadColumn(predictor: i32, into: usize): void;

export let size = 0;
export let activeEnd = 0;
export let strongEnd = 0;
export let slotCount = 0;

// By position.
export let order: usize = 0;
export let beta: usize = 0;
export let gradient: usize = 0;
let gradientAtZero: usize = 0;
let slots: usize = 0;

// By slot.
let entered: usize = 0;
let coefficients: usize = 0;
let gram: usize = 0;
let stride = 0;

export function beginPath(
  predictors: i32,
  columnStride: i32,
  zeroGradient: usize,
  enteredAt: usize,
  coefficientsAt: usize,
  state: usize,
): void {
  size = predictors;
  stride = columnStride;
  gradientAtZero = zeroGradient;
  entered = enteredAt;
  coefficients = coefficientsAt;
  order = state;
  slots = at(state, stride / 2);
  beta = at(state, stride);
  gradient = at(state, 2 * stride);
  gram = at(state, 3 * stride);
  activeEnd = strongEnd = slotCount = 0;
  for (let j = 0; j < size; j++) {
    setInt(order, j, j);
    setInt(slots, j, -1);
  }
  clear(beta, size);
  copy(gradient, gradientAtZero, size);
}

export function column(position: i32): usize {
  return at(gram, getInt(slots, position) * stride);
}

function swapEntries(array: usize, a: i32, b: i32): void {
  const value = get(array, a);
  set(array, a, get(array, b));
  set(array, b, value);
}

function swapIntegers(array: usize, a: i32, b: i32): void {
  const value = getInt(array, a);
  setInt(array, a, getInt(array, b));
  setInt(array, b, value);
}

function swapPositions(a: i32, b: i32): void {
  if (a === b) return;
  swapIntegers(order, a, b);
  swapIntegers(slots, a, b);
  swapEntries(beta, a, b);
  swapEntries(gradient, a, b);
  swapEntries(gradientAtZero, a, b);
  for (let slot = 0; slot < slotCount; slot++) swapEntries(at(gram, slot * stride), a, b);
}

export function makeStrong(position: i32): void {
  swapPositions(position, strongEnd++);
}

export function makeInactive(position: i32): void {
  set(coefficients, getInt(slots, position), 0);
  swapPositions(position, --activeEnd);
}

/** Returns the predictor's new position. */
export function makeActive(position: i32): i32 {
  if (position >= strongEnd) {
    makeStrong(position);
    position = strongEnd - 1;
  }
  swapPositions(position, activeEnd);
  if (getInt(slots, activeEnd) < 0) {
    setInt(entered, slotCount, getInt(order, activeEnd));
    setInt(slots, activeEnd, slotCount++);
    loadColumn(getInt(order, activeEnd), column(activeEnd));
  }
  return activeEnd++;
}

/** Sweeps keep only the active gradient current. This renews it between two positions, and `coefficients` too. */
export function renewGradient(from: i32, to: i32): void {
  for (let j = 0; j < activeEnd; j++) set(coefficients, getInt(slots, j), get(beta, j));
  copy(at(gradient, from), at(gradientAtZero, from), to - from);
  addCombination(at(gradient, from), to - from, at(gram, from), stride, slotCount, coefficients, 1);
}
