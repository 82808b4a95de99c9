import { InputError } from '@shared/errors';
import type { FinishedRun } from '@shared/project';
import { cellAt } from '@shared/table';
import type { Column, Table } from '@shared/table';
import { columnsNamed, groupScore, standardizeBy } from '../engine/models/scores';
import { designOnAllRows } from '../engine/prepare/prepare';
import { byteOrderMark, csvLine } from './csv';

const CHUNK_LENGTH = 1 << 18;

/** Every row and column of the table, then a score for each group, standardised by the rows that the run used. */
export function scoresCsv(run: FinishedRun, table: Table): Iterable<string> {
  return csvChunks({ rows: table.rows, columns: [...table.columns, ...scoreColumns(run, table)] });
}

function scoreColumns({ analysis, settings }: FinishedRun, table: Table): Column[] {
  if (settings.weight === 'interaction') {
    throw new InputError('A group score averages numbers, and this run compares factors. Export another format.');
  }
  const design = designOnAllRows(table, settings);
  const taken = new Set(table.columns.map(({ name }) => name));
  return analysis.groups.map(({ members }, index) => {
    const columns = columnsNamed(design, members);
    let values = groupScore(columns.map((column) => standardizeBy(column, design.tableRows)));
    if (settings.missing === 'drop') {
      values = values.map((score, row) => (columns.some((column) => Number.isNaN(column[row])) ? NaN : score));
    }
    const plain = `group_${index + 1}_score`;
    let name = plain;
    for (let copy = 2; taken.has(name); copy++) name = `${plain}_${copy}`;
    return { name, kind: 'numeric', values };
  });
}

function* csvChunks({ rows, columns }: Table): Generator<string> {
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
