import type { Bin, Curve, Diagnostics, EffectView } from '@shared/results/diagnostics';
import type { FamilyTraits } from '@shared/settings/variants';
import { extent, range } from 'd3-array';
import { Z_95 } from '../distributions';
import type { Family, FamilyFit, Outcome } from '../families/family';
import { invertSymmetric } from '../kernels/cholesky';
import { gram } from '../matrices';
import { dot, mean, standardizeInPlace } from '../moments';
import { binLimits, tally } from './bins';
import type { Tally } from './bins';
import { rocCurve, survivalByThirds } from './curves';

/** A regression, as far as its plots need it. */
export interface Fitted {
  family: Family;
  outcome: Outcome;
  /** The covariates. */
  fixed: Float64Array[];
  /** One for each of the fit's coefficients. */
  columns: Float64Array[];
  fit: FamilyFit;
}

type Views = { plain: EffectView; adjusted: EffectView };

/** What differs between the plots of a number, a yes/no response, a count and a survival time. */
export interface ResponseView {
  /** For each row, what happened and what the fit expects. For a survival time, these count events. */
  observed: Float64Array;
  expected: Float64Array;
  /** The standard deviation of `observed`, by the fit. */
  deviation: Float64Array;
  parameters: number;
  /** For each term. `drawn` are the rows that get a point. */
  effects(drawn: number[], bins: number): Views[];
  curves?(): Pick<Diagnostics, 'roc' | 'survival'>;
}

const CURVE_STEPS = 40;

export const pick = (values: ArrayLike<number>, rows: readonly number[]): number[] => rows.map((row) => values[row]);

const slopesIn = ({ fit }: Fitted): number => fit.kept.length + fit.fixedCoefficients.filter(Boolean).length;

function curveOver(x: number[], steps: number, at: (value: number) => number): Curve {
  const [low, high] = extent(x) as [number, number];
  return range(steps + 1)
    .map((step) => low + ((high - low) * step) / steps)
    .map((value) => [value, at(value)]);
}

/** Bins of the mean of a column. It is standardised first, so that large values neither overflow nor lose digits. */
function meanBins(values: Float64Array): (column: Float64Array, limits: number[]) => Bin[] {
  const centre = mean(values);
  const centred = values.slice();
  const scale = standardizeInPlace(centred);
  const squares = centred.map((value) => value * value);
  return (column, limits) =>
    tally(column, limits, [centred, squares]).map(({ x, rows, sums: [total, squared] }) => {
      const y = centre + (scale * total) / rows;
      const margin =
        Z_95 * scale * Math.sqrt(Math.max(0, squared - total ** 2 / rows) / (rows * Math.max(1, rows - 1)));
      return { x, y, lower: y - margin, upper: y + margin, rows };
    });
}

/** Wilson's interval. */
function shareBin({ x, rows, sums: [hits] }: Tally): Bin {
  const centre = (hits + Z_95 ** 2 / 2) / (rows + Z_95 ** 2);
  const margin = (Z_95 * Math.sqrt((hits * (rows - hits)) / rows + Z_95 ** 2 / 4)) / (rows + Z_95 ** 2);
  return { x, y: hits / rows, lower: Math.max(0, centre - margin), upper: Math.min(1, centre + margin), rows };
}

/** `level` times the observed count over the expected one. The square root of a count has a variance near 1/4. */
function ratioBins(tallies: Tally[], level: (x: number) => number, dispersion = 1): Bin[] {
  const margin = (Z_95 / 2) * Math.sqrt(dispersion);
  return tallies.flatMap(({ x, rows, sums: [observed, expected] }) => {
    if (!(expected > 0)) return [];
    const scaled = (root: number): number => (level(x) * Math.max(0, root) ** 2) / expected;
    const root = Math.sqrt(observed);
    return { x, rows, y: scaled(root), lower: scaled(root - margin), upper: scaled(Math.sqrt(observed + 1) + margin) };
  });
}

interface Along {
  column: Float64Array;
  x: number[];
  limits: number[];
  /** The linear predictor at a value of the term, and the response there, with the other terms at their means. */
  linearAt(value: number): number;
  meanAt(value: number): number;
}

function eachTerm(fitted: Fitted, drawn: number[], bins: number, draw: (along: Along, j: number) => Views): Views[] {
  const { family, columns, fit } = fitted;
  const usual = mean(fit.linear);
  return columns.map((column, j) => {
    const [x, centre] = [pick(column, drawn), mean(column)];
    const linearAt = (value: number): number => usual + fit.coefficients[j] * (value - centre);
    return draw({ column, x, limits: binLimits(x, bins), linearAt, meanAt: (at) => family.mean(linearAt(at)) }, j);
  });
}

/**
 * Held fixed, it is the added-variable plot with the means put back, whose correlation is the partial correlation.
 * A column of two values keeps them, since its plot is read as two groups of rows.
 */
function numberView(fitted: Fitted): ResponseView {
  const { outcome, fixed, columns, fit } = fitted;
  const n = outcome.values.length;
  const parameters = slopesIn(fitted) + 1;
  const noise = fit.exact ? 0 : standardizeInPlace(fit.residuals.slice()) * Math.sqrt(n / (n - parameters));
  return {
    observed: outcome.values,
    expected: fit.linear,
    deviation: new Float64Array(n).fill(noise),
    parameters,
    effects(drawn, bins) {
      if (columns.length === 0) return [];
      const standardized = [...fixed, ...columns].map((column) => column.slice());
      const deviations = standardized.map((column) => standardizeInPlace(column) || (column.fill(0), 0));
      const size = standardized.length;
      const precision = new Float64Array(size * size);
      invertSymmetric(gram(standardized), size, precision);
      const drawnRows = drawn.map((row) => Float64Array.from(standardized, (column) => column[row]));
      const [binsOf, level] = [meanBins(outcome.values), mean(outcome.values)];

      return eachTerm(fitted, drawn, bins, ({ column, x, limits, meanAt }, j) => {
        const at = fixed.length + j;
        const [weights, centre] = [precision.subarray(at * size, (at + 1) * size), mean(column)];
        const own =
          limits.length === 1 ? x : drawnRows.map((row) => centre + (deviations[at] * dot(weights, row)) / weights[at]);
        const slope = dot(standardized[at], outcome.values) / n / deviations[at];
        const line = curveOver(x, 1, (value) => level + slope * (value - centre));
        const y = own.map((value, point) => meanAt(value) + fit.residuals[drawn[point]]);
        return {
          plain: { x, y: pick(outcome.values, drawn), bins: binsOf(column, limits), curve: line },
          adjusted: { x: own, y, bins: [], curve: curveOver(own, 1, meanAt) },
        };
      });
    },
  };
}

/** Held fixed, a bin departs from the curve by the change in log odds that its own rows ask for. */
function classView(fitted: Fitted): ResponseView {
  const { family, outcome, fit } = fitted;
  const observed = outcome.values;
  const expected = fit.linear.map(family.mean);
  const variance = expected.map((chance) => Math.max(chance * (1 - chance), Number.EPSILON));
  return {
    observed,
    expected,
    deviation: variance.map(Math.sqrt),
    parameters: slopesIn(fitted) + 1,
    curves: () => ({ roc: rocCurve(observed, fit.linear) }),
    effects: (drawn, bins) =>
      eachTerm(fitted, drawn, bins, ({ column, x, limits, linearAt, meanAt }) => {
        const [tallies, y] = [tally(column, limits, [observed, expected, variance]), pick(observed, drawn)];
        const adjusted = tallies.map(({ x, rows, sums: [hits, due, information] }) => {
          const at = (z: number): number =>
            family.mean(linearAt(x) + (hits - due + z * Math.sqrt(information)) / information);
          return { x, rows, y: at(0), lower: at(-Z_95), upper: at(Z_95) };
        });
        return {
          plain: { x, y, bins: tallies.map(shareBin), curve: [] },
          adjusted: { x, y, bins: adjusted, curve: curveOver(x, CURVE_STEPS, meanAt) },
        };
      }),
  };
}

/** Held fixed, each count is divided by what the other terms multiply it by. */
function countView(fitted: Fitted): ResponseView {
  const { family, outcome, fit } = fitted;
  const observed = outcome.values;
  const expected = fit.linear.map(family.mean);
  const dispersion = Math.max(1, fit.measures().dispersion ?? 1);
  const binsOf = meanBins(observed);
  return {
    observed,
    expected,
    deviation: expected.map((rate) => Math.sqrt(dispersion * rate)),
    parameters: slopesIn(fitted) + 1,
    effects: (drawn, bins) =>
      eachTerm(fitted, drawn, bins, ({ column, x, limits, meanAt }) => ({
        plain: { x, y: pick(observed, drawn), bins: binsOf(column, limits), curve: [] },
        adjusted: {
          x,
          y: drawn.map((row) => (meanAt(column[row]) * observed[row]) / expected[row]),
          bins: ratioBins(tally(column, limits, [observed, expected]), meanAt, dispersion),
          curve: curveOver(x, CURVE_STEPS, meanAt),
        },
      })),
  };
}

/** A bin's relative hazard is its events over those that its rows' time at risk leads one to expect. */
function timeView(fitted: Fitted): ResponseView {
  const { family, outcome, fit } = fitted;
  const observed = outcome.events ?? outcome.values.map(() => 1);
  // The working response is the martingale residual: the event less what the given columns expect.
  const expectedBy = (columns: Float64Array[]): Float64Array =>
    family.working(outcome, columns).response.map((residual, i) => observed[i] - residual);
  const [expected, byTimeAlone] = [expectedBy([fit.linear]), expectedBy([])];
  return {
    observed,
    expected,
    deviation: expected.map((due) => Math.sqrt(Math.max(0, due))),
    parameters: slopesIn(fitted),
    curves: () => ({ survival: survivalByThirds(outcome, fit.linear) }),
    effects: (drawn, bins) =>
      eachTerm(fitted, drawn, bins, ({ column, x, limits, meanAt }) => {
        const y = pick(observed, drawn);
        const binsBy = (due: Float64Array, level: (x: number) => number): Bin[] =>
          ratioBins(tally(column, limits, [observed, due]), level);
        return {
          plain: { x, y, bins: binsBy(byTimeAlone, () => 1), curve: [] },
          adjusted: { x, y, bins: binsBy(expected, meanAt), curve: curveOver(x, CURVE_STEPS, meanAt) },
        };
      }),
  };
}

export const RESPONSE_VIEWS: Record<FamilyTraits['response'], (fitted: Fitted) => ResponseView> = {
  number: numberView,
  class: classView,
  count: countView,
  time: timeView,
};
