import { InputError } from '@shared/errors';
import type { Settings } from '@shared/settings/definitions';
import { listed } from '@shared/words';
import { checkSetup } from '../../engine/prepare/prepare';
import type { NewDataset } from '../../project/datasets';
import type { Project } from '../../project/project';
import type { WorkerPool } from '../../runs/pool';
import { nameRun } from '../../runs/run-name';
import { completeRun, recordStop, UnsavedRunError } from '../../runs/saved-run';
import { printAside, progressPrinter } from './output';
import { printRun, printUnsavedRun } from './print-run';
import { findId, withProject } from './with-project';

export function readSavedDataset(path: string, reference: string | undefined): Promise<NewDataset> {
  return withProject(path, ({ datasets }) => {
    const all = datasets.list();
    if (reference === undefined && all.length !== 1) {
      const known = listed(
        all.map(({ id, name }) => `${id} (${name})`),
        10,
      );
      throw new InputError(`Choose a dataset with --dataset ID. The project has ${known || 'none'}.`);
    }
    const id = reference === undefined ? all[0].id : findId(all, reference, 'dataset');
    const { name, source, notes } = datasets.get(id);
    return { name, source, notes, table: datasets.table(id) };
  });
}

interface Request {
  settings: Settings;
  name?: string;
  json?: boolean;
}

async function analyzeInOpenProject(
  pool: WorkerPool,
  project: Project,
  dataset: NewDataset,
  request: Request,
): Promise<void> {
  const { settings, json } = request;
  const saved = project.datasets.summary(project.datasets.findOrAdd({ ...dataset, setup: settings }));
  const name =
    request.name ||
    nameRun(
      settings,
      project.runs.list().map((run) => run.name),
    );
  const runId = project.runs.add(saved, { name, settings });
  try {
    project.runs.markRunning(runId);
    await completeRun(pool, project, runId, { onProgress: progressPrinter('Splits') });
  } catch (error) {
    recordStop(project, runId, error);
    if (error instanceof UnsavedRunError) {
      printUnsavedRun({ name, settings, fingerprint: saved.fingerprint, ...error.outcome }, dataset.notes, json);
    }
    throw error;
  }
  printRun(project.results.finishedRun(runId), dataset.notes, json);
  printAside(`Saved as run ${runId} in ${project.file.path}.`);
}

export function analyzeInProject(pool: WorkerPool, path: string, dataset: NewDataset, request: Request): Promise<void> {
  // A mistyped name fails here, and leaves no trace in the project.
  checkSetup(dataset.table, request.settings);
  return withProject(path, (project) => analyzeInOpenProject(pool, project, dataset, request), { create: true });
}
