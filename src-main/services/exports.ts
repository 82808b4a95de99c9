import { InputError } from '@shared/errors';
import { EXPORT_FORMATS } from '@shared/export-formats';
import type { ExportFormat, FileFormat } from '@shared/export-formats';
import { commandFor } from '../export/command';
import { writeExport } from '../export/export';
import { isProject, safeFileName } from '../project/paths';
import type { Project } from '../project/project';

export function exportFileName(project: Project, runId: number, format: ExportFormat): string {
  const { name } = project.results.finishedRun(runId);
  return `${safeFileName(name)}${format === 'scores' ? ' scores' : ''}.${EXPORT_FORMATS[format].extension}`;
}

/** Comes before every write to a file that the user has chosen. */
export function requireReplaceable(project: Project | null, path: string): void {
  if (isProject(path) || project?.datasets.isSource(path)) {
    throw new InputError(`An export will not replace a project or its source table. Choose another name than ${path}.`);
  }
}

export async function exportRun(project: Project, runId: number, format: FileFormat, path: string): Promise<void> {
  const { datasets, results } = project;
  const run = results.finishedRun(runId);
  requireReplaceable(project, path);
  const source = {
    run,
    dataset: datasets.get(datasets.idOfData(run)),
    table: () => datasets.tableOf(run),
    split: (split: number) => results.split(runId, split),
  };
  await writeExport(format, source, path);
}

/** After an update the source file holds other data, so the command for an earlier run reads the project. */
export function commandOf({ file, datasets, runs }: Project, runId: number): string {
  const run = runs.summary(runId);
  const datasetId = datasets.idOfData(run);
  const { source } = datasets.get(datasetId);
  return commandFor({ ...run, datasetId }, datasetId === run.datasetId ? source : { ...source, path: null }, file.path);
}
