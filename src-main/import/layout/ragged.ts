import { counted, listed } from '@shared/words';
import { commonest } from '../commonest';
import { BLANK } from '../grid';
import type { Grid } from '../grid';
import { optionText } from '../reading';
import type { Reading } from '../reading';

export interface Alignment {
  /** The number of columns in the table. */
  width: number;
  /** How far the data stands to the right of its names: 1 after R's row names, -1 below "# x y". */
  shift: number;
}

function filledWidth(grid: Grid, row: number): number {
  let width = Math.min(grid.widths[row], grid.columns.length);
  while (width > 0 && grid.form(row, width - 1) === BLANK) width--;
  return width;
}

/** R's row names are never blank or repeated, unlike the first halves of numbers split at a decimal comma. */
function hasRowNames(grid: Grid, rows: Int32Array): boolean {
  const names = new Set<string>();
  for (const row of rows) names.add(grid.text(row, 0));
  return names.size === rows.length && !names.has('');
}

function describe(grid: Grid, rows: number[]): string {
  return listed(
    rows.map((row) => `line ${grid.lines[row]} has ${grid.widths[row]}`),
    5,
  );
}

function shiftOf(grid: Grid, header: number, rows: Int32Array, usual: number): number {
  if (grid.widths[header] === usual + 1 && grid.text(header, 0) === '#') return -1;
  const oneShort = grid.widths[header] === usual - 1 && rows.some((row) => grid.form(row, usual - 1) !== BLANK);
  return oneShort && hasRowNames(grid, rows) ? 1 : 0;
}

/** Lines up the fields of a text file with its header, and refuses lines whose fields may have slipped. */
export function alignFields(grid: Grid, header: number | null, rows: Int32Array, reading: Reading): Alignment {
  const usual = commonest(rows.subarray(0, 1000).map((row) => grid.widths[row]));
  const shift = header === null ? 0 : shiftOf(grid, header, rows, usual);
  const width = header === null ? usual : grid.widths[header] + shift;
  const least = header === null ? usual : Math.min(width, Math.max(usual, filledWidth(grid, header) + shift));
  if (shift === 1) {
    reading.tell(
      'row-names',
      'The header is one field short, as R writes it, so the first column was read as row names.',
    );
  }

  const short: number[] = [];
  const long: number[] = [];
  const trailing: number[] = [];
  for (const row of rows) {
    if (grid.widths[row] < least) short.push(row);
    else if (grid.widths[row] > width && filledWidth(grid, row) > width) long.push(row);
    else if (grid.widths[row] > Math.max(width, usual)) trailing.push(row);
  }

  const expected = `${header === null ? 'Most lines have' : `The header on line ${grid.lines[header]} calls for`} ${counted(width, 'field')}`;
  const padding = reading.given.shortRows === 'pad';
  if (long.length > 0) {
    const ragged = padding ? long : [...long, ...short].sort((a, b) => a - b);
    reading.refuse(
      `${expected}, but ${describe(grid, ragged)}. Put quotes around any value that holds the separator, or set ` +
        `${optionText('separator')} or ${optionText('headerRow')}.`,
      long.length > rows.length / 2 ? 'separator' : undefined,
    );
  } else if (short.length > 0 && !padding) {
    reading.refuse(
      `${expected}, but ${describe(grid, short)}. Mend the file or, if only the last fields are missing, set ` +
        `${optionText('shortRows', 'pad')}.`,
      'shortRows',
    );
  } else if (short.length > 0) {
    reading.warn('short-rows', `${expected}, but ${describe(grid, short)}. The missing fields were read as gaps.`);
  }
  if (trailing.length > 0) {
    reading.warn(
      'long-rows',
      `${expected}, but ${describe(grid, trailing)}. The extra fields are blank and were ignored.`,
    );
  }
  return { width, shift };
}
