import { allRows } from '@main/engine/halves';
import { createRandom } from '@main/engine/random';
import { takeSample } from '@main/engine/selection/sample';
import type { Fit } from '@main/engine/selection/solver';

export interface Data {
  columns: Float64Array[];
  response: Float64Array;
}

/** y = Xβ + noise, on p normal predictors that all have the same correlation with each other. */
export function simulate(
  seed: number,
  n: number,
  p: number,
  beta: number[],
  { correlation = 0, noise = 1 } = {},
): Data {
  const random = createRandom(seed, 'selection test');
  const normals = () => new Float64Array(n).map(() => random.normal());
  const common = normals();
  const columns = Array.from({ length: p }, () =>
    normals().map((own, i) => Math.sqrt(correlation) * common[i] + Math.sqrt(1 - correlation) * own),
  );
  const response = normals().map((error, i) => beta.reduce((sum, b, j) => sum + b * columns[j][i], noise * error));
  return { columns, response };
}

export const wholeSample = ({ columns, response }: Data, screen: number | null = null) =>
  takeSample(columns, response, allRows(response.length), screen);

/** Row i is in fold i mod 10. */
export const cyclicFolds = (n: number) => ({ count: Math.min(10, n), ofRow: allRows(n).map((row) => row % 10) });

export function designOf({ columns, response }: Data) {
  const n = response.length;
  return {
    summary: { response: 'y', rowsTotal: n, rowsUsed: n, candidates: columns.length, rowCosts: [], notes: [] },
    names: columns.map((_, j) => `x${j + 1}`),
    columns,
    hasGaps: columns.some((column) => column.some(Number.isNaN)),
    response,
    tableRows: allRows(n),
  };
}

export const sum = (values: ArrayLike<number>) => Array.from(values).reduce((total, value) => total + value, 0);
export const meanProduct = (a: Float64Array, b: Float64Array) => sum(a.map((value, i) => value * b[i])) / a.length;

export function standardized(column: Float64Array) {
  const mean = sum(column) / column.length;
  const centred = column.map((value) => value - mean);
  const scale = Math.sqrt(meanProduct(centred, centred));
  return centred.map((value) => value / scale);
}

/** NaN when the lengths differ or a value is NaN, which fails any comparison. */
export function largestGap(actual: ArrayLike<number>, wanted: ArrayLike<number>) {
  if (actual.length !== wanted.length) return NaN;
  return Array.from(wanted).reduce((most, value, i) => Math.max(most, Math.abs(actual[i] - value)), 0);
}

/** A fit's coefficient for each of p predictors. */
export function denseCoefficients({ predictors, coefficients }: Fit, p: number) {
  const dense = new Float64Array(p);
  predictors.forEach((j, place) => (dense[j] = coefficients[place]));
  return dense;
}
