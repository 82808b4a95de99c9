import type { Database } from 'better-sqlite3';
import type { DatasetSummary } from '@shared/project';
import { GAP_CODE, summarizeColumn } from '@shared/table';
import type { Column, ColumnSummary, Table } from '@shared/table';
import { cellBytes, fingerprintOf } from './fingerprint';
import { InconsistencyError } from './problems';
import { columnRecord, columnSummaryRecord } from './records';

export function writeColumns(db: Database, datasetId: number, table: Table): void {
  const insert = db.prepare(
    'INSERT INTO columns (dataset_id, position, name, kind, missing, mean, level_count, levels, numbers, cells) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
  );
  table.columns.forEach((column, position) => {
    const { name, kind, missing, mean, levels } = summarizeColumn(column);
    const lists = column.kind === 'numeric' ? [null, null] : [column.levels, column.numbers];
    const texts = lists.map((list) => (list ? JSON.stringify(list) : null));
    insert.run(datasetId, position, name, kind, missing, mean, levels, ...texts, cellBytes(column));
  });
}

export function readColumnSummaries(db: Database, datasetId: number): ColumnSummary[] {
  return db
    .prepare(
      `SELECT name, kind, missing, mean, level_count AS levels, numbers NOTNULL AS hasNumbers
       FROM columns WHERE dataset_id = ? ORDER BY position`,
    )
    .all(datasetId)
    .map((row) => columnSummaryRecord.parse(row));
}

function decodeColumn(row: unknown, rows: number): Column {
  const { name, kind, levels, numbers, cells } = columnRecord.parse(row);
  const invalid = (): Error => new InconsistencyError(`the column “${name}” holds invalid cells`);
  if (cells.byteLength !== rows * (kind === 'numeric' ? 8 : 4)) throw invalid();
  const { buffer } = cells.byteLength === cells.buffer.byteLength ? cells : new Uint8Array(cells);
  if (kind === 'numeric') {
    const values = new Float64Array(buffer);
    if (values.includes(Infinity) || values.includes(-Infinity)) throw invalid();
    return { name, kind, values };
  }
  const codes = new Int32Array(buffer);
  if (!levels || codes.some((code) => code < GAP_CODE || code >= levels.length)) throw invalid();
  if (numbers && numbers.length !== levels.length) throw invalid();
  return { name, kind, levels, codes, ...(numbers && { numbers }) };
}

export function readColumns(db: Database, { id, rows, fingerprint }: DatasetSummary): Table {
  const select = db.prepare(
    'SELECT name, kind, levels, numbers, cells FROM columns WHERE dataset_id = ? ORDER BY position',
  );
  const table = { rows, columns: Array.from(select.iterate(id), (row) => decodeColumn(row, rows)) };
  if (new Set(table.columns.map(({ name }) => name)).size < table.columns.length) {
    throw new InconsistencyError('two columns have one name');
  }
  if (fingerprintOf(table) !== fingerprint) throw new InconsistencyError('its data differ from what was imported');
  return table;
}
