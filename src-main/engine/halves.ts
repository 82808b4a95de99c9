import { median } from './moments';
import { createRandom, permutation } from './random';
import type { Random } from './random';

/** Both halves are in rising order. */
export interface Halves {
  /** ⌊n/2⌋ rows, which select the predictors. */
  first: Int32Array;
  /** The other rows, which measure them. */
  second: Int32Array;
}

/** Each row's fold, from 0. Folds differ in size by one at most, and so do their shares of each stratum, 0 or 1. */
export function dealFolds(random: Random, n: number, count: number, strata: Float64Array | null): Int32Array {
  const places = permutation(random, n);
  if (!strata) return places.map((place) => place % count);
  const next = [0, strata.filter((stratum) => stratum === 0).length];
  const folds = new Int32Array(n);
  for (const row of places) folds[row] = next[strata[row]]++ % count;
  return folds;
}

export function splitRows(n: number, seed: number, split: number, strata: Float64Array | null = null): Halves {
  const random = createRandom(seed, 'halves', split);
  const first = new Int32Array(n >> 1);
  const second = new Int32Array(n - first.length);
  let ones = 0;
  for (let row = 0; strata && row < n; row++) ones += strata[row];
  // For each stratum, the rows still to come, and how many of them the first half needs.
  const [left, needed] = [Int32Array.of(n - ones, ones), Int32Array.of(first.length - (ones >> 1), ones >> 1)];
  for (let row = 0, taken = 0; row < n; row++) {
    const stratum = strata ? strata[row] | 0 : 0;
    if (random.integer(left[stratum]--) < needed[stratum]) {
      needed[stratum]--;
      first[taken++] = row;
    } else second[row - taken] = row;
  }
  return { first, second };
}

export function allRows(n: number): Int32Array {
  return new Int32Array(n).map((_, row) => row);
}

/** The column's values at `rows`, missing ones too. */
export function pickRows(column: Float64Array, rows: Int32Array): Float64Array {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = column[rows[i]];
  return values;
}

/** The same, or the whole column, but missing values take the median of those rows: 0 when all are missing. */
export function pickAndFill(column: Float64Array, rows?: Int32Array): Float64Array {
  const values = rows ? pickRows(column, rows) : column;
  if (!values.includes(NaN)) return values;
  const present = values.filter((value) => !Number.isNaN(value));
  const fill = present.length > 0 ? median(present) : 0;
  return values.map((value) => (Number.isNaN(value) ? fill : value));
}
