// A spreadsheet that opens a CSV file with the wrong separator keeps each line in one cell, and saves it in quotes.
import { change } from '@shared/notes';
import { parseNumber } from '../cells/numbers';
import { commonest } from '../commonest';
import { BLANK, TEXT } from '../grid';
import type { Grid } from '../grid';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { Scanner } from './scanner';
import { detectSeparator, SEPARATORS, tryOut } from './separator';
import type { Separator } from './separator';

const SAMPLE_ROWS = 200;

const linesOf = (grid: Grid, rows: number[]): Buffer =>
  Buffer.from(rows.map((row) => `${grid.text(row, 0)}\n`).join(''));

/** The separator inside the cells of a lone column, if it splits the name as it does the data. */
function innerSeparator(grid: Grid): Separator | null {
  const head = linesOf(grid, [...grid.lines.slice(0, SAMPLE_ROWS).keys()]);
  const name = detectSeparator(head);
  const { evenness, usualWidth, widths, numbers, rows } = tryOut(head, { separator: SEPARATORS[name] });
  if (name === 'space' || rows < 3 || evenness < 0.8 || parseNumber(grid.text(0, 0))) return null;
  const isBelowTitle = usualWidth > 2 && numbers >= rows && !/\d/.test(grid.text(widths.indexOf(usualWidth), 0)[0]);
  return widths[0] === usualWidth || isBelowTitle ? name : null;
}

function split(grid: Grid, rows: number[], separator: string): void {
  const sink = {
    rows: 0,
    setCell: grid.setCell.bind(grid),
    setText: grid.setText.bind(grid),
    endRow: (_line: number, width: number) => void (grid.widths[sink.rows] = width),
  };
  const scanner = new Scanner({ separator }, sink);
  for (const row of rows) {
    const line = linesOf(grid, [row]);
    // A line that cannot be split stays whole, and is then reported as too short.
    if (tryOut(line, { separator }).rows !== 1) continue;
    grid.columns[0].forms[(sink.rows = row)] = BLANK;
    scanner.scan(line);
  }
  grid.seal();
}

/** Splits the cells that hold a whole line. True if every line was such a cell. */
export function splitWholeLines(grid: Grid, reading: Reading): boolean {
  const { given, options } = reading;
  if (grid.columns.length === 1) {
    const name = innerSeparator(grid);
    const isUnsplit = grid.widths[0] <= 1;
    if (!name || (isUnsplit && (given.separator ?? name) !== name)) return false;
    reading.warn(
      'whole-lines',
      `Each line is quoted whole or held in one cell, as ${quoted(grid.text(0, 0))} is, so it was split at its ${name}s.`,
      change('If it is one column, keep the lines whole', { separator: name === 'tab' ? 'comma' : 'tab' }),
    );
    split(grid, [...grid.lines.keys()], SEPARATORS[name]);
    if (isUnsplit) options.separator = name;
    return true;
  }

  // With the file's own separator, only the lines that hold quotes are quoted whole.
  const separator = SEPARATORS[options.separator ?? 'space'];
  const width = commonest(grid.widths.slice(0, SAMPLE_ROWS).filter((fields) => fields > 1));
  const rows: number[] = [];
  for (let row = 0; row < grid.rows && separator !== ' '; row++) {
    if (grid.widths[row] !== 1 || grid.form(row, 0) !== TEXT || !grid.text(row, 0).includes('"')) continue;
    if (tryOut(linesOf(grid, [row]), { separator }).widths[0] === width) rows.push(row);
  }
  if (rows.length === 0) return false;
  reading.warn(
    'whole-lines',
    `Lines that are quoted whole, such as line ${grid.lines[rows[0]]}, were split into fields.`,
  );
  split(grid, rows, separator);
  return false;
}
