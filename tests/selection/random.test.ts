import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allRows, dealFolds, splitRows, pickAndFill } from '@main/engine/halves';
import { createRandom, permutation } from '@main/engine/random';
import { meanProduct, standardized, sum } from '../support/simulated';

const N = 20_000;
const repeat = (draw: (i: number) => number) => new Float64Array(N).map((_, i) => draw(i));

/** Pearson's test that `cells` outcomes are equally likely, at five standard deviations. */
function expectEven(outcomes: ArrayLike<number | string>, cells: number) {
  const counts = new Map<number | string, number>();
  for (const outcome of Array.from(outcomes)) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  const even = outcomes.length / cells;
  expect(counts.size).toBe(cells);
  expect(sum([...counts.values()].map((count) => (count - even) ** 2 / even))).toBeLessThan(
    cells + 5 * Math.sqrt(2 * cells),
  );
}

describe('a random stream', () => {
  it('repeats for the same key and differs for any other', () => {
    const keys: [number, ...(number | string)[]][] = [
      [1],
      [2],
      [1, 2],
      [2, 1],
      [12],
      [1, '2'],
      [1, 2, 0],
      [2 ** 32 - 1],
    ];
    const firstDraws = () => keys.map((key) => createRandom(...key).uniform());
    expect(firstDraws()).toEqual(firstDraws());
    expect(new Set(firstDraws()).size).toBe(keys.length);
  });

  it('draws evenly, along a stream and across neighbouring streams', () => {
    const random = createRandom(1);
    expectEven(
      repeat(() => Math.floor(50 * random.uniform())),
      50,
    );
    expectEven(
      repeat(() => 7 * random.integer(7) + random.integer(7)),
      49,
    );
    const firstOf = (split: number) => createRandom(1, 'halves', split).integer(7);
    expectEven(
      repeat((i) => 7 * firstOf(2 * i) + firstOf(2 * i + 1)),
      49,
    );
  });

  it('draws independent standard normals', () => {
    const random = createRandom(2);
    const [a, b] = [repeat(() => random.normal()), repeat(() => random.normal())];
    expect(sum(a) / N).toBeCloseTo(0, 1);
    expect(meanProduct(a, a)).toBeCloseTo(1, 1);
    expect(a.filter((z) => Math.abs(z) > 1.96).length / N).toBeCloseTo(0.05, 2);
    expect(meanProduct(standardized(a), standardized(b))).toBeCloseTo(0, 1);
  });

  it('gives every permutation the same chance', () => {
    const random = createRandom(3);
    expectEven(
      Array.from({ length: N }, () => permutation(random, 4).join()),
      24,
    );
  });
});

describe('halves and folds', () => {
  it('give each row to one half, ⌊n/2⌋ to the first', async () => {
    await fc.assert(
      fc.property(fc.nat(200), fc.nat(), fc.nat(), (n, seed, split) => {
        const { first, second } = splitRows(n, seed, split);
        expect(first).toHaveLength(Math.floor(n / 2));
        expect(Int32Array.of(...first, ...second).sort()).toEqual(allRows(n));
      }),
    );
  });

  it('give every first half the same chance', () => {
    expectEven(
      Array.from({ length: N }, (_, split) => splitRows(7, 1, split).first.join()),
      35,
    );
  });

  it('fill gaps with the median of the rows taken', () => {
    const column = Float64Array.of(10, NaN, 2, 1000, 4, NaN, 9);
    const taken = (...rows: number[]) => Array.from(pickAndFill(column, Int32Array.from(rows)));
    expect(taken(0, 1, 2, 4)).toEqual([10, 4, 2, 4]);
    expect(taken(0, 2, 4, 5, 6)).toEqual([10, 2, 4, 6.5, 9]);
    expect(taken(1, 5)).toEqual([0, 0]);
    expect(column[1]).toBeNaN();
  });

  it('make even folds', () => {
    const folds = dealFolds(createRandom(1), 23, 10, null);
    const sizes = Array.from({ length: 10 }, (_, fold) => folds.filter((own) => own === fold).length);
    expect(sizes).toEqual([3, 3, 3, 2, 2, 2, 2, 2, 2, 2]);
  });

  it('share out the rows of each class evenly', async () => {
    await fc.assert(
      fc.property(fc.array(fc.constantFrom(0, 0, 0, 1), { minLength: 20 }), fc.nat(), (classes, seed) => {
        const strata = Float64Array.from(classes);
        const ones = (rows: Int32Array) => sum(Array.from(rows, (row) => strata[row]));
        const { first, second } = splitRows(classes.length, seed, 0, strata);
        expect([first.length, new Set([...first, ...second]).size]).toEqual([classes.length >> 1, classes.length]);
        expect(Math.abs(ones(first) - ones(second))).toBeLessThanOrEqual(1);
        const folds = dealFolds(createRandom(seed), classes.length, 5, strata);
        const counts = [0, 1, 2, 3, 4].map((fold) =>
          ones(allRows(classes.length).filter((row) => folds[row] === fold)),
        );
        expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
      }),
    );
  });
});
