import { createRandom } from '../random';

/** A column under its name in the table. Its values are indexed by row, and NaN where they are missing. */
export interface Named {
  name: string;
  values: Float64Array;
}

/** At most `most` rows, one from each equal stretch, so that neither a sorted nor a periodic table misleads. */
export function sampleRows(rows: Int32Array, most: number): Int32Array {
  if (rows.length <= most) return rows;
  const random = createRandom(1, 'traps');
  const start = (at: number): number => Math.floor((at * rows.length) / most);
  return new Int32Array(most).map((_, at) => rows[start(at) + random.integer(start(at + 1) - start(at))]);
}

/** The values in these rows, without the missing ones. */
export function valuesIn(values: Float64Array, rows: Int32Array): Float64Array {
  const present = new Float64Array(rows.length);
  let count = 0;
  for (let at = 0; at < rows.length; at++) if (!Number.isNaN(values[rows[at]])) present[count++] = values[rows[at]];
  return present.subarray(0, count);
}

export const completeRows = (rows: Int32Array, columns: Float64Array[]): Int32Array =>
  columns.reduce((kept, values) => kept.filter((row) => !Number.isNaN(values[row])), rows);
