// The regression of the response on the members of one model. Trying a candidate, and adding or removing a member, each
// cost O(members²) however many candidates there are.
import { at, clear, copy, get, getInt, set, setInt } from './memory';
import { addFourScaled, addProduct, addScaled, dot, sumOfLanes } from './vectors';

// The table: unit columns, or their correlations if `rows` is 0.
let source: usize = 0;
let stride = 0;
let rows = 0;
let withResponse: usize = 0;
/** The room in each array that has a number for every member. */
export let room = 0;

export let size = 0;
export let members: usize = 0;
export let unexplained: f64 = 1;
/** The members' coefficients for the response. */
export let coefficients: usize = 0;
/** The diagonal of the inverse of the members' correlations. */
export let precisions: usize = 0;
/** The inverse of their Cholesky factor. Updating the inverse itself would lose every digit on spectra. */
let factor: usize = 0;
let scratch: usize = 0;

// The latest candidate tried: its coefficients on the members, and what they leave of its variance and covariance.
export let slopes: usize = 0;
export let variance: f64 = 0;
export let covariance: f64 = 0;

/** Numbers handled so far. */
export let work: f64 = 0;

export function spend(numbers: f64): void {
  work += numbers;
}

export function setSearchTable(table: usize, step: i32, length: i32, response: usize, most: i32, state: usize): void {
  source = table;
  stride = step;
  rows = length;
  withResponse = response;
  room = most;
  members = state;
  coefficients = at(members, room);
  precisions = at(coefficients, room);
  slopes = at(precisions, room);
  scratch = at(slopes, room);
  factor = at(scratch, room);
  size = 0;
  work = 0;
}

/** The factor is a triangle, in blocks of four rows that are padded with zeros to the length of the last. */
function rowOf(i: i32): usize {
  return at(factor, ((i | 3) + 1) * (2 * (i >> 2) + (i & 3)));
}

export function emptyModel(): void {
  memory.fill(factor, 0, rowOf(size) - factor);
  size = 0;
  unexplained = 1;
}

export function tryCandidate(j: i32): void {
  const own = at(source, j * stride);
  const correlations = scratch;
  if (rows === 0) for (let l = 0; l < size; l++) set(correlations, l, get(own, getInt(members, l)));
  else for (let l = 0; l < size; l++) set(correlations, l, dot(own, at(source, getInt(members, l) * stride), rows));
  let left: f64 = 1;
  for (let length = 4; length < size + 4; length += 4) {
    const first = rowOf(length - 4);
    const second = at(first, length);
    const third = at(second, length);
    const fourth = at(third, length);
    let sumA = f64x2.splat(0);
    let sumB = sumA;
    let sumC = sumA;
    let sumD = sumA;
    v128.store(at(slopes, length - 4), sumA);
    v128.store(at(slopes, length - 2), sumA);
    for (let i: usize = 0, end = at(0, length); i < end; i += 16) {
      const pair = v128.load(correlations + i);
      sumA = addProduct(sumA, pair, v128.load(first + i));
      sumB = addProduct(sumB, pair, v128.load(second + i));
      sumC = addProduct(sumC, pair, v128.load(third + i));
      sumD = addProduct(sumD, pair, v128.load(fourth + i));
    }
    const a = sumOfLanes(sumA);
    const b = sumOfLanes(sumB);
    const c = sumOfLanes(sumC);
    const d = sumOfLanes(sumD);
    left -= a * a + b * b + (c * c + d * d);
    addFourScaled(slopes, length, first, second, third, fourth, a, b, c, d);
  }
  variance = left;
  covariance = get(withResponse, j) - dot(correlations, coefficients, size);
  work += (size as f64) * (size + rows + 20);
}

/** Adds the candidate last tried. */
export function addMember(j: i32): void {
  const row = rowOf(size);
  const scale = 1 / sqrt(variance);
  const coefficient = covariance / variance;
  set(slopes, size, -1);
  set(coefficients, size, 0);
  set(precisions, size, 0);
  setInt(members, size++, j);
  for (let l = 0; l < size; l++) {
    const entry = -scale * get(slopes, l);
    set(row, l, entry);
    set(precisions, l, get(precisions, l) + entry * entry);
  }
  addScaled(coefficients, size, slopes, -coefficient);
  unexplained -= coefficient * covariance;
  work += 8 * size;
}

/** A Givens rotation of `from` and `carried`, which leaves the first in `into`. */
function rotate(into: usize, from: usize, carried: usize, length: i32, cosine: f64, sine: f64): void {
  const cosines = f64x2.splat(cosine);
  const sines = f64x2.splat(sine);
  for (let i: usize = 0, end = at(0, length & ~1); i < end; i += 16) {
    const row = v128.load(from + i);
    const carry = v128.load(carried + i);
    v128.store(into + i, f64x2.sub(f64x2.mul(cosines, row), f64x2.mul(sines, carry)));
    v128.store(carried + i, addProduct(f64x2.mul(cosines, carry), sines, row));
  }
  if (length & 1) {
    const last = length - 1;
    set(into, last, cosine * get(from, last) - sine * get(carried, last));
    set(carried, last, cosine * get(carried, last) + sine * get(from, last));
  }
}

/** Later members move up, and the candidate last tried stays up to date. Those that come and go are cheap to remove. */
export function removeMember(position: i32): void {
  // Rotations gather in one row the part of the member that the others do not explain.
  const unique = scratch;
  clear(unique, size);
  copy(unique, rowOf(position), position);
  let pivot = get(rowOf(position), position);
  let squares = pivot * pivot;
  for (let i = position + 1; i < size; i++) {
    const from = rowOf(i);
    const into = rowOf(i - 1);
    const entry = get(from, position);
    const length = sqrt((squares += entry * entry));
    const cosine = pivot / length;
    const sine = entry / length;
    rotate(into, from, unique, position, cosine, sine);
    rotate(at(into, position), at(from, position + 1), at(unique, position), i - position, cosine, sine);
    pivot = length;
  }
  clear(rowOf(size - 1), size);
  work += 2.0 * (size - position + 4) * (size + 20);
  size--;

  const slope = get(slopes, position) / pivot;
  const coefficient = get(coefficients, position) / pivot;
  for (let l = 0; l < size; l++) {
    const from = l + i32(l >= position);
    const entry = get(unique, l);
    setInt(members, l, getInt(members, from));
    set(slopes, l, get(slopes, from) - slope * entry);
    set(coefficients, l, get(coefficients, from) - coefficient * entry);
    set(precisions, l, get(precisions, from) - entry * entry);
  }
  variance += slope * slope;
  covariance += slope * coefficient;
  unexplained += coefficient * coefficient;
}
