import type { Random } from '../random';
import { paddedWidth, reusableWorkspace } from './workspace';
import type { Workspace } from './workspace';

/** Rows multiplied at a time: few enough to stay in the processor's cache. */
const BATCH_ROWS = 128;

const resamplingWorkspace = reusableWorkspace();
/** The sampler whose rows that workspace holds. */
let owner: symbol | undefined;

/**
 * Each call of the result draws n rows with replacement and gives the columns' covariance matrix on them: flat, with
 * divisor n, and valid until the next call. A column that is constant in the draw has exactly zero variance.
 * The columns should be standardised. A draw only counts how often each row came up, and uses that as its weight.
 */
export function resampledCovariances(columns: Float64Array[], random: Random): () => Float64Array {
  const self = Symbol();
  const workspace = resamplingWorkspace();
  const covariance = new Float64Array(columns.length ** 2);
  let draw: (random: Random) => Float64Array;
  return () => {
    if (owner !== self) draw = loadRows(workspace, columns);
    owner = self;
    covariance.set(draw(random));
    return covariance;
  };
}

function loadRows(workspace: Workspace, columns: Float64Array[]): (random: Random) => Float64Array {
  const size = columns.length;
  const n = columns[0].length;
  const width = paddedWidth(size + 1);
  workspace.top = 0;
  const rows = workspace.zeros(n * width);
  const weights = workspace.allocate(n / 2);
  const products = workspace.allocate(width * width);
  const batch = workspace.allocate(BATCH_ROWS * width);
  const result = workspace.allocate(size * size);

  const cells = workspace.doubles(rows, n * width);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < size; j++) cells[i * width + j] = columns[j][i];
    cells[i * width + size] = 1;
  }
  const counts = workspace.integers(weights, n);
  const covariance = workspace.doubles(result, size * size);
  return (random) => {
    counts.fill(0);
    for (let i = 0; i < n; i++) counts[random.integer(n)]++;
    workspace.kernels.weightedCovariance(result, size, rows, n, width, weights, products, batch, BATCH_ROWS);
    return covariance;
  };
}
