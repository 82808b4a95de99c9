import { existsSync, statSync } from 'node:fs';
import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import { SETTINGS } from '@shared/settings/definitions';
import type { PresetName, SettingName, Settings } from '@shared/settings/definitions';
import { applies, resolveSettings, splitCount } from '@shared/settings/rules';
import { flagOf } from '@shared/settings/text';
import { isProjectName } from '../../../api/file-names';
import { fingerprintOf } from '../../../project/fingerprint';
import { computeRun } from '../../../runs/compute-run';
import { nameRun } from '../../../runs/run-name';
import { givenImportOptions, givenSettings } from '../flags';
import { printAside, progressPrinter } from '../output';
import { printUnsavedRun } from '../print-run';
import { readDataset } from '../table-file';
import { withPool } from '../with-pool';

export interface AnalyzeFlags extends Partial<Settings>, ImportOptions {
  preset?: PresetName;
  project?: string;
  dataset?: string;
  name?: string;
  workers?: number;
  json?: boolean;
}

/** Beyond this, workers are started only when there is work for them. */
const WARM_WORKERS = 4;

/** File size times splits. Below this, about a second's work, a thread costs more to start than it saves. */
const SMALL_JOB = 5e6;

function isSmallJob(file: string, settings: Settings): boolean {
  const passes = settings.covariance === 'bootstrap' ? 1 + settings.bootstrap / SETTINGS.bootstrap.default : 1;
  const hasSlowWeight = settings.weight === 'distance' || settings.weight === 'information';
  const bytes = existsSync(file) ? statSync(file).size : 0;
  return splitCount(settings) === 1 || (!hasSlowWeight && bytes * splitCount(settings) * passes < SMALL_JOB);
}

function settingsOf(flags: AnalyzeFlags): Settings {
  if (!flags.response) {
    throw new InputError('Name the column to explain with --response NAME. “kindred inspect FILE” lists the columns.');
  }
  const given = givenSettings(flags);
  const settings = resolveSettings(given, flags.preset);
  for (const name of Object.keys(given) as SettingName[]) {
    if (!applies(settings, name)) printAside(`Note: ${flagOf(name)} has no effect beside the other settings.`);
  }
  return settings;
}

export async function analyze(file: string, flags: AnalyzeFlags): Promise<void> {
  const settings = settingsOf(flags);
  const options = givenImportOptions(flags);
  if (isProjectName(file) && Object.keys(options).length > 0) {
    throw new InputError(`A project’s tables are already read, so leave out ${flagOf(Object.keys(options)[0])}.`);
  }
  if (!isProjectName(file) && flags.dataset !== undefined) {
    throw new InputError('--dataset chooses among the datasets of a .kindred file. Leave it out for a table.');
  }

  await withPool(isSmallJob(file, settings) ? 1 : flags.workers, async (pool) => {
    pool.warmUp(WARM_WORKERS);
    const dataset = isProjectName(file)
      ? await (await import('../project-runs')).readSavedDataset(file, flags.dataset)
      : await readDataset(file, options);
    if (flags.project !== undefined) {
      const { analyzeInProject } = await import('../project-runs');
      return analyzeInProject(pool, flags.project, dataset, { settings, name: flags.name, json: flags.json });
    }
    const { table, notes } = dataset;
    const computing = computeRun(pool, { settings, table: () => table, onProgress: progressPrinter('Splits') });
    // The other workers are already busy while this hashes.
    const fingerprint = fingerprintOf(table);
    const name = flags.name ?? nameRun(settings, []);
    printUnsavedRun({ name, settings, fingerprint, ...(await computing) }, notes, flags.json);
  });
}
