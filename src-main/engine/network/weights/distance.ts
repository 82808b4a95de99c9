import { dot } from '../../moments';
import type { Association } from '../association';
import type { Sample } from '../sample';
import { sortColumn, weightedAssociation } from './row-weighted';
import type { SortedColumn } from './row-weighted';

/** Székely, Rizzo and Bakirov's distance correlation with the response, in O(n log n) for each predictor. */
export function distanceCorrelations(sample: Sample): Association {
  const n = sample.response.length;
  const response = sortColumn(sample.response);
  const predictors = sample.predictors.map(sortColumn);
  const responseRanks = new Int32Array(n);
  response.order.forEach((row, rank) => (responseRanks[row] = rank + 1));
  const tree = new Float64Array(4 * (n + 1));
  const [xDistances, yDistances] = [new Float64Array(n), new Float64Array(n)];

  return weightedAssociation(sample, (counts) => {
    const yVariance = distanceVariance(response, counts, yDistances);
    return Float64Array.from(predictors, (x) => {
      const xVariance = distanceVariance(x, counts, xDistances);
      if (Math.min(xVariance, yVariance) < 1e-14) return 0;
      const products = meanDistanceProduct(x, response.values, responseRanks, counts, tree);
      const covariance = doubleCentre(products, xDistances, yDistances, counts);
      return Math.sqrt(Math.min(1, Math.max(0, covariance) / Math.sqrt(xVariance * yVariance)));
    });
  });
}

/** The squared distance covariance, from the mean product of distances and each row's mean distances. */
function doubleCentre(meanProduct: number, a: Float64Array, b: Float64Array, counts: Float64Array): number {
  const n = counts.length;
  let cross = 0;
  for (let i = 0; i < n; i++) cross += counts[i] * a[i] * b[i];
  return meanProduct - (2 * cross) / n + (dot(counts, a) / n) * (dot(counts, b) / n);
}

/** Also writes each row's mean distance to the others into `distances`. */
function distanceVariance({ values, order }: SortedColumn, counts: Float64Array, distances: Float64Array): number {
  const n = values.length;
  const total = dot(counts, values);
  let countBelow = 0;
  let sumBelow = 0;
  let squares = 0;
  for (let k = 0; k < n; k++) {
    const row = order[k];
    const value = values[row];
    distances[row] = (value * (2 * countBelow - n) + total - 2 * sumBelow) / n;
    countBelow += counts[row];
    sumBelow += counts[row] * value;
    squares += counts[row] * (value - total / n) ** 2;
  }
  return doubleCentre((2 * squares) / n, distances, distances, counts);
}

/**
 * The mean of |x_i − x_j|·|y_i − y_j| over all pairs. Rows enter by rising x, and a Fenwick tree over the ranks of y
 * holds their sums of 1, x, y and xy, which give the total over the concordant pairs.
 */
function meanDistanceProduct(
  { values, order }: SortedColumn,
  response: Float64Array,
  ranks: Int32Array,
  counts: Float64Array,
  tree: Float64Array,
): number {
  const n = values.length;
  tree.fill(0);
  let concordant = 0;
  let sumXY = 0;
  for (let k = 0; k < n; k++) {
    const row = order[k];
    const count = counts[row];
    if (count === 0) continue;
    const x = values[row];
    const y = response[row];
    for (let node = ranks[row]; node > 0; node -= node & -node) {
      const at = 4 * node;
      concordant += count * (x * y * tree[at] - y * tree[at + 1] - x * tree[at + 2] + tree[at + 3]);
    }
    for (let node = ranks[row]; node <= n; node += node & -node) {
      const at = 4 * node;
      tree[at] += count;
      tree[at + 1] += count * x;
      tree[at + 2] += count * y;
      tree[at + 3] += count * x * y;
    }
    sumXY += count * x * y;
  }
  const signed = n * sumXY - dot(counts, values) * dot(counts, response);
  return (2 * (2 * concordant - signed)) / (n * n);
}
