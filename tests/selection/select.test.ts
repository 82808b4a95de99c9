import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitRows, pickAndFill } from '@main/engine/halves';
import { penaltySlope } from '@main/engine/penalty';
import { selectPredictors } from '@main/engine/selection/select';
import { passingLevel, tTests } from '@main/engine/selection/t-tests';
import { selectionPathSchema, splitSelectionSchema } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import { largestGap, wholeSample } from './samples';
import { designOf, meanProduct, simulate, standardized } from '../support/simulated';
import type { Data } from '../support/simulated';

/** Whatever else a test checks, the result must fit its schema and survive JSON. */
function select(data: Data, given: Partial<Settings> = {}, split = 0) {
  const result = selectPredictors(designOf(data), resolveSettings(given), split);
  splitSelectionSchema.parse(result.selection);
  selectionPathSchema.nullable().parse(result.path);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  return { ...result.selection, path: result.path };
}

const planted = () => simulate(1, 200, 20, [1, -1, 0, 2]);
const strict = { selectionAdjust: 'bonferroni', selectionAlpha: 0.001 } as const;

describe('the split estimator', () => {
  it.each(['scad', 'mcp', 'lasso'] as const)('finds planted predictors with the %s penalty', (penalty) => {
    expect(select(planted(), { penalty, ...strict }).selected).toEqual(['x1', 'x2', 'x4']);
  });

  it.each([[[]], [[2]], [[2, -2]]])('selects just the predictors of the effects %j', (beta) => {
    expect(select(simulate(3, 100, 8, beta), strict).selected).toEqual(beta.map((_, j) => `x${j + 1}`));
  });

  it.each([null, 50])('finds them among more predictors than rows, with a screen of %s', (screenCorrelation) => {
    expect(select(simulate(1, 160, 900, [3, -3, 3]), { screenCorrelation, ...strict }).selected).toEqual([
      'x1',
      'x2',
      'x3',
    ]);
  });

  it('never reads the second half, not even to screen or to fill gaps', () => {
    const data = simulate(1, 101, 60, [1, -1]);
    for (let row = 0; row < 101; row += 7) data.columns[0][row] = NaN;
    const before = select(data, { screenCorrelation: 10 }, 4);
    for (const row of splitRows(101, 1, 4).second) {
      for (const column of [...data.columns, data.response]) column[row] = 1000 + row;
    }
    expect(select(data, { screenCorrelation: 10 }, 4)).toEqual(before);
  });

  it('treats a gap as the median of the first half', () => {
    const data = planted();
    const { first } = splitRows(200, 1, 0);
    for (const row of first.subarray(0, 15)) data.columns[0][row] = NaN;
    const withGaps = select(data).path!;
    pickAndFill(data.columns[0], first).forEach((value, i) => (data.columns[0][first[i]] = value));
    expect(largestGap(withGaps.cvError, select(data).path!.cvError)).toBeLessThan(1e-10);
  });

  it('depends on the seed and the split, and not on what ran before', () => {
    const first = select(planted(), {}, 3);
    select(simulate(2, 40, 300, [1]));
    expect(select(planted(), {}, 3)).toEqual(first);
    expect(select(planted(), {}, 4).path).not.toEqual(first.path);
    expect(select(planted(), { seed: 2 }, 3).path).not.toEqual(first.path);
  });

  it('chooses the best model of at most half the second half’s rows', () => {
    const { path } = select(simulate(1, 61, 20, Array(20).fill(1), { noise: 0.1 }));
    const { maxModelSize, modelSize, cvError, bestIndex } = path!;
    expect(maxModelSize).toBe(15);
    expect(cvError[bestIndex]).toBe(Math.min(...cvError.filter((_, index) => modelSize[index] <= 15)));
    expect(Math.min(...cvError)).toBeLessThan(cvError[bestIndex]);
  });

  it('traces the chosen predictors first, and tests every predictor of the chosen model', () => {
    const { path, selected } = select(simulate(1, 200, 40, [1, -2, 0, 3]), { penalty: 'lasso' });
    const { coefficients, tTests: tests, modelSize, bestIndex } = path!;
    expect(coefficients.slice(0, 3).map(({ name }) => name)).toEqual(['x4', 'x2', 'x1']);
    expect(coefficients[1].values[99]).toBeCloseTo(-2, 0);
    expect(tests).toHaveLength(modelSize[bestIndex]);
    expect(tests.filter(({ kept }) => kept).map(({ name }) => name)).toEqual(selected);
    expect(selected.length).toBeLessThan(tests.length);
  });
});

describe('units', () => {
  const moved = (column: Float64Array, scale: number, offset: number) =>
    column.map((value) => (value + offset) * scale);

  it('of the predictors change nothing, however extreme', async () => {
    const data = simulate(5, 80, 12, [1, -1, 0.5], { correlation: 0.5 });
    const wanted = select(data, { screenCorrelation: 8 });
    const unit = fc.tuple(fc.constantFrom(1e-300, 1e-160, 1e-8, -3, 1e8, 1e160, 1e298), fc.constantFrom(0, 1e3, -1e9));
    await fc.assert(
      fc.property(fc.array(unit, { minLength: 12, maxLength: 12 }), (units) => {
        const columns = data.columns.map((column, j) => moved(column, ...units[j]));
        const { selected, path } = select({ ...data, columns }, { screenCorrelation: 8 });
        expect(selected).toEqual(wanted.selected);
        expect(largestGap(path!.cvError, wanted.path!.cvError)).toBeLessThan(1e-3);
      }),
      { numRuns: 25 },
    );
  });

  it.each([1e-200, 1e-6, -7, 1e200])('of the response, here %d, only scale λ', (scale) => {
    const wanted = select(planted());
    const { selected, path } = select({ ...planted(), response: moved(planted().response, scale, 1e6) });
    expect(selected).toEqual(wanted.selected);
    expect(path!.lambda[0] / Math.abs(scale)).toBeCloseTo(wanted.path!.lambda[0], 8);
  });
});

describe('awkward data', () => {
  it('passes over constant columns and columns of gaps', () => {
    const data = planted();
    data.columns[2].fill(0.1);
    data.columns[5].fill(NaN);
    const { selected, path } = select(data, strict);
    expect(selected).toEqual(['x1', 'x2', 'x4']);
    expect(path!.modelSize[99]).toBeLessThanOrEqual(18);
  });

  it.each(['scad', 'mcp', 'lasso'] as const)(
    'under %s, keeps to the first of two columns that differ only in unit',
    (penalty) => {
      const data = simulate(1, 120, 12, [0.5, 1, -2, 0.7], { correlation: 0.4 });
      data.columns[9] = data.columns[0].map((celsius) => 1.8 * celsius + 32);
      data.columns[7] = data.columns[1].map((value) => -value);
      for (let split = 0; split < 40; split++) {
        const { selected } = select(data, { penalty }, split);
        expect(selected).toContain('x2');
        expect(selected.filter((name) => ['x8', 'x10'].includes(name))).toEqual([]);
      }
    },
  );

  it('says when it drops a chosen column that depends on the others', () => {
    const data = simulate(1, 120, 7, [1, 3, 2, 6, 3, 9], { correlation: 0.8 });
    const parts = data.columns.slice(0, 6);
    data.columns[6] = data.response.map((_, i) => parts.reduce((total, part) => total + part[i], 0));
    const splits = Array.from({ length: 20 }, (_, split) => select(data, {}, split));
    const withDrop = splits.filter(({ dropped }) => dropped.length > 0);
    expect(withDrop.length).toBeGreaterThan(0);
    for (const { dropped, path } of withDrop) {
      expect(dropped).toEqual([{ name: 'x7', reason: 'dependent' }]);
      expect(path!.tTests.map(({ name }) => name)).toEqual(['x1', 'x2', 'x3', 'x4', 'x5', 'x6']);
    }
  });

  it('selects nothing for a response that is constant in the half', () => {
    expect(select({ ...planted(), response: new Float64Array(200).fill(0.3) })).toMatchObject({
      selected: [],
      path: null,
    });
  });

  it('keeps just the true predictors of a perfect fit', () => {
    expect(select(simulate(1, 100, 10, [1, 2], { noise: 0 })).selected).toEqual(['x1', 'x2']);
  });

  it('finishes on any tiny table of few distinct values, within the size limit', async () => {
    const tables = fc.integer({ min: 1, max: 24 }).chain((n) => {
      const column = fc
        .array(fc.integer({ min: 0, max: 2 }), { minLength: n, maxLength: n })
        .map((values) => Float64Array.from(values));
      return fc.record({ response: column, columns: fc.array(column, { minLength: 1, maxLength: 12 }) });
    });
    const penalized = { estimator: 'penalized', penalty: 'mcp' } as const;
    await fc.assert(
      fc.property(tables, fc.constantFrom<Partial<Settings>>({ selectionAdjust: 'none' }, penalized), (data, given) => {
        const n = data.response.length;
        expect(select(data, given).selected.length).toBeLessThanOrEqual((given.estimator ? n : Math.ceil(n / 2)) / 2);
      }),
      { numRuns: 200 },
    );
  });
});

describe('the correlation screen', () => {
  it('keeps the largest correlations of either sign, in the columns’ order', () => {
    const data = simulate(4, 50, 200, [0.5, -2]);
    const response = standardized(data.response);
    const sizes = data.columns.map((column) => Math.abs(meanProduct(standardized(column), response)));
    const wanted = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]).slice(0, 15);
    expect(wholeSample(data, 15).predictors.map(({ index }) => index)).toEqual(wanted.sort((a, b) => a - b));
  });

  it('settles a tie for the earlier column, whatever its unit', () => {
    const { columns, response } = simulate(4, 50, 1, [1]);
    const copies = [0.3, 7, 1e-5, 11].map((scale) => columns[0].map((value) => value * scale));
    expect(wholeSample({ columns: copies, response }, 2).predictors.map(({ index }) => index)).toEqual([0, 1]);
  });
});

describe('the t-test stage', () => {
  // R: p.adjust(p, "BH", n = 10) is 0.01 0.04 0.04 0.05125 0.6.
  const pValues = [0.012, 0.001, 0.3, 0.011, 0.0205];

  it.each([
    ['fdr', [0.012, 0.001, 0.011]],
    ['bonferroni', [0.001]],
    ['none', [0.012, 0.001, 0.011, 0.0205]],
  ] as const)('under %s counts all the candidates', (selectionAdjust, kept) => {
    const level = passingLevel(pValues, 10, { selectionAlpha: 0.05, selectionAdjust });
    expect(pValues.filter((p) => p < level)).toEqual(kept);
  });

  it('tests the other predictors as if a dependent one were absent', () => {
    const { columns, response } = simulate(1, 30, 3, [1, 1, 1]);
    const testsOf = (predictors: Float64Array[]) => {
      const all = [...predictors, response].map(standardized);
      return tTests(Float64Array.from(all.flatMap((a) => all.map((b) => meanProduct(a, b)))), 30);
    };
    const [first, dependent, ...rest] = testsOf([columns[0], ...columns]);
    expect(dependent).toBeNull();
    expect(
      largestGap(
        [first, ...rest].map((test) => test!.t),
        testsOf(columns).map((test) => test!.t),
      ),
    ).toBeLessThan(1e-10);
  });
});

describe('the other estimators', () => {
  it('direct takes every predictor and fits nothing', () => {
    expect(select(simulate(1, 30, 3, []), { estimator: 'direct' })).toMatchObject({
      selected: ['x1', 'x2', 'x3'],
      path: null,
    });
  });

  it('penalized gives a solution on all rows, in the response’s units, with no t-test', () => {
    const data = simulate(2, 300, 10, [10, -20, 0, 30], { noise: 10 });
    const { selected, fit, path } = select(data, { estimator: 'penalized', selectionAlpha: 1e-300 });
    expect(selected).toEqual(expect.arrayContaining(['x1', 'x2', 'x4']));
    expect(selected).toHaveLength(path!.modelSize[path!.bestIndex]);
    expect(fit!.lambda).toBe(path!.lambda[path!.bestIndex]);
    const columns = selected.map((name) => standardized(data.columns[Number(name.slice(1)) - 1]));
    const residual = data.response.map((y, i) => columns.reduce((rest, x, k) => rest - fit!.coefficients[k] * x[i], y));
    const pulls = fit!.coefficients.map((b) => Math.sign(b) * penaltySlope('scad', fit!.lambda, Math.abs(b)));
    expect(
      largestGap(
        columns.map((column) => meanProduct(column, residual)),
        pulls,
      ),
    ).toBeLessThan(1e-6);
  });
});
