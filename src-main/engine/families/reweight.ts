import { dot } from '../moments';
import type { Match } from '../search/candidates';
import type { Family, FamilyFit, Likelihood, Outcome, WorkingProblem } from './family';

/**
 * Another search gains little unless the fit is strong: some z is large or, since z falls again as the terms come near
 * to separating the outcomes, the likelihood ratio statistic is large. With few rows a fit that strong is mostly
 * overfitted, and its weights hide real effects.
 */
const STRONG = { z: 6, perRow: 0.6, inAll: 150 };
/** The share of a row's weight that comes from its own squared residual. It keeps a surprising row from deciding alone. */
const OWN_SHARE = 0.25;

/** The fit of those leads that have finite coefficients; null without any. The search finds the others by their residuals. */
export function finiteFit(
  fit: Family['fit'],
  outcome: Outcome,
  fixed: Float64Array[],
  leads: Float64Array[],
): FamilyFit | null {
  const fitted = leads.length > 0 ? fit(outcome, fixed, leads) : null;
  if (!fitted?.diverging.length) return fitted;
  return finiteFit(
    fit,
    outcome,
    fixed,
    leads.filter((_, place) => !fitted.diverging.includes(place)),
  );
}

/** `reweighted` for a family whose variance follows from its mean: the quadratic form of its likelihood at the leads' fit. */
export function reweighter(
  likelihoodOf: (outcome: Outcome) => Likelihood | null,
  fit: Family['fit'],
): (...given: Parameters<Family['reweighted']>) => (WorkingProblem & { weights: Float64Array; match: Match }) | null {
  return (outcome, fixed, leads) => {
    const fitted = finiteFit(fit, outcome, fixed, leads);
    if (!fitted) return null;
    const { linear, kept, coefficients, errors } = fitted;
    const likelihood = likelihoodOf(outcome)!;
    const { score, variance, logLikelihood } = likelihood.at(linear);
    const explained = 2 * (logLikelihood - likelihood.at(fit(outcome, fixed, [])!.linear).logLikelihood);
    const hasLargeZ = errors.some((error, j) => Math.abs(coefficients[j]) > STRONG.z * error);
    if (!hasLargeZ && explained < Math.max(STRONG.inAll, STRONG.perRow * linear.length)) return null;

    const weights = variance.map((value, i) => (1 - OWN_SHARE) * value + OWN_SHARE * score[i] ** 2);
    const residuals = score.map((value, i) => (weights[i] > 0 ? value / weights[i] : 0));
    const match = {
      linear,
      explained,
      residual: dot(score, residuals),
      noise: linear.length - fixed.length - kept.length,
    };
    return { response: linear.map((value, i) => value + residuals[i]), weights, match };
  };
}
