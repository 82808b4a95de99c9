import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crossValidate } from '@main/engine/selection/cross-validate';
import { penaltyCurvature, penaltySlope } from '@main/engine/penalty';
import type { Penalty } from '@main/engine/penalty';
import { cyclicFolds, denseCoefficients, largestGap, wholeSample } from './samples';
import { meanProduct, simulate, standardized, sum } from '../support/simulated';
import type { Data } from '../support/simulated';

const PENALTIES = ['scad', 'mcp', 'lasso'] as const;

const fitPath = (data: Data, penalty: Penalty, more = {}) =>
  crossValidate(
    wholeSample(data),
    cyclicFolds(data.response.length),
    { penalty, tolerance: 1e-10, ...more },
    Infinity,
    Infinity,
  )!;

/** How far the path is from the optimality conditions, at its worst λ and predictor. */
function worstViolation(data: Data, penalty: Penalty) {
  const { lambdas, fits } = fitPath(data, penalty);
  const columns = data.columns.map(standardized);
  const violations = fits.map((fit, index) => {
    const beta = denseCoefficients(fit, columns.length);
    const residual = standardized(data.response);
    beta.forEach((b, j) => b !== 0 && columns[j].forEach((x, i) => (residual[i] -= b * x)));
    const gaps = columns.map((column, j) => {
      const pull = meanProduct(column, residual);
      if (beta[j] === 0) return Math.abs(pull) - lambdas[index];
      return Math.abs(pull - Math.sign(beta[j]) * penaltySlope(penalty, lambdas[index], Math.abs(beta[j])));
    });
    return Math.max(...gaps);
  });
  return Math.max(...violations);
}

/** The lasso's CV error by textbook coordinate descent on the rows. It is convex, so any solver must agree. */
function plainCvError(data: Data, lambda: number) {
  const y = standardized(data.response);
  let squaredErrors = 0;
  for (let fold = 0; fold < 10; fold++) {
    const training = (column: Float64Array) => column.filter((_, i) => i % 10 !== fold);
    const n = training(y).length;
    const centre = (column: Float64Array) => {
      const mean = sum(training(column)) / n;
      return column.map((value) => value - mean);
    };
    const varying = data.columns.filter((column) => new Set(training(column)).size > 1).map(centre);
    const columns = varying.map((column) => {
      const scale = Math.sqrt(meanProduct(training(column), training(column)));
      return column.map((value) => value / scale);
    });
    const residual = centre(y);
    const beta = columns.map(() => 0);
    for (let change = 1; change > 1e-11;) {
      change = 0;
      columns.forEach((column, j) => {
        let z = beta[j];
        for (let i = 0; i < y.length; i++) if (i % 10 !== fold) z += (column[i] * residual[i]) / n;
        const shift = Math.sign(z) * Math.max(Math.abs(z) - lambda, 0) - beta[j];
        if (shift !== 0) for (let i = 0; i < y.length; i++) residual[i] -= shift * column[i];
        beta[j] += shift;
        change = Math.max(change, Math.abs(shift));
      });
    }
    squaredErrors += sum(residual.filter((_, i) => i % 10 === fold).map((error) => error * error));
  }
  return squaredErrors / y.length;
}

describe.each(PENALTIES)('the %s path', (penalty) => {
  it('meets the optimality conditions at every λ, on tall and wide tables', async () => {
    const shapes = fc.record({
      seed: fc.nat(),
      n: fc.integer({ min: 12, max: 60 }),
      p: fc.integer({ min: 3, max: 70 }),
      correlation: fc.constantFrom(0, 0.5, 0.95),
    });
    await fc.assert(
      fc.property(shapes, ({ seed, n, p, correlation }) => {
        expect(worstViolation(simulate(seed, n, p, [1, -1, 0.5], { correlation }), penalty)).toBeLessThan(1e-8);
      }),
      { numRuns: 12 },
    );
  });

  it('meets them with far more predictors than rows, where most are passed over on a bound', async () => {
    const shapes = fc.record({
      seed: fc.nat(),
      n: fc.integer({ min: 8, max: 90 }),
      p: fc.integer({ min: 201, max: 400 }),
      correlation: fc.constantFrom(0, 0.3, 0.95),
    });
    await fc.assert(
      fc.property(shapes, ({ seed, n, p, correlation }) => {
        expect(worstViolation(simulate(seed, n, p, [2, -2], { correlation }), penalty)).toBeLessThan(1e-8);
      }),
      { numRuns: 4 },
    );
  });

  it.each([20, 300])('keeps to the first of two equivalent predictors, among %d', (p) => {
    const data = simulate(1, 60, p, [2, -2, 1]);
    for (const j of [0, 1, 2]) data.columns[p - 1 - j] = data.columns[j].map((value) => 5 - 3 * value);
    const { predictors } = fitPath(data, penalty, { tolerance: 1e-4 }).fits[99];
    expect([...predictors].filter((j) => j < 3 || j >= p - 3).sort()).toEqual([0, 1, 2]);
  });

  it('chooses the λ that it would with every fold fitted to the end', async () => {
    const shapes = fc.record({
      seed: fc.nat(),
      n: fc.integer({ min: 12, max: 60 }),
      p: fc.constantFrom(5, 30, 220),
      effect: fc.constantFrom(0, 0.5, 2),
      maxModelSize: fc.integer({ min: 1, max: 30 }),
    });
    let shortened = 0;
    await fc.assert(
      fc.property(shapes, ({ seed, n, p, effect, maxModelSize }) => {
        const sample = wholeSample(simulate(seed, n, p, [effect, -effect], { correlation: 0.7 }));
        const [full, short] = [Infinity, 1].map((rise) =>
          crossValidate(sample, cyclicFolds(n), { penalty, tolerance: 1e-4 }, maxModelSize, rise)!,
        );
        const smallest = Math.min(...full.cvError.filter((_, index) => full.modelSize[index] <= maxModelSize));
        expect(full.cvError[short.bestIndex]).toBeCloseTo(smallest, 10);
        expect(short.bestIndex).toBe(full.bestIndex);
        expect(largestGap(short.cvError, full.cvError.slice(0, short.cvError.length))).toBeLessThan(1e-10);
        if (short.cvError.length < 100) shortened++;
      }),
      { numRuns: 25, seed: 1 },
    );
    expect(shortened).toBeGreaterThan(12);
  });

  it('converges on nearly dependent predictors, which plain sweeps would not', () => {
    expect(fitPath(simulate(1, 80, 30, [1, -1], { correlation: 0.999 }), penalty).unconverged).toBe(0);
  });
});

describe('the CV error', () => {
  it.each([
    ['tables filled from several batches of rows', 2700, 6],
    ['more predictors than rows', 43, 210],
    ['far more predictors than rows', 25, 830],
  ])('is that of a plain solver with %s', (_, n, p) => {
    const data = simulate(2, n, p, [1, -1, 0.5], { correlation: 0.2 });
    // This column matters, yet is constant on one fold's training rows.
    data.columns[3].fill(0).fill(1, 4, 5);
    data.response[4] += 8;
    const { lambdas, cvError } = fitPath(data, 'lasso');
    for (const index of [0, 30, 60]) expect(cvError[index]).toBeCloseTo(plainCvError(data, lambdas[index]), 7);
  });
});

it('runs 100 values of λ from the empty model down to a thousandth, or a twentieth when p ≥ n', () => {
  for (const [p, ratio] of [
    [19, 0.001],
    [20, 0.05],
  ]) {
    const { lambdas, modelSize } = fitPath(simulate(1, 20, p, [1]), 'scad');
    expect(lambdas).toHaveLength(100);
    expect(lambdas[99] / lambdas[0]).toBeCloseTo(ratio, 12);
    expect(modelSize.slice(0, 2)).toEqual([0, 1]);
  }
});

it('counts the fits that run out of sweeps, and still finishes the path', () => {
  const path = fitPath(simulate(1, 50, 10, [1, 1], { correlation: 0.8 }), 'scad', { maxSweeps: 2 });
  expect(path.unconverged).toBeGreaterThan(500);
  expect(path.cvError.every(Number.isFinite)).toBe(true);
});

describe('the penalties', () => {
  const sizes = [0, 0.3, 0.7, 1.2, 1.7, 2.5];

  it('have the slopes of their definitions', () => {
    const slopes = (penalty: Penalty) => sizes.map((size) => penaltySlope(penalty, 0.5, size));
    expect(slopes('lasso')).toEqual(sizes.map(() => 0.5));
    expect(
      largestGap(
        slopes('mcp'),
        sizes.map((size) => Math.max(0.5 - size / 3, 0)),
      ),
    ).toBeLessThan(1e-15);
    expect(largestGap(slopes('scad'), [0.5, 0.5, 1.15 / 2.7, 0.65 / 2.7, 0.15 / 2.7, 0])).toBeLessThan(1e-15);
  });

  it.each(PENALTIES)('%s has its slope’s derivative as its curvature', (penalty) => {
    for (const size of sizes.slice(1)) {
      const difference = (penaltySlope(penalty, 0.5, size + 1e-6) - penaltySlope(penalty, 0.5, size - 1e-6)) / 2e-6;
      expect(penaltyCurvature(penalty, 0.5, size)).toBeCloseTo(difference, 8);
    }
  });
});
