import type { ImportOptions } from '@shared/import-options';
import { parseNumber } from '../cells/numbers';
import { commonest } from '../commonest';
import { Scanner } from './scanner';
import type { RowSink } from './scanner';

export type Separator = NonNullable<ImportOptions['separator']>;

/** In order of preference: the earlier ones are the less likely to stand inside a field. */
export const SEPARATORS: Record<Separator, string> = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', space: ' ' };
const NAMES = Object.keys(SEPARATORS) as Separator[];
const SAMPLE_ROWS = 200;
const SAMPLE_COLUMNS = 50;

/** Records how the first rows fall apart under one separator. */
class Trial implements RowSink {
  rows = 0;
  readonly widths: number[] = [];
  private fields = 0;
  /** Fields that hold another separator or a loose quote, as those of a wrongly split line do. */
  private untidy = 0;
  private blank = true;
  private comment = false;

  setCell(_row: number, column: number): void {
    this.blank = false;
    if (column < SAMPLE_COLUMNS && !this.comment) this.fields++;
  }

  setText(row: number, column: number, text: string): void {
    if (column === 0) this.comment = /^#(?![A-Z/]+[!?]|N\/A)/.test(text);
    this.setCell(row, column);
    if (column < SAMPLE_COLUMNS && !this.comment && /[\t;|,]|^"|"$/.test(text) && !parseNumber(text)) this.untidy++;
  }

  endRow(_line: number, width: number): void {
    if (!this.blank && !(this.comment && width === 1)) this.rows = this.widths.push(width);
    this.blank = true;
    this.comment = false;
  }

  get tidiness(): number {
    return 1 - this.untidy / Math.max(1, this.fields);
  }

  /** The share of rows that have the usual number of fields. */
  get evenness(): number {
    const width = commonest(this.widths.filter((count) => count > 1));
    const regular = this.widths.filter((count) => count === width).length;
    if (regular < this.rows / 4 || width === 0) return 0;
    // R writes a header that is one field short.
    const shortHeader = width > 2 && this.widths[0] === width - 1 ? 1 : 0;
    return (regular + shortHeader) / this.rows;
  }
}

function tryOut(head: Buffer, separator: Separator): Trial {
  const trial = new Trial();
  if (head.includes(SEPARATORS[separator]))
    new Scanner(SEPARATORS[separator].charCodeAt(0), trial).scan(head, SAMPLE_ROWS);
  return trial;
}

/** Excel's "sep=;" first line: its length in bytes, and the separator that it names. */
export function separatorLine(head: Buffer): { length: number; separator?: Separator } | null {
  const match = /^"?sep=(.)"?[,;\t]*(\r\n?|\n)/i.exec(head.toString('latin1', 0, 4096));
  return match && { length: match[0].length, separator: NAMES.find((name) => SEPARATORS[name] === match[1]) };
}

/** One name above numbers such as 1,5 or 1 200, which must not be split. */
function isOneColumn(head: Buffer): boolean {
  const [name, ...cells] = head
    .toString('utf8', 0, 4096)
    .split(/[\r\n]+/)
    .slice(0, -1);
  return cells.length > 0 && !/[\t;|,]|\S \S/.test(name) && cells.every((cell) => parseNumber(cell.trim()));
}

/** The separator that splits the first rows most evenly and most tidily. */
export function detectSeparator(head: Buffer): Separator {
  if (isOneColumn(head)) return head.includes(',') ? 'semicolon' : 'comma';
  const trials = NAMES.map((name) => tryOut(head, name));
  const scores = trials.map(({ evenness, tidiness }) => (evenness > 0 ? evenness + tidiness : 0));
  // Words are parted by spaces too, so a space must win clearly. A tab counts as a space, and so always looks tidy.
  const [tab, space] = [NAMES.indexOf('tab'), NAMES.indexOf('space')];
  scores[space] -= trials[tab].evenness >= trials[space].evenness ? 1 : 0.05;
  const best = Math.max(...scores);
  return best > 0 ? NAMES[scores.indexOf(best)] : 'comma';
}

/** The usual number of fields in the first rows. */
export function usualWidth(head: Buffer, separator: Separator): number {
  return commonest(tryOut(head, separator).widths) || 1;
}
