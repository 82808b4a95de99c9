import { SSF, utils } from '@e965/xlsx';
import type { CellObject, Range } from '@e965/xlsx';
import { counted, listed } from '@shared/words';
import { clockText, isoText } from '../cells/dates';
import { isSpreadsheetError } from '../cells/lexicon';
import { BLANK, Grid, PERCENT } from '../grid';
import type { Reading } from '../reading';

const DAY_MS = 86_400_000;
const ERROR_TEXTS = new Map([
  [0, '#NULL!'],
  [7, '#DIV/0!'],
  [15, '#VALUE!'],
  [23, '#REF!'],
  [29, '#NAME?'],
  [36, '#NUM!'],
]);

const durationText = (days: number): string => (days < 0 ? '-' : '') + clockText(Math.round(Math.abs(days) * DAY_MS));

/** A workbook counts days from the end of 1899, or from 1904. Less than a day is a time of day. */
function serialToText(serial: number, from1904: boolean): string {
  if (serial >= 0 && serial < 1) return durationText(serial);
  return isoText(new Date(Date.UTC(1899, 11, 30) + Math.round((serial + (from1904 ? 1462 : 0)) * DAY_MS)));
}

type Display = 'date' | 'duration' | 'percent' | 'padded' | 'plain';

function displayOf(format: string): Display {
  if (SSF.is_date(format)) return /\[(h+|m+|s+)\]/i.test(format) ? 'duration' : 'date';
  // A percent sign in quotes is mere text, and scales nothing.
  if (format.replace(/"[^"]*"|[\\_*]./g, '').includes('%')) return 'percent';
  return /^0{3,}$/.test(format) ? 'padded' : 'plain';
}

/** Fills a grid with each cell's stored value, not the rounded one that the sheet shows. */
export class SheetReader {
  /** The rows of the sheet that have been passed, blank ones included. */
  lines = 0;
  private readonly grid = new Grid(0);
  private readonly displays = new Map<string, Display>();
  private readonly uncalculated: string[] = [];
  private readonly formulas = { all: 0, zero: 0 };

  constructor(
    private readonly from1904: boolean,
    private readonly reading: Reading,
  ) {}

  /** Takes the next rows. They stand at their places in the sheet, unless the file leaves its rows unnumbered. */
  addRows(rows: CellObject[][]): void {
    const offset = rows.findIndex(Boolean) < this.lines ? this.lines : 0;
    for (; this.lines < offset + rows.length; this.grid.endRow(++this.lines, 0)) {
      rows[this.lines - offset]?.forEach((cell, column) => cell && this.setCell(cell, column));
    }
  }

  finish(merges: Range[]): Grid {
    const { reading, uncalculated, formulas } = this;
    this.grid.seal();
    const merged = merges.filter((range) => this.fillDown(range)).length;
    if (merged > 0) {
      reading.tell(
        'merged-cells',
        `Repeated the value of ${counted(merged, 'merged cell')} in each row that it covers.`,
      );
    }
    const remedy = 'Open the workbook in a spreadsheet, recalculate it and save it again.';
    if (uncalculated.length > 0) {
      reading.warn(
        'uncalculated',
        `Formulas without a saved result were read as missing values: ${listed(uncalculated)}. ${remedy}`,
      );
    } else if (formulas.all > 2 && formulas.zero === formulas.all) {
      reading.warn('uncalculated', `Every formula's saved result is 0, as when a program wrote the file. ${remedy}`);
    }
    return this.grid;
  }

  private setCell({ t: type, v: value, w: shown, f: formula, z: format }: CellObject, column: number): void {
    if (formula) this.formulas.all++;
    // LibreOffice stores an error, and a formula's TRUE or FALSE, as a number.
    if (shown && (isSpreadsheetError(shown) ? !/^#+$/.test(shown) : /^(TRUE|FALSE)$/.test(shown)))
      this.setText(column, shown);
    else if (type === 'e') this.setText(column, ERROR_TEXTS.get(value as number) ?? '#N/A');
    else if (type === 'z' || value === undefined) {
      if (formula) this.uncalculated.push(utils.encode_cell({ r: this.lines, c: column }));
    } else if (typeof value === 'number') {
      if (formula && value === 0) this.formulas.zero++;
      this.setNumber(column, value, String(format ?? ''));
    } else if (value instanceof Date) this.setText(column, isoText(value));
    else this.setText(column, typeof value === 'boolean' ? String(value).toUpperCase() : value);
  }

  private setNumber(column: number, value: number, format: string): void {
    const { grid, displays } = this;
    let display = displays.get(format);
    if (!display) displays.set(format, (display = displayOf(format)));
    if (display === 'date' && Math.abs(value) < 3e6) this.setText(column, serialToText(value, this.from1904));
    else if (display === 'duration' && Number.isFinite(value)) this.setText(column, durationText(value));
    else if (display === 'percent' && Number.isFinite(value)) grid.setCell(grid.rows, column, value, PERCENT);
    else if (display === 'padded' && Number.isInteger(value) && value >= 0)
      this.setText(column, String(value).padStart(format.length, '0'));
    else grid.setNative(grid.rows, column, value);
  }

  private setText(column: number, text: string): void {
    this.grid.setText(this.grid.rows, column, text);
  }

  /** A cell merged down several rows holds its value for each of them. False if it is no such cell. */
  private fillDown({ s: start, e: end }: Range): boolean {
    const { grid } = this;
    const top = grid.rowAt(start.r + 1);
    const form = grid.form(top, start.c);
    if (end.r === start.r || end.c !== start.c || grid.lines[top] !== start.r + 1 || form === BLANK) return false;
    const { values, forms } = grid.columns[start.c];
    const below = grid.rowAt(end.r + 2);
    values.fill(values[top], top, below);
    forms.fill(form, top, below);
    return true;
  }
}
