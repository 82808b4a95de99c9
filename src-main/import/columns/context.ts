import type { ImportOptions } from '@shared/import-options';
import type { Lexicon } from '../cells/lexicon';
import type { DecimalMark } from '../cells/numbers';
import type { Grid } from '../grid';
import type { ColumnNotes } from './column-notes';

/** What a column is built with. Only the missing codes differ between the columns of one table. */
export interface ColumnContext {
  grid: Grid;
  rows: Int32Array;
  /** True if the user can choose the first row of data. */
  canSkipRows: boolean;
  lexicon: Lexicon;
  mark: DecimalMark;
  /** The values of the user's missing codes. */
  missingValues: Set<number>;
  naText: ImportOptions['naText'];
  notes: ColumnNotes;
}
