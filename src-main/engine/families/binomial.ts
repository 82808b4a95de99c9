import { sum } from 'd3-array';
import { MIN_EVENTS, tooFewOfClass } from '@shared/wording/families';
import { mean } from '../moments';
import { concordance } from './concordance';
import { independentRows, LogSum, varies } from './exponential';
import type { Family, Likelihood, Measures, Outcome } from './family';
import { fitter } from './fit';
import { reweighter } from './reweight';

const logistic = (linear: number): number => 1 / (1 + Math.exp(-linear));

/** Minus the log of the probability given to what happened, without overflow. */
function loss(value: number, linear: number): number {
  const against = value === 1 ? -linear : linear;
  return Math.max(against, 0) + Math.log1p(Math.exp(-Math.abs(against)));
}

function likelihoodOf({ values }: Outcome): Likelihood | null {
  if (!varies(values)) return null;
  const n = values.length;
  const share = mean(values);
  return {
    intercept: Math.log(share / (1 - share)),
    at(linear) {
      const [score, variance] = [new Float64Array(n), new Float64Array(n)];
      const logs = new LogSum();
      let missed = 0;
      for (let i = 0; i < n; i++) {
        // Both probabilities come from the smaller odds, so that neither is lost to rounding.
        const odds = Math.exp(-Math.abs(linear[i]));
        const likelier = 1 / (1 + odds);
        const sign = 2 * values[i] - 1;
        const isRight = sign * linear[i] > 0;
        score[i] = sign * (isRight ? odds * likelier : likelier);
        variance[i] = odds * likelier * likelier;
        logs.add(likelier);
        missed += isRight ? 0 : Math.abs(linear[i]);
      }
      return {
        ...independentRows(score, variance, (row) => -Math.tanh(linear[row] / 2)),
        logLikelihood: logs.total() - missed,
        residuals: () => values.map((value, i) => (2 * value - 1) * Math.sqrt(2 * loss(value, linear[i]))),
        noise: () => ({
          deviation: Math.PI / Math.sqrt(3),
          dispersion: 1,
          errors: { leverage: true, guardsRare: true },
        }),
      };
    },
  };
}

function measures({ values }: Outcome, linear: Float64Array): Measures {
  const logLoss = mean(values.map((value, i) => loss(value, linear[i])));
  if (!varies(values)) return { logLoss };
  const share = mean(values);
  const entropy = -share * Math.log(share) - (1 - share) * Math.log(1 - share);
  // The AUC is the concordance when every 1 is an event that comes before every 0.
  const auc = concordance({ values: values.map((value) => -value), events: values }, linear);
  return { auc, logLoss, devianceExplained: 1 - logLoss / entropy };
}

const fit = fitter(likelihoodOf, measures);

export const binomial: Family = {
  fit,
  working(outcome, fixed) {
    const linear = fixed.length > 0 && fit(outcome, fixed, [])?.linear;
    const { values } = outcome;
    return { response: linear ? values.map((value, i) => value - logistic(linear[i])) : values, weights: null };
  },
  reweighted: reweighter(likelihoodOf, fit),
  strata: ({ values }) => values,
  mean: logistic,
  measures,
  heldOut: { measure: 'logLoss', loss: { of: loss, explained: 'devianceExplained' }, ranking: 'auc' },
  check({ values }, response) {
    const rarer = Math.min(sum(values), values.length - sum(values));
    if (rarer < MIN_EVENTS) throw tooFewOfClass(response, rarer);
  },
};
