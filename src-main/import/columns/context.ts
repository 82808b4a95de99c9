import type { ImportOptions } from '@shared/import-options';
import type { Lexicon } from '../cells/lexicon';
import type { DecimalMark } from '../cells/numbers';
import type { Grid } from '../grid';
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
