import { CancelledError, toFailure } from '@shared/errors';
import type { Project } from '../project/project';
import type { RunOutcome } from '../project/results';
import { computeRun } from './compute-run';
import type { WorkControl, WorkerPool } from './pool';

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

/** Records why a queued run ended without a result. */
export function recordStop(project: Project, runId: number, error: unknown): void {
  if (error instanceof CancelledError) project.runs.markStopped(runId, 'cancelled', null);
  else project.runs.markStopped(runId, 'failed', toFailure(error).message);
}

/** Computes a run that has been marked as running, and saves its result. */
export async function completeRun(
  pool: WorkerPool,
  project: Project,
  runId: number,
  { signal, onProgress }: WorkControl,
): Promise<void> {
  const { settings, datasetId } = project.runs.summary(runId);
  let savedAt = Date.now();
  const outcome = await computeRun(pool, {
    settings,
    table: () => project.datasets.table(datasetId),
    stages: project.stages.of(project.runs.stageKeys(runId)),
    signal,
    onProgress: (share) => {
      onProgress?.(share);
      if (Date.now() - savedAt < SAVE_EVERY_MS) return;
      project.stages.trySave();
      savedAt = Date.now();
    },
  });
  if (signal?.aborted) throw new CancelledError();
  try {
    project.results.finish(runId, outcome);
  } catch (error) {
    throw new UnsavedRunError(error, outcome);
  }
}
