import type { Settings } from '@shared/settings/definitions';
import type { ColumnKind, ColumnSummary } from '@shared/table';

/** An `unusable` column is left out whatever the settings say, until it is given another type. */
export type Role = 'response' | 'predictor' | 'excluded' | 'unusable';

/** A column as the settings make it. */
export interface PlannedColumn extends ColumnSummary {
  /** Its place in the table. */
  index: number;
  retyped: boolean;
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
  const { predictors, exclude, asCategorical, asNumeric } = settings;
  const [named, excluded, categorical, numeric] = [predictors, exclude, asCategorical, asNumeric].map(
    (names) => new Set(names),
  );

  function roleOf(name: string, kind: ColumnKind): Role {
    if (name === settings.response) return 'response';
    if (kind !== 'numeric' && kind !== 'categorical') return 'unusable';
    return excluded.has(name) || (named.size > 0 && !named.has(name)) ? 'excluded' : 'predictor';
  }

  return columns.map((column, index) => {
    const kind = categorical.has(column.name) ? 'categorical' : numeric.has(column.name) ? 'numeric' : column.kind;
    return { ...column, kind, index, retyped: kind !== column.kind, role: roleOf(column.name, kind) };
  });
}

/** Makes `names` predictors or leaves them out. The settings name whichever side is shorter. */
export function withRole(
  columns: readonly ColumnSummary[],
  settings: Settings,
  names: ReadonlySet<string>,
  role: 'predictor' | 'excluded',
): Settings {
  const sides = { predictor: [] as string[], excluded: [] as string[] };
  for (const { name, role: before } of planColumns(columns, settings)) {
    if (before === 'predictor' || before === 'excluded') sides[names.has(name) ? role : before].push(name);
  }
  // An empty list of predictors would mean all of them.
  return sides.predictor.length > 0 && sides.predictor.length < sides.excluded.length
    ? { ...settings, predictors: sides.predictor, exclude: [] }
    : { ...settings, predictors: [], exclude: sides.excluded };
}

export function withResponse(columns: readonly ColumnSummary[], settings: Settings, response: string): Settings {
  return withRole(columns, { ...settings, response }, new Set(), 'predictor');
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

/** Why the column cannot be the response; null when it can, or when only its values can tell. */
export function responseObstacle({ kind, levels }: PlannedColumn): string | null {
  if (kind === 'numeric') return null;
  if (kind !== 'categorical') return KIND_LABELS[kind];
  return levels === null || levels === 2 ? null : 'Needs two levels';
}
