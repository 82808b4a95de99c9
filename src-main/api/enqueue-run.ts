import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import type { Project } from '../project/project';
import { nameRun } from '../runs/run-name';
import { completeRun, recordStop, UnsavedRunError } from '../runs/saved-run';
import type { Services } from './services';

/** Gives a run that the project lists as queued its place in the queue. How it ends is recorded in the project. */
export function enqueueRun(services: Services, project: Project, runId: number): void {
  const label = project.runs.summary(runId).name;
  void services.jobs
    .add({ kind: 'run', label, runId }, async (control) => {
      project.runs.markRunning(runId);
      services.announce();
      await completeRun(services.pool, project, runId, control);
    })
    .catch((error: unknown) => {
      recordStop(project, runId, error);
      if (error instanceof UnsavedRunError)
        services.warn(`${error.message} Then run “${label}” again: its work is kept.`);
    })
    .finally(() => services.announce());
}

export function startRun(services: Services, datasetId: number, given: Settings, name?: string): number {
  const project = services.desk.require();
  const settings = resolveSettings(given);
  const taken = project.runs.list().map((run) => run.name);
  const runId = project.runs.add(project.datasets.summary(datasetId), {
    name: name ?? nameRun(settings, taken),
    settings,
  });
  enqueueRun(services, project, runId);
  services.announce();
  return runId;
}
