import type { Address } from '../kernels/kernels';
import type { Workspace } from '../kernels/workspace';
import { packedWidth, packRows } from './packed-rows';
import type { Folds } from './packed-rows';
import type { ScaledRows } from './scaled-rows';

/** Sums of products of the packed columns, over some rows. An address is valid until the same method's next call. */
export interface Products {
  /** Of column j with every column. */
  column(j: number): Address;
  /** Of every column with itself. */
  squares(): Address;
}

export interface HeldOutProducts extends Products {
  /** Σ (row · v)², for a sparse vector v. */
  sumOfSquares(indices: Address, weights: Address, terms: number): number;
}

/** A fold's training rows have the products of all rows less those of the fold, so the folds share nearly all work. */
export interface CrossProducts {
  total: Products;
  folds: HeldOutProducts[];
}

const ROWS_PER_BATCH = 1280;
const ALWAYS_TABULATED = 200;
/** Eleven tables of this side take about 500 MB. */
const MAX_TABULATED = 2400;
/** Up to here the folds between them ask for so many columns of the total that the whole table is quicker. */
const MAX_TOTAL_TABULATED = 800;
const MAX_CACHED_CELLS = 2 ** 24;

/** With more rows than predictors nearly every predictor enters the path, and it pays to multiply everything at once. */
export function crossProducts(workspace: Workspace, sample: ScaledRows, folds: Folds): CrossProducts {
  const p = sample.predictors.length;
  const tabulate = p <= ALWAYS_TABULATED || (p < sample.rows.length && p <= MAX_TABULATED);
  return (tabulate ? tabulatedProducts : productsOnDemand)(workspace, sample, folds);
}

function productsIn(workspace: Workspace, table: Address, width: number): HeldOutProducts {
  const entries = workspace.doubles(table, width * width);
  const squares = workspace.store(new Float64Array(width).map((_, j) => entries[j * width + j]));
  return {
    column: (j) => table + 8 * j * width,
    squares: () => squares,
    sumOfSquares: (indices, weights, terms) =>
      Math.max(workspace.kernels.quadraticForm(table, width, indices, weights, terms), 0),
  };
}

/** Reads the rows once, a batch at a time, so that memory does not grow with their number. */
function tabulatedProducts(workspace: Workspace, sample: ScaledRows, folds: Folds): CrossProducts {
  const { kernels } = workspace;
  const n = sample.rows.length;
  const width = packedWidth(sample);
  const cells = width * width;
  const tables = workspace.zeros((folds.count + 1) * cells);
  const tableOf = (fold: number): Address => tables + 8 * fold * cells;
  const batchCells = Math.min(n, ROWS_PER_BATCH) * width;
  const batch = workspace.allocate(batchCells);
  for (let from = 0; from < n; from += ROWS_PER_BATCH) {
    const bounds = packRows(sample, folds, from, from + ROWS_PER_BATCH, workspace.doubles(batch, batchCells));
    for (let fold = 0; fold < folds.count; fold++) {
      kernels.addCrossProducts(tableOf(fold), batch + 8 * bounds[fold] * width, bounds[fold + 1] - bounds[fold], width);
    }
  }
  for (let fold = 0; fold < folds.count; fold++) kernels.mirror(tableOf(fold), width);
  const ones = workspace.store(Float64Array.of(1));
  kernels.addCombination(tableOf(folds.count), cells, tables, cells, folds.count, ones, 0);

  return {
    total: productsIn(workspace, tableOf(folds.count), width),
    folds: Array.from({ length: folds.count }, (_, fold) => productsIn(workspace, tableOf(fold), width)),
  };
}

/** Keeps the rows, and multiplies out only the columns that the solver asks for. */
function productsOnDemand(workspace: Workspace, sample: ScaledRows, folds: Folds): CrossProducts {
  const { kernels } = workspace;
  const n = sample.rows.length;
  const width = packedWidth(sample);
  const packed = workspace.allocate(n * width);
  const bounds = packRows(sample, folds, 0, n, workspace.doubles(packed, n * width));

  const productsOf = (from: number, to: number): HeldOutProducts => {
    const rows = packed + 8 * from * width;
    const column = workspace.allocate(width);
    const squares = workspace.zeros(width);
    kernels.addSquares(squares, rows, to - from, width);
    return {
      column(j) {
        workspace.doubles(column, width).fill(0);
        kernels.addCombination(column, width, rows, width, to - from, rows + 8 * j, width);
        return column;
      },
      squares: () => squares,
      sumOfSquares: (indices, weights, terms) =>
        kernels.sumOfSquaredRows(rows, to - from, width, indices, weights, terms),
    };
  };
  const tabulatedTotal = (): Products => {
    const table = workspace.zeros(width * width);
    kernels.addCrossProducts(table, packed, n, width);
    kernels.mirror(table, width);
    return productsIn(workspace, table, width);
  };
  return {
    total: width <= MAX_TOTAL_TABULATED ? tabulatedTotal() : withCache(workspace, productsOf(0, n), width),
    folds: Array.from({ length: folds.count }, (_, fold) => productsOf(bounds[fold], bounds[fold + 1])),
  };
}

/** The first columns asked for are the ones that every fold wants, so a full cache just stops taking more. */
function withCache(workspace: Workspace, products: Products, width: number): Products {
  const capacity = Math.min(width, Math.floor(MAX_CACHED_CELLS / width));
  const slots = workspace.allocate(capacity * width);
  const cached = new Map<number, Address>();
  return {
    squares: products.squares,
    column(j) {
      const known = cached.get(j);
      if (known !== undefined) return known;
      const column = products.column(j);
      if (cached.size === capacity) return column;
      const slot = slots + 8 * cached.size * width;
      workspace.doubles(slot, width).set(workspace.doubles(column, width));
      cached.set(j, slot);
      return slot;
    },
  };
}
