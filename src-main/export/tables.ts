import type { FinishedRun } from '@shared/project';
import type { Analysis, PredictorResult } from '@shared/results/analysis';
import type { FittedModel } from '@shared/results/terms';
import type { Cell } from '@shared/table';
import { effectOf } from '@shared/wording/effects';

/** A header row, then the rows. Headers are the names that the JSON uses. */
export type Rows = (Cell | boolean)[][];

type Value = Cell | boolean | undefined;

/** The `fields`, and then those of `optional` that any item has. */
function records<Item, Field extends keyof Item & string>(
  items: Item[],
  fields: Field[],
  optional: Field[] = [],
): Rows {
  const present = [...fields, ...optional.filter((field) => items.some((item) => item[field] !== undefined))];
  return [present, ...items.map((item) => present.map((field) => (item[field] as Value) ?? null))];
}

export function predictorRows({ analysis, settings }: FinishedRun): Rows {
  const rows = analysis.predictors.map((predictor) => {
    const effect = effectOf(predictor, analysis, settings);
    return {
      ...predictor,
      ...splitShares(predictor, analysis),
      standIns: predictor.standIns?.join(', '),
      effect: effect?.value,
      effectLower: effect?.lower,
      effectUpper: effect?.upper,
      effectPer: effect?.per,
      column: predictor.term?.column,
      reference: predictor.term?.reference,
      rows: predictor.term?.rows,
    };
  });
  // Scripts may read the first columns by position, so new ones go at the end.
  return records(
    rows,
    [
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
    ],
    [
      'standing',
      'probability',
      'ownProbability',
      'standIns',
      'borderline',
      'coefficient',
      'coefficientError',
      'effect',
      'effectLower',
      'effectUpper',
      'effectPer',
      'plainCorrelation',
      'signFlips',
      'column',
      'reference',
      'rows',
    ],
  );
}

/** Before any split is done, a share of 0 would read as “never”. */
export function splitShares(
  { selectedShare, groupedShare }: PredictorResult,
  { splitCount }: Analysis,
): Record<'selectedShare' | 'groupedShare', number | null> {
  return splitCount > 0 ? { selectedShare, groupedShare } : { selectedShare: null, groupedShare: null };
}

/** The regression that predicts, with its intercept and the covariates. */
function regressionRows({ intercept, terms }: FittedModel): Rows {
  const all = [{ name: '(Intercept)', role: 'intercept', coefficient: intercept }, ...terms];
  return records(all, ['name', 'role', 'coefficient']);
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
    ['Predictors', predictorRows(run)],
    ['Edge weights', pairRows(analysis, 'weight')],
  ];
  if (analysis.splitCount > 1) {
    tables.push(['Agreement', pairRows(analysis, 'agreement')], ['Groups by split', splitRows(analysis)]);
  }
  if (analysis.fit && analysis.model) tables.push(['Regression', regressionRows(analysis.model)]);
  if (models) {
    tables.push([
      'Models',
      records(
        models.models,
        ['model', 'terms', models.measure, 'standardError'],
        ['rSquared', 'auc', 'devianceExplained'],
      ),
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
