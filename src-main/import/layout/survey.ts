import { listed } from '@shared/words';
import type { Lexicon } from '../cells/lexicon';
import { isFlagged } from '../cells/affixes';
import { isCensored } from '../cells/numbers';
import type { DecimalMark } from '../cells/numbers';
import { commonest } from '../commonest';
import { asThousands, BLANK, COMMA, POINT, TEXT } from '../grid';
import type { Grid } from '../grid';

const SAMPLE_ROWS = 400;
const SAMPLE_COLUMNS = 100;
const SUMMED_COLUMNS = 12;
const COMMENT_MARK = /^([#!%@]|\/\/)/;

export interface RowShape {
  filled: number;
  /** Numbers and words are counted in the numeric columns only, where they tell data from names. */
  numbers: number;
  words: number;
}

/** What the rows of data look like, judged from the top left of the grid. */
export class Survey {
  readonly sampleRows: number;
  /** The number of rows at the top that start with a comment mark. The last may yet be the header. */
  readonly markedTop: number;
  /** The columns that hold anything, and those that mostly hold numbers. */
  readonly used: number[] = [];
  readonly numeric: number[] = [];
  /** The usual number of filled cells, and of fields, in a row of data. */
  readonly usualFilled: number;
  readonly usualWidth: number;

  constructor(
    readonly grid: Grid,
    private readonly lexicon: Lexicon,
  ) {
    let marked = 0;
    while (marked < grid.rows && this.isMarked(marked)) marked++;
    // A table may number its rows #1, #2 and so on.
    this.markedTop = marked < grid.rows - 1 ? marked : 0;
    this.sampleRows = Math.min(grid.rows, this.markedTop + SAMPLE_ROWS);
    const start = Math.max(0, this.markedTop - 1);
    const rows = Array.from({ length: this.sampleRows - start }, (_, row) => start + row);
    for (let column = 0; column < grid.columns.length && this.used.length < SAMPLE_COLUMNS; column++) {
      if (rows.every((row) => grid.form(row, column) === BLANK)) continue;
      this.used.push(column);
      const types = rows.map((row) => this.typeAt(row, column));
      const numbers = types.filter((type) => type === 'number').length;
      if (numbers > 0 && numbers >= types.filter((type) => type === 'word').length) this.numeric.push(column);
    }
    const data = rows.filter((row) => this.numeric.length === 0 || this.shape(row).numbers > 0);
    this.usualFilled = data.map((row) => this.shape(row).filled).sort((a, b) => a - b)[data.length >> 1] ?? 0;
    this.usualWidth = commonest(data.map((row) => grid.widths[row]));
  }

  /** The columns in which totals are checked. */
  get summable(): number[] {
    return this.numeric.slice(0, SUMMED_COLUMNS);
  }

  /** A cell's value under a decimal mark, or NaN. */
  numberAt(row: number, column: number, mark: DecimalMark): number {
    const form = this.grid.form(row, column);
    if (form === BLANK) return NaN;
    const value = this.grid.columns[column].values[row];
    if (form !== TEXT) return form & (mark === 'point' ? COMMA : POINT) ? asThousands(value, form) : value;
    const meaning = this.lexicon.meaning(value);
    return typeof meaning === 'object' ? meaning[mark] : NaN;
  }

  typeAt(row: number, column: number): 'number' | 'word' | 'neither' {
    const form = this.grid.form(row, column);
    if (form !== TEXT) return form === BLANK ? 'neither' : 'number';
    const meaning = this.lexicon.meaning(this.grid.columns[column].values[row]);
    if (typeof meaning === 'object') return 'number';
    const text = this.grid.text(row, column);
    if (meaning !== 'word' || isCensored(text)) return 'neither';
    return isFlagged(text) ? 'number' : 'word';
  }

  shape(row: number): RowShape {
    const shape = { filled: 0, numbers: 0, words: 0 };
    for (const column of this.used) if (this.grid.form(row, column) !== BLANK) shape.filled++;
    for (const column of this.numeric) {
      const type = this.typeAt(row, column);
      if (type === 'number') shape.numbers++;
      else if (type === 'word') shape.words++;
    }
    return shape;
  }

  /** The columns that hold anything from a row on. A title may reach further than its table. */
  usedFrom(row: number): number[] {
    return this.used.filter((column) =>
      this.grid.columns[column].forms.subarray(row, this.sampleRows).some((form) => form !== BLANK),
    );
  }

  /** The texts of a row's filled cells. */
  texts(row: number): string[] {
    return this.used.map((column) => this.grid.text(row, column)).filter(Boolean);
  }

  /** Whether a cell's text stands elsewhere in its column too, as a category does and a name does not. */
  recurs(row: number, column: number): boolean {
    const text = this.grid.text(row, column);
    for (let other = Math.min(row, this.markedTop); other < this.sampleRows; other++) {
      if (other !== row && this.grid.text(other, column) === text) return text !== '';
    }
    return false;
  }

  isMarked(row: number): boolean {
    return COMMENT_MARK.test(this.grid.text(row, 0)) && this.typeAt(row, 0) === 'word';
  }

  /** A mark alone is not enough, since a label such as "#1 seed" may start a row of data. */
  isComment(row: number): boolean {
    return this.grid.widths[row] !== this.usualWidth && this.isMarked(row);
  }

  /** "line 5" or "lines 5, 9 and 12". */
  lineList(rows: number[]): string {
    return `${rows.length > 1 ? 'lines' : 'line'} ${listed(rows.map((row) => String(this.grid.lines[row])))}`;
  }
}
