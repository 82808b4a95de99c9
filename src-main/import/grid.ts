import { LIMITS } from '@shared/limits';
import { formatCount } from '@shared/words';
import { isoText } from './cells/dates';
import { beyondLimit, checkFileSize } from './size-limits';

// A cell's form says how it was written. With the form, a number gives back its text, so that the decimal mark and
// the column kinds can be decided after the last row without a second reading or a string for each cell.
export const BLANK = 0;
/** The value is an index into `Grid.texts`. */
export const TEXT = 1;
/** A number that no decimal mark can change: from a binary file, or such as 1e-5. */
export const NATIVE = 2;
export const INTEGER = 3;
/** A number that a sheet shows as a percentage. */
export const PERCENT = 4;
/** POINT + d and COMMA + d are numbers with d digits after that mark; d is 0 when there is an exponent or over 15 digits. */
export const POINT = 32;
export const COMMA = 64;

/** Whether a plain number, read with its mark as the decimal one, could be a whole number of thousands instead. */
export function isUnclear(value: number, form: number): boolean {
  return form % POINT === 3 && Math.abs(value) >= 1 && Math.abs(value) < 1000;
}

/** The value of a plain number whose mark is not the decimal one: 1.234 is then 1234, and 1.5 no number. */
export const asThousands = (value: number, form: number): number =>
  isUnclear(value, form) ? Math.round(value * 1000) : NaN;

export interface GridColumn {
  values: Float64Array;
  forms: Uint8Array;
  /** Where each text met in this column stands in `Grid.texts`. */
  known: Map<string, number> | null;
}

const SLAB_BYTES = 2 ** 22;
const [NO_VALUES, NO_FORMS] = [new Float64Array(0), new Uint8Array(0)];
const emptyColumn = (): GridColumn => ({ values: NO_VALUES, forms: NO_FORMS, known: null });

/** Removes the differences that a reader cannot see, and the ="007" with which exports shield a code from Excel. */
export function cleanText(raw: string): string {
  const text = /^[ -~]*$/.test(raw)
    ? raw
    : raw
        .replace(/\r\n?/g, '\n')
        .replace(/\0|\cZ|[\u200b\u200e\u200f\ufeff]/g, '')
        .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
        .normalize('NFC');
  return (text[0] === '=' ? text.replace(/^="(.*)"$/, '$1') : text).trim();
}

/** The cells of a file, column by column, before any is taken for a name, a missing value or a number. Blank rows are left out. */
export class Grid {
  rows = 0;
  readonly columns: GridColumn[] = [];
  /** The line of the file on which each row starts. */
  readonly lines: number[] = [];
  /** The number of fields in each row. */
  readonly widths: number[] = [];
  /** For each row that follows blank rows, how many. */
  readonly blanksBefore = new Map<number, number>();
  private touched = false;
  private slab = new ArrayBuffer(0);
  private slabUsed = 0;

  constructor(
    private readonly expectedRows: number,
    readonly texts: string[] = [],
  ) {}

  setCell(row: number, index: number, value: number, form: number): void {
    let column = this.columns[index];
    if (column === undefined || row >= column.forms.length) column = this.makeRoom(row, index);
    column.values[row] = value;
    column.forms[row] = form;
    this.touched = true;
  }

  setText(row: number, index: number, raw: string): void {
    let position = this.columns[index]?.known?.get(raw);
    if (position === undefined) {
      const text = cleanText(raw);
      if (text === '') return;
      position = this.texts.push(text) - 1;
      if (position >= LIMITS.distinctTexts) throw beyondLimit(`${formatCount(LIMITS.distinctTexts)} different texts`);
      (this.makeRoom(row, index).known ??= new Map()).set(raw, position);
    }
    this.setCell(row, index, position, TEXT);
  }

  /** A number from a binary file. NaN and infinities go in as the texts that name them. */
  setNative(row: number, index: number, value: number): void {
    if (Number.isFinite(value)) this.setCell(row, index, value, NATIVE);
    else this.setText(row, index, String(value));
  }

  /** A typed value of any kind. Null and undefined are missing. */
  setValue(row: number, index: number, value: unknown): void {
    if (typeof value === 'number') this.setNative(row, index, value);
    else if (typeof value === 'string') this.setText(row, index, value);
    else if (typeof value === 'boolean') this.setText(row, index, value ? 'TRUE' : 'FALSE');
    else if (typeof value === 'bigint') {
      if (Math.abs(Number(value)) < 1e15) this.setNative(row, index, Number(value));
      else this.setText(row, index, String(value));
    } else if (value instanceof Date) this.setText(row, index, isoText(value));
    else if (value instanceof Uint8Array) this.setText(row, index, Buffer.from(value).toString('hex'));
    else if (value !== null && value !== undefined) this.setText(row, index, JSON.stringify(value));
  }

  /** Ends row number `rows`, which is left out if none of its cells was set. */
  endRow(line: number, width: number): void {
    if (this.touched) this.keepRow(line, width);
    else this.blanksBefore.set(this.rows, (this.blanksBefore.get(this.rows) ?? 0) + 1);
    this.touched = false;
  }

  keepRow(line: number, width: number): void {
    this.lines.push(line);
    this.widths.push(width);
    checkFileSize(++this.rows, this.columns.length);
  }

  /** Makes the first `width` columns, and all later ones that hold a cell, as long as the grid. */
  seal(width = 0): this {
    for (let index = Math.max(width, this.columns.length) - 1; index >= 0; index--) {
      this.makeRoom(this.rows - 1, index).known = null;
    }
    return this;
  }

  /** Lets go of a column's memory once it has been copied. */
  release(index: number): void {
    this.columns[index] = emptyColumn();
  }

  /** The first row that starts on or after a line. */
  rowAt(line: number): number {
    let [low, high] = [0, this.rows];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lines[middle] < line) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  form(row: number, index: number): number {
    return this.columns[index]?.forms[row] ?? BLANK;
  }

  /** A cell as the file has it; empty if it is blank. */
  text(row: number, index: number): string {
    const form = this.form(row, index);
    if (form === BLANK) return '';
    const value = this.columns[index].values[row];
    if (form === TEXT) return this.texts[value];
    const decimals = form < POINT ? 0 : form % POINT;
    const text = decimals > 0 ? value.toFixed(decimals) : String(value);
    return form >= COMMA ? text.replace('.', ',') : text;
  }

  private makeRoom(row: number, index: number): GridColumn {
    if (index >= this.columns.length) checkFileSize(row, index + 1);
    while (index >= this.columns.length) this.columns.push(emptyColumn());
    const column = this.columns[index];
    if (row < column.forms.length) return column;
    const expected = Math.min(this.expectedRows, LIMITS.cells / this.columns.length);
    const size = Math.ceil(Math.max(row + 1, 1.5 * column.forms.length, expected));
    const { values, forms } = column;
    this.allocate(column, size);
    if (forms.length > 0) {
      column.values.set(values);
      column.forms.set(forms);
    }
    return column;
  }

  /** The short columns of a wide table share buffers, since thousands of small ones are slow to make and to collect. */
  private allocate(column: GridColumn, size: number): void {
    const bytes = 8 * (size + Math.ceil(size / 8));
    if (this.slabUsed + bytes > this.slab.byteLength) {
      const shared = bytes <= SLAB_BYTES / 64 && this.columns.length > 64;
      this.slab = new ArrayBuffer(shared ? SLAB_BYTES : bytes);
      this.slabUsed = 0;
    }
    column.values = new Float64Array(this.slab, this.slabUsed, size);
    column.forms = new Uint8Array(this.slab, this.slabUsed + 8 * size, size);
    this.slabUsed += bytes;
  }
}
