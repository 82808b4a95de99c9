import type { Settings } from '@shared/settings/definitions';
import type { ColumnKind, ColumnSummary } from '@shared/table';
import { definitionsOf } from './steps';

/** The roles that any number of columns can have. */
export type SharedRole = 'predictor' | 'covariate' | 'excluded';
/** An `unusable` column is left out whatever the settings say, until it is given another type. */
export type Role = SharedRole | 'response' | 'event' | 'unusable';

export const ROLE_LABELS: Record<Role, string> = {
  response: 'Response',
  event: 'Event',
  predictor: 'Predictor',
  covariate: 'Covariate',
  excluded: 'Left out',
  unusable: 'Not used',
};

/** A column as the settings make it. */
export interface PlannedColumn extends ColumnSummary {
  /** Its place in the table. */
  index: number;
  retyped: boolean;
  computed: boolean;
  role: Role;
}

export const KIND_LABELS: Record<ColumnKind, string> = {
  numeric: 'Number',
  categorical: 'Category',
  identifier: 'Identifier',
  date: 'Date',
  empty: 'Empty',
};

export function planColumns(columns: readonly ColumnSummary[], settings: Settings): PlannedColumn[] {
  const { predictors, exclude, covariates, asCategorical, asNumeric } = settings;
  const [named, excluded, fixed, categorical, numeric] = [
    predictors,
    exclude,
    covariates,
    asCategorical,
    asNumeric,
  ].map((names) => new Set(names));
  const computed = new Set(definitionsOf(settings).map(({ name }) => name));

  function roleOf(name: string, kind: ColumnKind): Role {
    if (name === settings.response) return 'response';
    if (name === settings.event) return 'event';
    if (kind !== 'numeric' && kind !== 'categorical') return 'unusable';
    if (excluded.has(name)) return 'excluded';
    if (fixed.has(name)) return 'covariate';
    return named.size > 0 && !named.has(name) ? 'excluded' : 'predictor';
  }

  return columns.map((column, index) => {
    const { name } = column;
    const kind = categorical.has(name) ? 'categorical' : numeric.has(name) ? 'numeric' : column.kind;
    return {
      ...column,
      kind,
      index,
      retyped: kind !== column.kind,
      computed: computed.has(name),
      role: roleOf(name, kind),
    };
  });
}

const hasSharedRole = (column: PlannedColumn): column is PlannedColumn & { role: SharedRole } =>
  column.role === 'predictor' || column.role === 'covariate' || column.role === 'excluded';

/** The response and the event keep their roles. The settings name the predictors or the rest, whichever is shorter. */
export function withRole(
  columns: readonly ColumnSummary[],
  settings: Settings,
  names: ReadonlySet<string>,
  role: SharedRole,
): Settings {
  const sides: Record<SharedRole, string[]> = { predictor: [], covariate: [], excluded: [] };
  // A computed column keeps its role while it has no values, because they are on their way or a step has a mistake.
  const pending = [...new Set(definitionsOf(settings).map(({ name }) => name))]
    .filter((name) => !columns.some((column) => column.name === name))
    .map((name): ColumnSummary => ({ name, kind: 'numeric', missing: 0, mean: null, levels: null }));
  for (const { name, role: before } of planColumns([...columns, ...pending], settings).filter(hasSharedRole)) {
    sides[names.has(name) ? role : before].push(name);
  }
  const { predictor, covariate: covariates, excluded } = sides;
  // An empty list of predictors would mean all of them.
  return predictor.length > 0 && predictor.length < excluded.length
    ? { ...settings, covariates, predictors: predictor, exclude: [] }
    : { ...settings, covariates, predictors: [], exclude: excluded };
}

/** Columns that would explain `outcome` by construction: those computed from it, and the one that it is a form of. */
function relativesOf(settings: Settings, outcome: string): string[] {
  const relatives = new Set([outcome]);
  const definitions = definitionsOf(settings);
  for (const { name, inputs } of [...definitions].reverse()) {
    if (relatives.has(name) && inputs.length === 1) relatives.add(inputs[0]);
  }
  for (const { name, inputs } of definitions) if (inputs.some((input) => relatives.has(input))) relatives.add(name);
  return [...relatives];
}

/** Makes a column the response or the event; '' for none. The column that had the role is left out. */
export function withOutcome(
  columns: readonly ColumnSummary[],
  settings: Settings,
  role: 'response' | 'event',
  name: string,
): Settings {
  if (settings[role] === name) return settings;
  const other = role === 'response' ? 'event' : 'response';
  const keepsLevel = role === 'response' && settings.event !== '' && settings.event !== name;
  const changed = {
    ...settings,
    [role]: name,
    [other]: settings[other] === name ? '' : settings[other],
    positive: keepsLevel ? settings.positive : '',
  };
  return withRole(columns, changed, new Set([settings[role], ...relativesOf(settings, name)]), 'excluded');
}

/** A null kind goes back to the detected one. */
export function withKind(
  columns: readonly ColumnSummary[],
  settings: Settings,
  names: ReadonlySet<string>,
  kind: 'numeric' | 'categorical' | null,
): Settings {
  const changed = columns.filter((column) => names.has(column.name) && column.kind !== kind && column.kind !== 'empty');
  const listFor = (listKind: ColumnKind, before: string[]): string[] => [
    ...before.filter((name) => !names.has(name)),
    ...(kind === listKind ? changed.map(({ name }) => name) : []),
  ];
  return {
    ...settings,
    asNumeric: listFor('numeric', settings.asNumeric),
    asCategorical: listFor('categorical', settings.asCategorical),
  };
}

/** Why the column can have no role; null when it can. */
export function obstacleOf({ kind }: PlannedColumn): string | null {
  return kind === 'numeric' || kind === 'categorical' ? null : KIND_LABELS[kind];
}
