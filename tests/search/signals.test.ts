import { readFileSync } from 'node:fs';
import { range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { createRandom } from '@main/engine/random';
import { searchSignals } from '@main/engine/search/signals';

const FIXTURES = 'tests/fixtures/reference';
const reference = JSON.parse(readFileSync(`${FIXTURES}/pooled.json`, 'utf8'));
const [header, ...rows] = readFileSync(`${FIXTURES}/standins.csv`, 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(','));
const column = (name) => Float64Array.from(rows, (row) => Number(row[header.indexOf(name)]));
const names = header.filter((name) => name.startsWith('x'));

const problem = (columns, response, rest = {}) => ({
  columns,
  response,
  fixed: [],
  weights: null,
  screen: null,
  seed: 1,
  ...rest,
});
const standIns = (rest = {}) => problem(names.map(column), column('y'), rest);
const leads = (search) => search.signals.map((signal) => signal.members[0]).sort((a, b) => a - b);
const furthest = (a, b) => Math.max(...a.map((value, j) => Math.abs(value - b[j])));

/** Neighbouring columns correlate by `likeness`, and the first ones have the given slopes. */
function simulated(n, p, slopes, { likeness = 0, noise = 1, seed = 1 } = {}) {
  const random = createRandom(seed, 'table');
  const columns = [];
  for (let j = 0; j < p; j++) {
    const fresh = Math.sqrt(1 - likeness ** 2);
    columns.push(
      new Float64Array(n).map((_, i) => (j ? likeness * columns[j - 1][i] + fresh * random.normal() : random.normal())),
    );
  }
  const response = new Float64Array(n).map((_, i) =>
    slopes.reduce((sum, slope, j) => sum + slope * columns[j][i], noise * random.normal()),
  );
  return problem(columns, response);
}

const withColumn = (table, cell) => ({
  ...table,
  columns: [...table.columns, table.response.map((_, i) => cell(table.columns, i))],
});

describe('enumeration', () => {
  test.each([
    ['withoutAge', []],
    ['ageAsCovariate', [column('age')]],
  ])('gives the probabilities and signals of R: %s', (name, fixed) => {
    const search = searchSignals(standIns({ fixed }));
    const expected = reference[name];
    expect(search.method).toBe('exact');
    expect(furthest(search.alone, Object.values(expected.alone))).toBeLessThan(1e-8);
    expect(search.signals.map(({ members }) => members.map((j) => names[j]))).toEqual(
      expected.signals.map((s) => [s.name, ...s.standIns]),
    );
    search.signals.forEach((signal, s) => expect(signal.probability).toBeCloseTo(expected.signals[s].probability, 8));
  });

  test('counts in the prior the candidates that a screen drops', () => {
    const table = simulated(100, 200, [0.35]);
    const screened = searchSignals({ ...table, screen: 10 });
    const kept = range(200).filter((j) => screened.alone[j] > 0);
    const byHand = searchSignals({ ...table, columns: kept.map((j) => table.columns[j]) });
    expect(kept).toHaveLength(10);
    expect(sum(screened.alone)).toBeLessThan(sum(byHand.alone) / 2);
  });
});

describe('the sampler', () => {
  test.each(range(6))('agrees with enumeration within 0.02 on correlated columns, table %i', (seed) => {
    const table = simulated(40 + 15 * seed, 14, [0.5, 0, 0, -0.4, 0, 0, 0.3], { likeness: 0.5 + 0.09 * seed, seed });
    const [exact, sampled] = [searchSignals(table), searchSignals(table, 0)];
    expect(sampled).toMatchObject({ method: 'sampled', agreed: true });
    expect(furthest(sampled.alone, exact.alone)).toBeLessThan(0.02);
  });

  test.each([
    ['columns as alike as spectra', () => simulated(120, 14, [300, 0, -300, 0, 0, 0, 0, 1], { likeness: 0.999999 })],
    ['more columns than half the rows', () => simulated(10, 13, [2, -2, 1], { noise: 0.3 })],
    ['a total beside its parts', () => withColumn(simulated(80, 11, [0.5, 0.3]), (x, i) => x[0][i] + x[1][i])],
    ['a covariate and weights', () => standIns({ fixed: [column('age')], weights: column('x1').map(Math.exp) })],
  ])('agrees with enumeration within 0.02 on %s', (_, make) => {
    expect(furthest(searchSignals(make(), 0).alone, searchSignals(make()).alone)).toBeLessThan(0.02);
  });

  test('gives the signals of R, with errors that cover the difference', () => {
    const { signals } = searchSignals(standIns(), 0);
    for (const expected of reference.withoutAge.signals) {
      const signal = signals.find(({ members }) => names[members[0]] === expected.name);
      expect(signal.members.slice(1).map((j) => names[j])).toEqual(expected.standIns);
      expect(Math.abs(signal.probability - expected.probability)).toBeLessThan(4 * signal.error + 0.001);
    }
  });

  test('repeats itself for a seed, and differs for another', () => {
    const table = simulated(60, 20, [1, 0.4]);
    const first = searchSignals(table);
    expect(searchSignals(table)).toEqual(first);
    expect(searchSignals({ ...table, seed: 2 }).alone).not.toEqual(first.alone);
  });

  test('finds 150 effects among 200 columns', () => {
    const search = searchSignals(simulated(1200, 200, new Array(150).fill(0.5)));
    expect(leads(search).slice(0, 150)).toEqual(range(150));
    expect(
      search.signals.filter((signal) => signal.members[0] >= 150 && signal.probability > 0.75).length,
    ).toBeLessThan(3);
  });

  test('finds nine effects among too many columns to tabulate', () => {
    expect(leads(searchSignals(simulated(120, 4000, new Array(9).fill(1))))).toEqual(range(9));
  });

  test('gathers near copies up to 0.99 in a wide table, and up to 0.95 in a narrow one', () => {
    const table = simulated(60, 101, [...new Array(50).fill(0), 1], { likeness: 0.99 });
    const [wide] = searchSignals(table).signals;
    const [narrow] = searchSignals({ ...table, columns: table.columns.slice(0, 100) }).signals;
    expect(wide.probability).toBeGreaterThan(0.985);
    expect(narrow.probability).toBeLessThan(0.975);
    expect(wide.members).toEqual(expect.arrayContaining([50, ...narrow.members]));
  });

  test('finds two columns that help only as a difference', () => {
    const table = withColumn(simulated(100, 40, []), (x, i) => x[0][i] + 0.01 * x[1][i] + 0.002 * x[2][i]);
    const [response] = table.columns.splice(1, 2);
    expect(leads(searchSignals({ ...table, response }))).toEqual([0, 38]);
  });

  test('says so when the chains settle on different explanations', () => {
    // Two sets of twelve columns have the same sum, and no step leads from one to the other.
    const table = simulated(2000, 24, new Array(12).fill(1), { noise: 0.05 });
    const { columns } = table;
    for (let i = 0; i < 2000; i++) {
      const gap = sum(columns, (values, j) => (j < 12 ? values[i] : -values[i]));
      for (let j = 12; j < 24; j++) columns[j][i] += gap / 12;
    }
    const search = searchSignals(table);
    expect(search.agreed).toBe(false);
    expect(search.signals.filter((signal) => signal.settled)).toEqual([]);
  });
});

describe.each([
  ['enumeration', 15],
  ['the sampler', 0],
])('%s', (_, maxEnumerated) => {
  const search = (table) => searchSignals(table, maxEnumerated);

  test('makes one signal of exact copies, led by the first', () => {
    const table = withColumn(simulated(80, 6, [0, 1]), (x, i) => 5 - 2 * x[1][i]);
    expect(search(table).signals).toMatchObject([{ members: [1, 6], probability: expect.closeTo(1, 3) }]);
  });

  test('ignores the units of the columns and of the response', () => {
    const table = standIns();
    const columns = table.columns.map((values, j) => values.map((value) => (value + j) * 10 ** (j % 2 ? 150 : -150)));
    const rescaled = search({ ...table, columns, response: table.response.map((value) => value * -1e120) });
    expect(furthest(rescaled.alone, search(table).alone)).toBeLessThan(1e-6);
  });

  test('gives no probability to a constant column, or to a copy of a covariate', () => {
    const table = withColumn(simulated(60, 4, [1, 1]), () => 3);
    const { alone, signals } = search({ ...table, fixed: [table.columns[0], table.columns[0]] });
    expect([alone[0], alone[4]]).toEqual([0, 0]);
    expect(signals.map((signal) => signal.members)).toEqual([[1]]);
  });

  test('finds the columns of a response that has no noise, and no others', () => {
    expect(leads(search(simulated(50, 12, [1, 2, 3], { noise: 0 })))).toEqual([0, 1, 2]);
  });

  test('finds nothing when the covariates explain all, or the rows are too few', () => {
    const table = simulated(30, 5, [1]);
    expect(search({ ...table, fixed: [table.response] }).signals).toEqual([]);
    expect(search(simulated(2, 5, [1])).signals).toEqual([]);
  });

  test('leaves out the rows whose weight is 0', () => {
    const table = standIns();
    const weighted = search({ ...table, weights: table.response.map((_, i) => (i < 80 ? 7 : 0)) });
    const [response, ...columns] = [table.response, ...table.columns].map((values) => values.slice(0, 80));
    expect(furthest(weighted.alone, search(problem(columns, response)).alone)).toBeLessThan(1e-6);
  });
});
