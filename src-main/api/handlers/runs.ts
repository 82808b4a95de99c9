import { expandSweep } from '@shared/compare/sweep';
import { resolveSettings } from '@shared/settings/rules';
import { commandFor } from '../../export/command';
import type { Reports } from '../../project/results';
import { reportOf } from '../../runs/reports';
import { enqueueRun, startRun } from '../enqueue-run';
import type { Handlers, Services } from '../services';

function queueReport<Kind extends keyof Reports>(
  { desk, jobs, pool }: Services,
  runId: number,
  kind: Kind,
): Promise<Reports[Kind]> {
  const project = desk.require();
  const label = `${kind === 'models' ? 'Models' : 'Baselines'} for ${project.runs.summary(runId).name}`;
  return jobs.add({ kind, label, runId }, (control) => reportOf(kind, pool, project, runId, control));
}

export const runHandlers: Handlers<'run'> = {
  'run.start': ({ datasetId, settings, name }, services) => ({ runId: startRun(services, datasetId, settings, name) }),

  'run.sweep': ({ datasetId, settings, axes }, services) => {
    const project = services.desk.require();
    const { runs, skipped } = expandSweep(resolveSettings(settings), axes);
    const sweep = project.runs.addSweep(project.datasets.summary(datasetId), axes, runs);
    for (const runId of sweep.runIds) enqueueRun(services, project, runId);
    services.announce();
    return { ...sweep, skipped };
  },

  'run.retry': ({ runId }, services) => {
    const project = services.desk.require();
    project.runs.requeue(runId);
    enqueueRun(services, project, runId);
    services.announce();
  },

  'run.get': ({ runId }, { desk }) => desk.require().results.run(runId),

  'run.split': ({ runId, split }, { desk }) => desk.require().results.split(runId, split),

  'run.label': ({ runId, ...labels }, { desk, announce }) => {
    desk.require().runs.label(runId, labels);
    announce();
  },

  'run.delete': ({ runIds }, { desk, jobs, announce }) => {
    desk.require().trash.delete('runs', runIds);
    jobs.cancel(({ runId }) => runId !== null && runIds.includes(runId));
    announce();
  },

  'run.restore': ({ runIds }, { desk, announce }) => {
    desk.require().trash.restore('runs', runIds);
    announce();
  },

  'run.command': ({ runId }, { desk }) => {
    const project = desk.require();
    const run = project.runs.summary(runId);
    return commandFor(run, project.datasets.get(run.datasetId).source, project.file.path);
  },

  'run.models': ({ runId }, services) => queueReport(services, runId, 'models'),

  'run.baselines': ({ runId }, services) => queueReport(services, runId, 'baselines'),
};
