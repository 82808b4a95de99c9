import { greatestIndex, min, sum } from 'd3-array';
import { takeLogarithm } from '@shared/expressions/builders';
import type { Note, Remedy } from '@shared/notes';
import type { Settings } from '@shared/settings/definitions';
import { decidingRowsNote } from '@shared/wording/traps';
import { designOn } from '../design';
import { allRows } from '../halves';
import { mean, median } from '../moments';
import { regressOn } from './regression';
import type { Regression } from './regression';

const MOST_ROWS = 3;
// Leaving out the worst rows helps any effect, so they must be extreme, and the effect without them beyond doubt.
const [TIMES_MEAN_LEVERAGE, CLEAR_Z] = [3, 3];
/** A value this many times the median belongs to a long tail, which a logarithm draws in. */
const LONG_TAIL = 10;

/**
 * A strong signal fails its robust test when a few rows of high leverage hold most of its variance. This names those
 * rows, once a fit without them has confirmed that they decide.
 */
export function decidingRows(regression: Regression, settings: Settings, name: string): Note[] {
  const { design, terms, columns } = regression;
  const names = terms.map((term) => term.name);
  const place = names.indexOf(name);
  const rows = heaviestRows(regression, columns[place]);
  const { leverage } = regression.fit!;
  if (rows.length === 0 || rows.some((row) => leverage[row] < TIMES_MEAN_LEVERAGE * mean(leverage))) return [];

  const others = allRows(design.response.length).filter((row) => !rows.includes(row));
  const { fit } = regressOn(designOn(design, others), settings, names);
  const j = fit?.kept.indexOf(place) ?? -1;
  if (!fit || j < 0 || !(Math.abs(fit.coefficients[j]) > CLEAR_Z * fit.errors[j])) return [];
  const imported = rows.map((row) => design.tableRows[row]).sort((a, b) => a - b);
  return [decidingRowsNote(name, imported, logarithmFor(regression, settings, place, rows))];
}

/** The fewest rows that hold about half of the robust variance of a column's coefficient, or none if it takes many. */
function heaviestRows({ fit }: Regression, values: Float64Array): number[] {
  const centre = mean(values);
  const shares = values.map((value, row) => (((value - centre) * fit!.residuals[row]) / (1 - fit!.leverage[row])) ** 2);
  const rows: number[] = [];
  for (let left = sum(shares) / 2; left > 0;) {
    if (rows.length === MOST_ROWS) return [];
    const row = greatestIndex(shares)!;
    rows.push(row);
    left -= shares[row];
    shares[row] = 0;
  }
  return rows;
}

function logarithmFor(
  { design, terms, columns }: Regression,
  { predictors, exclude }: Settings,
  place: number,
  rows: number[],
): Remedy | null {
  const [{ column, levels }, values] = [terms[place], columns[place]];
  const typical = median(values);
  if (levels || typical <= 0 || rows.some((row) => values[row] < LONG_TAIL * typical)) return null;
  const inUse = [...design.terms, ...design.covariates.map(({ term }) => term)].map((term) => term.column);
  const names = [design.summary.response, ...inUse, ...exclude];
  return takeLogarithm(column, 'predictor', min(values)!, { predictors, names });
}
