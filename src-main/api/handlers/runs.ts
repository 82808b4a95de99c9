import { parse, resolve } from 'node:path';
import type { WrittenFile } from '@shared/api/views';
import { expandSweep } from '@shared/compare/sweep';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import { familyOf } from '@shared/settings/variants';
import type { Table } from '@shared/table';
import { settingsFor } from '../../engine/prepare/response';
import { safeFileName } from '../../project/paths';
import type { Project } from '../../project/project';
import type { Reports } from '../../project/results';
import { readInWorker } from '../../runs/read-file';
import { screenAdviser } from '../../services/advice';
import { commandOf, exportFileName, exportRun } from '../../services/exports';
import { predictFile } from '../../services/predictions';
import { diagnosticsOf, reportOf } from '../../services/reports';
import { addRun, completeRun, recordStop, UnsavedRunError } from '../../services/runs';
import type { Handlers, Services } from '../services';

/** Gives a run that the project lists as queued its place in the queue. How it ends is recorded in the project. */
function enqueueRun({ jobs, pool, announce, warn }: Services, project: Project, runId: number): void {
  const run = project.runs.summary(runId);
  const advise = screenAdviser(run.settings, () => project.datasets.tableOf(run));
  void jobs
    .add({ kind: 'run', label: run.name, runId, advise }, (control) =>
      completeRun(pool, project, runId, { ...control, onStart: announce, onAnswer: announce }),
    )
    .catch((error: unknown) => {
      recordStop(project, runId, error);
      if (error instanceof UnsavedRunError) warn(`${error.message} Then run “${run.name}” again: its work is kept.`);
    })
    .finally(announce);
}

export function startRun(services: Services, datasetId: number, given: Settings, name?: string): number {
  const project = services.desk.require();
  const runId = addRun(project, datasetId, resolveSettings(given), name);
  enqueueRun(services, project, runId);
  services.announce();
  return runId;
}

/** For another response of a sweep. Only the user can tell a count, so a sweep that starts from one keeps to counts. */
function withSuitedFamily(table: Table, settings: Settings): Settings {
  const suited = settingsFor(table, { ...settings, family: undefined }, 'recommended');
  return familyOf(settings).response === 'count' && familyOf(suited).response === 'number' ? settings : suited;
}

function destination({ scratch }: Services, fileName: string, out: string | undefined): WrittenFile {
  return { path: out === undefined ? scratch.reserve(fileName) : resolve(out), fileName };
}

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
    const { runs, skipped } = expandSweep(resolveSettings(settings), axes, (swept) =>
      withSuitedFamily(project.datasets.table(datasetId), swept),
    );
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

  'run.command': ({ runId }, { desk }) => commandOf(desk.require(), runId),

  'run.export': async ({ runId, format, out }, services) => {
    const project = services.desk.require();
    const file = destination(services, exportFileName(project, runId, format), out);
    await exportRun(project, runId, format, file.path);
    return file;
  },

  'run.predict': ({ out, ...request }, services) => {
    const { desk, jobs, startWorker } = services;
    const project = desk.require();
    const { name } = parse(request.path);
    const file = destination(services, safeFileName(`${name} predictions.csv`), out);
    return jobs.add({ kind: 'import', label: `Predicting for ${name}`, runId: null }, async (control) => ({
      ...file,
      ...(await predictFile(project, {
        ...request,
        out: file.path,
        read: (options, origin) => readInWorker(startWorker, request.path, options, control, origin),
      })),
    }));
  },

  'run.diagnostics': ({ runId }, { desk, startWorker }) => diagnosticsOf(startWorker, desk.require(), runId),

  'run.models': ({ runId }, services) => queueReport(services, runId, 'models'),

  'run.baselines': ({ runId }, services) => queueReport(services, runId, 'baselines'),
};
