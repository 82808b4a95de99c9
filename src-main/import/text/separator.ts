import type { ImportOptions } from '@shared/import-options';
import { parseNumber } from '../cells/numbers';
import { commonest } from '../commonest';
import { Scanner } from './scanner';
import type { RowSink, Splitting } from './scanner';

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
  numbers = 0;
  private fields = 0;
  /** Fields that hold another separator or a loose quote, as those of a wrongly split line do. */
  private untidy = 0;
  private blank = true;
  private comment = false;

  setCell(_row: number, column: number): void {
    if (this.count(column)) this.numbers++;
  }

  setText(_row: number, column: number, text: string): void {
    if (column === 0) this.comment = /^[#!](?![A-Z/]+[!?]|N\/A)/.test(text);
    if (this.count(column) && /[\t;|,]|^"|"$/.test(text) && !parseNumber(text)) this.untidy++;
  }

  /** False for a field outside the sample. */
  private count(column: number): boolean {
    this.blank = false;
    if (column >= SAMPLE_COLUMNS || this.comment) return false;
    this.fields++;
    return true;
  }

  endRow(_line: number, width: number): void {
    if (!this.blank && !(this.comment && width === 1)) this.rows = this.widths.push(width);
    this.blank = true;
    this.comment = false;
  }

  get usualWidth(): number {
    return commonest(this.widths) || 1;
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
    const shortHeader = (width > 2 || this.numbers >= regular) && this.widths[0] === width - 1 ? 1 : 0;
    return (regular + shortHeader) / this.rows;
  }
}

export function tryOut(head: Buffer, splitting: Splitting, rows = SAMPLE_ROWS): Trial {
  const trial = new Trial();
  if (head.includes(splitting.separator)) new Scanner(splitting, trial).scan(head, rows);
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
  const afterRowNumbers =
    cells.length > 3 && cells.every((cell, row) => /^\d+(?=[ ,]\d)/.exec(cell)?.[0] === `${row + 1}`);
  return (
    cells.length > 0 &&
    !afterRowNumbers &&
    !/[\t;|,]|\S \S/.test(name) &&
    cells.every((cell) => parseNumber(cell.trim()))
  );
}

/** The separator that splits the first rows most evenly and most tidily. */
export function detectSeparator(head: Buffer): Separator {
  if (isOneColumn(head)) return head.includes(',') ? 'semicolon' : 'comma';
  // Lines that are quoted whole may be followed by the separators of blank cells.
  const afterWhole = /^(?:"(?:[^"\r\n]|"")*"([,;\t])\1*[\r\n]+){3}/.exec(head.toString('latin1', 0, 2 ** 16))?.[1];
  if (afterWhole) return NAMES.find((name) => SEPARATORS[name] === afterWhole)!;
  const trials = NAMES.map((name) => tryOut(head, { separator: SEPARATORS[name] }));
  const scores = trials.map(({ evenness, tidiness }) => (evenness > 0 ? evenness + tidiness : 0));
  // Spaces stand between words too, so a space must win clearly. A tab counts as a space, and so always looks tidy.
  const [tab, space] = [NAMES.indexOf('tab'), NAMES.indexOf('space')];
  scores[space] -= trials[tab].evenness >= trials[space].evenness ? 1 : 0.05;
  const best = Math.max(...scores);
  if (best <= 0) return 'comma';
  // A mark inside one column's text splits the data evenly too, but not the header, and it leaves few numbers whole.
  const [winner, bySpace] = [trials[scores.indexOf(best)], trials[space]];
  const isInsideText = bySpace.evenness > winner.evenness && bySpace.numbers > 2 * winner.numbers + bySpace.rows / 2;
  return isInsideText && winner !== trials[tab] ? 'space' : NAMES[scores.indexOf(best)];
}

/** Runs of spaces align columns, unless the rows are more even with a missing value between each two, as pandas writes them. */
export function splittingOf(head: Buffer, name: Separator): Splitting {
  const splitting = { separator: SEPARATORS[name] };
  if (name !== 'space' || head.includes('\t')) return splitting;
  const single = { ...splitting, singleSpaces: true };
  if (!/ {2}|^ | $/m.test(head.toString('latin1'))) return single;
  const [byRuns, bySingles] = [tryOut(head, splitting, Infinity), tryOut(head, single, Infinity)];
  const widest = byRuns.widths.reduce((most, width) => Math.max(most, width), 0);
  return bySingles.evenness > byRuns.evenness && bySingles.usualWidth <= widest ? single : splitting;
}

/** The usual number of fields in the first rows. */
export const usualWidth = (head: Buffer, splitting: Splitting): number => tryOut(head, splitting).usualWidth;
