import type { Random } from '../random';
import { paddedWidth, reusableArena } from './arena';
import type { Arena } from './arena';

/** Rows multiplied at a time: few enough to stay in the processor's cache. */
const BATCH_ROWS = 128;

const resamplingArena = reusableArena();
/** The sampler whose rows that arena holds. */
let owner: symbol | undefined;

/**
 * Each call of the result draws n rows with replacement and gives the columns' covariance matrix on them: flat, with
 * divisor n, and valid until the next call. A column that is constant in the draw has exactly zero variance.
 * The columns should be standardised. A draw only counts how often each row came up, and uses that as its weight.
 */
export function resampledCovariances(columns: Float64Array[], random: Random): () => Float64Array {
  const self = Symbol();
  const arena = resamplingArena();
  const covariance = new Float64Array(columns.length ** 2);
  let draw: (random: Random) => Float64Array;
  return () => {
    if (owner !== self) draw = loadRows(arena, columns);
    owner = self;
    covariance.set(draw(random));
    return covariance;
  };
}

function loadRows(arena: Arena, columns: Float64Array[]): (random: Random) => Float64Array {
  const size = columns.length;
  const n = columns[0].length;
  const width = paddedWidth(size + 1);
  arena.top = 0;
  const rows = arena.zeros(n * width);
  const weights = arena.allocate(n / 2);
  const products = arena.allocate(width * width);
  const batch = arena.allocate(BATCH_ROWS * width);
  const result = arena.allocate(size * size);

  const cells = arena.doubles(rows, n * width);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < size; j++) cells[i * width + j] = columns[j][i];
    cells[i * width + size] = 1;
  }
  const counts = arena.integers(weights, n);
  const covariance = arena.doubles(result, size * size);
  return (random) => {
    counts.fill(0);
    for (let i = 0; i < n; i++) counts[random.integer(n)]++;
    arena.kernels.weightedCovariance(result, size, rows, n, width, weights, products, batch, BATCH_ROWS);
    return covariance;
  };
}
