import type { ImportOptionName } from '@shared/import-options';
import type { Grid } from './grid';

/** What the reader of a format hands on. */
export interface Source {
  grid: Grid;
  /**
   * `lines` may hold titles and be ragged; a `sheet` may hold titles; `records` have their names in the first row and
   * nothing but data below.
   */
  structure: 'lines' | 'sheet' | 'records';
  /** Columns that the file itself declares to be categories, with the code of each label where codes mean something. */
  categorical?: Map<number, Map<string, number> | null>;
}

/** A preview of a binary file reads this many rows. */
export const PREVIEW_ROWS = 1000;

/** The options of every format, and those of a format whose table has to be found among other rows. */
export const CELL_OPTIONS: ImportOptionName[] = [
  'decimal',
  'missingCodes',
  'columnMissingCodes',
  'levelOrder',
  'ticks',
  'naText',
  'transpose',
];
export const LAYOUT_OPTIONS: ImportOptionName[] = ['headerRow', 'firstRow', 'lastRow', 'subtotals'];
