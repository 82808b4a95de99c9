import { change } from '../notes';
import type { Remedy } from '../notes';
import { freeColumnName } from '../project';
import type { Cell } from '../table';
import { logarithmLabel } from '../wording/expressions';
import { quoteName, quoteValue } from './syntax';

export interface LogarithmContext {
  /** The `predictors` setting. Where it lists columns, a predictor's logarithm must join the list. */
  predictors?: readonly string[];
  /** The table's column names, which the new column must not take. */
  names?: readonly string[];
}

/** Puts log_x in the place of x. Null if the column's smallest value is negative. */
export function takeLogarithm(
  column: string,
  role: 'response' | 'predictor' | 'covariate',
  smallest: number,
  { predictors = [], names = [] }: LogarithmContext = {},
): Remedy | null {
  if (!(smallest >= 0)) return null;
  const name = freeColumnName(`log_${column}`, names);
  return change(logarithmLabel(column, smallest === 0), {
    compute: [`${quoteName(name)} = ${smallest === 0 ? 'log1p' : 'log'}(${quoteName(column)})`],
    exclude: [column],
    ...(role === 'response' && { response: name }),
    ...(role === 'covariate' && { covariates: [name] }),
    ...(role === 'predictor' && predictors.length > 0 && { predictors: [name] }),
  });
}

/** A null among the levels keeps the rows in which the column is missing. */
export function keepLevels(column: string, levels: readonly Cell[]): string {
  const values = levels.map(quoteValue).join(', ');
  return `${quoteName(column)} ${levels.length === 1 && levels[0] !== null ? `== ${values}` : `in [${values}]`}`;
}

/** The rows in which the column is missing are left out too. */
export function leaveOutLevels(column: string, levels: readonly Cell[]): string {
  const values = levels.map(quoteValue).join(', ');
  return `${quoteName(column)} ${levels.length === 1 && levels[0] !== null ? `!= ${values}` : `not in [${values}]`}`;
}

/** @param rows Numbers in the imported table, from 1. */
export function leaveOutRows(rows: readonly number[]): string {
  return rows.length === 1 ? `row() != ${rows[0]}` : `row() not in [${rows.join(', ')}]`;
}

/** Keeps the first of the rows that agree in these columns, or in all. */
export function leaveOutRepeats(columns: readonly string[] = []): string {
  return `!repeated(${columns.map(quoteName).join(', ')})`;
}
