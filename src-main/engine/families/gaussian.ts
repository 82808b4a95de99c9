import { dot, mean, standardizeInPlace } from '../moments';
import { independentRows } from './exponential';
import type { Family, Likelihood, Measures, Outcome } from './family';
import { fitter } from './fit';

/** A fit is exact when it leaves less than this share of the variance. */
const EXACT = 1e-10;

function likelihoodOf({ values }: Outcome): Likelihood | null {
  const n = values.length;
  const response = values.slice();
  const scale = standardizeInPlace(response);
  if (scale === 0) return null;
  const ones = new Float64Array(n).fill(1);
  let known: { columns: Float64Array[]; information: Float64Array } | undefined;
  return {
    intercept: 0,
    units: { scale, origin: mean(values) },
    at(linear) {
      const residuals = response.map((value, i) => value - linear[i]);
      const squares = dot(residuals, residuals);
      const variance = Math.max(squares / n, EXACT);
      const rowWise = independentRows(residuals, ones, () => 0);
      return {
        ...rowWise,
        logLikelihood: -squares / 2,
        // The information is the same at every point.
        information(columns) {
          if (known?.columns !== columns) known = { columns, information: rowWise.information(columns) };
          return known.information;
        },
        residuals: () => residuals,
        noise: (parameters) => ({
          deviation: Math.sqrt(variance),
          influence: (row, slack) => (residuals[row] ** 2 / variance / slack - 1) / 2,
          dispersion: (variance * n) / (n - parameters),
          exact: variance === EXACT,
          errors: { leverage: true, guardsRare: false },
        }),
      };
    },
  };
}

function measures({ values }: Outcome, linear: Float64Array): Measures {
  const deviation = standardizeInPlace(values.slice());
  if (deviation === 0) return {};
  return { rSquared: 1 - mean(values.map((value, i) => ((value - linear[i]) / deviation) ** 2)) };
}

export const gaussian: Family = {
  fit: fitter(likelihoodOf, measures),
  working: ({ values }) => ({ response: values, weights: null }),
  reweighted: () => null,
  strata: () => null,
  mean: (linear) => linear,
  measures,
  heldOut: {
    measure: 'meanSquaredError',
    loss: { of: (value, linear) => (value - linear) ** 2, explained: 'rSquared' },
  },
  check: () => undefined,
};
