import { EigenvalueDecomposition } from 'ml-matrix';
import type { Random } from '../random';
import { correlationMatrix } from './correlations';
import { clusterPoints } from './k-means';

/** Algorithm 5 on absolute correlations, with the normalised Laplacian and unit-length rows. Labels count from 1. */
export function spectralLabels(columns: Float64Array[], groups: number, random: Random, starts = 10): number[] {
  const size = columns.length;
  const similarity = correlationMatrix(columns).abs();
  for (let i = 0; i < size; i++) similarity.set(i, i, 0);
  const scale = similarity.sum('row').map((degree) => (degree > 0 ? 1 / Math.sqrt(degree) : 0));
  const normalized = similarity.mulRowVector(scale).mulColumnVector(scale);

  // Its largest eigenvalues, which come last, are the Laplacian's smallest.
  const { eigenvectorMatrix } = new EigenvalueDecomposition(normalized, { assumeSymmetric: true });
  const points = eigenvectorMatrix.to2DArray().map((row) => {
    const leading = row.slice(size - groups);
    const length = Math.hypot(...leading) || 1;
    return leading.map((value) => value / length);
  });
  return clusterPoints(points, groups, random, starts);
}
