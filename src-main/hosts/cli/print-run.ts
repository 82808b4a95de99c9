import { withImportNotes } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { FinishedRun } from '@shared/project';
import { ENGINE_VERSION } from '@shared/version';
import { groupCautions } from '@shared/wording/groups';
import { estimateLabel } from '@shared/wording/variants';
import { counted, formatCount, formatNumber, formatShare } from '@shared/words';
import { runJson } from '../../export/run-json';
import type { RunJson } from '../../export/run-json';
import { printJson, printLines, printNotes, tabulate } from './output';

function predictorTable({ analysis, settings }: FinishedRun): string[] {
  const nearMisses = new Set(analysis.nearMisses);
  const shown = analysis.predictors.filter(({ name, stable }) => stable || nearMisses.has(name));
  if (shown.length === 0) return [];
  const numeric = ['Selected', estimateLabel(settings), 'Standard error', 'Metric'];
  const rows = shown.map(({ name, group, stable, selectedShare, estimate, standardError, metric }) => [
    name,
    String(group ?? (stable ? 'ungrouped' : 'near miss')),
    formatShare(selectedShare),
    ...[estimate, standardError, metric].map((value) => formatNumber(value)),
  ]);
  return ['', ...tabulate(['Predictor', 'Group', ...numeric], rows, numeric)];
}

function print(run: FinishedRun, json: Pick<RunJson, 'summary' | 'notes'>, importNotes: Note[], asJson: boolean): void {
  const notes = withImportNotes(json.notes, importNotes);
  printNotes(notes);
  if (asJson) return printJson({ ...json, notes });
  const { groups, rowsUsed, rowsTotal, candidates, splitCount } = run.analysis;
  printLines([
    json.summary,
    ...(groups.length > 0 ? [''] : []),
    ...groups.map((group, index) => {
      const cautions = groupCautions(group).map(({ label }) => ` (${label.toLowerCase()})`);
      return `Group ${index + 1}${cautions.join('')}: ${group.members.join(', ')}`;
    }),
    ...predictorTable(run),
    '',
    `${formatCount(rowsUsed)} of ${counted(rowsTotal, 'row')}, ${counted(candidates, 'candidate predictor')}` +
      (splitCount > 1 ? `. Figures are medians over ${counted(splitCount, 'split')}.` : '.'),
  ]);
}

/** @param importNotes What reading the table guessed or noticed, which a script needs as much as the run's own notes. */
export function printRun(run: FinishedRun, importNotes: Note[], asJson = false): void {
  print(run, runJson(run), importNotes, asJson);
}

type UnsavedRun = Pick<FinishedRun, 'name' | 'settings' | 'fingerprint' | 'analysis' | 'seconds'>;

/** A run outside any project has the same fields, with null for its ids. */
export function printUnsavedRun(unsaved: UnsavedRun, importNotes: Note[], asJson = false): void {
  const run: FinishedRun = {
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
  };
  const json = { ...runJson(run), id: null, datasetId: null };
  print(run, json, importNotes, asJson);
}
