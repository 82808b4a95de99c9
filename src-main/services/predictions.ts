import type { Predictions } from '@shared/api/views';
import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import { withImportNotes } from '@shared/notes';
import type { Note } from '@shared/notes';
import { SETTINGS } from '@shared/settings/definitions';
import { cellAt } from '@shared/table';
import type { Table } from '@shared/table';
import { inheritedOptionsNote } from '@shared/wording/datasets';
import { modelOf, predictTable } from '../engine/models/fitted';
import { csvChunks } from '../export/csv';
import { replaceFile } from '../export/replace-file';
import { CELL_OPTIONS } from '../import/source';
import { isSameFile } from '../project/paths';
import type { Project } from '../project/project';
import { requireReplaceable } from './exports';

const PREVIEW_ROWS = 20;

/** The options that say what a cell means, and not where it lies. A model must see new cells as it saw the old. */
const INHERITED = CELL_OPTIONS.filter((name) => name !== 'transpose');

/** The model has settled each column's type, so advice on how a run should treat one is of no use here. */
const advisesSetting = ({ remedies = [] }: Note): boolean =>
  remedies.some(({ changes }) => Object.keys(changes).some((name) => name in SETTINGS));

export interface PredictRequest {
  runId: number;
  /** The table to score. */
  path: string;
  options: ImportOptions;
  out: string;
  /** Each host reads a file in its own way. */
  read(options: ImportOptions, origin: 'given' | 'inherited'): Promise<{ table: Table; notes: Note[] }>;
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
  const former = datasets.get(datasets.idOfData(run)).source.options;
  const names = INHERITED.filter((name) => former[name] !== undefined && options[name] === undefined);
  const inherited: ImportOptions = Object.fromEntries(names.map((name) => [name, former[name]]));
  const origin = names.length > 0 ? 'inherited' : 'given';
  const { table, notes: importNotes } = await read({ ...options, ...inherited }, origin);
  const { columns, notes } = predictTable(model, table);
  if (names.length > 0) notes.push(inheritedOptionsNote(inherited));
  await replaceFile(out, csvChunks({ rows: table.rows, columns: [...table.columns, ...columns] }));
  return {
    path: out,
    rows: table.rows,
    predicted: columns[0].values.filter(Number.isFinite).length,
    notes: withImportNotes(notes, importNotes).filter((note) => !advisesSetting(note)),
    columns: columns.map(({ name }) => name),
    preview: Array.from({ length: Math.min(table.rows, PREVIEW_ROWS) }, (_, row) =>
      columns.map((column) => cellAt(column, row)),
    ),
  };
}
