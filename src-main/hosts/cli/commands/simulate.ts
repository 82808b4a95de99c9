import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import { withImportNotes } from '@shared/notes';
import { STUDIES, TABLE_STUDY } from '@shared/results/studies';
import type { EffectCounts, StudyName } from '@shared/results/studies';
import { DEFAULT_SETTINGS } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import { flagOf } from '@shared/settings/text';
import { studyReading } from '@shared/wording/studies';
import { counted, formatNumber } from '@shared/words';
import { prepareSubject } from '../../../engine/studies/designs/planted';
import type { Subject } from '../../../engine/studies/designs/planted';
import { readTable } from '../../../import/read-table';
import { computeStudy } from '../../../runs/study';
import { givenImportOptions, givenSettings } from '../flags';
import { printJson, printLines, printNotes, progressPrinter, tabulate } from '../output';
import { withPool } from '../with-pool';

interface SimulateFlags extends Partial<Settings>, ImportOptions {
  table?: string;
  effects?: string;
  replicates?: number;
  workers?: number;
  json?: boolean;
}

const COMMON_FLAGS = ['replicates', 'seed', 'workers', 'json'];

function parseEffects(text: string): EffectCounts {
  if (/^\d+,\d+,\d+$/.test(text) && /[1-9]/.test(text)) return text.split(',').map(Number) as EffectCounts;
  throw new InputError(
    '--effects takes three counts that are not all 0, such as 2,1,1: strong, weak positive, weak negative.',
  );
}

async function subjectOf(study: StudyName, flags: SimulateFlags): Promise<Subject | undefined> {
  if (study !== TABLE_STUDY) {
    const stray = Object.keys(flags).find((name) => !COMMON_FLAGS.includes(name));
    if (stray) throw new InputError(`The ${study} study makes its own tables, so leave out ${flagOf(stray)}.`);
    return undefined;
  }
  if (flags.table === undefined) throw new InputError('Name the table to plant effects in with --table FILE.');
  const effects = flags.effects === undefined ? undefined : parseEffects(flags.effects);
  const { table, notes } = await readTable(flags.table, givenImportOptions(flags), progressPrinter('Reading'));
  printNotes(withImportNotes([], notes));
  return prepareSubject(table, resolveSettings(givenSettings(flags), 'recommended'), effects);
}

export async function simulate(study: StudyName, flags: SimulateFlags): Promise<void> {
  const { replicates = STUDIES[study].replicates, seed = DEFAULT_SETTINGS.seed } = flags;
  const subject = await subjectOf(study, flags);
  const onProgress = progressPrinter('Replicates');
  const result = await withPool(flags.workers, (pool) =>
    computeStudy(pool, { study, replicates, seed, subject }, { onProgress }),
  );
  if (flags.json) return printJson(result);
  const isPublished = result.rows.some(({ published }) => published !== null);
  const numeric = ['Measured', 'Monte Carlo error', ...(isPublished ? ['Published'] : [])];
  const rows = result.rows.map(({ label, measured, standardError, published }) => [
    label,
    ...[measured, standardError, published].slice(0, numeric.length).map((value) => formatNumber(value)),
  ]);
  printLines([
    `${STUDIES[study].question} (${counted(replicates, 'replicate')}, seed ${seed})`,
    studyReading(result),
    '',
    ...tabulate(['', ...numeric], rows, numeric),
    '',
    ...result.remarks,
  ]);
}
