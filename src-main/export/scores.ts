import type { FinishedRun } from '@shared/project';
import { cellAt } from '@shared/table';
import type { Table } from '@shared/table';
import { modelOf, predictTable } from '../engine/models/fitted';
import { byteOrderMark, csvLine } from './csv';

const CHUNK_LENGTH = 1 << 18;

/** Every row and column of the table, then a score for each group, standardised by the rows that the run used. */
export function scoresCsv({ settings, analysis }: FinishedRun, table: Table): Iterable<string> {
  const [, ...scores] = predictTable(modelOf(table, settings, analysis), table).columns;
  return csvChunks({ rows: table.rows, columns: [...table.columns, ...scores] });
}

export function* csvChunks({ rows, columns }: Table): Generator<string> {
  const names = columns.map(({ name }) => name);
  const levels = columns.flatMap((column) => (column.kind === 'numeric' ? [] : column.levels));
  let chunk = byteOrderMark(names.concat(levels)) + csvLine(names);
  for (let row = 0; row < rows; row++) {
    chunk += csvLine(columns.map((column) => cellAt(column, row)));
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
