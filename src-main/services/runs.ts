import { CancelledError, toFailure } from '@shared/errors';
import type { Analysis } from '@shared/results/analysis';
import type { Settings } from '@shared/settings/definitions';
import { withAdvice } from '@shared/wording/remedies';
import type { Project } from '../project/project';
import type { RunOutcome } from '../project/results';
import { stageKeys } from '../project/stage-keys';
import { computeRun } from '../runs/compute-run';
import type { WorkControl, WorkerPool } from '../runs/pool';
import { nameRun } from '../runs/run-name';

/** Splits are saved as they finish, so that an interrupted run goes on from where it was. */
const SAVE_EVERY_MS = 2000;

/** The run was computed, but the project could not take it. */
export class UnsavedRunError extends Error {
  constructor(
    cause: unknown,
    readonly outcome: RunOutcome,
  ) {
    super(toFailure(cause).message, { cause });
  }
}

export interface RunControl extends WorkControl {
  onStart?(): void;
  /** A pooled run has its answer before its splits. Stopping it after that keeps the answer. */
  onAnswer?(analysis: Analysis): void;
}

/** Lists a run as queued. It is named in the same transaction, so that two writers cannot choose one name. */
export function addRun(project: Project, datasetId: number, settings: Settings, name?: string): number {
  const { file, datasets, runs } = project;
  return file.write(() => {
    return runs.add(datasets.summary(datasetId), { name: name ?? nameRun(settings, runs.list()), settings });
  });
}

/** Records why a queued run ended without its result. */
export function recordStop(project: Project, runId: number, error: unknown): void {
  if (error instanceof CancelledError) project.runs.markStopped(runId, 'cancelled', null);
  else project.runs.markStopped(runId, 'failed', withAdvice(toFailure(error)));
}

/** A project that cannot take what a run has so far does not stop the run. Saving its result reports the cause. */
function saveSoFar(save: () => void): void {
  try {
    save();
  } catch {
    // Nothing is lost but time.
  }
}

/** Computes a queued run and saves its result. */
export async function completeRun(
  pool: WorkerPool,
  project: Project,
  runId: number,
  { signal, onStart, onProgress, onAnswer }: RunControl,
): Promise<void> {
  const run = project.runs.summary(runId);
  saveSoFar(() => project.runs.markRunning(runId));
  onStart?.();
  let [savedAt, isAnswered] = [Date.now(), false];
  const outcome = await computeRun(pool, {
    settings: run.settings,
    table: () => project.datasets.tableOf(run),
    stagesOf: (settings) => project.stages.of(stageKeys(run.fingerprint, settings)),
    signal,
    onAnswer: (analysis, records) => {
      isAnswered = true;
      const groupings = records.map(({ grouping }) => grouping);
      saveSoFar(() => project.results.saveAnswer(runId, { analysis, groupings }));
      onAnswer?.(analysis);
    },
    onProgress: (share) => {
      onProgress?.(share);
      if (Date.now() - savedAt < SAVE_EVERY_MS) return;
      project.stages.trySave();
      savedAt = Date.now();
    },
  });
  if ((signal?.aborted && !isAnswered) || !project.file.isOpen) throw new CancelledError();
  try {
    project.results.finish(runId, outcome);
  } catch (error) {
    throw new UnsavedRunError(error, outcome);
  }
}
