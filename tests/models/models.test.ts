import { describe, expect, test } from 'vitest';
import { analyzeDesign } from '@main/engine/analyze';
import { columnsNamed, outcomeOf } from '@main/engine/design';
import type { Design } from '@main/engine/design';
import { FAMILIES } from '@main/engine/families/families';
import { allRows } from '@main/engine/halves';
import { evaluateModelFold, modelFoldCount, predictHeldOut, summarizeModels } from '@main/engine/models/held-out';
import { reduceGroups, standardizeBy } from '@main/engine/models/scores';
import { createRandom } from '@main/engine/random';
import { InputError } from '@shared/errors';
import { judge, modelReportSchema } from '@shared/results/models';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';
import { DRAW, INTERCEPTS } from '../families/tables';
import { designOf, simulate, sum } from '../support/simulated';
import { referenceData } from './reference';

const settingsWith = (changes: Partial<Settings>) => resolveSettings({ response: 'y', splits: 7, ...changes });

function crossValidate(design: Design, settings: Settings) {
  const folds = Array.from({ length: modelFoldCount(design, settings) }, (_, k) =>
    evaluateModelFold(design, settings, k),
  );
  const analysis = analyzeDesign(design, settings);
  const report = modelReportSchema.parse(summarizeModels(design, settings, analysis, folds));
  return { folds, analysis, report, ...Object.fromEntries(report.models.map((row) => [row.model, row])) };
}

function expectClose(actual: ArrayLike<number>, expected: number[]) {
  expect(Array.from(actual)).toEqual(expected.map((value) => expect.closeTo(value, 10)));
}

describe('against R', () => {
  const members = referenceData.columns.slice(0, 4);

  test('a score is the mean of standardised members, and its representative correlates with it most', () => {
    const names = ['x1', 'x2', 'x3', 'x4'];
    const analysis = { groups: [{ members: names }], predictors: names.map((name) => ({ name, estimate: 1 })) };
    const [{ score, representative }] = reduceGroups(designOf(referenceData), settingsWith({}), analysis, allRows(160));
    expectClose(score.slice(0, 3), [-0.796190447211038, 0.446082079168567, 0.383288398351041]);
    expect(representative).toEqual({ index: 3, correlation: expect.closeTo(0.628863283909061, 12) });
  });

  test('predictions are those of lm, also with a repeated and a constant term', () => {
    const terms = [...members, members[1], new Float64Array(160).fill(0.1)].map((c) => standardizeBy(c, allRows(60)));
    const known = outcomeOf(designOf(referenceData), allRows(60));
    const predictions = predictHeldOut(FAMILIES.gaussian, known, terms, allRows(60), Int32Array.of(60, 61, 62));
    expectClose(predictions, [8.91422530728245, 7.97162330019534, 5.77492694620507]);
  });
});

test('a missing value outside the known rows takes their median', () => {
  const standardized = standardizeBy(Float64Array.of(0, 0, 0, 4, 100, 100, 100, NaN), allRows(4));
  expect(standardized[7]).toBeCloseTo(-1 / Math.sqrt(3), 12);
});

test('on planted groups each model has the error that theory gives it', () => {
  const design = designOf(simulate(1, 1000, 12, [1, 1, 1, -1, -1, -1]));
  const { stable, scores, representatives, mean, folds, report, analysis } = crossValidate(design, settingsWith({}));
  expect([stable, scores, representatives, mean].map(({ terms }) => terms)).toEqual([6, 2, 2, 0]);
  // The noise has variance 1, and each predictor that a model lacks adds 1 more.
  for (const [model, variance] of [
    [stable, 1],
    [scores, 1],
    [representatives, 5],
    [mean, 7],
  ]) {
    const standardError = variance * Math.sqrt(2 / 1000);
    expect(Math.abs(model.meanSquaredError - variance)).toBeLessThan(3 * standardError);
    expect(model.standardError / standardError).toBeCloseTo(1, 0);
  }
  expect(scores.rSquared).toBeCloseTo(6 / 7, 1);
  expect(folds.flatMap(({ test }) => [...test]).sort((a, b) => a - b)).toEqual([...allRows(1000)]);
  report.representatives.forEach(({ name }, k) => expect(analysis.groups[k].members).toContain(name));
});

test('ungrouped predictors keep a term of their own', () => {
  const design = designOf(simulate(2, 500, 6, [1, 1, 1, -1, -1, -1]));
  const { stable, scores } = crossValidate(design, settingsWith({ estimator: 'direct', groups: 1 }));
  expect([stable.terms, scores.terms]).toEqual([6, 4]);
});

test('opposite effects do not cancel in the score of a weight that ignores signs', () => {
  const design = designOf(simulate(2, 600, 4, [1, 1, -1, -1]));
  for (const weight of ['partial-size', 'distance'] as const) {
    const { scores, report } = crossValidate(
      design,
      settingsWith({ estimator: 'direct', weight, tau: 1, bootstrap: 10 }),
    );
    expect(scores.terms).toBe(1);
    expect(scores.rSquared).toBeCloseTo(4 / 5, 1);
    expect(report.notes[0].code).toBe('score-mixed-signs');
  }
});

test('the strongest member represents a pooled group, and a consensus says when its own is weak', () => {
  const three = simulate(8, 600, 3, [-0.6, -0.4, -1.6]);
  three.columns[1] = three.columns[1].map((value, i) => value + three.columns[0][i] / 3);
  const representatives = (data, changes) =>
    crossValidate(designOf(data), settingsWith({ tau: 5, ...changes })).report.representatives;
  expect(representatives(three, { aggregate: 'pooled', grouping: 'joint' })).toMatchObject([{ name: 'x3' }]);
  const { report } = crossValidate(designOf(three), settingsWith({ tau: 5 }));
  expect(report.notes).toMatchObject([
    { code: 'weak-representative', message: expect.stringContaining('weaker than x3') },
  ]);
  const pair = crossValidate(designOf(simulate(8, 600, 2, [-0.4, -1.2])), settingsWith({ tau: 5 })).report;
  expect(pair).toMatchObject({ representatives: [{ name: 'x1' }], notes: [{ code: 'weak-representative' }] });
});

describe('other responses', () => {
  const { columns, response: linear } = simulate(9, 1500, 8, [0.5, 0.5, -0.5, -0.5, 0.6], { noise: 0 });
  function run(family: 'binomial' | 'poisson' | 'cox', changes = {}) {
    const outcome = DRAW[family](linear, createRandom(1, family));
    const design = { ...designOf({ columns, response: outcome.values }), events: outcome.events, ...changes };
    return { outcome, ...crossValidate(design, settingsWith({ family, aggregate: 'pooled', grouping: 'joint' })) };
  }

  test.each([
    ['binomial', 'logLoss', ['logLoss', 'auc', 'devianceExplained']],
    ['poisson', 'deviance', ['devianceExplained']],
    ['cox', 'concordance', ['concordance']],
  ] as const)('%s models are judged by %s, and come near the true model', (family, measure, fields) => {
    const { outcome, report, stable, scores, representatives, mean } = run(family);
    const truth = FAMILIES[family].measures(
      outcome,
      linear.map((value) => value + INTERCEPTS[family]),
    );
    expect(report.measure).toBe(measure);
    expect(stable).not.toHaveProperty('meanSquaredError');
    for (const model of [stable, scores])
      for (const field of fields) expect(Math.abs(model[field] - truth[field])).toBeLessThan(0.015);
    const [full, reduced, guess] = [stable, representatives, mean].map((model) => judge(report, model));
    expect(reduced.loss - full.loss).toBeGreaterThan(stable.standardError);
    expect(guess.loss - reduced.loss).toBeGreaterThan(stable.standardError);
    expect(guess.explained).toBe(0);
  });

  test.each(['binomial', 'cox'] as const)('every %s fold gets its share of the events', (family) => {
    const { outcome, folds } = run(family);
    const counts = folds.map(({ test }) => sum(Array.from(test, (row) => (outcome.events ?? outcome.values)[row])));
    expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
  });

  test('a covariate is in every model, and counts as no term', () => {
    const { terms } = designOf({ columns, response: linear });
    const covariates = [{ term: { ...terms[4], role: 'covariate' }, values: columns[4] }];
    const { outcome, stable, mean } = run('binomial', {
      terms: terms.slice(0, 4),
      columns: columns.slice(0, 4),
      covariates,
    });
    expect([stable.terms, mean.terms]).toEqual([4, 0]);
    expect(mean.auc).toBeCloseTo(FAMILIES.binomial.measures(outcome, columns[4]).auc, 2);
    expect(stable.auc).toBeCloseTo(FAMILIES.binomial.measures(outcome, linear).auc, 1);
    expect(mean.devianceExplained).toBeGreaterThan(0.02);
  });
});

test('more predictors than rows leave finite errors and a warning', () => {
  const design = designOf(simulate(10, 30, 40, [1]));
  const { stable, report } = crossValidate(
    design,
    settingsWith({ estimator: 'direct', weight: 'pearson', bootstrap: 10 }),
  );
  expect(stable.terms).toBe(22);
  expect(report.notes).toContainEqual(expect.objectContaining({ code: 'folds-crowded' }));
});

describe('leakage', () => {
  test('noise cannot be predicted, though it seems so when all rows choose the predictors', () => {
    const settings = settingsWith({
      splits: 20,
      screenCorrelation: 4,
      selectionAdjust: 'none',
      selectionAlpha: 0.9,
      threshold: 0.1,
    });
    const outcomes = [1, 2, 3].map((seed) => {
      const design = designOf(simulate(seed, 60, 300, []));
      const { stable, mean, analysis, folds } = crossValidate(design, settings);
      expect(stable.terms).toBeGreaterThan(0);
      const chosen = columnsNamed(
        design,
        analysis.groups.flatMap(({ members }) => members),
      );
      const leakedErrors = folds.flatMap(({ test }) => {
        const training = allRows(60).filter((row) => !test.includes(row));
        const terms = chosen.map((column) => standardizeBy(column, training));
        return [...predictHeldOut(FAMILIES.gaussian, outcomeOf(design, training), terms, training, test)].map(
          (p, i) => (design.response[test[i]] - p) ** 2,
        );
      });
      return { honest: stable.rSquared, leaked: 1 - sum(leakedErrors) / 60 / mean.meanSquaredError };
    });
    expect(sum(outcomes.map(({ honest }) => honest)) / 3).toBeLessThan(0);
    expect(sum(outcomes.map(({ leaked }) => leaked)) / 3).toBeGreaterThan(0.15);
  });

  test('a row’s prediction is untouched by anything in the other test rows, or by its own response', () => {
    const data = simulate(3, 200, 8, [2, 2, -1, -1]);
    const settings = settingsWith({ missing: 'median' });
    for (let row = 0; row < 200; row += 9) data.columns[0][row] = NaN;
    const { test } = evaluateModelFold(designOf(data), settings, 0);
    data.columns[0][test[0]] = NaN;
    const firstPredictions = () =>
      Object.values(evaluateModelFold(designOf(data), settings, 0).models).map((m) => [m.terms, m.predictions[0]]);
    const before = firstPredictions();
    for (const row of test) data.response[row] = 1e6 + row;
    for (const column of data.columns) for (const row of test.slice(1)) column[row] = 1e3 * row;
    expect(before[0][0]).toBe(4);
    expect(firstPredictions()).toEqual(before);
  });
});

test('with nothing stable every model predicts the mean, and a note says so', () => {
  const { report, mean } = crossValidate(designOf(simulate(4, 100, 10, [])), settingsWith({}));
  expect(report.models.map(({ meanSquaredError }) => meanSquaredError)).toEqual(Array(4).fill(mean.meanSquaredError));
  expect(report.notes).toMatchObject([{ code: 'folds-empty' }]);
});

test('factors and tiny tables are refused with the reason', () => {
  const design = designOf(simulate(5, 20, 3, [1]));
  expect(() => modelFoldCount(design, settingsWith({ weight: 'interaction' }))).toThrow(/compares factors/);
  expect(() => modelFoldCount(design, settingsWith({}))).toThrow(InputError);
});

test('a fold that is refused says that it has fewer rows than the run', () => {
  const [design, settings] = [designOf(simulate(6, 25, 21, [1])), settingsWith({ estimator: 'direct' })];
  expect(analyzeDesign(design, settings).predictors).toHaveLength(21);
  expect(() => evaluateModelFold(design, settings, 0)).toThrow(/repeat the run on 20 of its 25 rows.*at least 24 rows/);
});

test('a column whose sum would overflow is standardised like any other', () => {
  const huge = Float64Array.of(1.5e308, 1.5e308, 1.5e308, -1.5e308, NaN);
  expectClose(
    standardizeBy(huge, allRows(4)),
    [1, 1, 1, -3, 1].map((value) => value / Math.sqrt(3)),
  );
});

test('errors that overflow because of a predictor’s outlier are not blamed on the response alone', () => {
  const data = simulate(7, 80, 3, [2, 2, 2]);
  data.columns[0][4] = 1e200;
  expect(() => crossValidate(designOf(data), settingsWith({ estimator: 'direct' }))).toThrow(/extreme value/);
});
