import { pickAndFill } from '../halves';
import { isSafeSquares } from '../moments';

/** A column, with what standardises it on the rows of one sample. */
export interface ScaledColumn {
  /** Its place in the design. */
  index: number;
  values: Float64Array;
  /** What stands in for a gap. */
  fill: number;
  mean: number;
  /** The standard deviation with divisor n; 0 for a constant column. */
  scale: number;
  /** With the response. */
  correlation: number;
}

/** The rows that a fit uses, and the columns that vary on them. */
export interface ScaledRows {
  rows: Int32Array;
  predictors: ScaledColumn[];
  response: ScaledColumn;
}

/** One pass over the rows. Measuring from the first value, in `unit`s, keeps large offsets and scales harmless. */
function sumDeviations(
  values: Float64Array,
  rows: Int32Array,
  response: Float64Array,
  fill: number,
  perUnit: number,
): { origin: number; sum: number; squares: number; products: number } {
  const origin = (Number.isNaN(values[rows[0]]) ? fill : values[rows[0]]) * perUnit;
  let sum = 0;
  let squares = 0;
  let products = 0;
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    const deviation = (Number.isNaN(value) ? fill : value) * perUnit - origin;
    sum += deviation;
    squares += deviation * deviation;
    products += deviation * response[i];
  }
  return { origin, sum, squares, products };
}

/** @param response Standardised, with one value for each of `rows`. */
function scaleColumn(index: number, values: Float64Array, rows: Int32Array, response: Float64Array): ScaledColumn {
  let fill = NaN;
  let perUnit = 1;
  let sums = sumDeviations(values, rows, response, fill, perUnit);
  if (!isSafeSquares(sums.squares)) {
    const filled = pickAndFill(values, rows);
    fill = filled[rows.findIndex((row) => Number.isNaN(values[row]))] ?? 0;
    const largest = filled.reduce((most, value) => Math.max(most, Math.abs(value)), 2 ** -1000);
    perUnit = 2 ** -Math.ceil(Math.log2(largest));
    sums = sumDeviations(values, rows, response, fill, perUnit);
  }
  const shift = sums.sum / rows.length;
  const spread = Math.sqrt(Math.max(sums.squares / rows.length - shift * shift, 0));
  const correlation = spread > 0 ? sums.products / rows.length / spread : 0;
  return { index, values, fill, mean: (sums.origin + shift) / perUnit, scale: spread / perUnit, correlation };
}

/** Correlations this close count as tied, so that rounding (and with it a column's unit) cannot decide the screen. */
const strength = ({ correlation }: ScaledColumn): number => Math.round(Math.abs(correlation) * 1e10);

function mostCorrelated(predictors: ScaledColumn[], count: number): ScaledColumn[] {
  if (count >= predictors.length) return predictors;
  const strengths = new Float64Array(predictors.length).map((_, j) => strength(predictors[j]));
  const cutoff = strengths.slice().sort()[predictors.length - count];
  let tiesWanted = count - strengths.filter((value) => value > cutoff).length;
  return predictors.filter((_, j) => strengths[j] > cutoff || (strengths[j] === cutoff && tiesWanted-- > 0));
}

/**
 * Keeps the columns that vary on `rows` and, given `screen`, only that many: the most correlated with the response.
 * With a constant response it keeps none.
 */
export function scaleRows(
  columns: Float64Array[],
  responseValues: Float64Array,
  rows: Int32Array,
  screen: number | null = null,
): ScaledRows {
  const response = scaleColumn(-1, responseValues, rows, new Float64Array(rows.length));
  if (!(response.scale > 0)) return { rows, predictors: [], response };
  const standardized = pickAndFill(responseValues, rows).map((value) => (value - response.mean) / response.scale);
  const varying = columns
    .map((values, index) => scaleColumn(index, values, rows, standardized))
    .filter(({ scale }) => scale > 0);
  return { rows, predictors: mostCorrelated(varying, screen ?? Infinity), response };
}
