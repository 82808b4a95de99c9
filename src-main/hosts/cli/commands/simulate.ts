import { STUDIES } from '@shared/results/studies';
import type { StudyName } from '@shared/results/studies';
import { DEFAULT_SETTINGS } from '@shared/settings/definitions';
import { counted, formatNumber } from '@shared/words';
import { computeStudy } from '../../../runs/study';
import { printJson, printLines, progressPrinter, tabulate } from '../output';
import { withPool } from '../with-pool';

interface SimulateFlags {
  replicates?: number;
  seed?: number;
  workers?: number;
  json?: boolean;
}

export async function simulate(study: StudyName, flags: SimulateFlags): Promise<void> {
  const { replicates = STUDIES[study].replicates, seed = DEFAULT_SETTINGS.seed } = flags;
  const onProgress = progressPrinter('Replicates');
  const result = await withPool(flags.workers, (pool) =>
    computeStudy(pool, { study, replicates, seed }, { onProgress }),
  );
  if (flags.json) return printJson(result);
  const numeric = ['Measured', 'Monte Carlo error', 'Published'];
  const rows = result.rows.map(({ label, measured, standardError, published }) => [
    label,
    ...[measured, standardError, published].map((value) => formatNumber(value)),
  ]);
  printLines([
    `${STUDIES[study].question} (${counted(replicates, 'replicate')}, seed ${seed})`,
    '',
    ...tabulate(['', ...numeric], rows, numeric),
    '',
    ...result.remarks,
  ]);
}
