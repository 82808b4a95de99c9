import { addMultiple } from '../../moments';
import type { Association } from '../association';
import { combineColumns, gram } from '../../matrices';
import { EXACT_FIT, regress } from '../sample';
import type { Regression, Sample } from '../sample';
import { precisionResampler } from './precision';

/** Each predictor's correlation with the response, given the others. */
export function partialCorrelations(sample: Sample): Association {
  const fit = regress(sample);
  const { names, dropped, coefficients, inverse, unexplained } = fit;
  const q = names.length;
  if (unexplained < EXACT_FIT) {
    const needed = (beta: number, j: number): boolean => (beta * beta) / inverse[j * q + j] > EXACT_FIT;
    const estimate = coefficients.map((beta, j) => (needed(beta, j) ? Math.sign(beta) : 0));
    return { names, dropped, estimate, plugIn: () => new Float64Array(q * q), exactFit: true };
  }
  const estimate = coefficients.map((beta, j) => beta / Math.sqrt(beta * beta + unexplained * inverse[j * q + j]));
  return {
    names,
    dropped,
    estimate,
    plugIn: () => plugInCovariance(fit, estimate),
    resampler: precisionResampler(fit, (response, cross, own) => -cross / Math.sqrt(response * own)),
  };
}

/** ψ′ψ/n², from each row's influence ψ on each partial correlation. */
function plugInCovariance(fit: Regression, correlations: Float64Array): Float64Array {
  const { predictors, coefficients, inverse, residuals, unexplained } = fit;
  const q = predictors.length;
  const n = residuals.length;
  const residualScale = 1 / Math.sqrt(unexplained);
  const influences = combineColumns(predictors, inverse).map((column, j) => {
    // Column j of ZΓ, with Γ written by blocks in terms of the regression.
    addMultiple(column, -coefficients[j] / unexplained, residuals);
    const scale = 1 / Math.sqrt(inverse[j * q + j] + coefficients[j] ** 2 / unexplained);
    const half = correlations[j] / 2;
    for (let i = 0; i < n; i++) {
      const u0 = residuals[i] * residualScale;
      const uj = column[i] * scale;
      column[i] = u0 * uj + half * (u0 * u0 + uj * uj);
    }
    return column;
  });
  return gram(influences).map((value) => value / n);
}
