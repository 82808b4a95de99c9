import type { Settings } from '@shared/settings/definitions';
import type { Table } from '@shared/table';
import { pipeline } from '../engine/analyze';
import type { PipelineOptions } from '../engine/analyze';
import { prepareRun } from '../engine/prepare/prepare';
import type { RunOutcome } from '../project/results';
import type { WorkControl, WorkerPool } from './pool';

export interface RunRequest extends WorkControl, PipelineOptions {
  settings: Settings;
  table(): Table;
}

/** The pipeline, with its work done in the pool. A pooled run that is stopped after its answer still resolves. */
export async function computeRun(pool: WorkerPool, request: RunRequest): Promise<RunOutcome> {
  const startedAt = performance.now();
  const { settings, signal } = request;
  const design = prepareRun(request.table(), settings);
  const run = pipeline(design, settings, request);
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
