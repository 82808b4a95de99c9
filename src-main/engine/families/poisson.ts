import { sum } from 'd3-array';
import { MIN_EVENTS, negativeCounts, tooFewCounts } from '@shared/wording/families';
import { mean } from '../moments';
import { independentRows, varies } from './exponential';
import type { Family, FamilyFit, Likelihood, Measures, Outcome, WorkingProblem } from './family';
import { fitter } from './fit';
import { finiteFit } from './reweight';

/** Keeps a prediction for a far-out row finite. */
const expected = (linear: number): number => Math.exp(Math.max(-300, Math.min(300, linear)));

function deviance(count: number, rate: number): number {
  // With log1p, a large count near its rate keeps its digits.
  const logRatio = count > rate / 2 ? Math.log1p((count - rate) / rate) : Math.log(count / rate);
  return Math.max(0, 2 * ((count > 0 ? count * logRatio : 0) - (count - rate)));
}

function likelihoodOf({ values }: Outcome): Likelihood | null {
  if (!varies(values)) return null;
  const n = values.length;
  const average = mean(values);
  const latentVariance = Math.log1p(1 / average);
  const logs = values.map((count) => (count > 0 ? Math.log(count) : 0));
  return {
    intercept: Math.log(average),
    at(linear) {
      const [rates, score] = [new Float64Array(n), new Float64Array(n)];
      let logLikelihood = 0;
      for (let i = 0; i < n; i++) {
        rates[i] = expected(linear[i]);
        score[i] = values[i] - rates[i];
        // The short form needs no new logarithm, but loses the digits of a large count.
        logLikelihood -=
          values[i] < 1000 ? values[i] * (logs[i] - linear[i]) - score[i] : deviance(values[i], rates[i]) / 2;
      }
      return {
        ...independentRows(score, rates, () => 1),
        logLikelihood,
        residuals: () => values.map((count, i) => Math.sign(score[i]) * Math.sqrt(deviance(count, rates[i]))),
        noise: (parameters) => ({
          deviation: Math.sqrt(latentVariance),
          influence: (row) => (average - values[row]) / (2 * latentVariance * average * (average + 1)),
          dispersion: score.reduce((total, value, i) => total + (value * value) / rates[i], 0) / (n - parameters),
          errors: { leverage: true, guardsRare: true },
        }),
      };
    },
  };
}

function measures({ values }: Outcome, linear: Float64Array): Measures {
  if (!varies(values)) return {};
  const average = mean(values);
  const left = sum(values, (count, i) => deviance(count, expected(linear[i])));
  return { devianceExplained: 1 - left / sum(values, (count) => deviance(count, average)) };
}

const fit = fitter(likelihoodOf, measures, (dispersion) => ({ dispersion }));

/**
 * The weights are those of a variance of μ + αμ², with α from the residuals. Poisson's own would let the few largest
 * of overdispersed counts decide, and make false findings.
 */
function weightedAt({ values }: Outcome, fitted: FamilyFit | null): WorkingProblem | null {
  if (!fitted) return null;
  const rates = fitted.linear.map(expected);
  const excess = Math.max(0, sum(values, (count, i) => ((count - rates[i]) ** 2 - count) / rates[i]) / sum(rates));
  return {
    response: values.map((count, i) => fitted.linear[i] + count / rates[i] - 1),
    weights: rates.map((rate) => rate / (1 + excess * rate)),
  };
}

export const poisson: Family = {
  fit,
  working: (outcome, fixed) =>
    weightedAt(outcome, fixed.length > 0 ? fit(outcome, fixed, []) : null) ?? {
      response: outcome.values,
      weights: null,
    },
  reweighted: (outcome, fixed, leads) => weightedAt(outcome, finiteFit(fit, outcome, fixed, leads)),
  strata: () => null,
  mean: expected,
  measures,
  heldOut: {
    measure: 'deviance',
    loss: { of: (count, linear) => deviance(count, expected(linear)), explained: 'devianceExplained' },
  },
  check({ values }, response) {
    const negative = values.filter((count) => count < 0);
    if (negative.length > 0) throw negativeCounts(response, negative);
    const positive = sum(values, (count) => Number(count > 0));
    if (positive < MIN_EVENTS) throw tooFewCounts(response, positive);
  },
};
