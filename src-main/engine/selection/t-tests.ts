import type { Settings } from '@shared/settings/definitions';
import { twoSidedTPValue } from '../distributions';
import { invertSymmetric } from '../kernels/cholesky';
import { multiplyVector } from '../matrices';

export interface TTest {
  t: number;
  p: number;
}

/** Below this share of the response's variance, a residual is rounding error. The floor keeps t finite. */
const PERFECT_FIT = 1e-14;

/**
 * The least-squares t-test of each predictor, from the flat correlation matrix of the predictors and then the
 * response, on n rows. A predictor that depends on earlier ones is left out of the fit, and gets null.
 */
export function tTests(correlations: Float64Array, n: number): (TTest | null)[] {
  const side = Math.sqrt(correlations.length);
  const size = side - 1;
  const gram = new Float64Array(size * size);
  for (let j = 0; j < size; j++) gram.set(correlations.subarray(j * side, j * side + size), j * size);
  const inverse = new Float64Array(size * size);
  invertSymmetric(gram, size, inverse);

  const withResponse = correlations.subarray(size * side, size * side + size);
  const slopes = multiplyVector(inverse, withResponse);
  const fitted = multiplyVector(gram, slopes);
  // In this form, an error in the slopes reaches the residual only as its square.
  const residual = slopes.reduce(
    (sum, slope, j) => sum - slope * (2 * withResponse[j] - fitted[j]),
    correlations[side * side - 1],
  );
  const inflation = slopes.map((_, j) => inverse[j * size + j]);
  const degreesOfFreedom = n - 1 - inflation.filter((value) => value > 0).length;
  const variance = Math.max(residual, PERFECT_FIT) / degreesOfFreedom;
  return Array.from(slopes, (slope, j) => {
    if (inflation[j] === 0) return null;
    const t = slope / Math.sqrt(variance * inflation[j]);
    return { t, p: twoSidedTPValue(t, degreesOfFreedom) };
  });
}

/** A test passes when its p-value is below this. `candidates` counts every predictor, tested or not. */
export function passingLevel(
  pValues: number[],
  candidates: number,
  { selectionAlpha: level, selectionAdjust: adjust }: Pick<Settings, 'selectionAlpha' | 'selectionAdjust'>,
): number {
  if (adjust === 'none') return level;
  if (adjust === 'bonferroni') return level / candidates;
  const rising = Float64Array.from(pValues).sort();
  let rank = rising.length;
  while (rank > 0 && rising[rank - 1] >= (level * rank) / candidates) rank--;
  return (level * rank) / candidates;
}
