import { change, choose } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import { counted, listed } from '@shared/words';
import { isDate } from '../cells/dates';
import { commonest } from '../commonest';
import { BLANK } from '../grid';
import type { Grid } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { Body } from './fit';
import type { Survey } from './survey';

const LABEL_NAME = /^(id|name|no|nr|row|index|well|sample|subject|patient|gene|probe)$|[ _.](id|name)$/i;
const EXTRA_FIELD = {
  first: 'Read the first field as row names',
  last: 'Read the last field as a column without a name',
};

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

/** Words, numbers in order or in long runs, and whole numbers that hardly repeat. Other numbers are measurements. */
function areLabels(cells: string[]): boolean {
  const numbers = cells.map((cell) => Number(cell.replace(',', '.') || NaN)).filter(Number.isFinite);
  if (numbers.length < cells.length / 2) return true;
  const areSorted = numbers.every((value, at) => at === 0 || value >= numbers[at - 1]);
  const runs = numbers.filter((value, at) => value !== numbers[at - 1]).length;
  return (
    areSorted ||
    runs < numbers.length / 3 ||
    (numbers.every(Number.isInteger) && new Set(numbers).size >= 0.9 * numbers.length)
  );
}

function describe(grid: Grid, rows: number[]): string {
  return listed(
    rows.map((row) => `line ${grid.lines[row]} has ${grid.widths[row]}`),
    5,
  );
}

/** Whether "id,x" stands above "1,0,435": the first name fits only the first field, and a comma may split a number. */
function splitsNumbers({ grid, numeric }: Survey, header: number, rows: Int32Array): boolean {
  const isDigits = (column: number): boolean =>
    rows.subarray(0, 200).every((row) => /^\D?\d*$/.test(grid.text(row, column)));
  return (
    LABEL_NAME.test(grid.text(header, 0)) &&
    !namesRows(grid, rows, 1) &&
    numeric.some((column) => column > 1 && isDigits(column - 1) && isDigits(column))
  );
}

/** R leaves a timestamp unquoted, so that a space splits it. Row names would put "time" above the second part. */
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

/**
 * Which field lacks a name below a header that is one short: R's row names, or a column after the data. Null if the
 * cells speak for both or for neither.
 */
function extraField(survey: Survey, header: number, rows: Int32Array, reading: Reading): 'first' | 'last' | null {
  const { grid } = survey;
  const [name, last] = [grid.text(header, 0), grid.widths[header]];
  const cellsIn = (column: number): string[] => Array.from(rows.subarray(0, 200), (row) => grid.text(row, column));
  const [firsts, seconds, lasts] = [0, 1, last].map(cellsIn);
  const hasRowNumbers = firsts[0] === '1';
  // R's row names would put the second field below the first name, which must then suit it.
  const suitsFirst =
    /date|day|time/i.test(name) && isDate(firsts[0])
      ? !isDate(seconds[0])
      : LABEL_NAME.test(name) && !areLabels(seconds);
  const isSparse = rows.filter((row) => grid.form(row, last) !== BLANK).length < rows.length / 4;
  if (name === '' || (isSparse && (suitsFirst || !hasRowNumbers))) return 'last';
  if (!namesRows(grid, rows, 0)) return null;
  if (reading.options.separator === 'space') return 'first';
  if (reading.options.separator === 'comma' && splitsNumbers(survey, header, rows)) return null;
  if (suitsFirst) return hasRowNumbers ? null : 'last';
  const endsConstant = lasts.length > 3 && new Set(lasts).size === 1;
  return !areLabels(firsts) || (endsConstant && !hasRowNumbers) ? null : 'first';
}

/** Says which cells stand below the first name, since no file proves where the extra field is. */
function placeExtraField(survey: Survey, header: number, rows: Int32Array, reading: Reading): 'first' | 'last' | null {
  const { grid } = survey;
  reading.applicable.push('extraField');
  const side = reading.given.extraField ?? extraField(survey, header, rows, reading);
  if (!side || reading.given.extraField) return side;
  reading.options.extraField = side;
  const named = survey.used.find((column) => grid.text(header, column) !== '') ?? 0;
  const cell = grid.text(rows[0], named + Number(side === 'first'));
  const other = side === 'first' ? 'last' : 'first';
  reading.warn(
    side === 'first' ? 'row-names' : 'short-header',
    `The header is one field short. The ${side} field was read as ` +
      `${side === 'first' ? 'row names, as R writes them' : 'a column without a name'}, so ` +
      `${quoted(grid.text(header, named))} starts with ${quoted(cell)}.`,
    change(`If that is wrong, ${EXTRA_FIELD[other].toLowerCase()}`, { extraField: other }),
  );
  return side;
}

/** Ways to leave out ragged lines that stand before or after the table, and to pad those that are rows of it. */
function remediesFor(survey: Survey, rows: Int32Array, ragged: number[], arePaddable: boolean): Remedy[] {
  const { grid } = survey;
  const [first, last] = [ragged[0], ragged.at(-1)!];
  const body = new Body(survey, rows[0]);
  const names = rows
    .subarray(0, rows.length - 1)
    .find((row) => row > last && row < survey.sampleRows && body.rejects(row));
  if (names)
    return [
      change(`If the table starts on line ${grid.lines[names]}, use that as the header`, {
        headerRow: grid.lines[names],
      }),
    ];

  const remedies: Remedy[] = [];
  const areData = ragged.slice(0, 200).every((row) => {
    const { fits, amongNumbers } = body.fit(row);
    return !survey.isMarked(row) && (fits > 0 || amongNumbers.length === 0);
  });
  if (arePaddable && areData)
    remedies.push(change('If only their last fields are missing, pad the lines', { shortRows: 'pad' }));
  const [before, after] = [rows.indexOf(first), rows.length - 1 - rows.indexOf(last)];
  const isBlock = before + ragged.length + after === rows.length;
  if (after === 0 && before > 0 && (isBlock || !areData) && before >= ragged.length) {
    const lastRow = grid.lines[rows[before - 1]];
    remedies.push(change(`If they are not data, end the table at line ${lastRow}`, { lastRow }));
  } else if (before === 0 && isBlock && after > 0) {
    const firstRow = grid.lines[rows[ragged.length]];
    remedies.push(change(`If they are not data, start at line ${firstRow}`, { firstRow }));
  }
  return remedies;
}

/** Lines up the fields of a text file with its header, and refuses lines whose fields may have slipped. */
export function alignFields(survey: Survey, header: number | null, rows: Int32Array, reading: Reading): Alignment {
  const { grid } = survey;
  const usual = commonest(rows.subarray(0, 1000).map((row) => grid.widths[row]));
  const outgrowsHeader = header !== null && reading.options.separator === 'space' && usual > grid.widths[header];
  const timestamp = outgrowsHeader && splitTimestamp(survey, header, rows);
  if (timestamp) {
    reading.refuse(
      `The lines have more fields than the header, and the space in ${quoted(timestamp)} seems to split one value in ` +
        'two. Put quotes around such values, or save the table as CSV.',
    );
  }
  const isOneShort =
    header !== null && grid.widths[header] === usual - 1 && rows.some((row) => grid.form(row, usual - 1) !== BLANK);
  const missing = isOneShort ? placeExtraField(survey, header, rows, reading) : null;
  const afterHash = header !== null && grid.widths[header] === usual + 1 && grid.text(header, 0) === '#';
  const shift = afterHash ? -1 : missing === 'first' ? 1 : 0;
  const width = header === null || missing ? usual : grid.widths[header] + shift;
  const least = header === null ? usual : Math.min(width, Math.max(usual, filledWidth(grid, header) + shift));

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
  if (isOneShort && !missing) {
    reading.refuse(
      `${expected}, but ${describe(grid, long)}. Either one column has no name, or a value holds the separator and ` +
        'needs quotes around it.',
      ...Object.entries(EXTRA_FIELD).map(([extraField, label]) => change(label, { extraField })),
    );
  } else if (long.length > 0) {
    const ragged = padding ? long : [...long, ...short].sort((a, b) => a - b);
    const remedies = remediesFor(survey, rows, ragged, false);
    if (remedies.length === 0 && long.length > rows.length / 2) {
      remedies.push(choose('Choose another separator', 'separator'), choose('Choose another header row', 'headerRow'));
    }
    reading.refuse(
      `${expected}, but ${describe(grid, ragged)}. If a value holds the separator, put quotes around it.`,
      ...remedies,
    );
  } else if (short.length > 0 && !padding) {
    reading.refuse(
      `${expected}, but ${describe(grid, short)}. If fields were lost, fix the file.`,
      ...remediesFor(survey, rows, short, true),
    );
  } else if (short.length > 0) {
    reading.warn(
      'short-rows',
      `${expected}, but ${describe(grid, short)}. The absent fields were read as missing values.`,
    );
  }
  if (trailing.length > 0) {
    reading.warn(
      'long-rows',
      `${expected}, but ${describe(grid, trailing)}. The extra fields are blank and were ignored.`,
    );
  }
  return { width, shift };
}
