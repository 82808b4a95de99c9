import { extent, quickselect } from 'd3-array';
import { valuesIn } from './rows';

/** A wild value is this many times as far from the median as any other: at least the first, and the second is enough. */
const [LEAST_LEAP, SURE_LEAP] = [4, 50];
const FEWEST_ROWS = 8;
/** The values from which the length of a tail is estimated. */
const TAIL = 20;

export interface Wild {
  rows: Int32Array;
  others: [number, number];
  leap: number;
}

/**
 * The few cells that stand far beyond all others and hold most of the column's variance. A long tail has leaps of
 * its own, and so has one column among many, so the leap that counts grows with the tail and with `columnCount`.
 */
export function findWild(values: Float64Array, rows: Int32Array, columnCount: number): Wild | null {
  const most = Math.min(100, Math.max(rows.length < 20 ? 1 : 3, Math.floor(rows.length / 50)));
  if (!couldHoldHalf(values, rows, most)) return null;
  const present = valuesIn(values, rows);
  const n = present.length;
  if (n < FEWEST_ROWS) return null;
  const median = quickselect(present, n >> 1)[n >> 1];
  const distances = present.map((value) => Math.abs(value - median));
  const rest = Math.max(0, n - most - TAIL - 1);
  quickselect(distances, rest);
  const farthest = distances.slice(rest).sort().reverse();
  for (let count = Math.min(most, n >> 2); count >= 1; count--) {
    const edge = farthest[count];
    const leap = farthest[count - 1] / edge;
    // Where all other values are equal, the column only marks these rows, and its scale does not matter.
    if (edge === 0 || leap < LEAST_LEAP) continue;
    const tail = tailIndex(farthest.subarray(count), Math.min(TAIL, Math.ceil((n - count) / 5)));
    if (leap < Math.min(SURE_LEAP, (20 * columnCount) ** tail)) continue;
    if (distances.reduce((sum, distance) => sum + (distance > edge ? 1 : -1) * (distance / edge) ** 2, 0) < 0) continue;
    return {
      rows: rows.filter((row) => Math.abs(values[row] - median) > edge),
      others: extent(present.filter((value) => Math.abs(value - median) <= edge)) as [number, number],
      leap,
    };
  }
  return null;
}

/** One quick pass that clears nearly every column: could `most` cells hold a good part of the sum of squares? */
function couldHoldHalf(values: Float64Array, rows: Int32Array, most: number): boolean {
  const origin = values[rows.find((row) => !Number.isNaN(values[row])) ?? 0];
  let [n, sum, squares, low, high] = [0, 0, 0, 0, 0];
  for (let at = 0; at < rows.length; at++) {
    const value = values[rows[at]] - origin;
    if (Number.isNaN(value)) continue;
    n++;
    sum += value;
    squares += value * value;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  const farthest = Math.max(high - sum / n, sum / n - low);
  return high > low && !(most * farthest ** 2 < 0.45 * (squares - (sum * sum) / n));
}

/** Hill's estimate, from the first `count` distances in falling order. Ties and short tails say little, so it has a floor. */
function tailIndex(distances: Float64Array, count: number): number {
  if (distances[count] === 0) return Infinity;
  const total = distances.subarray(0, count).reduce((sum, distance) => sum + Math.log(distance / distances[count]), 0);
  return Math.max(0.3, total / count);
}
