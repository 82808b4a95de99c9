import * as fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { expect, it } from 'vitest';
import { groupNetwork } from '@main/engine/grouping/group';
import { identity } from '@main/engine/matrices';
import { createRandom } from '@main/engine/random';
import { settingsFor, times } from './tables';

function group(metric: number[], given = {}, more = {}) {
  const network = {
    names: metric.map(String),
    metric,
    metricCovariance: [...identity(metric.length)],
    metricRises: true,
  };
  return groupNetwork({ ...network, ...more }, settingsFor({ estimator: 'direct', grouping: 'joint', ...given }));
}

/** For each number of groups, the best of all cuts of a falling ranking. */
function tryEveryCut(metric: number[], covariance: Matrix, rows: number, sides: number[]) {
  function misfit(run: number[]) {
    if (new Set(run.map((j) => sides[j])).size > 1) return Infinity;
    const precision = inverse(covariance.selection(run, run));
    const values = Matrix.columnVector(run.map((j) => metric[j]));
    const off = values.clone().sub(precision.mmul(values).sum() / precision.sum());
    return (off.transpose().mmul(precision).mmul(off).get(0, 0) * rows) / (rows + 2 * run.length);
  }
  const best = [];
  for (let cuts = 0; cuts < 2 ** (metric.length - 1); cuts++) {
    let count = 1;
    const labels = metric.map((_, j) => (count += j > 0 ? (cuts >> (j - 1)) & 1 : 0));
    const runs = times(count, (k) => labels.flatMap((label, j) => (label === k + 1 ? j : [])));
    const total = runs.reduce((sum, run) => sum + misfit(run), 0);
    if (!(total >= best[count - 1]?.total)) best[count - 1] = { total, labels };
  }
  return best;
}

it('finds the best of all cuts, and stops at the first that passes', async () => {
  await fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 7 }), fc.boolean(), (seed, q, hasSides) => {
      const random = createRandom(seed);
      const metric = times(q, () => 6 * random.normal()).sort((a, b) => b - a);
      const root = new Matrix(times(q + 2, () => times(q, () => random.normal())));
      const covariance = root.transpose().mmul(root);
      const sides = metric.map((value) => (hasSides ? Math.sign(value) : 1));
      const best = tryEveryCut(metric, covariance, 30, sides);

      // The vertices come in reverse, so the ranking has work to do.
      const reversed = { metricCovariance: covariance.to1DArray().reverse(), rows: 30, sides: sides.toReversed() };
      const { labels, cuts } = group(metric.toReversed(), {}, reversed);
      expect(labels.toReversed()).toEqual(best[cuts.length - 1].labels);
      cuts.forEach(({ misfit, cutoff }, k) => {
        expect(misfit).toEqual(best[k].total === Infinity ? null : expect.closeTo(best[k].total, 5));
        expect(misfit !== null && misfit <= cutoff).toBe(k === cuts.length - 1);
      });
    }),
    { numRuns: 150 },
  );
});

it('takes R’s χ² quantiles', () => {
  const cutoffs = (alpha: number) => group([30, 20, 10, 0], { alpha }).cuts.map(({ cutoff }) => cutoff);
  expect(cutoffs(0.05)).toEqual([7.814728, 5.991465, 3.841459, 0].map((value) => expect.closeTo(value, 5)));
  expect(cutoffs(0.001)[0]).toBeCloseTo(16.26624, 4);
});

it('follows τ, the start and the number of groups', () => {
  const metric = [40, 31, 23, 0];
  expect(group(metric).labels).toEqual([1, 2, 3, 4]);
  // The closest pair goes first, and its mean is then too far from the first vertex.
  expect(group(metric, { tau: 10 }).labels).toEqual([1, 2, 2, 3]);
  expect(group(metric, { tau: 99 }, { sides: [1, 1, -1, -1] }).labels).toEqual([1, 1, 2, 2]);
  expect(group(metric, { start: 'lowest' }).labels).toEqual([4, 3, 2, 1]);
  expect(group(metric, { groups: 2 }).labels).toEqual([1, 2, 0, 0]);
});

it('joins only equal metrics when there is no error, and handles no vertex', () => {
  expect(group([1, 1, 0.99], {}, { metricCovariance: times(9, () => 0) }).labels).toEqual([1, 1, 2]);
  expect(group([0, 0], {}, { metricCovariance: times(4, () => 0) }).labels).toEqual([1, 1]);
  expect(group([])).toEqual({ labels: [], tests: [], cuts: [] });
});
