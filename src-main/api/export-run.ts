import { InputError } from '@shared/errors';
import { EXPORT_FORMATS } from '@shared/export-formats';
import type { ExportFormat, FileFormat } from '@shared/export-formats';
import { writeExport } from '../export/export';
import type { Project } from '../project/project';
import { isProjectName, safeFileName } from './file-names';
import { isSameFile } from './same-file';

export function exportFileName(project: Project, runId: number, format: ExportFormat): string {
  const { name } = project.results.finishedRun(runId);
  return `${safeFileName(name)}${format === 'scores' ? ' scores' : ''}.${EXPORT_FORMATS[format].extension}`;
}

export async function exportRun(project: Project, runId: number, format: FileFormat, path: string): Promise<void> {
  const run = project.results.finishedRun(runId);
  const dataset = project.datasets.get(run.datasetId);
  if (isProjectName(path) || isSameFile(path, project.file.path) || isSameFile(path, dataset.source.path ?? '')) {
    throw new InputError(`An export will not replace a project or its source table. Choose another name than ${path}.`);
  }
  const source = {
    run,
    dataset,
    table: () => project.datasets.table(run.datasetId),
    split: (split: number) => project.results.split(runId, split),
  };
  await writeExport(format, source, path);
}
