import { invertSymmetric } from '../../kernels/cholesky';
import { resampledCovariances } from '../../kernels/resampled-covariances';
import type { Association } from '../association';
import type { Sample } from '../sample';

/**
 * Resamples for an estimate that is read off Γ, the inverse covariance of the response (index 0) and the predictors.
 * `read` gets γ_00, γ_0j and γ_jj.
 */
export function precisionResampler(
  { response, predictors, covariates }: Sample,
  read: (response: number, cross: number, own: number) => number,
): Association['resampler'] {
  const size = predictors.length + 1;
  // A resample holds about 63% of the rows. With fewer than these it is often singular through no predictor's fault.
  const hasRowsToSpare = response.length >= 2 * (size + 2);
  return (random, onCollapse) => {
    const nextCovariance = resampledCovariances([response, ...predictors], random);
    const precision = new Float64Array(size * size);
    const estimate = new Float64Array(predictors.length);
    return () => {
      if (!invertSymmetric(nextCovariance(), size, precision)) {
        // A covariate that a resample leaves constant has nothing to hold fixed there, and does no harm.
        let isSingular = precision[0] === 0;
        for (let j = 1 + covariates; j < size; j++) {
          if (precision[j * size + j] > 0) continue;
          isSingular = true;
          if (hasRowsToSpare) onCollapse?.(j - 1);
        }
        if (isSingular) return null;
      }
      for (let j = 1; j < size; j++) estimate[j - 1] = read(precision[0], precision[j], precision[j * size + j]);
      return estimate;
    };
  };
}
