import { withImportNotes } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { FinishedRun } from '@shared/project';
import type { PredictorResult } from '@shared/results/analysis';
import { basisSentences } from '@shared/wording/answer';
import { orStandIns, predictorCautions, standing, termDetail, withStandIns } from '@shared/wording/findings';
import { groupCautions, membersOf } from '@shared/wording/groups';
import { predictorColumns, predictorTableHelp } from '@shared/wording/predictor-table';
import { runJson, unsavedRunJson } from '../../export/run-json';
import type { RunJson, UnsavedRun } from '../../export/run-json';
import { printJson, printLines, printNotes, tabulate } from './output';

const aside = (words: string[]): string => (words.length > 0 ? ` (${words.join(', ').toLowerCase()})` : '');

function groupLines({ analysis }: UnsavedRun): string[] {
  return analysis.groups.map((group, index) => {
    const members = membersOf(group, analysis);
    const separator = members.some(({ standIns }) => standIns?.length) ? '; ' : ', ';
    const cautions = aside(groupCautions(group).map(({ label }) => label));
    return `Group ${index + 1}${cautions}: ${members.map((member) => withStandIns(member)).join(separator)}`;
  });
}

function predictorTable({ analysis, settings }: UnsavedRun): string[] {
  const shown = analysis.predictors.filter(({ name, stable }) => stable || analysis.nearMisses.includes(name));
  if (shown.length === 0) return [];
  const remark = (row: PredictorResult): string =>
    [
      ...predictorCautions(row).map(({ label }) => label.toLowerCase()),
      termDetail(row),
      row.stable ? '' : orStandIns(row),
    ]
      .filter(Boolean)
      .join('; ');
  const columns = predictorColumns(analysis, settings);
  const headings = columns.flatMap(({ label, hasInterval }) => (hasInterval ? [label, '95% interval'] : label));
  const rows = shown.map((row) => [
    row.name,
    String(row.group ?? standing(row, analysis).toLowerCase()),
    ...columns.flatMap(({ cell, hasInterval }) => (hasInterval ? [cell(row)[0], cell(row)[1] ?? ''] : cell(row)[0])),
    remark(row),
  ]);
  return tabulate(
    ['Predictor', 'Group', ...headings, ''],
    rows,
    columns.map(({ label }) => label),
  );
}

function print(run: UnsavedRun, json: Pick<RunJson, 'summary' | 'notes'>, importNotes: Note[], asJson: boolean): void {
  const notes = withImportNotes(json.notes, importNotes);
  printNotes(notes);
  if (asJson) return printJson({ ...json, notes });
  const { analysis, settings } = run;
  const table = predictorTable(run);
  const basis = [
    ...basisSentences(analysis, settings),
    ...(table.length ? [predictorTableHelp(analysis, settings)] : []),
  ];
  const blocks = [[json.summary], groupLines(run), table, [basis.join(' ').trim()]];
  printLines(blocks.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1));
}

/** @param importNotes What reading the table guessed or noticed, which a script needs as much as the run's own notes. */
export function printRun(run: FinishedRun, importNotes: Note[], asJson = false): void {
  print(run, runJson(run), importNotes, asJson);
}

export function printUnsavedRun(unsaved: UnsavedRun, importNotes: Note[], asJson = false): void {
  print(unsaved, unsavedRunJson(unsaved), importNotes, asJson);
}
