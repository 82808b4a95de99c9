import { readFileSync } from 'node:fs';
import { range } from 'd3-array';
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
});

describe('the sampler', () => {
  test.each(range(6))('agrees with enumeration within 0.02 on correlated columns, table %i', (seed) => {
    const table = simulated(40 + 15 * seed, 14, [0.5, 0, 0, -0.4, 0, 0, 0.3], { likeness: 0.5 + 0.09 * seed, seed });
    const [exact, sampled] = [searchSignals(table), searchSignals(table, 0)];
    expect(sampled).toMatchObject({ method: 'sampled', agreed: true });
    expect(furthest(sampled.alone, exact.alone)).toBeLessThan(0.02);
  });
});
