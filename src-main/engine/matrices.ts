import { paddedWidth, withArena } from './kernels/arena';

// Square matrices here are flat, row by row.

export function identity(size: number): Float64Array {
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) matrix[i * size + i] = 1;
  return matrix;
}

export function diagonal(matrix: ArrayLike<number>, size: number): number[] {
  return Array.from({ length: size }, (_, i) => matrix[i * size + i]);
}

/** The rows and columns at `places`. */
export function submatrix(matrix: ArrayLike<number>, places: number[]): Float64Array {
  const [side, size] = [Math.sqrt(matrix.length), places.length];
  return new Float64Array(size * size).map((_, at) => matrix[places[Math.floor(at / size)] * side + places[at % size]]);
}

export function multiplyVector(matrix: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  const product = new Float64Array(size);
  for (let i = 0; i < size; i++) for (let k = 0; k < size; k++) product[i] += matrix[i * size + k] * vector[k];
  return product;
}

/** L·C·L′: the covariance of L·x, where x has covariance C. */
export function sandwich(outer: Float64Array, covariance: Float64Array, size: number): Float64Array {
  const result = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const half = multiplyVector(covariance, outer.subarray(i * size, (i + 1) * size));
    for (let j = 0; j <= i; j++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += outer[j * size + k] * half[k];
      result[i * size + j] = result[j * size + i] = sum;
    }
  }
  return result;
}

/** Rows handed to the kernels at a time: few enough to stay in the processor's cache. */
const BATCH_ROWS = 128;

/** Copies `count` rows from `first` on, row by row. */
function packBatch(
  cells: Float64Array,
  width: number,
  columns: Float64Array[],
  first: number,
  count: number,
  scale?: Float64Array,
): void {
  for (let j = 0; j < columns.length; j++) {
    const column = columns[j];
    if (scale) for (let i = 0; i < count; i++) cells[i * width + j] = column[first + i] * scale[first + i];
    else for (let i = 0; i < count; i++) cells[i * width + j] = column[first + i];
  }
}

/** X′X/n, flat: for standardised columns, their correlations. Each row of X is first multiplied by its `scale`. */
export function gram(columns: Float64Array[], scale?: Float64Array): Float64Array {
  const size = columns.length;
  const n = columns[0].length;
  const width = paddedWidth(size);
  return withArena((arena) => {
    const products = arena.zeros(width * width);
    const batch = arena.zeros(BATCH_ROWS * width);
    const cells = arena.doubles(batch, BATCH_ROWS * width);
    for (let first = 0; first < n; first += BATCH_ROWS) {
      const count = Math.min(BATCH_ROWS, n - first);
      packBatch(cells, width, columns, first, count, scale);
      arena.kernels.addCrossProducts(products, batch, count, width);
    }
    arena.kernels.mirror(products, width);
    const sums = arena.doubles(products, width * width);
    return new Float64Array(size * size).map((_, at) => sums[Math.floor(at / size) * width + (at % size)] / n);
  });
}

/** Column j of the result is the sum of the columns, weighted by row j of the flat square matrix. */
export function combineColumns(columns: Float64Array[], matrix: Float64Array): Float64Array[] {
  const size = columns.length;
  const n = columns[0].length;
  const results = columns.map(() => new Float64Array(n));
  withArena((arena) => {
    const weights = arena.store(matrix);
    const batch = arena.zeros(BATCH_ROWS * size);
    const into = arena.allocate(BATCH_ROWS);
    const cells = arena.doubles(batch, BATCH_ROWS * size);
    for (let first = 0; first < n; first += BATCH_ROWS) {
      const sums = arena.doubles(into, Math.min(BATCH_ROWS, n - first));
      columns.forEach((column, k) => cells.set(column.subarray(first, first + BATCH_ROWS), k * BATCH_ROWS));
      results.forEach((result, j) => {
        sums.fill(0);
        const row = weights + j * size * Float64Array.BYTES_PER_ELEMENT;
        arena.kernels.addCombination(into, BATCH_ROWS, batch, BATCH_ROWS, size, row, 1);
        result.set(sums, first);
      });
    }
  });
  return results;
}
