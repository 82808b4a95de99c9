import { allRows } from '../../halves';
import type { Association } from '../association';
import { weightedDraws } from '../bootstrap';
import type { Sample } from '../sample';

/** The association for a statistic that takes row weights and is defined on every resample. */
export function weightedAssociation(
  { names, dropped, response }: Sample,
  statistic: (counts: Float64Array) => Float64Array,
): Association {
  return {
    names,
    dropped,
    estimate: statistic(new Float64Array(response.length).fill(1)),
    resampler: (random) => weightedDraws(response.length, random, statistic),
  };
}

/** A column that is sorted once, for all of its resamples. */
export interface SortedColumn {
  values: Float64Array;
  /** The rows, by rising value. */
  order: Int32Array;
}

export function sortColumn(values: Float64Array): SortedColumn {
  return { values, order: allRows(values.length).sort((a, b) => values[a] - values[b]) };
}
