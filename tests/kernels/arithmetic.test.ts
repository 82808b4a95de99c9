import * as fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, it } from 'vitest';
import { invertSymmetric } from '@main/engine/kernels/cholesky';
import { resampledCovariances } from '@main/engine/kernels/resampled-covariances';
import { withArena } from '@main/engine/kernels/arena';
import { createRandom } from '@main/engine/random';
import { largestGap } from '../selection/samples';
import { meanProduct, simulate, sum } from '../support/simulated';

function randomMatrix(seed: number, rows: number, columns: number) {
  const random = createRandom(seed);
  return Matrix.rand(rows, columns, { random: () => random.normal() });
}
const flat = (matrix: Matrix) => Float64Array.from(matrix.to1DArray());
const crossProducts = (matrix: Matrix) => matrix.transpose().mmul(matrix);
const between = (min: number, max: number) => fc.integer({ min, max });
const widths = between(1, 6).map((tiles) => 4 * tiles);

describe('against ml-matrix', () => {
  it('combines vectors of any length, skipping zero weights and writing nothing beyond the end', async () => {
    const weightLists = fc.array(fc.constantFrom(0, 0, 1.5, -0.3, 7), { minLength: 1, maxLength: 20 });
    await fc.assert(
      fc.property(fc.nat(), between(1, 19), weightLists, (seed, length, weights) => {
        const vectors = randomMatrix(seed, weights.length, length + 3);
        const wanted = flat(Matrix.rowVector(weights).mmul(vectors)).map((value, i) => 1 + (i < length ? value : 0));
        withArena((space) => {
          const into = space.store(new Float64Array(length + 3).fill(1));
          const spaced = space.store(Float64Array.from(weights.flatMap((weight) => [weight, NaN])));
          space.kernels.addCombination(into, length, space.store(flat(vectors)), length + 3, weights.length, spaced, 2);
          expect(largestGap(space.doubles(into, length + 3), wanted)).toBeLessThan(1e-12);
        });
      }),
    );
  });

  it('adds up cross-products over batches of rows, empty ones too', async () => {
    await fc.assert(
      fc.property(fc.nat(), between(1, 40), widths, fc.nat(), (seed, n, width, cut) => {
        const matrix = randomMatrix(seed, n, width);
        const first = cut % (n + 1);
        withArena((space) => {
          const rows = space.store(flat(matrix));
          const products = space.zeros(width * width);
          space.kernels.addCrossProducts(products, rows, first, width);
          space.kernels.addCrossProducts(products, rows + 8 * first * width, n - first, width);
          space.kernels.mirror(products, width);
          expect(largestGap(space.doubles(products, width * width), flat(crossProducts(matrix)))).toBeLessThan(1e-12);
        });
      }),
    );
  });

  it('inverts a positive definite matrix at any scale', async () => {
    await fc.assert(
      fc.property(fc.nat(), between(1, 15), fc.constantFrom(1e-100, 1, 1e100), (seed, size, scale) => {
        const matrix = crossProducts(randomMatrix(seed, size + 10, size));
        const result = new Float64Array(size * size);
        expect(invertSymmetric(flat(Matrix.mul(matrix, scale)), size, result)).toBe(true);
        expect(
          largestGap(
            result.map((value) => value * scale),
            flat(inverse(matrix)),
          ),
        ).toBeLessThan(1e-11);
      }),
    );
  });

  it('inverts around a zero column and a dependent one', () => {
    const data = randomMatrix(1, 20, 5);
    data.mulColumn(1, 0).setColumn(3, Matrix.sub(data.getColumnVector(0), data.getColumnVector(2)));
    const result = new Float64Array(25);
    expect(invertSymmetric(flat(crossProducts(data)), 5, result)).toBe(false);
    const kept = [0, 2, 4];
    const wanted = Matrix.zeros(5, 5);
    const inner = inverse(crossProducts(data.subMatrixColumn(kept)));
    kept.forEach((i, a) => kept.forEach((j, b) => wanted.set(i, j, inner.get(a, b))));
    expect(largestGap(result, flat(wanted))).toBeLessThan(1e-12);
  });
});

describe('resampled covariances', () => {
  function plainDraws(columns: Float64Array[], seed: number) {
    const random = createRandom(seed);
    return () => {
      const rows = columns[0].map(() => random.integer(columns[0].length));
      const drawn = columns.map((column) => rows.map((row) => column[row]));
      const centred = drawn.map((column, j) => {
        const mean = sum(drawn[j]) / rows.length;
        return column.map((value) => value - mean);
      });
      return centred.flatMap((a) => centred.map((b) => meanProduct(a, b)));
    };
  }

  it('are those of the rows drawn one by one', async () => {
    await fc.assert(
      fc.property(fc.nat(), between(2, 500), between(1, 9), (seed, n, size) => {
        const { columns } = simulate(seed, n, size, [], { correlation: 0.5 });
        const [next, plain] = [resampledCovariances(columns, createRandom(seed)), plainDraws(columns, seed)];
        for (let draw = 0; draw < 3; draw++) expect(largestGap(next(), plain())).toBeLessThan(1e-12);
      }),
      { numRuns: 40 },
    );
  });

  it('are exactly zero for a column that is constant in the draw', () => {
    const rare = new Float64Array(30).fill(-0.1857).fill(5.385, 0, 1);
    const columns = [simulate(1, 30, 1, []).columns[0], rare];
    const [next, plain] = [resampledCovariances(columns, createRandom(1)), plainDraws(columns, 1)];
    const draws = Array.from({ length: 50 }, () => ({ actual: Array.from(next()), constant: plain()[3] < 1e-20 }));
    expect(draws.filter(({ constant }) => constant).length).toBeGreaterThan(5);
    for (const { actual, constant } of draws) expect(actual.slice(1).every((value) => value === 0)).toBe(constant);
  });

  it('keep apart two samplers that take turns, with other kernels in between', () => {
    const tables = [simulate(1, 40, 3, []).columns, simulate(2, 3000, 2, []).columns];
    const pairs = tables.map((columns) => [resampledCovariances(columns, createRandom(3)), plainDraws(columns, 3)]);
    for (const [next, plain] of [...pairs, ...pairs]) {
      const covariance = next();
      invertSymmetric(Float64Array.of(4), 1, new Float64Array(1));
      expect(largestGap(covariance, plain())).toBeLessThan(1e-10);
    }
  });
});

it('explains what to do when a fit needs more memory than there is', () => {
  const failure = { message: expect.stringContaining('not enough memory'), option: 'screenCorrelation' };
  expect(() => withArena((space) => space.allocate(2 ** 30))).toThrow(expect.objectContaining(failure));
  withArena((space) => expect(space.top).toBe(0));
});
