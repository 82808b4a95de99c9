import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import type { Analysis } from '@shared/results/analysis';
import { SETTINGS } from '@shared/settings/definitions';
import type { PresetName, SettingName, Settings } from '@shared/settings/definitions';
import { applies, resolveSettings, splitCount } from '@shared/settings/rules';
import { flagOf } from '@shared/settings/text';
import { weightOf } from '@shared/settings/variants';
import type { Table } from '@shared/table';
import { resultSentence } from '@shared/wording/answer';
import { settingsFor } from '../../../engine/prepare/response';
import { readTable } from '../../../import/read-table';
import type { NewDataset } from '../../../project/datasets';
import { fingerprintOf } from '../../../project/fingerprint';
import { isProject } from '../../../project/paths';
import type { RunOutcome } from '../../../project/results';
import { computeRun } from '../../../runs/compute-run';
import { nameRun } from '../../../runs/run-name';
import { screenAdviser } from '../../../services/advice';
import type { RunControl } from '../../../services/runs';
import { givenImportOptions, givenSettings } from '../flags';
import { printAside, printNotes, progressPrinter } from '../output';
import { printUnsavedRun } from '../print-run';
import { withPool } from '../with-pool';

export interface AnalyzeFlags extends Partial<Settings>, ImportOptions {
  preset?: PresetName;
  project?: string;
  dataset?: string;
  update?: string;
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
  const bytes = existsSync(file) ? statSync(file).size : 0;
  const isLight = !weightOf(settings).seesCurves && bytes * splitCount(settings) * passes < SMALL_JOB;
  return splitCount(settings) === 1 || isLight;
}

function checkFlags(flags: AnalyzeFlags, isSaved: boolean): void {
  const [option] = Object.keys(givenImportOptions(flags));
  if (!flags.response) {
    throw new InputError('Name the column to explain with --response NAME. “kindred inspect FILE” lists the columns.');
  }
  if (isSaved && option) throw new InputError(`A project’s tables are already read, so leave out ${flagOf(option)}.`);
  if (!isSaved && flags.dataset !== undefined) {
    throw new InputError('--dataset chooses among the datasets of a .kindred file. Leave it out for a table.');
  }
  if (flags.update !== undefined && flags.project === undefined) {
    throw new InputError('--update replaces the table of a saved dataset. Name its project with --project FILE.');
  }
}

async function readDataset(path: string, options: ImportOptions): Promise<NewDataset> {
  const { table, notes } = await readTable(path, options, progressPrinter('Reading'));
  const fileName = basename(path);
  const name = fileName.replace(/(?<=.)\.\w+(\.gz)?$/, '');
  return { name, table, notes, source: { path: resolve(path), fileName, options } };
}

/** What a shell reports for a program that Ctrl+C has ended. */
const EXIT_STOPPED = 130;

/** One press can arrive twice: from the terminal, and from the launcher. */
const REPEAT_MS = 1000;

/** The early answer is worth showing if the rest takes longer than this. */
const WAIT_SECONDS = 3;

/** Shows the time left and any advice. Once there is an answer, Ctrl+C ends the splits and keeps it. */
function follow(settings: Settings, table: Table): RunControl {
  const controller = new AbortController();
  const advise = screenAdviser(settings, () => table);
  let answer: Analysis | null = null;
  let [isShown, stoppedAt] = [false, Infinity];
  const stop = (): void => {
    if (Date.now() - stoppedAt > REPEAT_MS) process.exit(EXIT_STOPPED);
    stoppedAt = Math.min(stoppedAt, Date.now());
    process.exitCode = EXIT_STOPPED;
    controller.abort();
  };
  const showAnswer = (wait: number): void => {
    if (!answer || isShown || wait < WAIT_SECONDS) return;
    isShown = true;
    printAside(resultSentence(answer, settings));
    printAside('The splits now measure how firm this answer is. Ctrl+C stops them and keeps the answer.');
  };
  return {
    signal: controller.signal,
    onAnswer: (analysis) => {
      if (!answer) process.on('SIGINT', stop);
      answer = analysis;
      // Until a split has finished, the wait so far is the only guide to the wait ahead.
      if (analysis.splitCount === 0) showAnswer(process.uptime());
    },
    onProgress: progressPrinter('Splits', (secondsLeft) => {
      showAnswer(secondsLeft);
      const advice = advise(secondsLeft);
      if (advice) printNotes([advice]);
    }),
  };
}

export async function analyze(file: string, flags: AnalyzeFlags): Promise<void> {
  const { preset, project, update, name, json } = flags;
  const [given, isSaved] = [givenSettings(flags), isProject(file)];
  checkFlags(flags, isSaved);
  const planned = resolveSettings(given, preset);

  await withPool(isSmallJob(file, planned) ? 1 : flags.workers, async (pool) => {
    pool.warmUp(WARM_WORKERS);
    const dataset = isSaved
      ? await (await import('./analyze-project')).readSavedDataset(file, flags.dataset)
      : await readDataset(file, givenImportOptions(flags));
    const { table, notes } = dataset;
    const settings = settingsFor(table, given, preset);
    for (const setting of Object.keys(given) as SettingName[]) {
      if (!applies(settings, setting)) printAside(`Note: ${flagOf(setting)} has no effect beside the other settings.`);
    }
    const control = follow(settings, table);
    const printUnsaved = async (outcome?: RunOutcome): Promise<void> => {
      const computing = outcome ?? computeRun(pool, { settings, table: () => table, ...control });
      // The other workers are already busy while this hashes.
      const run = { name: name ?? nameRun(settings, []), settings, fingerprint: fingerprintOf(table) };
      printUnsavedRun({ ...run, ...(await computing) }, notes, json);
    };
    if (project === undefined) return printUnsaved();
    const { analyzeInProject } = await import('./analyze-project');
    await analyzeInProject(pool, { path: project, dataset, settings, name, update, json, control, printUnsaved });
  });
  if (!preset && !given.aggregate && applies(planned, 'aggregate')) {
    printAside('To weigh models on all rows, which usually finds more, add --preset recommended.');
  }
}
