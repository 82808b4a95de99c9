import { addMultiple, dot, median } from '../moments';
import { combineColumns, gram } from '../matrices';
import { product } from './exponential';
import type { Likelihood, Noise } from './family';
import { maximize } from './newton';
import type { Solution } from './newton';

/** A row with less slack, 1 − leverage, decides a coefficient alone. */
const NO_SLACK = 1e-7;
/** A term is rare when it has one value in all rows but fewer than this. */
const RARE_ROWS = 10;

/** Standardised columns, of which the last `terms` are of interest. */
interface Fitted {
  likelihood: Likelihood;
  columns: Float64Array[];
  terms: number;
  /** The inverse of the correlations of the columns other than the intercept. */
  precision: Float64Array;
  solution: Solution;
  noise: Noise;
}

export interface Inference {
  leverage: Float64Array;
  /** Of the standardised coefficients. */
  errors: Float64Array;
  estimates: Float64Array;
  covariance(): Float64Array;
}

/** Robust errors and partial correlations, from each row's influence on them. */
export function inferenceOf(fitted: Fitted): Inference {
  const { likelihood, columns, terms, precision, solution, noise } = fitted;
  const { point, inverse, coefficients, linear } = solution;
  const n = linear.length;
  const first = columns.length - terms;
  const firstSlope = likelihood.intercept === null ? 0 : 1;
  const slopes = columns.length - firstSlope;

  const duals = columns.length > 0 ? combineColumns(columns, inverse) : [];
  const leverage = point.leverage(columns, duals);
  const influences = duals.slice(first).map((dual) => point.contributions(dual));
  const inflation = new Float64Array(n).fill(1);
  for (let i = 0; i < n; i++) {
    leverage[i] = Math.max(0, Math.min(leverage[i], noise.mostLeverage ?? 1));
    if (1 - leverage[i] > NO_SLACK) inflation[i] /= 1 - leverage[i];
    else decideAlone(i);
  }
  /** Without a row that decides a coefficient alone, the fit is free in one direction. Take the shortest coefficients. */
  function decideAlone(row: number): void {
    const free = Float64Array.from(duals.slice(firstSlope), (dual) => dual[row]);
    const lost = dot(free, coefficients.subarray(firstSlope)) / dot(free, free);
    influences.forEach((influence, j) => (influence[row] = lost * duals[first + j][row]));
  }
  const inflated = influences.map((influence) => product(influence, inflation));

  const robust = (noise.errors.leverage ? inflated : influences).map((influence) =>
    Math.sqrt(dot(influence, influence)),
  );
  const errors = Float64Array.from(robust, (error, j) => guardedError(fitted, first + j, error));

  // A coefficient times its column's deviation given the other columns, over that of the noise.
  const ownPrecision = robust.map((_, j) => precision[(slopes - terms + j) * (slopes + 1)]);
  const perCoefficient = ownPrecision.map((value) => 1 / (Math.sqrt(value) * noise.deviation));
  const ratios = Float64Array.from(perCoefficient, (factor, j) => factor * coefficients[first + j]);

  function covariance(): Float64Array {
    if (terms === 0) return new Float64Array();
    const unexplained = combineColumns(columns.slice(firstSlope), precision).slice(slopes - terms);
    const onNoise = noise.influence ? inflation.map((value, i) => noise.influence!(i, 1 / value)) : new Float64Array(n);
    const derivatives = ratios.map((ratio) => (1 + ratio * ratio) ** -1.5);
    const onEstimates = inflated.map((influence, j) => {
      const factor = perCoefficient[j] * (errors[j] < robust[j] ? errors[j] / robust[j] : 1);
      // The result takes the place of the column's unexplained part.
      const [own, variance, ratio, derivative] = [unexplained[j], ownPrecision[j], ratios[j] / n, derivatives[j]];
      for (let i = 0; i < n; i++) {
        const onDeviation = ((own[i] * own[i] * inflation[i]) / variance - 1) / 2;
        own[i] = derivative * (factor * influence[i] + ratio * (onDeviation - onNoise[i]));
      }
      return own;
    });
    const result = gram(onEstimates).map((value) => value * n);
    errors.forEach((error, j) => {
      const added = Math.max(0, error ** 2 - robust[j] ** 2);
      result[j * terms + j] += added * (derivatives[j] * perCoefficient[j]) ** 2;
    });
    return result;
  }
  return { leverage, errors, estimates: ratios.map((ratio) => ratio / Math.hypot(1, ratio)), covariance };
}

/**
 * A robust error rests on the residuals of the rows that inform the term. Those vanish when the term separates the
 * outcome or the fit is exact, and may by chance when the rows are few. The model's own error is then the least.
 */
function guardedError(fitted: Fitted, column: number, robust: number): number {
  const { columns, solution, noise } = fitted;
  const diverges = solution.diverging.includes(column);
  if (!diverges && !noise.exact && !(noise.errors.guardsRare && isRare(columns[column]))) return robust;
  const variance = solution.inverse[column * columns.length + column] * Math.max(noise.dispersion, noise.exact ? 0 : 1);
  const error = Math.max(robust, Math.sqrt(variance));
  return diverges ? Math.min(error, errorByLikelihoodRatio(fitted, column, error)) : error;
}

/**
 * Wald's z stays near 2 however many rows a term separates. So z is at least half the root of the likelihood ratio
 * statistic: half, because that statistic overstates the evidence of a few rows that agree by chance.
 */
function errorByLikelihoodRatio(
  { likelihood, columns, solution, noise }: Fitted,
  column: number,
  error: number,
): number {
  const { coefficients, inverse, linear, supremum } = solution;
  const errorAgainst = (reduced: number): number =>
    (2 * Math.abs(coefficients[column])) /
    Math.sqrt(Math.max(0, 2 * (supremum - reduced)) / Math.max(1, noise.dispersion));

  // Any fit without the term bounds the statistic, and this one, by the quadratic approximation, usually saves the refit.
  const row = inverse.subarray(column * columns.length, (column + 1) * columns.length);
  const without = linear.slice();
  columns.forEach((values, j) => addMultiple(without, (-coefficients[column] * row[j]) / row[column], values));
  if (errorAgainst(likelihood.at(without).logLikelihood) >= error) return error;

  const others = columns.filter((_, j) => j !== column);
  return errorAgainst(maximize(likelihood, others, linear.length).solution.supremum) || error;
}

function isRare(column: Float64Array): boolean {
  const usual = median(column.subarray(0, 2 * RARE_ROWS + 1));
  let others = 0;
  for (let i = 0; i < column.length && others < RARE_ROWS; i++) if (column[i] !== usual) others++;
  return others < Math.min(RARE_ROWS, column.length / 2);
}
