import { median } from './moments';
import { createRandom } from './random';

/** Both halves are in rising order. */
export interface Halves {
  /** ⌊n/2⌋ rows, which select the predictors. */
  first: Int32Array;
  /** The other rows, which measure them. */
  second: Int32Array;
}

export function splitRows(n: number, seed: number, split: number): Halves {
  const random = createRandom(seed, 'halves', split);
  const first = new Int32Array(n >> 1);
  const second = new Int32Array(n - first.length);
  for (let row = 0, taken = 0; row < n; row++) {
    if (random.integer(n - row) < first.length - taken) first[taken++] = row;
    else second[row - taken] = row;
  }
  return { first, second };
}

export function allRows(n: number): Int32Array {
  return new Int32Array(n).map((_, row) => row);
}

/** The column's values at `rows`, gaps and all. */
export function pickRows(column: Float64Array, rows: Int32Array): Float64Array {
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = column[rows[i]];
  return values;
}

/** The same, but gaps take the median of those rows, or 0 when all of them are gaps. */
export function pickAndFill(column: Float64Array, rows: Int32Array): Float64Array {
  const values = pickRows(column, rows);
  if (!values.includes(NaN)) return values;
  const present = values.filter((value) => !Number.isNaN(value));
  const fill = present.length > 0 ? median(present) : 0;
  return values.map((value) => (Number.isNaN(value) ? fill : value));
}
