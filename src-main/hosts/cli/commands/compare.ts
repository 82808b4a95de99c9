import { compareRuns } from '@shared/compare/compare';
import type { Comparison } from '@shared/compare/compare';
import { SETTINGS } from '@shared/settings/definitions';
import type { SettingName } from '@shared/settings/definitions';
import { describeValue } from '@shared/settings/text';
import { formatAgreement } from '@shared/wording/comparison';
import { printJson, printLines, printNotes, tabulate } from '../output';
import { findFinishedRun, withProject } from '../with-project';

function describe({ summary, runs, differingSettings, agreement, moved, predictors }: Comparison): string[] {
  const headings = runs.map(({ id }) => `Run ${id}`);
  const section = (title: string, rows: string[][]): string[] =>
    rows.length > 0 ? ['', ...tabulate([title, ...headings], rows)] : [];
  const settings = (Object.entries(differingSettings) as [SettingName, unknown[]][]).map(([name, values]) => [
    SETTINGS[name].label,
    ...values.map((value) => describeValue(name, value)),
  ]);
  const indices = agreement.map((row, index) => [headings[index], ...row.map((value) => formatAgreement(value))]);
  // Matched numbers, so that a mere renumbering does not look like a move.
  const moves = predictors
    .filter(({ name }) => moved.includes(name))
    .map(({ name, matched }) => [name, ...matched.map((group) => (group === null ? '–' : `group ${group}`))]);
  return [
    summary,
    ...section('Differing setting', settings),
    ...section('Agreement', indices),
    ...section('Moved', moves),
  ];
}

export function compare(path: string, references: string[], { json }: { json?: boolean }): Promise<void> {
  return withProject(path, (project) => {
    const comparison = compareRuns(references.map((reference) => findFinishedRun(project, reference)));
    printNotes(comparison.notes);
    if (json) printJson(comparison);
    else printLines(describe(comparison));
  });
}
