import type { ImportOptions } from '@shared/import-options';
import { formatCount, listed } from '@shared/words';
import type { Lexicon } from '../cells/lexicon';
import type { DecimalMark } from '../cells/numbers';
import type { Grid } from '../grid';
import { quoted } from '../reading';
import type { ColumnNotes } from './column-notes';

/** What the columns of one table share while they are built. */
export interface ColumnContext {
  grid: Grid;
  rows: Int32Array;
  lexicon: Lexicon;
  mark: DecimalMark;
  /** The values of the user's missing codes. */
  missingValues: Set<number>;
  naText: ImportOptions['naText'];
  notes: ColumnNotes;
}

const MOST_CELLS_NAMED = 8;

/** Names cells by their text, their row in the table and their line in the file. `at` counts the table's rows from 0. */
export function describeCells({ grid, rows }: ColumnContext, column: number, at: number[]): string {
  const named = at.slice(0, MOST_CELLS_NAMED).map((index) => {
    const line = grid.lines[rows[index]];
    return `${quoted(grid.text(rows[index], column))} in row ${index + 1}${line ? ` (line ${line})` : ''}`;
  });
  if (at.length > named.length) named.push(`${formatCount(at.length - named.length)} more`);
  return listed(named, Infinity);
}
