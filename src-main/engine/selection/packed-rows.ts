import { paddedWidth } from '../kernels/arena';
import type { ScaledRows, ScaledColumn } from './scaled-rows';

/** The cross-validation fold of each row of a sample, from 0. */
export interface Folds {
  count: number;
  ofRow: Int32Array;
}

/** A packed row holds the standardised predictors, then the standardised response, then a 1, then zeros. */
export const packedWidth = (sample: ScaledRows): number => paddedWidth(sample.predictors.length + 2);

function packColumn(column: ScaledColumn, rows: Int32Array, starts: Int32Array, into: Float64Array, j: number): void {
  const { values, fill, mean, scale } = column;
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    into[starts[i] + j] = ((Number.isNaN(value) ? fill : value) - mean) / scale;
  }
}

/** Puts some rows in order of their folds. `bounds` says where each fold starts, and the last one ends. */
function byFold({ count }: Folds, ofRow: Int32Array): { places: Int32Array; bounds: Int32Array } {
  const bounds = new Int32Array(count + 1);
  for (const fold of ofRow) bounds[fold + 1]++;
  for (let fold = 0; fold < count; fold++) bounds[fold + 1] += bounds[fold];
  const next = bounds.slice();
  return { places: ofRow.map((fold) => next[fold]++), bounds };
}

/** Packs the sample's rows `from` up to `to`, fold after fold. Returns the folds' bounds. */
export function packRows(sample: ScaledRows, folds: Folds, from: number, to: number, into: Float64Array): Int32Array {
  const width = packedWidth(sample);
  const { places, bounds } = byFold(folds, folds.ofRow.subarray(from, to));
  const starts = places.map((place) => width * place);
  const rows = sample.rows.subarray(from, to);
  const columns = [...sample.predictors, sample.response];
  columns.forEach((column, j) => packColumn(column, rows, starts, into, j));
  for (const start of starts) {
    into[start + columns.length] = 1;
    for (let j = columns.length + 1; j < width; j++) into[start + j] = 0;
  }
  return bounds;
}

/** Packs each predictor and then the response in `height` numbers, fold after fold. Returns the folds' bounds. */
export function packColumns(sample: ScaledRows, folds: Folds, height: number, into: Float64Array): Int32Array {
  const { places, bounds } = byFold(folds, folds.ofRow);
  [...sample.predictors, sample.response].forEach((column, j) =>
    packColumn(column, sample.rows, places, into, j * height),
  );
  return bounds;
}
