// The regression of the response, and of every candidate in a window, on the members of one model. Looking at the model
// without one member then costs O(window), and only a change of members costs O(window × members).
import { at, clear, get, getInt, set, setInt } from './memory';
import { addCombination, addProduct, addScaled, dot } from './vectors';

/** A candidate is dependent when the model explains all but this share of it. */
export const DEPENDENT: f64 = 1e-10;

// The table: unit columns, or their correlations if `rows` is 0.
let source: usize = 0;
let stride = 0;
let rows = 0;
let withResponse: usize = 0;
let capacity = 0;

// The window: the first `core` of its candidates stay from one visit to the next.
export let candidates: usize = 0;
export let count = 0;
export let core = 0;
export let width = 0;
let coreProducts: usize = 0;

export let size = 0;
/** Members that are not in the core. */
export let guests = 0;
export let unexplained: f64 = 1;
/** Each candidate's variance, and its covariance with the response, given the model. Exactly 0 for a member. */
export let variances: usize = 0;
export let covariances: usize = 0;
/** The members' coefficients for the response. */
export let coefficients: usize = 0;
export let members: usize = 0;
/** A row for each member: its coefficient for every candidate. */
let slopes: usize = 0;
/** The inverse of the members' correlations. */
let inverse: usize = 0;
let factors: usize = 0;
/** Rounding error since the model was last built afresh, in units of the last digit. */
export let drift: f64 = 0;
/** Numbers handled so far. */
export let work: f64 = 0;

export function spend(numbers: f64): void {
  work += numbers;
}

export function slopesOf(position: i32): usize {
  return at(slopes, position * width);
}

export function precisionOf(position: i32): f64 {
  return get(inverse, position * capacity + position);
}

export function setSearchTable(table: usize, step: i32, length: i32, response: usize, most: i32): void {
  source = table;
  stride = step;
  rows = length;
  withResponse = response;
  capacity = most;
  work = 0;
}

export function setSearchWindow(list: usize, length: i32, kept: i32, products: usize, scratch: usize): void {
  candidates = list;
  count = length;
  core = kept;
  coreProducts = products;
  width = (length + 7) & ~7;
  variances = scratch;
  covariances = at(variances, width);
  coefficients = at(covariances, width);
  factors = at(coefficients, capacity);
  members = at(factors, capacity);
  slopes = at(members, capacity);
  inverse = at(slopes, capacity * width);
}

export function emptyModel(): void {
  clear(variances, 2 * width);
  for (let j = 0; j < count; j++) {
    set(variances, j, 1);
    set(covariances, j, get(withResponse, getInt(candidates, j)));
  }
  size = guests = 0;
  unexplained = 1;
  drift = 0;
}

function loadCorrelations(into: usize, j: i32): void {
  const own = at(source, getInt(candidates, j) * stride);
  clear(at(into, count), width - count);
  if (rows === 0) {
    for (let i = 0; i < count; i++) set(into, i, get(own, getInt(candidates, i)));
    return;
  }
  const kept = coreProducts !== 0 && j < core ? core : 0;
  const saved = at(coreProducts, j * core);
  const known = kept > 0 && get(saved, j) !== 0 ? kept : 0;
  memory.copy(into, saved, at(0, known));
  for (let i = known; i < count; i++) set(into, i, dot(own, at(source, getInt(candidates, i) * stride), rows));
  if (known < kept) memory.copy(saved, into, at(0, kept));
  work += ((count - known) as f64) * rows;
}

/** Gives back to every candidate, or with a negative `variance` takes from it, what one member's own part explains. */
function restore(row: usize, variance: f64, coefficient: f64): void {
  const own = f64x2.splat(variance);
  const shared = f64x2.splat(variance * coefficient);
  for (let i: usize = 0, end = at(0, width); i < end; i += 16) {
    const slope = v128.load(row + i);
    v128.store(variances + i, addProduct(v128.load(variances + i), f64x2.mul(slope, own), slope));
    v128.store(covariances + i, addProduct(v128.load(covariances + i), slope, shared));
  }
  unexplained += variance * coefficient * coefficient;
  drift += 1 / abs(variance);
}

export function addMember(j: i32): void {
  const row = slopesOf(size);
  const variance = get(variances, j);
  const coefficient = get(covariances, j) / variance;
  loadCorrelations(row, j);
  for (let l = 0; l < size; l++) set(factors, l, -get(row, getInt(members, l)));
  addCombination(row, width, slopes, width, size, factors, 1);
  const scale = f64x2.splat(1 / variance);
  for (let i = 0; i < width; i += 2) v128.store(at(row, i), f64x2.mul(v128.load(at(row, i)), scale));
  set(row, j, 1);
  for (let l = 0; l < size; l++) set(factors, l, -get(slopesOf(l), j));
  for (let l = 0; l < size; l++) {
    const factor = get(factors, l);
    addScaled(slopesOf(l), width, row, factor);
    addScaled(at(inverse, l * capacity), size, factors, factor / variance);
    set(inverse, l * capacity + size, factor / variance);
    set(inverse, size * capacity + l, factor / variance);
    set(coefficients, l, get(coefficients, l) + factor * coefficient);
  }
  set(inverse, size * capacity + size, 1 / variance);
  set(coefficients, size, coefficient);
  restore(row, -variance, coefficient);
  set(variances, j, 0);
  set(covariances, j, 0);
  setInt(members, size++, j);
  if (j >= core) guests++;
  work += (2 * size + 8) * (width + size + 16);
}

/** The last member takes the place of the one removed. */
export function removeMember(position: i32): void {
  const row = slopesOf(position);
  const own = at(inverse, position * capacity);
  const variance = 1 / precisionOf(position);
  const coefficient = get(coefficients, position);
  restore(row, variance, coefficient);
  for (let l = 0; l < size; l++) {
    if (l === position) continue;
    const factor = -get(own, l) * variance;
    addScaled(slopesOf(l), width, row, factor);
    addScaled(at(inverse, l * capacity), size, own, factor);
    set(coefficients, l, get(coefficients, l) + factor * coefficient);
  }
  if (getInt(members, position) >= core) guests--;
  size--;
  memory.copy(row, slopesOf(size), at(0, width));
  memory.copy(own, at(inverse, size * capacity), at(0, size + 1));
  for (let l = 0; l < size; l++) set(inverse, l * capacity + position, get(inverse, l * capacity + size));
  set(coefficients, position, get(coefficients, size));
  setInt(members, position, getInt(members, size));
  work += (size + 4) * (width + size + 16);
}
