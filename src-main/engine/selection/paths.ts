import type { Address } from '../kernels/kernels';
import type { Arena } from '../kernels/arena';
import { packColumns, packedWidth, packRows } from './packed-rows';
import type { Folds } from './packed-rows';
import type { ScaledRows } from './scaled-rows';

/** The kernels' paths for one sample, each at β = 0. */
export interface Paths {
  whole: Address;
  /** Each leaves out one fold. */
  folds: Address[];
  /** Of two columns, over all the sample's rows. The response is the column after the predictors. */
  product(a: number, b: number): number;
}

const ROWS_PER_BATCH = 1280;
const ALWAYS_TABULATED = 200;
/** The tables and their paths then take up to 1 GB. */
const MAX_TABULATED = 2400;

/** With more rows than predictors nearly every predictor enters the path, and it pays to multiply everything at once. */
export function startPaths(arena: Arena, sample: ScaledRows, folds: Folds): Paths {
  const p = sample.predictors.length;
  const tabulate = p <= ALWAYS_TABULATED || (p < sample.rows.length && p <= MAX_TABULATED);
  return (tabulate ? tallPaths : widePaths)(arena, sample, folds);
}

/** Reads the rows once, a batch at a time, so that memory does not grow with their number. */
function tallPaths(arena: Arena, sample: ScaledRows, folds: Folds): Paths {
  const { kernels } = arena;
  const n = sample.rows.length;
  const width = packedWidth(sample);
  const cells = width * width;
  const tables = arena.zeros(folds.count * cells);
  const tableOf = (fold: number): Address => tables + 8 * fold * cells;
  const batchCells = Math.min(n, ROWS_PER_BATCH) * width;
  const batch = arena.allocate(batchCells);
  for (let from = 0; from < n; from += ROWS_PER_BATCH) {
    const bounds = packRows(sample, folds, from, from + ROWS_PER_BATCH, arena.doubles(batch, batchCells));
    for (let fold = 0; fold < folds.count; fold++) {
      kernels.addCrossProducts(tableOf(fold), batch + 8 * bounds[fold] * width, bounds[fold + 1] - bounds[fold], width);
    }
  }
  for (let fold = 0; fold < folds.count; fold++) kernels.mirror(tableOf(fold), width);
  const total = arena.zeros(cells);
  kernels.addCombination(total, cells, tables, cells, folds.count, arena.store(Float64Array.of(1)), 0);

  const without = (heldOut: Address): Address => kernels.tallPath(sample.predictors.length, total, heldOut, width);
  return {
    whole: without(arena.zeros(cells)),
    folds: Array.from({ length: folds.count }, (_, fold) => without(tableOf(fold))),
    product: (a, b) => arena.read(total, a * width + b),
  };
}

function widePaths(arena: Arena, sample: ScaledRows, folds: Folds): Paths {
  const { kernels } = arena;
  const n = sample.rows.length;
  const p = sample.predictors.length;
  const height = 8 * Math.ceil(n / 8);
  const values = arena.allocate((p + 1) * height);
  const bounds = packColumns(sample, folds, height, arena.doubles(values, (p + 1) * height));
  const columns = kernels.wideColumns(values, p, n, height);
  return {
    whole: kernels.widePath(columns, 0, 0),
    folds: Array.from({ length: folds.count }, (_, fold) => kernels.widePath(columns, bounds[fold], bounds[fold + 1])),
    product: (a, b) => kernels.dot(values + 8 * a * height, values + 8 * b * height, n),
  };
}
