import { resolve } from 'node:path';
import type { FileFormat } from '@shared/export-formats';
import { exportRun } from '../../../api/export-run';
import { printAside, printJson } from '../output';
import { findId, withProject } from '../with-project';

interface ExportFlags {
  format: FileFormat;
  out: string;
  json?: boolean;
}

export function exportCommand(path: string, reference: string, { format, out, json }: ExportFlags): Promise<void> {
  return withProject(path, async (project) => {
    await exportRun(project, findId(project.runs.list(), reference, 'run'), format, out);
    if (json) printJson({ format, path: resolve(out) });
    else printAside(`Wrote ${resolve(out)}.`);
  });
}
