import type { Grid } from './grid';

/** What the reader of a format hands on. */
export interface Source {
  grid: Grid;
  /**
   * `lines` may hold titles and be ragged; a `sheet` may hold titles; `records` have their names in the first row and
   * nothing but data below.
   */
  structure: 'lines' | 'sheet' | 'records';
  /** Columns that the file itself declares to be categories. */
  categorical?: Set<number>;
}

/** A preview of a binary file reads this many rows. */
export const PREVIEW_ROWS = 1000;
