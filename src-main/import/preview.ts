import type { ImportOptions, ImportPreview } from '@shared/import-options';
import { cellAt, summarizeColumn } from '@shared/table';
import { readTable } from './read-table';

export async function previewTable(path: string, given: ImportOptions): Promise<ImportPreview> {
  const { table, notes, options } = await readTable(path, given);
  const shown = table.columns.slice(0, 100);
  return {
    format: 'CSV',
    applicable: [],
    options,
    sheets: [],
    columns: shown.map(summarizeColumn),
    columnCount: table.columns.length,
    rowCount: table.rows,
    rows: Array.from({ length: Math.min(50, table.rows) }, (_, row) => shown.map((column) => cellAt(column, row))),
    notes,
    problem: null,
  };
}
