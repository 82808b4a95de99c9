import { BASELINE_LABELS, MODEL_LABELS, modelReading } from '@shared/wording/models';
import { formatNumber } from '@shared/words';
import type { Reports } from '../../../project/results';
import { reportOf } from '../../../runs/reports';
import { printJson, printLines, printNotes, progressPrinter, tabulate } from '../output';
import { withPool } from '../with-pool';
import { findFinishedRun, withProject } from '../with-project';

function describe({ models, baselines }: Reports, response: string): string[] {
  const numeric = ['Terms', 'Held-out MSE', 'Standard error', 'R²', 'Agreement'];
  const modelRows = models.models.map(({ model, terms, meanSquaredError, standardError, rSquared }) => [
    MODEL_LABELS[model].label,
    formatNumber(terms, 1),
    ...[meanSquaredError, standardError, rSquared].map((value) => formatNumber(value)),
  ]);
  const baselineRows = baselines.baselines.map(({ method, agreement, groups }) => [
    BASELINE_LABELS[method].label,
    formatNumber(agreement, 2),
    groups.map((members) => `{${members.join(', ')}}`).join(' '),
  ]);
  const { verdict, grounds } = modelReading(models, response);
  return [
    `${verdict} ${grounds}`,
    '',
    ...tabulate(['Model', ...numeric.slice(0, 4)], modelRows, numeric),
    '',
    ...models.representatives.map(({ name }, index) => `Group ${index + 1} is represented by ${name}.`),
    ...(baselineRows.length > 0 ? ['', ...tabulate(['Baseline', 'Agreement', 'Groups'], baselineRows, numeric)] : []),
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
      else printLines(describe(reports, analysis.response));
    }),
  );
}
