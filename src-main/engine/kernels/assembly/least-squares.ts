import { activeEnd, beta, order, size } from './active-set';
import { at, get, getInt, set, setInt } from './memory';

// A packed row holds the predictors, then the response at index `size`, then a 1.

export function trainingColumn(
  into: usize,
  predictor: i32,
  total: usize,
  heldOut: usize,
  rows: i32,
  means: usize,
  inverseScales: usize,
): void {
  const factor = get(inverseScales, predictor) / rows;
  const sum = get(means, predictor) * rows;
  for (let position = 0; position < size; position++) {
    const j = getInt(order, position);
    const centred = get(total, j) - get(heldOut, j) - sum * get(means, j);
    set(into, position, centred * factor * get(inverseScales, j));
  }
}

export function residualTerms(indices: usize, weights: usize, means: usize, inverseScales: usize): i32 {
  let count = 0;
  let intercept = get(means, size);
  for (let position = 0; position < activeEnd; position++) {
    if (get(beta, position) === 0) continue;
    const j = getInt(order, position);
    const coefficient = get(beta, position) * get(inverseScales, j);
    intercept -= coefficient * get(means, j);
    setInt(indices, count, j);
    set(weights, count++, coefficient);
  }
  setInt(indices, count, size);
  set(weights, count++, -1);
  setInt(indices, count, size + 1);
  set(weights, count++, intercept);
  return count;
}

function sparseDot(row: usize, indices: usize, weights: usize, terms: i32): f64 {
  let even: f64 = 0;
  let odd: f64 = 0;
  let t = 0;
  for (; t + 1 < terms; t += 2) {
    even += get(weights, t) * get(row, getInt(indices, t));
    odd += get(weights, t + 1) * get(row, getInt(indices, t + 1));
  }
  if (t < terms) even += get(weights, t) * get(row, getInt(indices, t));
  return even + odd;
}

export function sumOfSquaredRows(rows: usize, count: i32, width: i32, indices: usize, weights: usize, terms: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < count; i++) {
    const value = sparseDot(at(rows, i * width), indices, weights, terms);
    sum += value * value;
  }
  return sum;
}

export function quadraticForm(matrix: usize, width: i32, indices: usize, weights: usize, terms: i32): f64 {
  let sum: f64 = 0;
  for (let t = 0; t < terms; t++) {
    const j = getInt(indices, t);
    const row = at(matrix, j * width);
    sum += get(weights, t) * (2 * sparseDot(row, indices, weights, t) + get(weights, t) * get(row, j));
  }
  return sum;
}
