import { InputError } from '@shared/errors';
import { change, choose } from '@shared/notes';
import { counted } from '@shared/words';
import type { Lexicon } from '../cells/lexicon';
import { TEXT } from '../grid';
import type { Grid } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import type { Source } from '../source';
import { findEnd } from './footer';
import { findTop, firstFullRow } from './header';
import { firstDataRow, readHeadings, topOfHeader } from './header-rows';
import { alignFields } from './ragged';
import { withoutSubtotals } from './subtotals';
import { Survey } from './survey';

/** Where the table lies in a grid. */
export interface Layout {
  grid: Grid;
  /** The grid's rows that hold data. */
  rows: Int32Array;
  /** The grid's row that holds the header, and how many columns the data stands to the right of it. */
  header: number | null;
  shift: number;
  /** The header's text for each column, which may be blank or repeated. Null if there is no header. */
  headings: string[] | null;
  width: number;
}

export function range(start: number, end: number): Int32Array {
  const numbers = new Int32Array(Math.max(0, end - start));
  for (let index = 0; index < numbers.length; index++) numbers[index] = start + index;
  return numbers;
}

/** `Line 1 ("Sales") was` or `Lines 1 to 3 ("Sales") were`. */
function linesWere(survey: Survey, start: number, end: number): string {
  const { lines } = survey.grid;
  const sample = quoted(survey.texts(start).join(', '));
  return end - start === 1
    ? `Line ${lines[start]} (${sample}) was`
    : `Lines ${lines[start]} to ${lines[end - 1]} (from ${sample}) were`;
}

/** The header's row, if any, and the row after it or else the first row of data. */
function placeHeader(survey: Survey, reading: Reading): { header: number | null; below: number } {
  const { grid } = survey;
  const { headerRow, firstRow, transpose } = reading.given;
  if (headerRow) {
    const header = grid.rowAt(headerRow);
    if (grid.lines[header] !== headerRow) {
      throw new InputError(
        `Line ${headerRow} is blank or past the end.`,
        choose('Choose the line with the column names', 'headerRow'),
      );
    }
    return { header, below: header + 1 };
  }

  // Transposed, a first row of data and a header come to the same thing: the first column.
  const { row, holds } = transpose ? { row: firstFullRow(survey), holds: 'names' } : findTop(survey);
  const hasHeader = headerRow !== 0 && holds !== 'data';
  const top = hasHeader && !transpose ? topOfHeader(survey, row) : row;
  if (top > 0 && !(headerRow === 0 && firstRow)) {
    reading.warn(
      'title',
      `${linesWere(survey, 0, top)} skipped as a title or comments above the table.`,
      headerRow === 0
        ? choose('If that is wrong, choose the first row', 'firstRow')
        : choose('If that is wrong, choose the header row', 'headerRow'),
    );
  }
  reading.options.headerRow = hasHeader ? grid.lines[top] : 0;
  if (headerRow === undefined && holds === 'data') {
    reading.warn(
      'no-header',
      `Line ${grid.lines[row]} looks like data, so the columns are named V1, V2 and so on.`,
      change('If it holds names, use it as the header', { headerRow: grid.lines[row] }),
    );
  } else if (headerRow === undefined && holds === 'numeric-names') {
    reading.warn(
      'numeric-header',
      `${linesWere(survey, row, row + 1)} read as column names, though there are numbers in it.`,
      change('If it is data, read the table without a header', { headerRow: 0 }),
    );
  }
  return hasHeader ? { header: top, below: row + 1 } : { header: null, below: row };
}

function placeFirst(survey: Survey, header: number | null, below: number, reading: Reading): number {
  const { grid } = survey;
  const { firstRow, transpose } = reading.given;
  if (firstRow) return Math.max(grid.rowAt(firstRow), header === null ? 0 : header + 1);
  if (header === null) return below;
  const first = transpose ? below : firstDataRow(survey, header, below);
  if (first > header + 1 && first < grid.rows) {
    reading.options.firstRow = grid.lines[first];
    reading.warn(
      'units',
      `${linesWere(survey, header + 1, first)} taken for more of the header, such as names, questions or units.`,
      change('If that is data, keep it', { firstRow: grid.lines[header + 1] }),
    );
  }
  return first;
}

function placeEnd(survey: Survey, first: number, reading: Reading): number {
  const { grid } = survey;
  const { lastRow, transpose } = reading.given;
  if (lastRow) return grid.rowAt(lastRow + 1);
  const end = reading.partial ? grid.rows : findEnd(survey, first, !transpose);
  if (end < grid.rows) {
    reading.options.lastRow = grid.lines[end - 1];
    reading.warn(
      'footer',
      `${linesWere(survey, end, grid.rows)} skipped as totals or footnotes below the table.`,
      change('If that is data, keep it', { lastRow: grid.lines[grid.rows - 1] }),
    );
  }
  return end;
}

/** The rows from `first` to `end`, less comments and the header's repeats that come of joining files. */
function dataRows(survey: Survey, header: number | null, first: number, end: number, reading: Reading): Int32Array {
  const { grid, used } = survey;
  const names = header === null ? [] : used.map((column) => grid.text(header, column));
  const telling = Math.max(
    0,
    used.findIndex((column, index) => names[index] && survey.numeric.includes(column)),
  );
  const repeatsHeader = (row: number): boolean =>
    names.length > 1 &&
    grid.form(row, used[telling]) === TEXT &&
    used.every((column, index) => grid.text(row, column) === names[index]);

  const skipped: number[] = [];
  const rows = range(first, end);
  let kept = 0;
  for (let row = first; row < end; row++) {
    if (survey.isComment(row) || repeatsHeader(row)) skipped.push(row);
    else rows[kept++] = row;
  }
  if (skipped.length > 0) {
    reading.warn('skipped-lines', `Comments and repeats of the header were skipped, on ${survey.lineList(skipped)}.`);
  }

  let blanks = 0;
  for (const [row, count] of grid.blanksBefore) if (row >= first && row > 0 && row < end) blanks += count;
  if (blanks > 0) reading.tell('blank-rows', `Skipped ${counted(blanks, 'blank row')}.`);
  return rows.subarray(0, kept);
}

export function findLayout({ grid, structure }: Source, lexicon: Lexicon, reading: Reading): Layout {
  if (grid.rows === 0) throw new InputError('The file holds no table: all of it is blank.');
  if (structure === 'records') {
    const width = grid.columns.length;
    const headings = grid.columns.map((_, column) => grid.text(0, column));
    return { grid, rows: range(1, grid.rows), header: 0, shift: 0, headings, width };
  }

  const survey = new Survey(grid, lexicon);
  const { header, below } = placeHeader(survey, reading);
  const first = placeFirst(survey, header, below, reading);
  const body = dataRows(survey, header, first, placeEnd(survey, first, reading), reading);
  const { subtotals, transpose } = reading.given;
  const rows = subtotals === 'keep' || transpose ? body : withoutSubtotals(survey, body, reading);
  const { width, shift } =
    structure === 'lines' && rows.length > 0
      ? alignFields(survey, header, rows, reading)
      : { width: grid.columns.length, shift: 0 };
  return {
    grid: grid.seal(width - Math.min(0, shift)),
    rows,
    header,
    shift,
    headings: header === null ? null : readHeadings(survey, header, first, width, shift),
    width,
  };
}
