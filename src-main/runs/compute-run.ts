import type { Settings } from '@shared/settings/definitions';
import { isPooled } from '@shared/settings/variants';
import type { Table } from '@shared/table';
import { pipeline } from '../engine/analyze';
import type { PipelineOptions } from '../engine/analyze';
import { prepareDesign, prepareRun } from '../engine/prepare/prepare';
import type { RunOutcome } from '../project/results';
import type { RunStages } from '../project/stages';
import { borrowSplits } from './borrow-splits';
import type { Batch, WorkControl, WorkerPool } from './pool';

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
  // While a pooled run's search holds a worker, the pace of the splits tells neither when the answer comes nor the end.
  let isSearching = isPooled(settings);
  // Progress is that of the first batch, which holds the splits and so nearly all of the work.
  for (let { onProgress } = request; !next.done; onProgress = undefined) {
    const { steps, onResult } = next.value;
    const batch: Batch<'step'> = {
      task: 'step',
      inputs: steps.map((step) => ({ settings, step })),
      design,
      signal,
      onOutput(result) {
        if (result.analysis) isSearching = false;
        onResult(result);
      },
      onProgress: (share) => isSearching || onProgress?.(share),
    };
    next = await pool.run(batch).then(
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
