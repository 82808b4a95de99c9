export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

export function median(values: ArrayLike<number>): number {
  const sorted = new Float64Array(values).sort();
  return sorted[(sorted.length - 1) >> 1] / 2 + sorted[sorted.length >> 1] / 2;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `multiple` times `column` to `target`. */
export function addMultiple(target: Float64Array, multiple: number, column: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += multiple * column[i];
}

/** Whether a sum of squares has lost nothing to overflow or underflow. */
export function isSafeSquares(squares: number): boolean {
  return squares > 1e-200 && squares < 1e200;
}

/** The standard error of the values' mean. */
export function errorOfMean(values: Float64Array): number {
  return standardizeInPlace(values.slice()) / Math.sqrt(Math.max(1, values.length - 1));
}

/** Writes the column with mean 0 and variance 1 (divisor n) over itself. Returns its deviation: 0 if constant. */
export function standardizeInPlace(column: Float64Array): number {
  const n = column.length;
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < n; i++) {
    if (column[i] < low) low = column[i];
    if (column[i] > high) high = column[i];
  }
  // Mapping to [−1, 1] first keeps the squares of very large and very small values in range.
  const halfRange = high / 2 - low / 2;
  if (!(halfRange > 0)) return 0;
  const middle = high / 2 + low / 2;
  for (let i = 0; i < n; i++) column[i] = (column[i] - middle) / halfRange;
  const centre = mean(column);
  for (let i = 0; i < n; i++) column[i] -= centre;
  const deviation = Math.sqrt(dot(column, column) / n);
  for (let i = 0; i < n; i++) column[i] /= deviation;
  return deviation * halfRange;
}

/** A copy with mean 0 and variance 1 (divisor n); null for a constant column. */
export function standardize(column: Float64Array): Float64Array | null {
  const copy = column.slice();
  return standardizeInPlace(copy) > 0 ? copy : null;
}

/** A column keeps less than this share of its deviation when others determine it. */
const DETERMINED = 1e-6;

/** Gives what least squares on an intercept and `fixed` leaves of a column: exact zeros if they determine it. */
export function residualsOn(fixed: Float64Array[]): (column: Float64Array) => Float64Array {
  const basis: Float64Array[] = [];
  function takeOut(column: Float64Array): Float64Array {
    const rest = column.slice();
    const scale = standardizeInPlace(rest);
    for (const unit of basis) addMultiple(rest, -dot(rest, unit) / rest.length, unit);
    if (scale === 0 || dot(rest, rest) < DETERMINED ** 2 * rest.length) return rest.fill(0);
    for (let i = 0; i < rest.length; i++) rest[i] *= scale;
    return rest;
  }
  for (const column of fixed) {
    const unit = standardize(takeOut(column));
    if (unit) basis.push(unit);
  }
  return takeOut;
}
