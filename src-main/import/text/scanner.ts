import { COMMA, INTEGER, NATIVE, POINT } from '../grid';
import { CR, LF } from './chunks';

/** Where the scanner puts what it finds. `rows` is the number of the row being filled. */
export interface RowSink {
  rows: number;
  setCell(row: number, column: number, value: number, form: number): void;
  setText(row: number, column: number, text: string): void;
  endRow(line: number, width: number): void;
}

export interface Splitting {
  separator: string;
  /** True if two spaces in a row enclose a missing value, and do not merely align columns. */
  singleSpaces?: boolean;
}

const TAB = 9;
const SPACE = 32;
const QUOTE = 34;
const PLUS = 43;
const COMMA_BYTE = 44;
const MINUS = 45;
const POINT_BYTE = 46;
const ZERO = 48;
const BACKSLASH = 92;
const LETTER_E = 101;
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const UNCLOSED = -1;
const MALFORMED = -2;

/**
 * Splits UTF-8 text into fields. It works on bytes and turns plain numbers into values where they stand, because
 * a parser that makes a string of each field takes longer than all of Kindred's import (see docs/formats.md).
 */
export class Scanner {
  /** The line on which the next row starts. */
  line = 1;
  /** Rows in which a quoted field runs over a line end: how many, the first line, and the first that may hide rows. */
  readonly wrapped = { count: 0, line: 0, suspectLine: 0 };
  private readonly separator: number;
  /** The byte that is passed over before a field, if any. */
  private readonly padding: number;
  private separatorsInQuotes = 0;
  private breaksInRow = 0;
  private fieldsInRow = 0;

  constructor(
    { separator, singleSpaces }: Splitting,
    private readonly sink: RowSink,
  ) {
    this.separator = separator.charCodeAt(0);
    this.padding = singleSpaces ? -1 : SPACE;
  }

  /** Scans bytes that end with a line end. Returns where it stopped: short of their end only if a quote is still open. */
  scan(bytes: Buffer, mostRows = Infinity): number {
    let start = 0;
    while (start < bytes.length && this.sink.rows < mostRows) {
      const end = this.scanFields(bytes, start);
      if (end === UNCLOSED) break;
      this.sink.endRow(this.line, this.fieldsInRow);
      if (this.breaksInRow > 0) this.countWrappedRow();
      this.line += 1 + this.breaksInRow;
      start = bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    }
    return start;
  }

  private countWrappedRow(): void {
    const { wrapped } = this;
    wrapped.count++;
    wrapped.line ||= this.line;
    const fieldsOfRows = this.breaksInRow * (this.fieldsInRow - 1);
    if (this.separatorsInQuotes === fieldsOfRows) wrapped.suspectLine ||= this.line;
    this.separatorsInQuotes = 0;
  }

  /** Returns the place of the row's line end. */
  private scanFields(bytes: Buffer, start: number): number {
    const { separator, padding } = this;
    const row = this.sink.rows;
    this.breaksInRow = 0;
    this.fieldsInRow = 0;
    for (let at = start; ; at++) {
      while (bytes[at] === padding || (bytes[at] === TAB && separator !== TAB)) at++;
      if (separator === padding && (bytes[at] === LF || bytes[at] === CR)) return at;
      const column = this.fieldsInRow++;
      const end = this.scanNumber(bytes, at, row, column);
      at = end >= 0 ? end : this.scanText(bytes, at, row, column);
      if (at === UNCLOSED || bytes[at] === LF || bytes[at] === CR) return at;
    }
  }

  private endsField(byte: number): boolean {
    return byte === this.separator || byte === LF || byte === CR || (byte === TAB && this.separator === SPACE);
  }

  /** Returns the end of the field, or MALFORMED if it is not a plain number. Codes such as 007 and 1E5 stay text. */
  private scanNumber(bytes: Buffer, start: number, row: number, column: number): number {
    let at = start;
    const inQuotes = bytes[at] === QUOTE;
    if (inQuotes) at++;
    const negative = bytes[at] === MINUS;
    if (negative) at++;

    const first = at;
    let digits = 0;
    let digit: number;
    for (; (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++) digits = digits * 10 + digit;
    if (at - first > 1 && bytes[first] === ZERO) return MALFORMED;

    let form = INTEGER;
    let decimals = 0;
    if (bytes[at] === POINT_BYTE || (bytes[at] === COMMA_BYTE && (inQuotes || this.separator !== COMMA_BYTE))) {
      form = bytes[at] === POINT_BYTE ? POINT : COMMA;
      const mark = at++;
      for (; (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++) digits = digits * 10 + digit;
      decimals = at - mark - 1;
      if (decimals === 0) return MALFORMED;
    } else if (at === first || at - first > 15) return MALFORMED;

    // Not `-decimals`: −0 as an index throws V8 out of its optimised code at every whole number.
    let power = 0 - decimals;
    if ((bytes[at] | 32) === LETTER_E) {
      const sign = bytes[++at];
      if (sign === PLUS || sign === MINUS) at++;
      else if (form === INTEGER) return MALFORMED;
      const exponentStart = at;
      let exponent = 0;
      for (; (digit = bytes[at] - ZERO) >= 0 && digit <= 9; at++) exponent = exponent * 10 + digit;
      if (at === exponentStart) return MALFORMED;
      power = sign === MINUS ? power - exponent : power + exponent;
      if (form === INTEGER) form = NATIVE;
      decimals = 0;
    }

    const last = at;
    if (inQuotes && bytes[at++] !== QUOTE) return MALFORMED;
    while (bytes[at] === SPACE && this.separator !== SPACE) at++;
    if (!this.endsField(bytes[at])) return MALFORMED;

    let value: number;
    if (digits < 1e15 && power >= -22 && power <= 22) {
      // Both operands are exact, so the one rounding gives the nearest double.
      value = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
      form += decimals;
    } else {
      const text = bytes.toString('latin1', first, last);
      value = Number(form === COMMA ? text.replace(',', '.') : text);
      if (value === Infinity) return MALFORMED;
    }
    this.sink.setCell(row, column, negative ? 0 - value : value, form);
    return at;
  }

  private scanText(bytes: Buffer, start: number, row: number, column: number): number {
    if (bytes[start] === QUOTE) {
      const doubled = this.closingQuote(bytes, start, QUOTE);
      const close = this.closeAfterBackslash(bytes, start, doubled);
      if (close === UNCLOSED) return UNCLOSED;
      if (close >= 0) {
        const text = bytes.toString('utf8', start + 1, close);
        if (/[\r\n]/.test(text)) {
          this.breaksInRow += text.match(/\r\n?|\n/g)!.length;
          this.separatorsInQuotes += text.split(String.fromCharCode(this.separator)).length - 1;
        }
        this.sink.setText(
          row,
          column,
          text.includes('"') ? text.replaceAll(close === doubled ? '""' : '\\"', '"') : text,
        );
        return this.fieldEnd(bytes, close + 1);
      }
    }
    const end = this.fieldEnd(bytes, start);
    if (end > start) this.sink.setText(row, column, bytes.toString('utf8', start, end));
    return end;
  }

  /**
   * Most programs double a quote inside quotes; R's write.table puts a backslash before it. Between spaces, its
   * `"5\" wide"` seems to close early, so there a backslash is tried first.
   */
  private closeAfterBackslash(bytes: Buffer, open: number, doubled: number): number {
    if (doubled === MALFORMED) return this.closingQuote(bytes, open, BACKSLASH);
    if (this.separator !== SPACE || bytes[bytes.indexOf(QUOTE, open + 1) - 1] !== BACKSLASH) return doubled;
    const close = this.closingQuote(bytes, open, BACKSLASH);
    return close >= 0 ? close : doubled;
  }

  private fieldEnd(bytes: Buffer, start: number): number {
    let at = start;
    while (!this.endsField(bytes[at])) at++;
    return at;
  }

  private closingQuote(bytes: Buffer, open: number, escape: number): number {
    for (let at = open + 1; at < bytes.length; at++) {
      if (bytes[at] === escape && bytes[at + 1] === QUOTE) at++;
      else if (bytes[at] === QUOTE) {
        let next = at + 1;
        while (bytes[next] === SPACE && this.separator !== SPACE) next++;
        return this.endsField(bytes[next]) ? at : MALFORMED;
      }
    }
    return UNCLOSED;
  }
}
