import { allRows } from '@main/engine/halves';
import { scaleRows } from '@main/engine/selection/scaled-rows';
import type { Fit } from '@main/engine/selection/solver';
import type { Data } from '../support/simulated';

export const wholeSample = ({ columns, response }: Data, screen: number | null = null) =>
  scaleRows(columns, response, allRows(response.length), screen);

/** Row i is in fold i mod 10. */
export const cyclicFolds = (n: number) => ({ count: Math.min(10, n), ofRow: allRows(n).map((row) => row % 10) });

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
