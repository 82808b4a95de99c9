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

/** The column's values at `rows`. Gaps take the median of those rows, or 0 when all of them are gaps. */
export function takeRows(
  column: Float64Array,
  rows: Int32Array,
  into: Float64Array = new Float64Array(rows.length),
): Float64Array {
  let gaps = 0;
  for (let i = 0; i < rows.length; i++) {
    const value = column[rows[i]];
    into[i] = value;
    if (Number.isNaN(value)) gaps++;
  }
  if (gaps > 0) fillGaps(into, rows.length - gaps);
  return into;
}

function fillGaps(values: Float64Array, present: number): void {
  // A typed array sorts NaN last.
  const sorted = values.slice().sort();
  const median = present === 0 ? 0 : sorted[(present - 1) >> 1] / 2 + sorted[present >> 1] / 2;
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) values[i] = median;
}
