import { InputError } from '@shared/errors';
import type { Settings } from '@shared/settings/definitions';
import { checkSetup } from '../../../engine/prepare/prepare';
import type { NewDataset } from '../../../project/datasets';
import { Project } from '../../../project/project';
import type { RunOutcome } from '../../../project/results';
import type { WorkerPool } from '../../../runs/pool';
import { updateDataset } from '../../../services/datasets';
import { addRun, completeRun, recordStop, UnsavedRunError } from '../../../services/runs';
import type { RunControl } from '../../../services/runs';
import { printAside, printNotes } from '../output';
import { printRun } from '../print-run';
import { findId, listIds, withProject } from '../with-project';

// The part of `analyze` that needs SQLite, which a run on a plain table never loads.

export function readSavedDataset(path: string, reference: string | undefined): Promise<NewDataset> {
  return withProject(path, ({ datasets }) => {
    const all = datasets.list();
    if (reference === undefined && all.length !== 1) {
      throw new InputError(`Choose a dataset with --dataset ID. The project has ${listIds(all)}.`);
    }
    const formerId = datasets.formerIds().find((id) => String(id) === reference);
    const id = formerId ?? (reference === undefined ? all[0].id : findId(all, reference, 'dataset'));
    const { name, source, notes } = datasets.get(id);
    return { name, source, notes, table: datasets.table(id) };
  });
}

export interface ProjectRequest {
  path: string;
  dataset: NewDataset;
  settings: Settings;
  name?: string;
  /** The dataset that the table replaces. */
  update?: string;
  json?: boolean;
  control: RunControl;
  /** Prints a result that the project could not take, computing it first if none is given. */
  printUnsaved(outcome?: RunOutcome): Promise<void>;
}

function saveDataset(project: Project, { dataset, settings, update }: ProjectRequest): number {
  if (update === undefined) return project.datasets.findOrAdd({ ...dataset, setup: settings });
  const id = findId(project.datasets.list(), update, 'dataset');
  printNotes(updateDataset(project, id, dataset).notes);
  return id;
}

export async function analyzeInProject(pool: WorkerPool, request: ProjectRequest): Promise<void> {
  const { path, dataset, settings, name, update, json, control, printUnsaved } = request;
  // A mistyped name fails here, and leaves no trace in the project.
  checkSetup(dataset.table, settings, { warns: false });
  let project: Project | undefined;
  let runId: number | undefined;
  try {
    project = new Project(path, { create: update === undefined });
    runId = addRun(project, saveDataset(project, request), settings, name);
    await completeRun(pool, project, runId, control);
    printRun(project.results.finishedRun(runId), dataset.notes, json);
    printAside(`Saved as run ${runId} in ${project.file.path}.`);
  } catch (error) {
    if (project && runId) recordStop(project, runId, error);
    // A full disk, before the run or after it, does not cost the result.
    if (error instanceof UnsavedRunError) await printUnsaved(error.outcome);
    else if (!runId && !(error instanceof InputError)) await printUnsaved();
    throw error;
  } finally {
    project?.close();
  }
}
