import { resolve } from 'node:path';
import type { FileFormat } from '@shared/export-formats';
import { exportRun } from '../../../services/exports';
import { printAside, printJson, printLines, tabulate } from '../output';
import { printRun } from '../print-run';
import { findFinishedRun, withProject } from '../with-project';

export function runs(path: string, { json }: { json?: boolean }): Promise<void> {
  return withProject(path, (project) => {
    const all = project.runs.list();
    if (json) return printJson(all);
    if (all.length === 0) return printLines(['The project has no runs.']);
    const datasets = new Map(project.datasets.list().map(({ id, name }) => [id, `${id} (${name})`]));
    const rows = all.map(({ id, name, status, datasetId, settings, groupSizes, createdAt }) => [
      String(id),
      name,
      status,
      datasets.get(datasetId) ?? '',
      settings.response,
      groupSizes ? groupSizes.join(' + ') || 'none' : '',
      createdAt.slice(0, 16).replace('T', ' '),
    ]);
    printLines(tabulate(['Id', 'Name', 'Status', 'Dataset', 'Response', 'Group sizes', 'Created (UTC)'], rows, ['Id']));
  });
}

export function show(path: string, reference: string, { json }: { json?: boolean }): Promise<void> {
  return withProject(path, (project) => {
    const run = findFinishedRun(project, reference);
    printRun(run, project.datasets.get(project.datasets.idOfData(run)).notes, json);
  });
}

interface ExportFlags {
  format: FileFormat;
  out: string;
  json?: boolean;
}

export function exportCommand(path: string, reference: string, { format, out, json }: ExportFlags): Promise<void> {
  return withProject(path, async (project) => {
    await exportRun(project, findFinishedRun(project, reference).id, format, out);
    if (json) printJson({ format, path: resolve(out) });
    else printAside(`Wrote ${resolve(out)}.`);
  });
}
