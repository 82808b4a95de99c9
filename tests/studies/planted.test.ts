import { deviation, mean, range } from 'd3-array';
import { inverse, Matrix } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { createRandom } from '@main/engine/random';
import { plantEffects, prepareSubject } from '@main/engine/studies/designs/planted';
import { linearTable, normalColumn } from '@main/engine/studies/simulate';
import { planStudy, runStudyBatch, summarizeStudy } from '@main/engine/studies/studies';
import { resolveSettings } from '@shared/settings/rules';
import { PLANTED, studyReading } from '@shared/wording/studies';
import { kindred, kindredJson } from '../support/command-line';

/** The response Y, and predictors in unlike units that all correlate by `likeness`. */
function tableOf(rows, count, likeness = 0) {
  const random = createRandom(1, 'table');
  const common = normalColumn(rows, random);
  const predictors = range(count).map((j) =>
    common.map((shared) => 10 ** (j % 4) * (Math.sqrt(likeness) * shared + Math.sqrt(1 - likeness) * random.normal())),
  );
  return linearTable(predictors, [], normalColumn(rows, random));
}

const subjectOf = (table, changes = {}, effects?) =>
  prepareSubject(table, resolveSettings({ response: 'Y', ...changes }, 'recommended'), effects);

function run(subject, replicates) {
  const outcomes = planStudy('planted', replicates, 1, subject).map((batch) => runStudyBatch(batch, subject.design));
  const result = summarizeStudy('planted', replicates, 1, outcomes, subject);
  const measured = (series, condition) => result.rows.find((row) => row.label === `${series}, ${condition}`)?.measured;
  return { ...result, measured };
}

describe('planted effects', () => {
  test.each([false, true])('have their z-scores by least squares, in noise of variance 1 (skewed: %s)', (isSkewed) => {
    const { design } = subjectOf(tableOf(150, 12, 0.7));
    const fits = range(300).map((k) => {
      const { response, places } = plantEffects(design, [1, 1, 1], isSkewed, createRandom(k));
      const x = new Matrix([response.map(() => 1), ...places.map((place) => design.columns[place])].map((c) => [...c]));
      const precision = inverse(x.mmul(x.transpose()));
      const y = Matrix.columnVector([...response]);
      const slopes = precision.mmul(x).mmul(y);
      const residuals = y.sub(x.transpose().mmul(slopes)).to1DArray();
      return { residuals, scores: [1, 2, 3].map((j) => slopes.get(j, 0) / Math.sqrt(precision.get(j, j))) };
    });
    const weak = 3.2 + 0.22 * Math.log(12);
    [weak + 7, weak, -weak].forEach((z, j) =>
      expect(Math.abs(mean(fits, (fit) => fit.scores[j])! - z)).toBeLessThan(0.2),
    );
    const residuals = fits.flatMap((fit) => fit.residuals);
    expect(deviation(residuals)).toBeCloseTo(Math.sqrt(146 / 150), 1);
    expect(mean(residuals, (value) => value ** 3)! > 1).toBe(isSkewed);
  });

  test.each([
    [300, 30, 0, [3, 3, 3]],
    [300, 13, 0, [2, 2, 2]],
    [60, 100, 0, [1, 1, 1]],
    [100, 2, 0, [1, 1, 0]],
    [100, 1, 0, [0, 1, 0]],
    [300, 30, 0.99, [0, 1, 0]],
  ])('are as many as %i rows of %i predictors that correlate by %f can hold', (rows, count, likeness, effects) => {
    expect(subjectOf(tableOf(rows, count, likeness)).effects).toEqual(effects);
  });

  test('are refused when the predictors are too alike, with a number that would do', () => {
    expect(() => subjectOf(tableOf(300, 30, 0.99), {}, [1, 1, 0])).toThrow(/cannot hold 2 effects.* such as 0,1,0/);
  });

  test('go into every column when no response is named, and never into a covariate', () => {
    const names = (changes) => subjectOf(tableOf(50, 3), changes).design.terms.map(({ name }) => name);
    expect(names({ response: '', family: 'binomial' })).toEqual(['Y', 'X1', 'X2', 'X3']);
    expect(names({ covariates: ['X1'], exclude: ['X3'] })).toEqual(['X2']);
  });
});

describe('the planted study', () => {
  test('finds every strong effect and most weak ones, and seldom anything else', () => {
    const result = run(subjectOf(tableOf(200, 10, 0.3)), 80);
    expect(result.measured(PLANTED.found, PLANTED.strong)).toBe(1);
    // A z-score of 3.7 passes a threshold near 2.9 four times in five.
    expect(result.measured(PLANTED.found, PLANTED.weak)).toBeGreaterThan(0.65);
    expect(result.measured(PLANTED.found, PLANTED.weak)).toBeLessThan(0.92);
    expect(result.measured(PLANTED.mistaken, PLANTED.all)).toBeLessThan(0.05);
    expect(result.measured(PLANTED.alarms, PLANTED.normalNoise)).toBeLessThan(0.1);
    expect(result.measured(PLANTED.alarms, PLANTED.skewedNoise)).toBeLessThan(0.1);
    expect(studyReading(result)).toMatch(
      /100% of the planted effects with a partial correlation of 0.60, and \d+% of those with 0.25/,
    );
  });

  test('counts a true predictor that is only a stand-in as found, but not as a lead', () => {
    const result = run(subjectOf(tableOf(100, 4, 0.999), {}, [1, 0, 0]), 30);
    expect(result.measured(PLANTED.found, PLANTED.all)).toBeGreaterThan(0.9);
    expect(result.measured(PLANTED.named, PLANTED.all)).toBeLessThan(0.6);
  });

  test('fills missing values if the set-up does, and says which rows it uses', () => {
    const table = tableOf(80, 4);
    table.columns[1].values.fill(NaN, 0, 10);
    expect(run(subjectOf(table), 2).remarks.join()).toMatch(/on 70 rows.*X1 is missing in 10 rows/);
    const filled = run(subjectOf(table, { missing: 'median' }), 4);
    expect(filled.remarks[0]).toContain('on 80 rows');
    expect(filled.measured(PLANTED.found, PLANTED.strong)).toBe(1);
  });
});

describe('kindred simulate planted', () => {
  const TABLE = ['--table', 'tests/fixtures/reference/standins.csv', '--response', 'y'];

  test('gives the same rows on any number of workers', () => {
    const [one, two] = [1, 2].map((workers) =>
      kindredJson('simulate', 'planted', ...TABLE, '--effects', '1,0,2', '--replicates', 6, '--workers', workers),
    );
    expect(one.remarks[0]).toContain('1 strong effect and 2 weak negative effects');
    expect(two).toEqual(one);
  });

  test.each([
    [['planted'], /--table FILE/],
    [['planted', ...TABLE, '--effects', '0,0,0'], /three counts that are not all 0/],
    [['planted', ...TABLE, '--effects', '50,0,0'], /cannot hold 50 effects/],
    [['recovery', ...TABLE], /leave out --table/],
  ])('refuses %j', (words, message) => {
    expect(kindred('simulate', ...words)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
