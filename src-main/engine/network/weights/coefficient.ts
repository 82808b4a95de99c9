import type { SplitSelection } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { responseOutOfRange } from '@shared/wording/run-notes';
import { invertSymmetric } from '../../kernels/cholesky';
import { residualsOn, standardizeInPlace } from '../../moments';
import { penaltyCurvature, penaltySlope } from '../../penalty';
import type { Association } from '../association';
import { gram, multiplyVector, sandwich } from '../../matrices';
import { EXACT_FIT, regress } from '../sample';
import type { Regression, Sample } from '../sample';
import { precisionResampler } from './precision';

/** Beyond this size, or its reciprocal, a coefficient's variance leaves the range of a number. */
const LARGEST_SCALE = 1e100;

/** Least-squares slopes on standardised predictors, in the response's units. */
export function leastSquaresCoefficients(sample: Sample): Association {
  return fromRegression(regress(sample));
}

/** The SCAD or MCP fit corrected for its bias (Propositions 1 and 2 of the paper). */
export function penalizedCoefficients(
  sample: Sample,
  penalty: Settings['penalty'],
  selected: string[],
  { lambda, coefficients }: NonNullable<SplitSelection['fit']>,
): Association {
  const fit = regress(sample);
  const leastSquares = fromRegression(fit);
  const q = fit.names.length;
  // The penalised fit saw each predictor less the covariates, standardised again. Covariates have no penalty.
  const takeOut = residualsOn(fit.predictors.slice(0, fit.covariates));
  const spread = (column: Float64Array): number => (fit.covariates > 0 ? standardizeInPlace(takeOut(column)) : 1);
  const spreads = fit.predictors.map((column, j) => (j < fit.covariates ? 0 : spread(column)));
  const seen = Float64Array.from(fit.names, (name) => coefficients[selected.indexOf(name)] ?? 0);
  const beta = seen.map((value, j) => value && value / spreads[j]);
  const correlations = gram(fit.predictors);
  const curved = correlations.slice();
  seen.forEach(
    (value, j) => (curved[j * q + j] += penaltyCurvature(penalty, lambda, Math.abs(value)) * spreads[j] ** 2),
  );
  const inverse = new Float64Array(q * q);
  // The formulas need a strict local minimum on the whole support. Least squares is what they tend to.
  const isWhole = q - fit.covariates === selected.length;
  if (!invertSymmetric(curved, q, inverse) || !isWhole || leastSquares.exactFit) return leastSquares;
  const pull = seen.map((value, j) => penaltySlope(penalty, lambda, Math.abs(value)) * Math.sign(value) * spreads[j]);
  const estimate = multiplyVector(inverse, pull).map((bias, j) => beta[j] + bias);
  const noise = noiseOverRows(fit);
  return {
    names: fit.names,
    dropped: fit.dropped,
    estimate,
    plugIn: () => sandwich(inverse, correlations, q).map((value) => value * noise),
    scaleCovariance: leastSquares.scaleCovariance,
  };
}

function fromRegression(fit: Regression): Association {
  const { names, dropped, responseScale } = fit;
  if (responseScale > LARGEST_SCALE || responseScale < 1 / LARGEST_SCALE) throw responseOutOfRange();
  const estimate = fit.coefficients.map((beta) => beta * responseScale);
  const noise = noiseOverRows(fit);
  return {
    names,
    dropped,
    estimate,
    exactFit: fit.unexplained < EXACT_FIT,
    plugIn: () => fit.inverse.map((value) => value * noise),
    resampler: precisionResampler(fit, (response, cross) => (-cross / response) * responseScale),
    scaleCovariance: scaleCovariance(fit.predictors, estimate),
  };
}

/** σ²/n. */
function noiseOverRows({ unexplained, responseScale, response, names }: Regression): number {
  return (unexplained * responseScale ** 2) / (response.length - names.length - 1);
}

/**
 * A standardised slope is a slope times a sample deviation, which has an error of its own. Tests that leave it out
 * separate predictors with equal effects, the more often the stronger the effects are.
 */
function scaleCovariance(predictors: Float64Array[], estimate: Float64Array): Float64Array {
  const influences = predictors.map((column, j) => column.map((x) => (estimate[j] * (x * x - 1)) / 2));
  return gram(influences).map((value) => value / predictors[0].length);
}
