import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { crossValidate } from '@main/engine/selection/cross-validate';
import { tTests } from '@main/engine/selection/t-tests';
import expected from '../fixtures/reference/expected.json';
import { cyclicFolds, denseCoefficients, largestGap, wholeSample } from './samples';
import { meanProduct, standardized } from '../support/simulated';

const lines = readFileSync('tests/fixtures/reference/numeric.csv', 'utf8').trim().split('\n').slice(1);
const cells = lines.map((line) => line.split(',').map(Number));
const [response, ...columns] = cells[0].map((_, j) => Float64Array.from(cells, (row) => row[j]));

describe.each(['scad', 'mcp', 'lasso'] as const)('the %s path, against ncvreg', (penalty) => {
  const wanted = expected.paths[penalty];
  const sample = wholeSample({ columns, response });
  const { mean, scale } = sample.response;
  const path = crossValidate(sample, cyclicFolds(response.length), { penalty, tolerance: 1e-12 }, Infinity, Infinity)!;

  it('has the same λ', () => {
    expect(
      largestGap(
        path.lambdas.map((lambda) => lambda * scale),
        wanted.lambda,
      ),
    ).toBeLessThan(1e-9);
  });

  it('has the same CV errors, and chooses the same model', () => {
    expect(
      largestGap(
        path.cvError.map((error) => error * scale ** 2),
        wanted.cvError,
      ),
    ).toBeLessThan(1e-6);
    // The smallest error can be a tie between several λ with one fit. R's choice among them is down to rounding.
    expect(path.bestIndex).toBe(wanted.cvError.indexOf(wanted.cvError[wanted.bestIndex]));
    const [ours, theirs] = [path, wanted].map(({ bestIndex }) =>
      denseCoefficients(path.fits[bestIndex], columns.length),
    );
    expect(largestGap(ours, theirs)).toBeLessThan(1e-9);
    expect(path.unconverged).toBe(0);
  });

  it('has the same intercepts and coefficients', () => {
    wanted.atIndex.forEach((index, k) => {
      const actual = new Float64Array(columns.length + 1);
      actual[0] = mean;
      path.fits[index].predictors.forEach((j, place) => {
        actual[j + 1] = (path.fits[index].coefficients[place] * scale) / sample.predictors[j].scale;
        actual[0] -= actual[j + 1] * sample.predictors[j].mean;
      });
      expect(largestGap(actual, wanted.interceptThenCoefficients[k])).toBeLessThan(1e-6);
    });
  });
});

it('gives the t-tests of R’s lm', () => {
  const all = [...columns, response].map(standardized);
  const tests = tTests(Float64Array.from(all.flatMap((a) => all.map((b) => meanProduct(a, b)))), response.length);
  const { t, p } = expected.leastSquaresOnAllColumns;
  expect(
    largestGap(
      tests.map((test) => test!.t),
      t.slice(1),
    ),
  ).toBeLessThan(1e-9);
  tests.forEach((test, j) => expect(test!.p / p[j + 1]).toBeCloseTo(1, 5));
});
