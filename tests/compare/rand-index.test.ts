import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { adjustedRandIndex } from '@shared/compare/rand-index';

/** The two labellings that a contingency table counts. */
function labelsOf(table) {
  const cells = table.flatMap((row, a) => row.flatMap((count, b) => Array(count).fill([a, b])));
  return [cells.map(([a]) => a), cells.map(([, b]) => b)];
}

/** The index is Cohen's kappa for the question "are these two together?", asked of every pair. */
function kappaOverPairs(a, b) {
  const pairs = a.flatMap((_, i) => a.slice(0, i).map((_, j) => [a[i] === a[j], b[i] === b[j]]));
  const share = (holds) => pairs.filter(holds).length / pairs.length;
  const [inA, inB] = [share(([x]) => x), share(([, y]) => y)];
  const chance = inA * inB + (1 - inA) * (1 - inB);
  return (share(([x, y]) => x === y) - chance) / (1 - chance);
}

const labellings = fc
  .array(fc.tuple(fc.nat(4), fc.nat(4)), { maxLength: 25 })
  .map((items) => [items.map(([a]) => a), items.map(([, b]) => b)]);

test('it matches values computed in R', () => {
  // prettier-ignore
  const irisSpeciesByAverageLinkage = [[50, 0, 0], [0, 50, 0], [0, 14, 36]];
  // prettier-ignore
  const carCylindersByGears = [[1, 8, 2], [2, 4, 1], [12, 0, 2]];
  expect(adjustedRandIndex(...labelsOf(irisSpeciesByAverageLinkage))).toBeCloseTo(0.759198707107152, 13);
  expect(adjustedRandIndex(...labelsOf(carCylindersByGears))).toBeCloseTo(0.372006348413788, 13);
});

test('it is negative for groupings that cross', () => {
  expect(adjustedRandIndex([0, 0, 1, 1], [0, 1, 0, 1])).toBeCloseTo(-0.5, 14);
});

test('it equals kappa over all pairs wherever that is defined, and is 1 elsewhere', async () => {
  await fc.assert(
    fc.property(labellings, ([a, b]) => {
      const kappa = kappaOverPairs(a, b);
      expect(adjustedRandIndex(a, b)).toBeCloseTo(Number.isNaN(kappa) ? 1 : kappa, 10);
    }),
    { numRuns: 500 },
  );
});

test('it is exactly 1 for a relabelling', async () => {
  await fc.assert(
    fc.property(
      labellings,
      ([a]) =>
        adjustedRandIndex(
          a,
          Int32Array.from(a, (label) => 7 - label),
        ) === 1,
    ),
  );
});

test.each([
  ['no items', [], [], 1],
  ['one item', [1], [2], 1],
  ['one group each', [1, 1, 1], [2, 2, 2], 1],
  ['all apart in both', [1, 2, 3], [3, 1, 2], 1],
  ['all together against all apart', [1, 1, 1], [1, 2, 3], 0],
])('it has a value for %s', (_, a, b, expected) => {
  expect(adjustedRandIndex(a, b)).toBe(expected);
});

test('it refuses labellings of different lengths', () => {
  expect(() => adjustedRandIndex([1], [1, 2])).toThrow('Cannot compare 1 labels with 2');
});
