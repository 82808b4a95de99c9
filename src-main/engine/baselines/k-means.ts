import { kmeans } from 'ml-kmeans';
import { permutation } from '../random';
import type { Random } from '../random';
import { columnPoints } from './correlations';

/** Algorithm 4: K-means on the transposed, standardised data. Each column gets a label from 1. */
export function kMeansLabels(columns: Float64Array[], groups: number, random: Random, starts = 1): number[] {
  return clusterPoints(columnPoints(columns), groups, random, starts);
}

/** The tightest clustering over `starts` random choices of first centres. Labels count from 1. */
export function clusterPoints(points: number[][], groups: number, random: Random, starts: number): number[] {
  let best = { labels: [] as number[], spread: Infinity };
  for (let start = 0; start < starts; start++) {
    const chosen = permutation(random, points.length).subarray(0, groups);
    const initialization = Array.from(chosen, (index) => points[index]);
    const { clusters: labels, centroids } = kmeans(points, groups, { initialization, maxIterations: 1 });
    transferPoints(points, labels, centroids);
    const spread = points.reduce((sum, point, i) => sum + squaredDistance(point, centroids[labels[i]]), 0);
    if (spread < best.spread) best = { labels, spread };
  }
  return best.labels.map((label) => label + 1);
}

const SMALLEST_GAIN = 1e-12;

/**
 * Hartigan's rule, as in R's kmeans: move a point whenever that lowers the sum of squares.
 * With few points in many dimensions Lloyd's steps stall at once, because each point pulls its own centre near.
 */
function transferPoints(points: number[][], labels: number[], centres: number[][]): void {
  const sizes = centres.map((_, group) => labels.filter((label) => label === group).length);
  const shift = (group: number, point: number[], change: 1 | -1): void => {
    sizes[group] += change;
    centres[group] = centres[group].map((value, d) => value + (change * (point[d] - value)) / sizes[group]);
  };
  for (let moved = true; moved;) {
    moved = false;
    for (const [i, point] of points.entries()) {
      const from = labels[i];
      if (sizes[from] === 1) continue;
      const costs = centres.map(
        (centre, group) => (squaredDistance(point, centre) * sizes[group]) / (sizes[group] + (group === from ? -1 : 1)),
      );
      const to = costs.indexOf(Math.min(...costs));
      if (costs[from] - costs[to] < SMALLEST_GAIN) continue;
      shift(from, point, -1);
      shift(to, point, 1);
      labels[i] = to;
      moved = true;
    }
  }
}

function squaredDistance(a: number[], b: number[]): number {
  let sum = 0;
  for (let d = 0; d < a.length; d++) sum += (a[d] - b[d]) ** 2;
  return sum;
}
