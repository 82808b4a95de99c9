import { describe, expect, it } from 'vitest';
import { checkSetup } from '@main/engine/prepare/prepare';
import { createRandom } from '@main/engine/random';
import type { Random } from '@main/engine/random';
import { withRemedy } from '@shared/notes';
import { resolveSettings } from '@shared/settings/rules';
import { tableOf } from '../derive/tables';

const TRAPS = ['outlier', 'duplicate-rows', 'dependent-columns', 'response-copy', 'rare-class', 'skewed-response'];
const N = 200;

const rowsOf = <Cell>(cell: (row: number) => Cell, n = N) => Array.from({ length: n }, (_, row) => cell(row));
const normal = (random: Random) => random.normal();

/** A response y and columns x1, x2… of independent draws. */
function noise(seed = 1, { n = N, p = 6, draw = normal } = {}) {
  const random = createRandom(seed, 'traps');
  const columns = rowsOf((j) => [`x${j + 1}`, rowsOf(() => draw(random), n)], p);
  return { y: rowsOf(() => random.normal(), n), ...Object.fromEntries(columns) };
}

function check(cells, given = {}) {
  const settings = resolveSettings({ response: 'y', ...given });
  const summary = checkSetup(tableOf(cells), settings);
  return { settings, summary, traps: summary.notes.filter(({ code }) => TRAPS.includes(code)) };
}

/** The table has this one trap, and none after any of its one-click remedies. Gives the set-ups that they lead to. */
function expectTrap(cells, code: string, words: string | RegExp, given = {}) {
  const { settings, traps } = check(cells, given);
  expect(traps).toMatchObject([{ code, level: 'warning' }]);
  expect(traps[0].message).toMatch(words);
  const after = traps[0].remedies.filter(({ option }) => !option).map((one) => check(cells, withRemedy(settings, one)));
  for (const { traps: left } of after) expect(left).toEqual([]);
  return after;
}

describe('a clean table', () => {
  it.each([
    ['normal', normal],
    ['long-tailed', (random) => Math.exp(random.normal())],
    ['rated from 1 to 5', (random) => 1 + random.integer(5)],
    ['mostly 0', (random) => (random.uniform() < 0.8 ? 0 : Math.round(100 * Math.exp(random.normal())))],
  ])('gets no warning when its columns are %s', (_, draw) => {
    for (const [n, p] of [
      [400, 3],
      [300, 30],
      [40, 300],
    ]) {
      for (const seed of [1, 2, 3]) expect(check(noise(seed, { n, p, draw })).traps).toEqual([]);
    }
  });

  it('may repeat rows where the columns have few values, correlated or not', () => {
    const random = createRandom(1, 'survey');
    const mood = rowsOf(() => random.normal(), 2000);
    const item = () => mood.map((value) => Math.max(-2, Math.min(2, Math.round(value + 0.6 * random.normal()))));
    expect(check({ y: item(), a: item(), b: item(), c: item(), d: item() }).traps).toEqual([]);
  });
});

describe('a wild cell', () => {
  const cells = noise();
  cells.x2 = cells.x2.map((value, row) => (row === 16 ? 1234 : 1 + value / 10));

  it('is named with its column and row, and can be left out', () => {
    const [{ summary }] = expectTrap(cells, 'outlier', 'x2 is 1234 in row 17');
    expect(summary.rowsUsed).toBe(N - 1);
  });

  it('keeps its row number after a filter and after dropped rows', () => {
    const holed = { ...cells, x1: cells.x1.with(8, null) };
    const [{ summary }] = expectTrap(holed, 'outlier', 'in row 17', { where: ['row() > 5'] });
    expect(summary.rowsUsed).toBe(N - 7);
  });

  it('is found in the response and in a covariate', () => {
    expectTrap(cells, 'outlier', 'x2 is 1234', { response: 'x2' });
    expectTrap(cells, 'outlier', 'x2 is 1234', { covariates: ['x2'] });
  });

  it('does not fill the screen when many columns have one', () => {
    const many = noise(2, { p: 12 });
    for (let j = 1; j <= 12; j++) many[`x${j}`][j] = 5000;
    const { traps, settings } = check(many);
    expect(traps).toHaveLength(4);
    const fixed = traps.reduce((changed, { remedies }) => withRemedy(changed, remedies[0]), settings);
    expect(check(many, fixed)).toMatchObject({ traps: [], summary: { rowsUsed: N - 12 } });
  });
});

it('finds repeated rows, also beside a row number and in a wide table, and keeps one of each', () => {
  for (const p of [6, 60]) {
    const once = Object.entries<number[]>(noise(1, { n: N / 5, p }));
    const cells = Object.fromEntries(once.map(([name, values]) => [name, rowsOf((row) => values[row % (N / 5)])]));
    const words = /160 of the 200 rows.*row 41 repeats row 1\./;
    const [{ summary }] = expectTrap({ id: rowsOf((row) => row), ...cells }, 'duplicate-rows', words, {
      exclude: ['id'],
    });
    expect(summary.rowsUsed).toBe(N / 5);
  }
});

describe('dependent columns', () => {
  const cells = noise();
  const total = rowsOf((row) => cells.x1[row] + cells.x2[row] + cells.x4[row]);
  const rounded = (values: number[], digits: number) => values.map((value) => Number(value.toFixed(digits)));

  it.each([
    ['t is the sum of x1, x2 and x4.', total],
    ['t is almost exactly the sum of x1, x2 and x4.', rounded(total, 1)],
    [
      't is almost exactly the mean of x1, x2 and x4.',
      rounded(
        total.map((value) => value / 3),
        2,
      ),
    ],
    ['t is an exact linear function of x1 and x3.', rowsOf((row) => 2 * cells.x1[row] - 7 * cells.x3[row])],
  ])('%s', (words, t) => void expectTrap({ ...cells, t }, 'dependent-columns', words));

  it('finds a total that comes first, with missing values in a part', () => {
    const holed = { t: total, ...cells, x2: cells.x2.map((value, row) => (row % 10 ? value : null)) };
    for (const missing of ['drop', 'median']) expectTrap(holed, 'dependent-columns', 't is the sum', { missing });
  });

  it('finds shares that add up to 100 after rounding', () => {
    const whole = rowsOf((row) => [1, 2, 3, 4].reduce((sum, j) => sum + Math.exp(cells[`x${j}`][row] / 2), 0));
    const share = (values: number[]) =>
      values.map((value, row) => Math.round((100 * Math.exp(value / 2)) / whole[row]));
    const shares = { ...cells, x1: share(cells.x1), x2: share(cells.x2), x3: share(cells.x3), x4: share(cells.x4) };
    expectTrap(shares, 'dependent-columns', /(x[1-4].*){4} add up to almost exactly 100/);
  });

  it('finds a full set of dummies, but not the indicators of one category', () => {
    const [a, b, c] = [0, 1, 2].map((level) => rowsOf((row) => Number(row % 3 === level)));
    expectTrap({ ...cells, a, b, c }, 'dependent-columns', 'a full set of dummy columns');
    expect(check({ ...cells, site: rowsOf((row) => 'abc'[row % 3]) }).traps).toEqual([]);
  });

  it('says when the response itself is the total', () => {
    expectTrap({ ...cells, y: total }, 'response-copy', 'y is the sum of x1, x2 and x4');
  });
});

describe('the response', () => {
  const cells = noise();
  const near = (blur: number) => rowsOf((row) => 50 - 3 * (cells.y[row] + blur * cells.x1[N - 1 - row]));

  it('has a near copy, on its own scale or another, but a strong predictor is no copy', () => {
    expectTrap({ ...cells, copy: near(0.05) }, 'response-copy', /copy is nearly a copy.*−0\.99/);
    expectTrap({ ...cells, copy: cells.y.map(Math.exp) }, 'response-copy', 'rank correlation');
    expect(check({ ...cells, strong: near(0.35) }).traps).toEqual([]);
  });

  it('was cut from a column', () => {
    const y = cells.x3.map((value) => (value > 0.5 ? 'high' : 'low'));
    expectTrap({ ...cells, y }, 'response-copy', 'x3 alone gives the response y', { family: 'binomial' });
  });

  it('has a class or an event in very few rows', () => {
    const few = rowsOf((row) => (row % 30 === 2 ? 'yes' : 'no'));
    for (const family of ['gaussian', 'binomial']) {
      expectTrap({ ...cells, y: few }, 'rare-class', 'y is “yes” in only 7 of 200 rows (rows 3, 33,', { family });
    }
    const survival = { ...cells, y: cells.y.map(Math.exp), died: few };
    expectTrap(survival, 'rare-class', 'The event occurs in only 7', { family: 'cox', event: 'died' });
  });

  it('is skewed, and its logarithm takes its place', () => {
    const price = cells.y.map((value) => Math.exp(1.2 * value));
    const [{ summary }] = expectTrap({ ...cells, y: price }, 'skewed-response', 'y is strongly skewed');
    expect(summary).toMatchObject({ response: 'log_y', candidates: 6, rowsUsed: N });
  });

  it('loses no row to the logarithm of 0, and is not called skewed under the family for counts', () => {
    const counts = { ...cells, y: cells.y.map((value) => Math.floor(4 * Math.exp(1.2 * value))) };
    expect(counts.y).toContain(0);
    expect(expectTrap(counts, 'skewed-response', 'skewed')[0].summary.rowsUsed).toBe(N);
    expect(check(counts, { family: 'poisson' }).traps).toEqual([]);
  });
});
