import { resolve } from 'node:path';
import type { ImportOptions } from '@shared/import-options';
import { counted, formatCount } from '@shared/words';
import { readTable } from '../../../import/read-table';
import { predictFile } from '../../../services/predictions';
import { givenImportOptions } from '../flags';
import { printAside, printJson, printNotes, progressPrinter } from '../output';
import { findFinishedRun, withProject } from '../with-project';

interface PredictFlags extends ImportOptions {
  out: string;
  json?: boolean;
}

export function predict(projectPath: string, reference: string, file: string, flags: PredictFlags): Promise<void> {
  return withProject(projectPath, async (project) => {
    const { path, rows, predicted, columns, notes } = await predictFile(project, {
      runId: findFinishedRun(project, reference).id,
      path: file,
      options: givenImportOptions(flags),
      out: resolve(flags.out),
      read: (options, origin) => readTable(file, options, progressPrinter('Reading'), origin),
    });
    printNotes(notes);
    if (flags.json) printJson({ path, rows, predicted, columns, notes });
    else printAside(`Wrote ${path}, with predictions for ${formatCount(predicted)} of ${counted(rows, 'row')}.`);
  });
}
