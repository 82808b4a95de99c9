import type { FinishedRun } from '@shared/project';
import type { Analysis } from '@shared/results/analysis';
import type { Cell } from '@shared/table';

/** A header row, then the rows. Headers are the names that the JSON uses. */
export type Rows = (Cell | boolean)[][];

function records<Item, Field extends keyof Item & string>(items: Item[], fields: Field[]): Rows {
  return [fields, ...items.map((item) => fields.map((field) => item[field] as Cell | boolean))];
}

export function predictorRows({ predictors }: Analysis): Rows {
  return records(predictors, [
    'name',
    'group',
    'stable',
    'selectedShare',
    'groupedShare',
    'estimate',
    'standardError',
    'lower',
    'upper',
    'strength',
    'metric',
  ]);
}

function groupRows({ analysis, models }: FinishedRun): Rows {
  const groups = analysis.groups.map((group, index) => ({
    ...group,
    group: index + 1,
    size: group.members.length,
    members: group.members.join(', '),
    representative: models?.representatives[index]?.name ?? null,
  }));
  const representative = models ? (['representative'] as const) : [];
  return records(groups, ['group', 'size', 'meanEstimate', 'agreement', 'mixedSigns', ...representative, 'members']);
}

function pairRows({ pairs }: Analysis, measure: 'agreement' | 'weight'): Rows {
  return [['name', ...pairs.names], ...pairs.names.map((name, row) => [name, ...pairs[measure][row]])];
}

function splitRows({ pairs, splitLabels, splitCount }: Analysis): Rows {
  const rows = Array.from({ length: splitCount }, (_, split) => [split + 1, ...splitLabels.map((of) => of[split])]);
  return [['split', ...pairs.names], ...rows];
}

/** Every table that the run has, by title. */
export function resultTables(run: FinishedRun): [title: string, rows: Rows][] {
  const { analysis, models, baselines } = run;
  const tables: [string, Rows][] = [
    ['Groups', groupRows(run)],
    ['Predictors', predictorRows(analysis)],
    ['Edge weights', pairRows(analysis, 'weight')],
  ];
  if (analysis.splitCount > 1) {
    tables.push(['Agreement', pairRows(analysis, 'agreement')], ['Groups by split', splitRows(analysis)]);
  }
  if (models) {
    tables.push([
      'Models',
      records(models.models, ['model', 'terms', 'meanSquaredError', 'standardError', 'rSquared']),
    ]);
  }
  if (baselines?.baselines.length) {
    const memberships = baselines.baselines.flatMap(({ method, agreement, groups }) =>
      groups.flatMap((members, index) => members.map((name) => ({ method, agreement, group: index + 1, name }))),
    );
    tables.push(['Baselines', records(memberships, ['method', 'agreement', 'group', 'name'])]);
  }
  return tables;
}
