import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startInline } from '@main/hosts/node/inline';
import { Project } from '@main/project/project';
import { WorkerPool } from '@main/runs/pool';
import { completeRun } from '@main/services/runs';
import { resolveSettings } from '@shared/settings/rules';
import { testFolder } from '../support/folders';
import { plantedTable } from '../support/small-table';

export const datasetOf = (table, name = 'table') => ({
  name,
  table,
  notes: [],
  source: { path: null, fileName: 'table.csv', options: {} },
});

export function openProject(path, options?) {
  const project = new Project(path, options);
  onTestFinished(() => project.close());
  return project;
}

export const newProject = () => openProject(join(testFolder(), 'test.kindred'), { create: true });

export function queueRun(project, changes = {}) {
  const dataset = project.datasets.summary(project.datasets.findOrAdd(datasetOf(plantedTable())));
  return project.runs.add(dataset, {
    name: 'run',
    settings: resolveSettings({ response: 'y', splits: 4, ...changes }),
  });
}

export const poolOf = (start = startInline) => new WorkerPool({ start, size: 1, onRetry: () => {} });

export async function finishRun(project, runId, start = startInline) {
  await completeRun(poolOf(start), project, runId, {});
  return project.results.finishedRun(runId);
}

/** The path of a closed project with one finished run. */
export async function savedProject() {
  const project = newProject();
  await finishRun(project, queueRun(project));
  project.close();
  return project.file.path;
}
