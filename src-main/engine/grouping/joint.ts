import { least, range } from 'd3-array';
import type { SplitGrouping } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { upperChiSquareQuantile } from '../distributions';
import { submatrix } from '../matrices';
import { ranking, ROUNDING } from './sequential';
import type { Metrics } from './sequential';

/** For each run of neighbours in the ranking, at `first * q + last`. */
interface Runs {
  misfit: Float64Array;
  /** The generalised least-squares mean of its metrics. */
  mean: Float64Array;
}

/** Cuts the ranking into the fewest runs of neighbours that one χ² test of all the metrics accepts. */
export function jointGroups(
  network: Metrics,
  { start, tau, alpha }: Pick<Settings, 'start' | 'tau' | 'alpha'>,
  mostGroups = Infinity,
): SplitGrouping {
  const order = ranking(network, start);
  const q = order.length;
  const runs = measureRuns(network, order);

  // After K rounds, total[last] is the least misfit of the first last + 1 vertices in K runs.
  let total = runs.misfit.slice(0, q);
  const lastStarts = [new Int32Array(q)];
  const cuts: NonNullable<SplitGrouping['cuts']> = [];
  for (let groups = 1; groups <= q; groups++) {
    const [misfit, cutoff] = [total[q - 1], upperChiSquareQuantile(alpha, q - groups)];
    cuts.push({ groups, misfit: Number.isFinite(misfit) ? misfit : null, cutoff });
    if (misfit <= cutoff) break;
    const [next, starts] = [new Float64Array(q).fill(Infinity), new Int32Array(q)];
    for (let first = groups; first < q; first++) {
      for (let last = first; last < q; last++) {
        const sum = total[first - 1] + runs.misfit[first * q + last];
        if (sum < next[last]) [next[last], starts[last]] = [sum, first];
      }
    }
    total = next;
    lastStarts.push(starts);
  }

  // Group k holds the places from bounds[k] to just before bounds[k + 1].
  const bounds = [q];
  for (let k = cuts.length - 1; k >= 0; k--) bounds.unshift(lastStarts[k][bounds[0] - 1]);
  if (tau > 0) mergeClose(bounds, runs, tau);
  const labels = order.map(() => 0);
  for (let k = 0; k < Math.min(bounds.length - 1, mostGroups); k++) {
    for (const vertex of order.slice(bounds[k], bounds[k + 1])) labels[vertex] = k + 1;
  }
  return { labels, tests: [], cuts };
}

/** Removes the bounds between groups whose means differ by at most τ, the closest first. */
function mergeClose(bounds: number[], { misfit, mean }: Runs, tau: number): void {
  const q = bounds.at(-1)!;
  const run = (from: number, to: number): number => bounds[from] * q + bounds[to] - 1;
  const distance = (k: number): number =>
    Number.isFinite(misfit[run(k - 1, k + 1)]) ? Math.abs(mean[run(k - 1, k)] - mean[run(k, k + 1)]) : Infinity;
  for (;;) {
    const closest = least(range(1, bounds.length - 1), distance);
    if (closest === undefined || distance(closest) > tau) return;
    bounds.splice(closest, 1);
  }
}

/**
 * The Cholesky factor of the covariance from `first` on whitens every run that starts there, and a rank-one update gives
 * the factor for the next start. So all runs together cost O(q³).
 */
function measureRuns({ metric, metricCovariance, rows = Infinity, sides }: Metrics, order: number[]): Runs {
  const q = order.length;
  const values = order.map((vertex) => metric[vertex]);
  const factor = choleskyWithRidge(submatrix(metricCovariance, order), values);
  const runs = { misfit: new Float64Array(q * q).fill(Infinity), mean: new Float64Array(q * q) };
  const [whiteValues, whiteOnes] = [new Float64Array(q), new Float64Array(q)];
  for (let first = 0; first < q; first++) {
    let [shift, information, squares] = [0, 0, 0];
    for (let last = first; last < q && sides?.[order[last]] === sides?.[order[first]]; last++) {
      let [value, one] = [values[last] - values[first], 1];
      for (let k = first; k < last; k++) {
        value -= factor[last * q + k] * whiteValues[k];
        one -= factor[last * q + k] * whiteOnes[k];
      }
      whiteValues[last] = value /= factor[last * q + last];
      whiteOnes[last] = one /= factor[last * q + last];
      const [surprise, before] = [value - shift * one, information];
      information += one * one;
      shift += (one * surprise) / information;
      squares += surprise * surprise * (before / information);
      // The divisor keeps the test's level when groups are large.
      runs.misfit[first * q + last] = squares / (1 + (2 * (last - first + 1)) / rows);
      runs.mean[first * q + last] = values[first] + shift;
    }
    dropFirst(factor, q, first);
  }
  return runs;
}

/** In place, in the lower triangle. The ridge is the size of rounding: metrics without sampling error must be equal. */
function choleskyWithRidge(matrix: Float64Array, values: number[]): Float64Array {
  const q = values.length;
  const leastRidge = Math.max((ROUNDING * Math.max(...values.map(Math.abs))) ** 2, 1e-280);
  for (let i = 0; i < q; i++) {
    const ridge = Math.max(ROUNDING * matrix[i * q + i], leastRidge);
    for (let j = 0; j <= i; j++) {
      let rest = matrix[i * q + j];
      for (let k = 0; k < j; k++) rest -= matrix[i * q + k] * matrix[j * q + k];
      matrix[i * q + j] = j < i ? rest / matrix[j * q + j] : Math.sqrt(Math.max(rest, 0) + ridge);
    }
  }
  return matrix;
}

/** Rotates column `first` of a Cholesky factor into the later ones, which then factor the covariance without that vertex. */
function dropFirst(factor: Float64Array, q: number, first: number): void {
  const [cosines, sines] = [new Float64Array(q), new Float64Array(q)];
  for (let i = first + 1; i < q; i++) {
    let carried = factor[i * q + first];
    for (let j = first + 1; j < i; j++) {
      const entry = factor[i * q + j];
      factor[i * q + j] = cosines[j] * entry + sines[j] * carried;
      carried = cosines[j] * carried - sines[j] * entry;
    }
    const pivot = Math.hypot(factor[i * q + i], carried);
    cosines[i] = factor[i * q + i] / pivot;
    sines[i] = carried / pivot;
    factor[i * q + i] = pivot;
  }
}
