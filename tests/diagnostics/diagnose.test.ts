import { analyzeDesign } from '@main/engine/analyze';
import { rocCurve, survivalByThirds } from '@main/engine/diagnostics/curves';
import { diagnose } from '@main/engine/diagnostics/diagnose';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { createRandom } from '@main/engine/random';
import { resolveSettings } from '@shared/settings/rules';
import { describe, expect, it } from 'vitest';
import { responses } from '../families/tables';
import { expectClose, numbers, tableOf } from '../statistics/tables';
import expected from './expected.json';

function diagnosticsOf(columns, given) {
  const table = tableOf(...Object.entries(columns).map(([name, values]) => numbers(name, values as number[])));
  const settings = resolveSettings({ estimator: 'direct', ...given });
  return diagnose(table, settings, analyzeDesign(prepareDesign(table, settings), settings));
}

/** As in make-expected.R. */
const WILD = { x1: 9, x6: -9, ill: 0, visits: 0, months: 30, died: 1 };
const columns = {
  ...Object.fromEntries(Object.entries(responses).map(([name, own]) => [name, own.with(6, WILD[name] ?? own[6])])),
  high: responses.x3.map((value) => Number(value > 0)),
};
const MODEL = { predictors: ['x1', 'x2', 'high'], covariates: ['x4'] };
const fits = {
  gaussian: diagnosticsOf(columns, { ...MODEL, response: 'x6' }),
  binomial: diagnosticsOf(columns, { ...MODEL, response: 'ill', family: 'binomial' }),
  poisson: diagnosticsOf(columns, { ...MODEL, response: 'visits', family: 'poisson' }),
  cox: diagnosticsOf(columns, { ...MODEL, response: 'months', family: 'cox', event: 'died' }),
};
const termOf = ({ terms }, name) => terms.find((term) => term.name === name);
const slopeOf = ([[x0, y0], [x1, y1]]) => (y1 - y0) / (x1 - x0);
const each = (items, field) => items.map((item) => item[field]);
const areaUnder = (curve) =>
  curve.slice(1).reduce((sum, [x, y], k) => sum + ((x - curve[k][0]) * (y + curve[k][1])) / 2, 0);

describe('against R', () => {
  it.each(['gaussian', 'binomial', 'poisson'])('%s: fitted values, residuals and influential rows', (family) => {
    const [{ fitted, residuals, rows, influential, influentialCount }, wanted] = [fits[family], expected[family]];
    expectClose(fitted.slice(0, 6), wanted.fitted, 1e-6);
    expectClose(residuals.slice(0, 6), wanted.residuals, 1e-6);
    expect(wanted.rows).toContain(7);
    expect(influential.map(({ point }) => rows[point] + 1)).toEqual(wanted.rows);
    expect(influentialCount).toBe(wanted.rows.length);
    expectClose(each(influential, 'cooksDistance'), wanted.cooks, 1e-5);
    expectClose(each(influential, 'leverage'), wanted.leverage, 1e-6);
  });

  it('a number: the added-variable plot, the plain line and the means', () => {
    const { plain, adjusted } = termOf(fits.gaussian, 'x1');
    const { addedX, addedY, slope, plainSlope, means, errors } = expected.gaussian;
    expectClose([...adjusted.x.slice(0, 6), ...adjusted.y.slice(0, 6)], [...addedX, ...addedY], 1e-8);
    expectClose([slopeOf(adjusted.curve), slopeOf(plain.curve)], [slope, plainSlope], 1e-8);
    const { bins } = termOf(fits.gaussian, 'high').plain;
    expectClose(each(bins, 'y'), means, 1e-8);
    expectClose(
      bins.map(({ y, lower }) => (y - lower) / 1.959964),
      errors,
      1e-6,
    );
  });

  it('yes/no: the area under the ROC curve, Wilson’s bounds and the predictions at the means', () => {
    const { plain, adjusted } = termOf(fits.binomial, 'high');
    expect(areaUnder(fits.binomial.roc)).toBeCloseTo(expected.binomial.auc, 8);
    expectClose(each(plain.bins, 'lower'), expected.binomial.lower, 1e-6);
    expectClose(each(adjusted.bins, 'y'), expected.binomial.atMeans, 1e-6);
    expectClose([adjusted.curve[0][1], adjusted.curve.at(-1)[1]], expected.binomial.atMeans, 1e-6);
  });

  it.each(['poisson', 'cox'])('%s: held fixed, the bins of a 0/1 column differ by its ratio', (family) => {
    const [without, within] = termOf(fits[family], 'high').adjusted.bins;
    expect(within.y / without.y).toBeCloseTo(expected[family].ratio, 5);
  });

  it('survival: residuals, the most influential row, plain hazards and Kaplan–Meier curves', () => {
    const { residuals, rows, influential, survival } = fits.cox;
    expectClose(residuals.slice(0, 6), expected.cox.residuals, 1e-6);
    expect(rows[influential[0].point] + 1).toBe(expected.cox.mostInfluential);
    expectClose(each(termOf(fits.cox, 'high').plain.bins, 'y'), expected.cox.plainHazards, 1e-8);
    expect(each(survival, 'events')).toEqual(expected.cox.events);
    const at = survival.flatMap(({ steps }) => [1, 3, 6, 12].map((time) => steps.findLast(([t]) => t <= time)[1]));
    expectClose(at, expected.cox.survival, 1e-8);
  });
});

describe('a large table', () => {
  const n = 30_000;
  const random = createRandom(1);
  const draw = (make) => Float64Array.from({ length: n }, (_, i) => make(i));
  const x = draw((i) => (i === 12_345 ? 40 : random.normal()));
  const rare = draw((i) => Number(i % 5000 === 3));
  const y = draw((i) => (i === 12_345 ? -50 : i === 9 ? NaN : x[i] + rare[i] + random.normal()));
  const { rows, rowsUsed, response, influential, terms } = diagnosticsOf({ y, x, rare }, { response: 'y' });

  it('draws a sample that holds the extremes, under their rows in the table', () => {
    expect(rows.length).toBeLessThan(3100);
    expect(response).toEqual(rows.map((row) => y[row]));
    expect(rows[influential[0].point]).toBe(12_345);
    expect(termOf({ terms }, 'rare').plain.x.filter(Boolean)).toHaveLength(6);
  });

  it('counts every row in its bins', () => {
    expect(rowsUsed).toBe(n - 1);
    expect(each(termOf({ terms }, 'rare').plain.bins, 'rows')).toEqual([n - 7, 6]);
    expect(each(termOf({ terms }, 'x').plain.bins, 'rows').reduce((a, b) => a + b)).toBe(n - 1);
  });

  it('thins a ROC curve without changing its area', () => {
    const curve = rocCurve(
      draw((i) => i % 2),
      draw((i) => (i % 2) + random.normal()),
    );
    expect(curve.length).toBeLessThanOrEqual(2002);
    // Two unit normals one apart: Φ(1/√2).
    expect(Math.abs(areaUnder(curve) - 0.7602)).toBeLessThan(0.01);
  });
});

describe('awkward fits', () => {
  const { x1, x2, x3 } = responses;
  const single = x1.map((_, i) => Number(i === 0));
  it.each([
    ['an exact fit', { y: x1.map((value, i) => value + 2 * x2[i]), x1, x2 }, {}],
    ['a row that sets a coefficient alone', { y: x3, x1, single }, {}],
    ['separated classes', { y: x1.map((value) => Number(value > 0)), x1, x2 }, { family: 'binomial' }],
    [
      'a covariate that repeats another',
      { y: x3, x1, x2, twice: x2.map((value) => 2 * value) },
      { covariates: ['x2', 'twice'] },
    ],
    ['values near the largest double', { y: x3.map((value) => value * 1e300), x1, x2 }, {}],
  ])('%s gives finite numbers', (_, own, settings) => {
    const diagnostics = diagnosticsOf(own, { response: 'y', ...settings });
    expect(diagnostics.terms.length).toBeGreaterThan(0);
    expect(JSON.stringify(diagnostics)).not.toContain('null');
  });

  it('a run that found nothing has no plots', () => {
    const nothing = { response: 'x3', estimator: 'split', splits: 2, selectionAlpha: 1e-12 };
    expect(diagnosticsOf({ x3, single }, nothing)).toBeNull();
  });

  it('rows of equal score share a survival curve', () => {
    const outcome = { values: Float64Array.of(1, 2, 3, 4, 5, 6), events: Float64Array.of(1, 1, 0, 1, 0, 1) };
    expect(survivalByThirds(outcome, Float64Array.of(1, 1, 1, 0, 0, 0))).toMatchObject([
      { third: 'low', rows: 3, events: 2 },
      { third: 'high', rows: 3, events: 2 },
    ]);
  });
});
