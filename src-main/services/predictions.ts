import type { Predictions } from '@shared/api/views';
import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import type { Note } from '@shared/notes';
import { cellAt } from '@shared/table';
import type { Table } from '@shared/table';
import { modelOf, predictTable } from '../engine/models/fitted';
import { csvChunks } from '../export/csv';
import { replaceFile } from '../export/replace-file';
import { isSameFile } from '../project/paths';
import type { Project } from '../project/project';
import { requireReplaceable } from './exports';

const PREVIEW_ROWS = 20;

export interface PredictRequest {
  runId: number;
  /** The table to score. */
  path: string;
  options: ImportOptions;
  out: string;
  /** Each host reads a file in its own way. */
  read(options: ImportOptions): Promise<{ table: Table; notes: Note[] }>;
}

/** Writes the table with a run's predictions and group scores added. */
export async function predictFile(
  project: Project,
  { runId, path, options, out, read }: PredictRequest,
): Promise<Omit<Predictions, 'fileName'>> {
  const { datasets, results } = project;
  const run = results.finishedRun(runId);
  requireReplaceable(project, out);
  if (isSameFile(path, out)) {
    throw new InputError(`Predictions will not replace the table that they are for. Choose another name than ${out}.`);
  }
  const model = modelOf(() => datasets.tableOf(run), run.settings, run.analysis);
  const { table, notes: importNotes } = await read(options);
  const { columns, notes } = predictTable(model, table);
  await replaceFile(out, csvChunks({ rows: table.rows, columns: [...table.columns, ...columns] }));
  return {
    path: out,
    rows: table.rows,
    predicted: columns[0].values.filter(Number.isFinite).length,
    notes: [...notes, ...importNotes],
    columns: columns.map(({ name }) => name),
    preview: Array.from({ length: Math.min(table.rows, PREVIEW_ROWS) }, (_, row) =>
      columns.map((column) => cellAt(column, row)),
    ),
  };
}
