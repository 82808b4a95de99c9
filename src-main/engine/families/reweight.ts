import { sum } from 'd3-array';
import type { Family, FamilyFit, Likelihood, Outcome } from './family';

/**
 * Below this z the effects are weak, and plain least squares loses little, or else the rows are too few: Wald's z, which
 * the weighted problem rests on, then understates a predictor that nearly separates the outcomes.
 */
const STRONG = 6;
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
): Family['reweighted'] {
  return (outcome, fixed, leads) => {
    const fitted = finiteFit(fit, outcome, fixed, leads);
    if (!fitted?.errors.some((error, j) => Math.abs(fitted.coefficients[j]) > STRONG * error)) return null;
    const { linear, kept } = fitted;
    const { score, variance } = likelihoodOf(outcome)!.at(linear);
    const weights = variance.map((value, i) => (1 - OWN_SHARE) * value + OWN_SHARE * score[i] ** 2);
    const residuals = score.map((value, i) => (weights[i] > 0 ? value / weights[i] : 0));
    // Least squares estimates the noise from the residuals. Here its variance is known to be 1, and most are far smaller.
    const lacking = linear.length - fixed.length - kept.length - sum(score, (value, i) => value * residuals[i]);
    return { response: linear.map((value, i) => value + residuals[i]), weights, addedNoise: Math.max(0, lacking) };
  };
}
