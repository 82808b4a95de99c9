import { nearestName } from '@shared/expressions/nearest-name';
import type { Note } from '@shared/notes';
import type { Preparation } from '@shared/settings/definitions';
import type { Column, Table } from '@shared/table';
import * as say from '@shared/wording/preparation';
import { toCategorical, toNumeric } from './retype';

export interface ChosenColumns {
  response: Column;
  event: Column | null;
  /** Numeric or categorical, like the predictors, and in the table's order. */
  covariates: Column[];
  predictors: Column[];
}

const COLUMN_SETTINGS = [
  'response',
  'event',
  'covariates',
  'predictors',
  'exclude',
  'asCategorical',
  'asNumeric',
] as const;
type Choices = Pick<Preparation, (typeof COLUMN_SETTINGS)[number] | 'keepsFactors'>;

const isUsable = ({ kind }: Column): boolean => kind === 'numeric' || kind === 'categorical';
const namesOf = (columns: Column[]): string[] => columns.map(({ name }) => name);

/** The columns that the settings name, with the types that they ask for. */
export function chooseColumns(table: Table, choices: Choices, notes: Note[]): ChosenColumns {
  const byName = new Map(table.columns.map((column) => [column.name, column]));
  checkNames(byName, choices);
  const [, , fixed, wanted, excluded, categorical, numeric] = COLUMN_SETTINGS.map(
    (name) => new Set([choices[name]].flat()),
  );

  function retype(column: Column): Column {
    const { name } = column;
    if (!categorical.has(name)) return numeric.has(name) ? toNumeric(column, notes) : column;
    if (!numeric.has(name)) return toCategorical(column);
    throw say.twoTypes(name);
  }

  const response = retype(byName.get(choices.response)!);
  const event = choices.event === '' ? null : byName.get(choices.event)!;
  const others = table.columns.filter(
    ({ name }) => name !== response.name && name !== event?.name && !excluded.has(name),
  );
  const covariates = others.filter(({ name }) => fixed.has(name)).map(retype);
  const unusable = covariates.find((column) => !isUsable(column));
  if (unusable) throw say.unusableCovariate(unusable);
  const notHeld = choices.covariates.filter((name) => excluded.has(name));
  if (notHeld.length > 0) notes.push(say.covariatesExcluded(notHeld));

  const chosen = others.filter(({ name }) => !fixed.has(name) && (wanted.size === 0 || wanted.has(name))).map(retype);
  const ofKind = (kind: string): Column[] => chosen.filter((column) => column.kind === kind);
  for (const kind of ['identifier', 'date', 'empty'] as const) {
    if (ofKind(kind).length > 0) notes.push(say.kindLeftOut(kind, namesOf(ofKind(kind)), wanted.size > 0));
  }
  if (!choices.keepsFactors) return { response, event, covariates, predictors: chosen.filter(isUsable) };

  const [numbers, factors] = [namesOf(ofKind('numeric')), ofKind('categorical')];
  if (numbers.length > 0) {
    if (wanted.size > 0 || factors.length < 2) throw say.numbersAreNoFactors(numbers);
    notes.push(say.numbersLeftOut(numbers));
  }
  return { response, event, covariates, predictors: factors };
}

function checkNames(byName: Map<string, Column>, choices: Choices): void {
  if (choices.response === '') throw say.noResponse();
  for (const setting of COLUMN_SETTINGS) {
    const names = choices[setting] === '' ? [] : [choices[setting]].flat();
    const unknown = names.find((name) => !byName.has(name));
    if (unknown !== undefined) {
      throw say.unknownColumn(unknown, nearestName(unknown, byName.keys()), [...byName.keys()], setting);
    }
  }
  const roles = [choices.response, choices.event, ...new Set(choices.covariates)];
  const twice = roles.findIndex((name, place) => roles.indexOf(name) < place);
  if (twice > 0) throw say.twoRoles(roles[twice], twice === 1 ? 'event' : 'covariates');
}
