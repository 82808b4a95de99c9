import type { FinishedRun } from '@shared/project';
import type { Diagnostics } from '@shared/results/diagnostics';
import type { Design } from '../engine/design';
import { modelFoldCount, summarizeModels } from '../engine/models/held-out';
import { prepareDesign } from '../engine/prepare/prepare';
import type { Project } from '../project/project';
import type { Reports } from '../project/results';
import type { WorkControl, WorkerPool } from '../runs/pool';
import type { StartWorker } from '../runs/protocol';
import { inOwnWorker } from '../runs/task-worker';

type Compute<Report> = (pool: WorkerPool, design: Design, run: FinishedRun, control: WorkControl) => Promise<Report>;

const COMPUTE: { [Kind in keyof Reports]: Compute<Reports[Kind]> } = {
  models: async (pool, design, { settings, analysis }, control) => {
    const inputs = Array.from({ length: modelFoldCount(design, settings) }, (_, fold) => ({ settings, fold }));
    return summarizeModels(
      design,
      settings,
      analysis,
      await pool.map({ task: 'modelFold', inputs, design, ...control }),
    );
  },
  baselines: async (pool, design, { settings, analysis }, control) => {
    const [report] = await pool.map({ task: 'baselines', inputs: [{ settings, analysis }], design, ...control });
    return report;
  },
};

/** A report on a finished run is computed once, on request, and saved beside it. */
export async function reportOf<Kind extends keyof Reports>(
  kind: Kind,
  pool: WorkerPool,
  project: Project,
  runId: number,
  control: WorkControl,
): Promise<Reports[Kind]> {
  const run = project.results.finishedRun(runId);
  if (run[kind]) return run[kind] as Reports[Kind];
  const design = prepareDesign(project.datasets.tableOf(run), run.settings);
  const report = await COMPUTE[kind](pool, design, run, control);
  if (!project.file.readOnly) project.results.attach(runId, kind, report);
  return report;
}

/** The plots of a run's regression are not saved. They can be drawn while the pool is still busy with its splits. */
export function diagnosticsOf(start: StartWorker, project: Project, runId: number): Promise<Diagnostics | null> {
  const run = project.results.finishedRun(runId);
  const table = project.datasets.tableOf(run);
  return inOwnWorker(start, undefined, (worker) => {
    worker.sendTable(table);
    return worker.run('diagnose', { rows: table.rows, settings: run.settings, analysis: run.analysis });
  });
}
