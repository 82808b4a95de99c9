import { allRows } from '../../halves';

/** A column that is sorted once, for all of its resamples. */
export interface SortedColumn {
  values: Float64Array;
  /** The rows, by rising value. */
  order: Int32Array;
}

export function sortColumn(values: Float64Array): SortedColumn {
  return { values, order: allRows(values.length).sort((a, b) => values[a] - values[b]) };
}
