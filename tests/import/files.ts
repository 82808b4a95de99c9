import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as XLSX from '@e965/xlsx';
import { expect } from 'vitest';
import { readTable } from '@main/import/read-table';
import { InputError } from '@shared/errors';
import { cellAt } from '@shared/table';
import { withFlags } from '@shared/wording/remedies';
import { testFolder } from '../support/folders';

/** A message names no flag: that is left to its remedies. */
const FLAG = /(^|[ (])--[a-z]/;

export function save(content, name = 'table.csv') {
  const path = join(testFolder(), name);
  writeFileSync(path, content);
  return path;
}

export const lines = (...rows) => rows.flat().join('\n') + '\n';
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A table as plain data, which compares equal whatever file it came from. */
function plain(table) {
  return table.columns.map((column) => ({
    name: column.name,
    kind: column.kind,
    cells: times(table.rows, (row) => cellAt(column, row)),
  }));
}

export async function readPath(path, given = {}) {
  const { table, notes, options } = await readTable(path, given);
  for (const { message } of notes) expect(message).not.toMatch(FLAG);
  const columns = plain(table);
  const column = (name) => columns.find((candidate) => candidate.name === name);
  return {
    table,
    columns,
    options,
    notes,
    names: columns.map(({ name }) => name),
    kind: (name) => column(name).kind,
    cells: (name) => column(name).cells,
    /** As the terminal prints it. */
    note: (code) => notes.flatMap((note) => (note.code === code ? withFlags(note) : [])).join('\n'),
    remedies: (code) => notes.find((note) => note.code === code).remedies,
  };
}

export const read = (content, options = {}) => readPath(save(content), options);

/** The InputError with which a file is refused. */
export async function refusal(content, options = {}) {
  const error = await read(content, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).not.toMatch(FLAG);
  return error;
}

/** Reads cells as the column `x` of a tab-separated file, after a first column of its own. */
export async function readColumn(cells, options = {}, name = 'x') {
  const result = await read(
    lines(
      `group\t${name}\tw`,
      cells.map((cell, row) => `${'ab'[row % 2]}\t${cell}\t${(row * 7) % 5}`),
    ),
    options,
  );
  return { ...result, ...result.columns[1] };
}

const toLine = (separator) => (row) =>
  row
    .map((cell) => (`${cell ?? ''}`.match(`[${separator}"]`) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(separator);

/** Rows of cells as each kind of file in which a table has to be found. */
export const SAVED_AS = {
  CSV: (rows) => lines(rows.map(toLine(','))),
  TSV: (rows) => lines(rows.map(toLine('\t'))),
  XLSX: (rows) => workbook({ Data: rows.map((row) => row.map((cell) => (cell === '' ? null : cell))) }),
};

/** @param sheets Rows of cells by sheet name. */
export function workbook(sheets, bookType = 'xlsx', change = (book) => book) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  change(book);
  return XLSX.write(book, { type: 'buffer', bookType, bookSST: true });
}
