import { InputError } from '@shared/errors';
import type { ImportOptionName, ImportOptions, ImportPreview } from '@shared/import-options';
import { cellAt, summarizeColumn } from '@shared/table';
import type { Table } from '@shared/table';
import { assembleTable } from './assemble';
import { readSource } from './formats';
import { fileOnDisk } from './input-file';
import { Reading } from './reading';

const SHOWN_ROWS = 50;
const SHOWN_COLUMNS = 100;
const OFFERED_COLUMNS = 1000;
const MOST_SCALE_TEXTS = 30;

/** How a file reads, from its first rows. What is wrong with it is reported in `problem`, beside what could be read. */
export async function previewTable(path: string, given: ImportOptions): Promise<ImportPreview> {
  const reading = new Reading(given, 'preview');
  let table: Table | null = null;
  try {
    table = assembleTable(await readSource(await fileOnDisk(path), reading), reading);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.problem ??= error;
  }

  const { format, applicable, options, sheets, members, notes, problem } = reading;
  const shown = table?.columns.slice(0, SHOWN_COLUMNS) ?? [];
  return {
    format,
    applicable,
    options,
    sheets,
    members,
    columns: shown.map(summarizeColumn),
    columnCount: table?.columns.length ?? 0,
    choices: (table?.columns.slice(0, OFFERED_COLUMNS) ?? []).map((column) => ({
      name: column.name,
      texts: column.kind !== 'numeric' && column.levels.length <= MOST_SCALE_TEXTS ? column.levels : [],
    })),
    rowCount: table && !reading.partial ? table.rows : null,
    rows: Array.from({ length: Math.min(SHOWN_ROWS, table?.rows ?? 0) }, (_, row) =>
      shown.map((column) => cellAt(column, row)),
    ),
    notes,
    problem: problem && {
      message: problem.message,
      option: (problem.option as ImportOptionName | undefined) ?? null,
      remedies: problem.remedies,
    },
  };
}
