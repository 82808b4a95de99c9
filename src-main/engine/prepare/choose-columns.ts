import { InputError } from '@shared/errors';
import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { Settings } from '@shared/settings/definitions';
import type { Column, Table } from '@shared/table';
import { listed } from '@shared/words';
import { nearestName } from './nearest-name';
import { toCategorical, toNumeric } from './retype';

export interface ChosenColumns {
  response: Column;
  /** Numeric or categorical, in the table's order. */
  predictors: Column[];
}

const UNUSABLE = {
  identifier: 'Left out as identifiers, which label rows',
  date: 'Left out as dates',
  empty: 'Left out as empty',
};

/** The columns that the settings name, with the types that they ask for. */
export function chooseColumns(table: Table, settings: Settings, notes: Note[]): ChosenColumns {
  const byName = new Map(table.columns.map((column) => [column.name, column]));
  checkNames(byName, settings);
  const [wanted, excluded, categorical, numeric] = [
    settings.predictors,
    settings.exclude,
    settings.asCategorical,
    settings.asNumeric,
  ].map((names) => new Set(names));

  function retype(column: Column): Column {
    const { name } = column;
    if (!categorical.has(name)) return numeric.has(name) ? toNumeric(column, notes) : column;
    if (!numeric.has(name)) return toCategorical(column);
    throw new InputError(`${name} is in both --as-categorical and --as-numeric. Keep it in one.`, 'asNumeric');
  }

  const response = retype(byName.get(settings.response)!);
  const chosen = table.columns
    .filter(({ name }) => name !== response.name && !excluded.has(name) && (wanted.size === 0 || wanted.has(name)))
    .map(retype);
  const namesOf = (kind: string): string[] => chosen.filter((column) => column.kind === kind).map(({ name }) => name);
  for (const [kind, words] of Object.entries(UNUSABLE)) {
    const names = namesOf(kind);
    if (names.length === 0) continue;
    const askedFor = wanted.size > 0 && kind !== 'empty';
    const remedy = askedFor ? ' To use one anyway, list it in --as-categorical or --as-numeric.' : '';
    notes.push((askedFor ? warning : info)(`${kind}-left-out`, `${words}: ${listed(names)}.${remedy}`));
  }

  const factorsOnly = settings.weight === 'interaction';
  const numbers = factorsOnly ? namesOf('numeric') : [];
  if (numbers.length > 0) {
    const problem = `Interaction weights take categorical predictors only, and these are numbers: ${listed(numbers)}.`;
    const remedy = 'If their values name categories, list them in --as-categorical.';
    if (wanted.size > 0 || namesOf('categorical').length < 2) {
      throw new InputError(`${problem} ${remedy}`, 'asCategorical');
    }
    notes.push(warning('numeric-left-out', `${problem} They were left out. ${remedy}`));
  }
  const predictors = chosen.filter(({ kind }) => kind === 'categorical' || (kind === 'numeric' && !factorsOnly));
  return { response, predictors };
}

function checkNames(byName: Map<string, Column>, settings: Settings): void {
  if (settings.response === '') throw new InputError('Choose a response: the column to explain.', 'response');
  for (const setting of ['response', 'predictors', 'exclude', 'asCategorical', 'asNumeric'] as const) {
    const unknown = [settings[setting]].flat().find((name) => !byName.has(name));
    if (unknown === undefined) continue;
    const nearest = nearestName(unknown, byName.keys());
    const hint = nearest ? `Did you mean “${nearest}”?` : `The columns are ${listed([...byName.keys()], 12)}.`;
    throw new InputError(`There is no column named “${unknown}”. ${hint}`, setting);
  }
}
