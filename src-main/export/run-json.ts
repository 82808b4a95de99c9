import { withImportNotes } from '@shared/notes';
import type { FinishedRun } from '@shared/project';
import type { Analysis } from '@shared/results/analysis';
import { ENGINE_VERSION } from '@shared/version';
import { resultSentence } from '@shared/wording/answer';
import type { ExportSource } from './source';

export type RunJson = Omit<FinishedRun, 'analysis' | 'error' | 'groupSizes'> &
  Omit<Analysis, 'pairs' | 'splitLabels' | 'responseLevels'> & { summary: string; responseLevels: string[] | null };

/** What `analyze --json` and `show --json` print. The bulky per-pair and per-split tables are left to the export. */
export function runJson(run: FinishedRun): RunJson {
  const { analysis, settings } = run;
  return {
    id: run.id,
    name: run.name,
    status: run.status,
    summary: resultSentence(analysis, settings),
    response: analysis.response,
    responseLevels: analysis.responseLevels ?? null,
    event: analysis.event,
    covariates: analysis.covariates,
    rowsTotal: analysis.rowsTotal,
    rowsFiltered: analysis.rowsFiltered,
    rowsUsed: analysis.rowsUsed,
    rowCosts: analysis.rowCosts,
    candidates: analysis.candidates,
    splitCount: analysis.splitCount,
    groups: analysis.groups,
    ungrouped: analysis.ungrouped,
    nearMisses: analysis.nearMisses,
    predictors: analysis.predictors,
    fit: analysis.fit,
    search: analysis.search,
    grouping: analysis.grouping,
    model: analysis.model,
    notes: analysis.notes,
    models: run.models,
    baselines: run.baselines,
    settings,
    annotation: run.annotation,
    starred: run.starred,
    datasetId: run.datasetId,
    sweepId: run.sweepId,
    fingerprint: run.fingerprint,
    engineVersion: run.engineVersion,
    createdAt: run.createdAt,
    seconds: run.seconds,
  };
}

export type UnsavedRun = Pick<FinishedRun, 'name' | 'settings' | 'fingerprint' | 'analysis' | 'seconds'>;

/** A run outside any project has the same fields, with null for its ids. */
export function unsavedRunJson(unsaved: UnsavedRun): Omit<RunJson, 'id' | 'datasetId'> & { id: null; datasetId: null } {
  const json = runJson({
    ...unsaved,
    id: 0,
    datasetId: 0,
    sweepId: null,
    annotation: '',
    starred: false,
    status: 'done',
    error: null,
    engineVersion: ENGINE_VERSION,
    createdAt: new Date().toISOString(),
    groupSizes: null,
    models: null,
    baselines: null,
  });
  return { ...json, id: null, datasetId: null };
}

/** Everything known of a run. Splits are read and written one at a time, a line each. */
export function* fullJson(source: ExportSource): Generator<string> {
  const { run, dataset } = source;
  const { pairs, splitLabels, splitCount } = run.analysis;
  const { name, rows, columnCount, fingerprint, notes } = dataset;
  const { fileName, options } = dataset.source;
  const fields = {
    ...runJson(run),
    notes: withImportNotes(run.analysis.notes, notes),
    dataset: { name, fileName, options, rows, columnCount, fingerprint, notes },
    pairs,
    splitLabels,
  };
  yield '{\n';
  for (const [key, value] of Object.entries(fields)) {
    if (value !== undefined) yield `"${key}": ${JSON.stringify(value)},\n`;
  }
  yield '"splits": [';
  for (let split = 0; split < splitCount; split++) yield `${split ? ',' : ''}\n${JSON.stringify(source.split(split))}`;
  yield '\n]}\n';
}
