import { describe, expect, it } from 'vitest';
import { modelOf, predictTable, refit } from '@main/engine/models/fitted';
import { createRandom } from '@main/engine/random';
import { normalColumns } from '@main/engine/studies/simulate';
import { meanProduct, standardized, sum } from '../support/simulated';
import * as t from '../statistics/tables';

const { analyze, expectClose, noteOf, numbers, refusalOf, settingsFor, tableOf, texts, times } = t;

const ROWS = 200;
const [a, logSize, unused, noise] = normalColumns(ROWS, 4, createRandom(1, 'fitted'));
const size = logSize.map(Math.exp);
const zone = times(ROWS, (row) => ['01', '02', '01', 'x'][row % 4]);
const y = noise.map((value, i) => value + 2 * a[i] - 2 * logSize[i] + 3 * Number(zone[i] === '02'));
const predictors = [numbers('a', a), numbers('size', size), texts('zone', zone), numbers('unused', unused)];
const table = tableOf(numbers('Y', y), ...predictors);
const given = { aggregate: 'pooled', splits: 1, compute: ['logSize = log(size)'], exclude: ['size'] };
const analysis = analyze(table, given);
const { model } = analysis;
const predicted = (...columns) => [...predictTable(model, tableOf(...columns)).columns[0].values];

describe('a saved model', () => {
  it('leaves residuals that are orthogonal to its terms, as least squares does', () => {
    const residuals = Float64Array.from(predicted(...predictors), (value, i) => y[i] - value);
    const terms = [a.map(() => 1), a, logSize, Float64Array.from(zone, (level) => Number(level === '02'))];
    for (const term of terms) expect(meanProduct(residuals, term)).toBeCloseTo(0, 10);
    expectClose(residuals, refit(table, settingsFor(given), analysis).fit.residuals, 1e-10);
  });

  it('gives probabilities for a yes/no response, which sum to its events', () => {
    const ill = texts(
      'Y',
      Array.from(y, (value, i) => (value + 3 * unused[(i + 1) % ROWS] > 2 ? 'yes' : 'no')),
    );
    const run = analyze(tableOf(ill, ...predictors), { ...given, family: 'binomial' });
    const [{ values }] = predictTable(run.model, tableOf(...predictors)).columns;
    expect(sum(values)).toBeCloseTo(run.event.rows, 6);
    expect(values.every((value) => value > 0 && value < 1)).toBe(true);
  });

  it('needs only the columns that it uses, in any order, and names those that are absent', () => {
    expect(predicted(...predictors.slice(0, 3).reverse())).toEqual(predicted(...predictors));
    expect(refusalOf(() => predicted(predictors[0], numbers('Size', size)))).toMatch(
      /lacks 2 columns.*“size” \(it has “Size”\)/,
    );
    // A column that the model uses under its own name is no slip for another.
    const twins = { ...model, terms: ['x1', 'x2'].map((name) => ({ ...model.terms.at(-1), name, column: name })) };
    expect(refusalOf(() => predictTable(twins, tableOf(numbers('x1', a))))).toContain('uses: “x2”. Add');
  });

  it('knows a level that a short file makes look like a number', () => {
    const rows = (column) => [numbers('a', a.slice(0, 2)), numbers('size', size.slice(0, 2)), column];
    expect(predicted(...rows(numbers('zone', [1, 2])))).toEqual(predicted(...predictors).slice(0, 2));
  });

  const awkward = tableOf(
    numbers('a', [0, NaN, 0, 0]),
    numbers('size', [1, 1, 1, 0]),
    texts('zone', ['01', '01', 'new', '01']),
  );

  it('gives a blank and a count for a missing value or an unseen level', () => {
    const result = predictTable(model, awkward);
    expect([...result.columns[0].values]).toEqual([model.intercept, NaN, NaN, NaN]);
    expect(noteOf(result, 'blank-predictions')).toContain('3 of 4 rows');
    expect(noteOf(result, 'missing-values')).toMatch(/a is missing in 1 row/);
    expect(noteOf(result, 'missing-values')).toMatch(/logSize is missing in 1 row/);
    expect(noteOf(result, 'unseen-levels')).toContain('zone is “new” in 1 row');
  });

  it('asks for numbers where a column of numbers holds only text', () => {
    const worded = { name: 'a', kind: 'categorical', levels: ['10 kg'], codes: new Int32Array(awkward.rows) };
    const others = awkward.columns.filter(({ name }) => name !== 'a');
    expect(refusalOf(() => predictTable(model, tableOf(worded, ...others)))).toMatch(
      /needs numbers in a, .*plain numbers/,
    );
  });

  it('fills with the run’s medians if the run did, and says so', () => {
    const filling = analyze(table, { ...given, missing: 'median' }).model;
    const result = predictTable(filling, awkward);
    const [low, high] = a.toSorted().subarray(ROWS / 2 - 1);
    const { coefficient } = filling.terms.find(({ name }) => name === 'a');
    expect(result.columns[0].values[1]).toBeCloseTo(filling.intercept + (coefficient * (low + high)) / 2, 10);
    expect(noteOf(result, 'gaps-filled')).toContain('a is missing in 1 row');
  });

  it('scores a group so that opposite effects do not cancel', () => {
    const unsigned = analyze(table, { ...given, weight: 'partial-size', covariates: ['zone'] });
    const [first] = unsigned.groups[0].members;
    expect(t.membersOf(unsigned)).toEqual(['a logSize']);
    const sign = first === 'a' ? 1 : -1;
    const wanted = standardized(a).map((value, i) => (sign * (value - standardized(logSize)[i])) / 2);
    expectClose(predictTable(unsigned.model, table).columns[1].values, wanted, 1e-10);
  });

  it('adds columns under names that the table does not have', () => {
    const { columns } = predictTable(model, tableOf(...predictors, numbers('predicted', a)));
    expect(columns.slice(0, 2).map(({ name }) => name)).toEqual(['predicted_2', 'group_1_score']);
  });

  it('is fitted from the table for a run that saved none', () => {
    const unsigned = { splits: 5, weight: 'partial-size', covariates: ['zone'], compute: given.compute };
    const { model: saved, ...older } = analyze(table, unsigned);
    const fitted = modelOf(table, settingsFor(unsigned), older);
    expect({ ...fitted, scores: [] }).toEqual({ ...saved, scores: [] });
    // Its scores stay as they were exported when it was made.
    const signs = ({ scores }) => new Set(scores.flat().map(({ sign }) => sign));
    expect([signs(saved), signs(fitted)]).toEqual([new Set([1, -1]), new Set([1])]);
  });
});
