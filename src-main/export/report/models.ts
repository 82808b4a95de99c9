import type { FinishedRun } from '@shared/project';
import type { Choice } from '@shared/settings/definitions';
import {
  BASELINE_LABELS,
  baselineReading,
  modelColumns,
  modelLabel,
  modelReading,
  REPRESENTED_BY,
} from '@shared/wording/models';
import { formatFixed } from '@shared/words';
import { markup } from '../markup';
import type { Markup, Part } from '../markup';
import { groupMark, name, noteList, section, shortSection, table } from './parts';

const described = ({ label, help }: Choice): Markup => markup`<b>${label}</b><div class="help">${help}</div>`;

export function modelSection({ models: report, analysis }: FinishedRun): Part {
  if (!report) return null;
  const { folds, models, representatives, notes } = report;
  const { verdict, grounds } = modelReading(report, analysis.response, analysis.covariates);
  return shortSection(
    'Reduced models',
    `Error on rows that had no part in selecting, grouping or fitting: the whole analysis was repeated in each of ${folds} folds. Ungrouped predictors keep a term of their own. ${REPRESENTED_BY[report.representedBy]}`,
    markup`<p><b>${verdict}</b> ${grounds}</p>`,
    table(models, [
      { heading: 'Model', cell: ({ model }) => described(modelLabel(model, analysis.covariates)) },
      ...modelColumns(report).map(({ label, cell }) => ({ heading: label, cell, numeric: true })),
    ]),
    representatives.length > 0 &&
      table(
        [...representatives.entries()],
        [
          { heading: 'Group', cell: ([index]) => groupMark(index + 1) },
          { heading: 'Representative', cell: ([, member]) => name(member.name) },
          {
            heading: 'Correlation with the score',
            cell: ([, member]) => formatFixed(member.correlation),
            numeric: true,
          },
        ],
      ),
    noteList(notes),
  );
}

export function baselineSection({ baselines: report }: FinishedRun): Part {
  if (!report) return null;
  const list = (groups: string[][]): Markup =>
    markup`<ul>${groups.map((members) => markup`<li>${members.map((member, index) => [index > 0 && ', ', name(member)])}</li>`)}</ul>`;
  return section(
    'Baselines',
    'The same predictors, clustered by methods that ignore the response. Agreement with this run’s groups is the adjusted Rand index: 1 for the same groups, about 0 for unrelated ones.',
    report.baselines.length > 0 &&
      markup`<p>${baselineReading(report)}</p><div class="baselines">${table(report.baselines, [
        { heading: 'Method', cell: ({ method }) => described(BASELINE_LABELS[method]) },
        { heading: 'Its groups, one to a line', cell: ({ groups }) => list(groups) },
        { heading: 'Agreement', cell: ({ agreement }) => formatFixed(agreement, 2), numeric: true },
      ])}</div>`,
    noteList(report.notes),
  );
}
