import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import { counted } from '@shared/words';
import { assembleTable } from './assemble';
import { Grid } from './grid';
import type { ImportResult } from './read-table';
import { quoted, Reading } from './reading';
import { checkTableSize } from './size-limits';
import { CELL_OPTIONS } from './source';

export type ColumnValues = Record<string, ArrayLike<number | string | boolean | null | undefined | Date>>;

const EXAMPLE = 'such as { y: [1.5, 2], group: ["a", "b"] }';

const isList = (value: unknown): value is ArrayLike<unknown> =>
  typeof value === 'object' && value !== null && 'length' in value && Number.isInteger(value.length);

function flawOf(value: unknown): string | null {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid date' : null;
  if (value === null || !['object', 'function', 'symbol'].includes(typeof value)) return null;
  return Array.isArray(value) ? 'an array' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Makes a table of columns in memory, with the kinds that a file would give. Null, undefined and NaN are missing. */
export function tableFromColumns(columns: ColumnValues, options: ImportOptions = {}): ImportResult {
  const isRecord = typeof columns === 'object' && columns !== null && !(Symbol.iterator in columns);
  const entries: [string, unknown][] = isRecord ? Object.entries(columns) : [];
  if (entries.length === 0) throw new InputError(`A table needs an object with an array for each column, ${EXAMPLE}.`);
  const lists = entries.map(([name, values]) => {
    if (isList(values)) return values;
    throw new InputError(`The column ${quoted(name)} is not an array. Give an array for each column, ${EXAMPLE}.`);
  });
  const rows = lists[0].length;
  checkTableSize(rows, lists.length);

  const grid = new Grid(rows + 1);
  lists.forEach((values, column) => {
    const [name] = entries[column];
    if (values.length !== rows) {
      throw new InputError(
        `The column ${quoted(name)} has ${counted(values.length, 'value')}, but ${quoted(entries[0][0])} has ` +
          `${rows}. Give all columns the same length, with null for a missing value.`,
      );
    }
    grid.setText(0, column, name);
    for (let row = 0; row < rows; row++) {
      const value = values[row];
      const flaw = typeof value === 'number' ? null : flawOf(value);
      if (flaw) {
        throw new InputError(
          `The column ${quoted(name)} holds ${flaw} at index ${row}. Use a number, a string, a boolean, a date or null.`,
        );
      }
      if (!Number.isNaN(value)) grid.setValue(row + 1, column, value);
    }
  });
  if (rows === 0) throw new InputError('The columns hold no values. A table needs at least one row.');
  for (let row = 0; row <= rows; row++) grid.keepRow(0, lists.length);

  const reading = new Reading(options, 'import');
  reading.applicable = CELL_OPTIONS;
  const table = assembleTable({ grid: grid.seal(lists.length), structure: 'records' }, reading);
  return { table, notes: reading.notes, options: reading.options };
}
