import type { Settings } from '@shared/settings/definitions';
import type { Table } from '@shared/table';
import { pipeline } from '../engine/analyze';
import type { PipelineOptions } from '../engine/analyze';
import { prepareDesign, prepareRun } from '../engine/prepare/prepare';
import type { RunOutcome } from '../project/results';
import type { RunStages } from '../project/stages';
import { borrowSplits } from './borrow-splits';
import type { WorkControl, WorkerPool } from './pool';

export interface RunRequest extends WorkControl, Pick<PipelineOptions, 'onAnswer'> {
  settings: Settings;
  table(): Table;
  /** Where the stages of any settings are found and kept; left out for a run outside a project. */
  stagesOf?(settings: Settings): RunStages;
}

/** The pipeline, with its work done in the pool. A pooled run that is stopped after its answer still resolves. */
export async function computeRun(pool: WorkerPool, request: RunRequest): Promise<RunOutcome> {
  const startedAt = performance.now();
  const { settings, signal, stagesOf, onAnswer } = request;
  const table = request.table();
  const stages = stagesOf?.(settings);
  // Looking for traps is most of the preparation, and the saved summary holds what was found.
  const summary = stages?.get('summary', 0);
  const design = summary ? { ...prepareDesign(table, settings), summary } : prepareRun(table, settings);
  if (!summary) stages?.put('summary', 0, design.summary);
  if (stagesOf) borrowSplits(table, design, settings, stagesOf);
  const run = pipeline(design, settings, { stages, onAnswer });
  let next = run.next();
  // Progress is that of the first batch, which holds the splits and so nearly all of the work.
  for (let { onProgress } = request; !next.done; onProgress = undefined) {
    const inputs = next.value.steps.map((step) => ({ settings, step }));
    next = await pool.run({ task: 'step', inputs, design, signal, onProgress, onOutput: next.value.onResult }).then(
      () => run.next(),
      (error: unknown) => run.throw(error),
    );
  }
  const { analysis, records } = next.value;
  return {
    analysis,
    groupings: records.map(({ grouping }) => grouping),
    seconds: (performance.now() - startedAt) / 1000,
  };
}
