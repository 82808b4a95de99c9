import { invertSymmetric } from '../../kernels/cholesky';
import { resampledCovariances } from '../../kernels/resampled-covariances';
import type { Random } from '../../random';
import type { Draw } from '../association';
import type { Sample } from '../sample';

/**
 * Resamples for an estimate that is read off Γ, the inverse covariance of the response (index 0) and the predictors.
 * `read` gets γ_00, γ_0j and γ_jj.
 */
export function precisionDraws(
  { response, predictors }: Sample,
  random: Random,
  read: (response: number, cross: number, own: number) => number,
): Draw {
  const size = predictors.length + 1;
  const nextCovariance = resampledCovariances([response, ...predictors], random);
  const precision = new Float64Array(size * size);
  const estimate = new Float64Array(predictors.length);
  return () => {
    if (!invertSymmetric(nextCovariance(), size, precision)) return null;
    for (let j = 1; j < size; j++) estimate[j - 1] = read(precision[0], precision[j], precision[j * size + j]);
    return estimate;
  };
}
