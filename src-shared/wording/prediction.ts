import { InputError } from '../errors';
import { nearestName } from '../expressions/nearest-name';
import { info, warning } from '../notes';
import type { Note } from '../notes';
import { counted, formatCount, listed } from '../words';

// What scoring a table with a saved model notices or refuses.

export const factorsHaveNoModel = (): InputError =>
  new InputError(
    'This run compares factors, so it has no regression and no group scores. Use a run with another weight.',
  );

export function columnsAbsent(absent: string[], spare: string[]): InputError {
  const items = absent.map((name) => {
    const nearest = nearestName(name, spare);
    return nearest ? `“${name}” (it has “${nearest}”)` : `“${name}”`;
  });
  const them = absent.length === 1 ? 'it, or give it that name' : 'them, or give them those names';
  return new InputError(
    `The table lacks ${counted(absent.length, 'column')} that the model uses: ${listed(items, 12)}. Add ${them}.`,
  );
}

export const numbersNeeded = (column: string, example: string): InputError =>
  new InputError(
    `The model needs numbers in ${column}, which holds only text such as “${example}”. Write plain numbers there.`,
  );

export const noRegression = (): Note =>
  warning(
    'no-regression',
    'The run has too few rows for a regression on its predictors, so there are group scores but no predictions.',
  );

export const blankPredictions = (blank: number, rows: number): Note =>
  warning('blank-predictions', `The prediction is blank in ${formatCount(blank)} of ${counted(rows, 'row')}.`);

export interface MissingIn {
  column: string;
  rows: number;
}

export function valuesMissing(columns: MissingIn[], areFilled: boolean): Note {
  const where = listed(columns.map(({ column, rows }) => `${column} is missing in ${counted(rows, 'row')}`));
  return areFilled
    ? info('gaps-filled', `Missing values are filled with the run’s medians: ${where}.`)
    : warning('missing-values', `A missing value gives a blank: ${where}.`);
}

export interface UnseenIn extends MissingIn {
  levels: string[];
}

export function levelsUnseen(columns: UnseenIn[]): Note {
  const items = columns.map(
    ({ column, levels, rows }) =>
      `${column} is ${listed(
        levels.map((level) => `“${level}”`),
        3,
        'or',
      )} in ${counted(rows, 'row')}`,
  );
  return warning('unseen-levels', `A level that the run did not see gives a blank: ${listed(items)}.`);
}
