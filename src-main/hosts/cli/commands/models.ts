import type { Analysis } from '@shared/results/analysis';
import { BASELINE_LABELS, modelColumns, modelLabel, modelReading } from '@shared/wording/models';
import { formatFixed } from '@shared/words';
import type { Reports } from '../../../project/results';
import { reportOf } from '../../../services/reports';
import { printJson, printLines, printNotes, progressPrinter, tabulate } from '../output';
import { withPool } from '../with-pool';
import { findFinishedRun, withProject } from '../with-project';

function describe({ models, baselines }: Reports, { response, covariates }: Analysis): string[] {
  const columns = modelColumns(models);
  const headings = columns.map(({ label }) => label);
  const modelRows = models.models.map((row) => [
    modelLabel(row.model, covariates).label,
    ...columns.map(({ cell }) => cell(row)),
  ]);
  const baselineRows = baselines.baselines.map(({ method, agreement, groups }) => [
    BASELINE_LABELS[method].label,
    formatFixed(agreement, 2),
    groups.map((members) => `{${members.join(', ')}}`).join(' '),
  ]);
  const { verdict, grounds } = modelReading(models, response, covariates);
  return [
    `${verdict} ${grounds}`,
    '',
    ...tabulate(['Model', ...headings], modelRows, headings),
    '',
    ...models.representatives.map(({ name }, index) => `Group ${index + 1} is represented by ${name}.`),
    ...(baselineRows.length > 0
      ? ['', ...tabulate(['Baseline', 'Agreement', 'Groups'], baselineRows, ['Agreement'])]
      : []),
  ];
}

export function models(path: string, reference: string, flags: { workers?: number; json?: boolean }): Promise<void> {
  return withProject(path, (project) =>
    withPool(flags.workers, async (pool) => {
      const { id, analysis } = findFinishedRun(project, reference);
      const reports = {
        models: await reportOf('models', pool, project, id, { onProgress: progressPrinter('Folds') }),
        baselines: await reportOf('baselines', pool, project, id, {}),
      };
      printNotes([...reports.models.notes, ...reports.baselines.notes]);
      if (flags.json) printJson(reports);
      else printLines(describe(reports, analysis));
    }),
  );
}
