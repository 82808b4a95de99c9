import { counted, listed } from '@shared/words';
import { commonest } from '../commonest';
import { BLANK } from '../grid';
import type { Grid } from '../grid';
import { optionText, quoted } from '../reading';
import type { Reading } from '../reading';
import type { Survey } from './survey';

const LABEL_NAME = /^(id|name|no|nr)$/i;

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
function namesRows(grid: Grid, rows: Int32Array, column: number): boolean {
  const names = new Set<string>();
  for (const row of rows) names.add(grid.text(row, column));
  return names.size === rows.length && !names.has('');
}

function describe(grid: Grid, rows: number[]): string {
  return listed(
    rows.map((row) => `line ${grid.lines[row]} has ${grid.widths[row]}`),
    5,
  );
}

/** Whether "id,x" stands above "1,0,435": the first name fits only the first field, and a comma may part digits. */
function splitsNumbers({ grid, numeric }: Survey, header: number, rows: Int32Array): boolean {
  const isDigits = (column: number): boolean =>
    rows.subarray(0, 200).every((row) => /^\D?\d*$/.test(grid.text(row, column)));
  return (
    LABEL_NAME.test(grid.text(header, 0)) &&
    !namesRows(grid, rows, 1) &&
    numeric.some((column) => column > 1 && isDigits(column - 1) && isDigits(column))
  );
}

/** R leaves a timestamp unquoted, so that a space parts it. Row names would put "time" above the second part. */
function splitTimestamp({ grid, used }: Survey, header: number, rows: Int32Array): string | null {
  for (const row of rows.subarray(0, 200)) {
    for (const column of used) {
      const text = `${grid.text(row, column)} ${grid.text(row, column + 1)}`;
      const hasOwnName = /time|hour|clock|zeit|heure|hora/i.test(grid.text(header, column));
      const followsDate = /da(te|y|tum)/i.test(grid.text(header, column - 1));
      if (/^\d{4}-\d\d-\d\d \d\d:\d\d/.test(text) && !(hasOwnName && followsDate)) return text;
    }
  }
  return null;
}

/** Why the header is one field short, if it is: it lacks a name for R's row names, or for remarks after the data. */
function missingName(
  survey: Survey,
  header: number,
  rows: Int32Array,
  usual: number,
  reading: Reading,
): 'first' | 'last' | null {
  const { grid } = survey;
  if (grid.widths[header] !== usual - 1) return null;
  const filled = rows.filter((row) => grid.form(row, usual - 1) !== BLANK).length;
  if (filled === 0) return null;
  const hasRowNumbers = grid.text(rows[0], 0) === '1' && !LABEL_NAME.test(grid.text(header, 0));
  if (filled < rows.length / 4 && !hasRowNumbers) return 'last';
  const mayBeSplit = reading.options.separator === 'comma' && splitsNumbers(survey, header, rows);
  return namesRows(grid, rows, 0) && !mayBeSplit ? 'first' : null;
}

/** Lines up the fields of a text file with its header, and refuses lines whose fields may have slipped. */
export function alignFields(survey: Survey, header: number | null, rows: Int32Array, reading: Reading): Alignment {
  const { grid } = survey;
  const usual = commonest(rows.subarray(0, 1000).map((row) => grid.widths[row]));
  const outgrowsHeader = header !== null && reading.options.separator === 'space' && usual > grid.widths[header];
  const timestamp = outgrowsHeader && splitTimestamp(survey, header, rows);
  if (timestamp) {
    reading.refuse(
      `The lines have more fields than the header, and the space in ${quoted(timestamp)} seems to part one value in ` +
        'two. Put quotes around such values, or save the table as CSV.',
    );
  }
  const missing = header === null ? null : missingName(survey, header, rows, usual, reading);
  const afterHash = header !== null && grid.widths[header] === usual + 1 && grid.text(header, 0) === '#';
  const shift = afterHash ? -1 : missing === 'first' ? 1 : 0;
  const width = header === null || missing ? usual : grid.widths[header] + shift;
  const least = header === null ? usual : Math.min(width, Math.max(usual, filledWidth(grid, header) + shift));
  if (header !== null && missing) {
    const pair = `${quoted(grid.text(header, 0))} starts with ${quoted(grid.text(rows[0], shift))}`;
    const cause =
      missing === 'first' ? 'R writes it, so the first column was read as row names' : 'if the last column had no name';
    // Between commas, a surplus field has other causes too.
    const isUsual = missing === 'first' && reading.options.separator !== 'comma';
    reading[isUsual ? 'tell' : 'warn'](
      missing === 'first' ? 'row-names' : 'short-header',
      `The header is one field short, as ${cause}, and ${pair}. If that is wrong, add the missing name to the file.`,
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
