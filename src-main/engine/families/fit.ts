import { pickRows } from '../halves';
import { invertSymmetric } from '../kernels/cholesky';
import { addMultiple, mean, standardizeInPlace } from '../moments';
import { gram } from '../matrices';
import type { Family, FamilyFit, Likelihood, Measures, Outcome } from './family';
import { inferenceOf } from './influence';
import type { Inference } from './influence';
import { combination, largest, maximize, solve } from './newton';

interface Options {
  rough?: boolean;
  /** Puts a value for each row into the order that the caller wants. */
  restore?(values: Float64Array): Float64Array;
}

/** A table with this many rows for each column is first fitted on every `STRIDE`-th row, which halves the steps on all. */
const [TALL, STRIDE] = [400, 8];
/** From a linear predictor beyond this, Newton's method can take longer than from 0. */
const FARTHEST_START = 15;

/** A family's `fit`. `likelihoodOf` gives null for an outcome that does not vary. */
export function fitter(
  likelihoodOf: (outcome: Outcome) => Likelihood | null,
  measures: Family['measures'],
  ownMeasures?: (dispersion: number) => Measures,
): (outcome: Outcome, fixed: Float64Array[], terms: Float64Array[], options?: Options) => FamilyFit | null {
  /** Nothing if the sample is no guide: it misses what a rare column says, and may separate outcomes that all rows do not. */
  function headStart({ values, events }: Outcome, columns: Float64Array[]): Float64Array | undefined {
    if (columns.length < 2 || values.length < TALL * columns.length) return undefined;
    const rows = new Int32Array(values.length / STRIDE).map((_, at) => at * STRIDE);
    const likelihood = likelihoodOf({ values: pickRows(values, rows), events: events && pickRows(events, rows) });
    if (!likelihood || likelihood.units) return undefined;
    const sample = columns.map((column) => pickRows(column, rows));
    const { coefficients, diverging } = maximize(likelihood, sample, rows.length, { rough: true }).solution;
    const isTame = largest(combination(columns, coefficients, values.length)) < FARTHEST_START;
    return diverging.length === 0 && isTame ? coefficients : undefined;
  }

  return (outcome, fixed, terms, { rough, restore = (values: Float64Array) => values } = {}) => {
    const n = outcome.values.length;
    const likelihood = likelihoodOf(outcome);
    if (!likelihood) return null;
    const { used, precision } = independentColumns([...fixed, ...terms], likelihood.rows);
    if (n <= used.length + 1) return null;

    const ones = likelihood.intercept === null ? [] : [new Float64Array(n).fill(1)];
    const columns = [...ones, ...used.map(({ column }) => column)];
    const solution = solve(likelihood, columns, n, { rough, start: headStart(outcome, columns) });
    const noise = solution.point.noise(columns.length);
    const own = used.filter(({ place }) => place >= fixed.length);

    const { scale, origin } = likelihood.units ?? { scale: 1, origin: 0 };
    const slopes = new Float64Array(fixed.length + terms.length);
    let intercept = origin + (ones.length > 0 ? scale * solution.coefficients[0] : 0);
    used.forEach(({ place, deviation, centre }, j) => {
      slopes[place] = (solution.coefficients[ones.length + j] * scale) / deviation;
      intercept -= slopes[place] * centre;
    });
    const linear = new Float64Array(n).fill(origin);
    addMultiple(linear, scale, solution.linear);

    // Prediction and reweighting need only the coefficients, so the rest waits until it is read.
    let known: Inference | undefined;
    const inference = (): Inference =>
      (known ??= inferenceOf({ likelihood, columns, solution, noise, precision: precision(), terms: own.length }));
    let leverage: Float64Array | undefined;
    let residuals: Float64Array | undefined;
    return {
      kept: own.map(({ place }) => place - fixed.length),
      intercept,
      fixedCoefficients: slopes.slice(0, fixed.length),
      coefficients: Float64Array.from(own, ({ place }) => slopes[place]),
      get errors() {
        return inference().errors.map((error, j) => (error * scale) / own[j].deviation);
      },
      get estimates() {
        return inference().estimates;
      },
      covariance: () => inference().covariance(),
      linear: restore(linear),
      get leverage() {
        return (leverage ??= restore(inference().leverage));
      },
      get residuals() {
        return (residuals ??= restore(solution.point.residuals().map((value) => scale * value)));
      },
      measures: () => ({ ...measures(outcome, linear), ...ownMeasures?.(noise.dispersion) }),
      separated: solution.diverging.length > 0,
      diverging: solution.diverging
        .map((column) => (used[column - ones.length]?.place ?? -1) - fixed.length)
        .filter((place) => place >= 0),
      exact: noise.exact ?? false,
    } satisfies FamilyFit;
  };
}

interface Standardized {
  place: number;
  column: Float64Array;
  centre: number;
  deviation: number;
}

/** The columns that add something to the earlier ones on the first `rows` rows, and the inverse of their correlations. */
function independentColumns(
  given: Float64Array[],
  rows: number | undefined,
): { used: Standardized[]; precision: () => Float64Array } {
  const all = given.map((values, place) => {
    const column = values.slice();
    const deviation = standardizeInPlace(column);
    return { place, column, centre: mean(values), deviation };
  });
  const onRows = ({ column }: Standardized): Float64Array => {
    if (!rows) return column;
    const part = column.slice(0, rows);
    return standardizeInPlace(part) > 0 ? part : part.fill(0);
  };
  const varying = all.filter(({ deviation }) => deviation > 0);
  const inverse = inverseGram(varying.map(onRows));
  const used = varying.filter((_, j) => inverse[j * varying.length + j] > 0);
  const isReusable = !rows && used.length === varying.length;
  return { used, precision: () => (isReusable ? inverse : inverseGram(used.map(({ column }) => column))) };
}

function inverseGram(columns: Float64Array[]): Float64Array {
  const inverse = new Float64Array(columns.length ** 2);
  if (columns.length > 0) invertSymmetric(gram(columns), columns.length, inverse);
  return inverse;
}
