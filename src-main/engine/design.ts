import type { DesignSummary } from '@shared/results/split';

/** A table made ready for analysis: the rows in use, and one numeric column for each candidate predictor. */
export interface Design {
  summary: DesignSummary;
  /** Unique. An indicator is named like `Zone = Rural`. */
  names: string[];
  /**
   * One for each name, in the table's units; under interaction weights, level numbers from 0.
   * NaN marks a gap that is yet to be filled. They may share memory with the table, so never write to them.
   */
  columns: Float64Array[];
  hasGaps: boolean;
  response: Float64Array;
  /** The table row of each row in use. */
  tableRows: Int32Array;
}
