import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyzeDesign } from '@main/engine/analyze';
import { computeBaselines } from '@main/engine/baselines/baselines';
import { canonicalLabels } from '@main/engine/baselines/canonical';
import { correlationNetworkLabels } from '@main/engine/baselines/correlation-network';
import { kMeansLabels } from '@main/engine/baselines/k-means';
import { spectralLabels } from '@main/engine/baselines/spectral';
import { createRandom } from '@main/engine/random';
import { baselineReportSchema } from '@shared/results/models';
import { resolveSettings } from '@shared/settings/rules';
import { referenceData } from '../models/reference';
import { blockColumns, designOf, simulate, standardized, sum } from '../support/simulated';

const settings = resolveSettings({ response: 'y', estimator: 'direct', bootstrap: 200 });

/** Labels renumbered by first appearance, so that equal partitions are equal. */
const partition = (labels: number[]) => labels.map((label) => [...new Set(labels)].indexOf(label)).join('');

const blocks = (seed: number, n: number, blockOf: number[], correlation: number) =>
  blockColumns(createRandom(seed, 'blocks'), n, blockOf, correlation);

describe('K-means', () => {
  test.each([
    [2, '000000111111'],
    [3, '000000111122'],
    [4, '000011122233'],
  ])('matches R’s kmeans(t(scale(x)), %i, nstart = 500)', (groups, expected) => {
    expect(partition(kMeansLabels(referenceData.columns, groups, createRandom(1), 200))).toBe(expected);
  });

  test('ends, from any one start, where no single move lowers the sum of squares', async () => {
    await fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 2, max: 5 }), (seed, groups) => {
        const columns = blocks(seed, 20, [0, 0, 0, 1, 1, 2, 2, 3], 0.3).map(standardized);
        const spread = (labels: number[]) =>
          sum(
            columns.map((column, j) => {
              const peers = columns.filter((_, k) => labels[k] === labels[j]);
              return sum(column.map((value, i) => (value - sum(peers.map((peer) => peer[i])) / peers.length) ** 2));
            }),
          );
        const labels = kMeansLabels(columns, groups, createRandom(seed));
        expect(new Set(labels).size).toBe(groups);
        const moves = labels.flatMap((_, j) =>
          [...new Set(labels)].map((to) => labels.map((l, k) => (k === j ? to : l))),
        );
        expect(Math.min(...moves.map(spread))).toBeGreaterThan(spread(labels) - 1e-8);
      }),
      { numRuns: 20 },
    );
  });
});

test('spectral clustering finds blocks whatever the signs and units of their columns', () => {
  const columns = blocks(2, 150, [0, 1, 2, 0, 0, 2, 1, 2, 1, 1], 0.5).map((column, j) =>
    column.map((value) => value * (-10) ** j + j),
  );
  expect(partition(spectralLabels(columns, 3, createRandom(1)))).toBe('0120021211');
});

test.each([
  [10, '012345678889'],
  [7, '012344456666'],
  [4, '012233333333'],
  [2, '011111111111'],
])('canonical clustering into %i groups matches merging by R’s cancor', (groups, expected) => {
  expect(partition(canonicalLabels(referenceData.columns, groups))).toBe(expected);
});

test('the correlation network parts a correlated block from loose columns, and puts it first', () => {
  const columns = blocks(3, 400, [0, 1, 0, 2, 0, 3, 0], 0.7);
  expect(correlationNetworkLabels(columns, settings, createRandom(1))).toEqual([1, 2, 1, 2, 1, 2, 1]);
});

test('every method copes with repeated and constant columns, and with more columns than rows', () => {
  const some = blocks(4, 5, [0, 0, 1, 1, 2, 3], 0.5);
  const columns = [...some, some[0], some[0], new Float64Array(5).fill(3)];
  const random = createRandom(1);
  for (const labels of [
    kMeansLabels(columns, 4, random, 5),
    spectralLabels(columns, 4, random),
    canonicalLabels(columns, 4),
  ]) {
    expect(new Set(labels)).toEqual(new Set([1, 2, 3, 4]));
  }
  expect(correlationNetworkLabels(columns, settings, random).every((label) => label >= 1)).toBe(true);
});

describe('the report', () => {
  const reportFor = (beta: number[]) => {
    const columns = blocks(5, 600, [0, 0, 0, 1, 1, 1], 0.5);
    const random = createRandom(5, 'noise');
    const response = columns[0].map((_, i) => sum(beta.map((b, j) => b * columns[j][i])) + random.normal());
    const design = designOf({ columns, response });
    return baselineReportSchema.parse(computeBaselines(design, settings, analyzeDesign(design, settings)));
  };

  test('agrees with groups that follow the correlations', () => {
    const { baselines } = reportFor([1, 1, 1, -1, -1, -1]);
    expect(baselines.map(({ method }) => method)).toEqual(['k-means', 'spectral', 'canonical', 'correlation-network']);
    expect(baselines.slice(0, 3).map(({ agreement }) => agreement)).toEqual([1, 1, 1]);
  });

  test('follows the correlations, and disagrees, when the groups cut across them', () => {
    for (const { groups, agreement } of reportFor([1, -1, 1, -1, 1, -1]).baselines.slice(0, 3)) {
      expect(groups.map((members) => [...members].sort().join()).sort()).toEqual(['x1,x2,x3', 'x4,x5,x6']);
      expect(agreement).toBeCloseTo(-1 / 9, 12);
    }
  });

  test('ignores a number of draws that had no effect on the run', () => {
    const groupsWith = (bootstrap: number) =>
      [1, 2, 3, 4, 5].map((seed) => {
        const design = designOf(simulate(seed, 200, 12, [2, 2, 2, -2, -2, -2]));
        return computeBaselines(design, { ...settings, alpha: 0.5, bootstrap }, analyzeDesign(design, settings));
      });
    expect(groupsWith(10)).toEqual(groupsWith(500));
  });

  test('says why there is nothing to compare with one group', () => {
    expect(reportFor([1, 1, 1, 1, 1, 1])).toMatchObject({ baselines: [], notes: [{ code: 'baselines-trivial' }] });
  });
});
