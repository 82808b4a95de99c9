import { range } from 'd3-array';

/** The rows with neighbouring values of a column. */
export interface Tally {
  /** The mean of those values. */
  x: number;
  rows: number;
  /** Of each of the columns that were summed. */
  sums: number[];
}

/** The upper limits of all bins but the last: one bin for each value if there are few, else bins of about equal size. */
export function binLimits(sample: readonly number[], count: number): number[] {
  const sorted = Array.from(Float64Array.from(sample).sort());
  const distinct = [...new Set(sorted)];
  if (distinct.length <= count) return distinct.slice(0, -1);
  return [...new Set(range(1, count).map((k) => sorted[Math.ceil((k * sorted.length) / count) - 1]))];
}

export function tally(column: Float64Array, limits: number[], summed: Float64Array[]): Tally[] {
  const bins = new Uint8Array(column.length);
  const rows = new Float64Array(limits.length + 1);
  for (let i = 0; i < column.length; i++) {
    let bin = 0;
    while (bin < limits.length && column[i] > limits[bin]) bin++;
    rows[(bins[i] = bin)]++;
  }
  const [totals, ...sums] = [column, ...summed].map((values) => {
    const into = new Float64Array(rows.length);
    for (let i = 0; i < values.length; i++) into[bins[i]] += values[i];
    return into;
  });
  return Array.from(rows, (count, bin) => ({
    x: totals[bin] / count,
    rows: count,
    sums: sums.map((own) => own[bin]),
  })).filter((bin) => bin.rows > 0);
}
