import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { candidateNames } from '@main/engine/design';
import { settingsFor as presetFor } from '@main/engine/prepare/response';
import { checkSetup, prepareRun } from '@main/engine/prepare/prepare';
import type { Settings } from '@shared/settings/definitions';
import type { Column } from '@shared/table';
import { noteOf, numbers, planted, prepare, refusalOf, settingsFor, tableOf, texts, times, valuesOf } from './tables';

const ROWS = 40;
const base = planted(1, ROWS, [1, 1]);
const withColumns = (...columns: Column[]) => tableOf(...base.columns, ...columns);
const column = (name: string, make: (row: number) => number) => numbers(name, times(ROWS, make));
const cycle = (name: string, ...cells: (string | null)[]) =>
  texts(
    name,
    times(ROWS, (row) => cells[row % cells.length]),
  );
const gappy = (name: string, gaps: number) => column(name, (row) => (row < gaps ? NaN : Math.sin(row * gaps)));

describe('missing values', () => {
  it('leave the table’s memory shared when there are none', () => {
    const design = prepare(base);
    expect(design.columns[0]).toBe(valuesOf(base, 'X1'));
    expect(design.response).toBe(valuesOf(base, 'Y'));
    expect(design.summary).toEqual({
      response: 'Y',
      rowsTotal: 40,
      rowsUsed: 40,
      candidates: 2,
      rowCosts: [],
      notes: [],
    });
  });

  it('cost rows, and the columns to blame are named', () => {
    const table = withColumns(gappy('Age', 1), gappy('Salary', 5));
    const { summary, tableRows, columns } = prepare(table);
    expect(noteOf(summary, 'rows-dropped')).toBe(
      '35 of 40 rows are used. Rows with missing values are dropped: Salary is missing in 5 rows and Age is missing in 1 row.',
    );
    expect(tableRows[0]).toBe(5);
    expect(columns[0]).toEqual(valuesOf(base, 'X1').slice(5));
  });

  it('are left for each half to fill under the median, but never in the response', () => {
    const design = prepare(withColumns(gappy('Salary', 5), gappy('Z', 2)), { response: 'Z', missing: 'median' });
    expect(design.summary.rowCosts).toEqual([{ column: 'Z', rows: 2 }]);
    expect(design.hasGaps).toBe(true);
    expect(design.columns[3].filter(Number.isNaN)).toHaveLength(3);
    expect(noteOf(design.summary, 'gaps-filled')).toContain('3 in Salary');
  });

  it('cost nothing in a column that is excluded, constant or screened out', () => {
    const flat = column('flat', (row) => (row % 2 ? NaN : 7));
    const faint = column('faint', (row) => (row < 9 ? NaN : row / 1e6));
    const design = prepare(withColumns(gappy('Salary', 5), flat, faint), { exclude: ['Salary'], screenVariance: 2 });
    expect([candidateNames(design), design.summary.rowsUsed]).toEqual([['X1', 'X2'], ROWS]);
    expect(noteOf(design.summary, 'variance-screen')).toContain('2 of 3 predictors');
  });

  it('drop no row in a column that turns constant once other rows are dropped', () => {
    const early = column('early', (row) => (row > 29 ? NaN : Number(row === 0)));
    const { summary } = prepare(withColumns(gappy('Salary', 2), early));
    expect(summary).toMatchObject({ rowsUsed: 38, rowCosts: [{ column: 'Salary', rows: 2 }] });
    expect(noteOf(summary, 'constant-left-out')).toContain('early');
  });
});

describe('rare levels', () => {
  const zone = (counts: Record<string, number>) =>
    withColumns(
      texts(
        'Zone',
        Object.entries(counts).flatMap(([level, count]) => times(count, () => level)),
      ),
    );

  it('share one indicator when together they have enough rows', () => {
    const { terms, summary } = prepare(zone({ a: 18, b: 11, c: 6, d: 5 }), { minLevel: 10 });
    expect(terms.slice(2)).toEqual([
      { name: 'Zone = b', column: 'Zone', role: 'candidate', levels: ['b'], reference: 'a', rows: 11 },
      { name: 'Zone = (rare levels)', column: 'Zone', role: 'candidate', levels: ['c', 'd'], reference: 'a', rows: 11 },
    ]);
    expect(noteOf(summary, 'levels-merged')).toContain('Zone (“c” and “d” into one)');
  });

  it('join the reference level when they have not', () => {
    const design = prepare(zone({ a: 27, b: 11, c: 2 }), { minLevel: 10 });
    expect(candidateNames(design)).toEqual(['X1', 'X2', 'Zone = b']);
    expect(noteOf(design.summary, 'levels-merged')).toContain('Zone (“c” with “a”)');
  });

  it('stay apart in a covariate', () => {
    const { covariates } = prepare(zone({ a: 27, b: 11, c: 2 }), { minLevel: 10, covariates: ['Zone'] });
    expect(covariates.map(({ term }) => term.name)).toEqual(['Zone = b', 'Zone = c']);
  });
});

describe('the recommended preset', () => {
  const table = withColumns(
    cycle('Won', 'yes', 'no'),
    cycle('Zone', 'a', 'b', 'c'),
    column('flag', (row) => row % 2),
  );

  it.each([
    [{ response: 'Y' }, 'gaussian'],
    [{ response: 'Won' }, 'binomial'],
    [{ response: 'flag' }, 'binomial'],
    [{ response: 'Zone', positive: 'b' }, 'binomial'],
    [{ response: 'high', compute: ['high = Y > 0'] }, 'binomial'],
    [{ response: 'Y', event: 'Won' }, 'cox'],
    [{ response: 'Won', family: 'gaussian' }, 'gaussian'],
    [{ response: 'Won', weight: 'distance' }, 'gaussian'],
  ])('takes for %j the family %s', (given, family) => {
    expect(presetFor(table, given, 'recommended').family).toBe(family);
  });

  it('is the only way to another family than the one given', () => {
    expect(presetFor(table, { response: 'Won' }).family).toBe('gaussian');
  });
});

describe('predictors', () => {
  it('become one indicator for each level but the commonest', () => {
    const design = prepare(withColumns(cycle('Zone', 'Rural', 'City', 'City', 'Coast', null)), { missing: 'median' });
    expect(candidateNames(design)).toEqual(['X1', 'X2', 'Zone = Coast', 'Zone = Rural']);
    expect([...design.columns[3].slice(0, 5)]).toEqual([1, 0, 0, 0, NaN]);
    expect(noteOf(design.summary, 'indicators')).toContain('Zone (against “City”)');
  });

  it('keep unique names, whatever the names are', () => {
    const table = withColumns(cycle('a', 'b', 'c', 'c'), column('a = b', Math.sin), column('__proto__', Math.cos));
    expect(candidateNames(prepare(table)).slice(2)).toEqual(['a = b (2)', 'a = b', '__proto__']);
  });

  it('are left out with a note when they cannot explain anything', () => {
    const labels = times(ROWS, String);
    const { terms, summary } = prepare(
      withColumns(
        texts('id', labels, 'identifier'),
        texts('day', labels, 'date'),
        texts(
          'blank',
          times(ROWS, () => null),
          'empty',
        ),
        cycle('same', 'x'),
        numbers('copy', valuesOf(base, 'X2')),
        numbers('leak', valuesOf(base, 'Y')),
      ),
    );
    expect(terms.map(({ name }) => name)).toEqual(['X1', 'X2']);
    expect(summary.notes.map(({ code, message }) => `${code}:${message.split(':')[1]}`)).toEqual([
      'identifier-left-out: id.',
      'date-left-out: day.',
      'empty-left-out: blank.',
      'constant-left-out: same.',
      'duplicate-left-out: copy (of X2) and leak (of Y).',
    ]);
  });

  it('are left out with a note when they are an earlier column, or the response, in other units', () => {
    const [y, celsius] = ['Y', 'X1'].map((name) => valuesOf(base, name));
    const table = withColumns(
      column('fahrenheit', (row) => Number((1.8 * celsius[row] + 32).toFixed(6))),
      column('close', (row) => celsius[row] + Math.sin(row) / 1000),
      cycle('Sex', 'f', 'm'),
      column('female', (row) => 1 - (row % 2)),
    );
    const { terms, summary } = prepare(table);
    expect(terms.map(({ name }) => name)).toEqual(['X1', 'X2', 'close', 'Sex = m']);
    expect(noteOf(summary, 'rescaled-left-out')).toContain('fahrenheit (of X1) and female (of Sex = m)');
    expect(prepare(withColumns(column('loss', (row) => -y[row]))).summary.notes).toMatchObject([
      { code: 'rescaled-left-out', level: 'warning' },
    ]);
  });

  it('are known for duplicates under any scale and offset, and only with the same gaps', async () => {
    const unit = fc.tuple(fc.constantFrom(1.8, -1), fc.integer({ min: -290, max: 290 }), fc.constantFrom(0, 32, 1e9));
    await fc.assert(
      fc.property(fc.nat(), unit, fc.nat(2 * ROWS), (seed, [slope, power, offset], gap) => {
        const values = valuesOf(planted(seed + 2, ROWS, [1]), 'X1');
        const converted = (row: number) => (slope * values[row] + offset) * 10 ** power;
        const table = withColumns(
          column('first', (row) => (row === gap ? NaN : values[row])),
          column('copy', (row) => (row === gap ? NaN : converted(row))),
          column('otherGaps', (row) => (row === (gap + 1) % ROWS ? NaN : converted(row))),
        );
        expect(candidateNames(prepare(table, { missing: 'median' }))).toEqual(['X1', 'X2', 'first', 'otherGaps']);
      }),
    );
  });

  it('are judged again on the rows that remain', () => {
    const early = column('early', (row) => Number(row === 0));
    const zone = texts(
      'Zone',
      times(ROWS, (row) => (row < 2 ? 'gone' : 'ab'[row % 2])),
    );
    const design = prepare(withColumns(gappy('Salary', 2), early, zone));
    expect(candidateNames(design)).toEqual(['X1', 'X2', 'Salary', 'Zone = b']);
    expect(noteOf(design.summary, 'constant-left-out')).toContain('early');
  });

  it('can be retyped either way', () => {
    const table = withColumns(
      column('dose', (row) => [1, 2.5, 2.5][row % 3]),
      cycle('level', '1e2', '-.5', '7', '<1'),
    );
    const design = prepare(table, { asCategorical: ['dose'], asNumeric: ['level'] });
    expect(candidateNames(design).slice(2)).toEqual(['dose = 1', 'level']);
    expect([...design.columns[3].slice(0, 4)]).toEqual([100, -0.5, 7, 100]);
    expect(noteOf(design.summary, 'not-numbers')).toMatch(/level has 10 cells .*“<1”/);
  });

  it('are level numbers under interaction weights, where a relabelled factor is a duplicate', () => {
    const table = withColumns(cycle('a', 'p', 'q'), cycle('b', 'u', 'v', 'w'), cycle('again', 'z', 'y'));
    const design = prepare(table, { weight: 'interaction' });
    expect(candidateNames(design)).toEqual(['a', 'b']);
    expect([...design.columns[1].slice(0, 4)]).toEqual([0, 1, 2, 0]);
    expect(noteOf(design.summary, 'numeric-left-out')).toContain('X1 and X2');
  });

  it('always come out complete, varying and distinct', async () => {
    const cells = fc.array(fc.constantFrom(0, 1e300, -0), { minLength: 4, maxLength: 4 });
    await fc.assert(
      fc.property(fc.array(fc.tuple(cells, fc.nat(2 * ROWS)), { maxLength: 12 }), (patterns) => {
        const extra = patterns.map(([values, gap], j) =>
          column(`c${j}`, (row) => (row === gap ? NaN : values[row % 4])),
        );
        const { columns, terms, tableRows } = prepare(withColumns(...extra));
        const all = withColumns(...extra);
        const inUse = (name: string) => Array.from(tableRows, (row) => valuesOf(all, name)[row] + 0);
        // Columns of two values are duplicates when they change value in the same rows.
        const shape = (values: ArrayLike<number>) =>
          String(new Set(Array.from(values)).size > 2 ? values : Array.from(values, (value) => value === values[0]));
        const complete = all.columns.slice(1).filter(({ name }) => !valuesOf(all, name).some(Number.isNaN));
        const varying = complete.map(({ name }) => inUse(name)).filter((values) => new Set(values).size > 1);
        expect(new Set(columns.map(shape)).size).toBe(columns.length);
        expect(columns.map(shape)).toEqual(expect.arrayContaining(varying.map(shape)));
        expect(columns.every((values) => new Set(values).size > 1)).toBe(true);
        // Only a column that is used may drop a row.
        const dropped = times(ROWS, (row) => row).filter((row) => !tableRows.includes(row));
        expect(dropped.every((row) => terms.some(({ name }) => Number.isNaN(valuesOf(all, name)[row])))).toBe(true);
        expect(columns.some((values) => values.some(Number.isNaN))).toBe(false);
      }),
    );
  });
});

describe('a response with two levels', () => {
  it.each([
    ['yes', 'No'],
    ['10', '9'],
  ])('is coded 1 for %s and 0 for %s, whichever comes first', (one, zero) => {
    for (const order of [
      [one, zero],
      [zero, one],
    ]) {
      const design = prepare(withColumns(cycle('Won', ...order)), { response: 'Won' });
      expect(design.response[order.indexOf(one)]).toBe(1);
      expect(design.response[order.indexOf(zero)]).toBe(0);
      expect(design.summary.responseLevels).toEqual([zero, one]);
      expect(noteOf(design.summary, 'response-coded')).toContain(`1 for “${one}”`);
    }
  });
});

describe('a refusal says what is needed', () => {
  const table = withColumns(
    gappy('Salary', 25),
    cycle('Zone', 'a', 'b', 'c'),
    column('flat', () => 1),
    cycle('price', '1.200', '0,5', 'ask'),
    texts('id', times(ROWS, String), 'identifier'),
  );

  it.each<[Partial<Settings>, RegExp, string]>([
    [{ response: '' }, /Choose a response/, 'response'],
    [{ response: 'y' }, /no column named “y”. Did you mean “Y”\?/, 'response'],
    [{ exclude: ['Slaary'] }, /Did you mean “Salary”\?/, 'exclude'],
    [{ predictors: ['constructor'] }, /The columns are Y, X1/, 'predictors'],
    [
      { response: 'Zone' },
      /Zone has 3 categories \(a, b and c\).*two levels\. Model “a” against the rest \(--positive a\)/,
      'response',
    ],
    [{ response: 'id' }, /id holds identifiers.*--as-numeric/, 'response'],
    [{ response: 'flat' }, /flat is constant/, 'response'],
    [{}, /at least 20 rows, and has 15.*Salary is missing in 25 rows.*--missing median/, 'missing'],
    [{ response: 'Salary' }, /at least 20 rows.*--estimator direct/, 'estimator'],
    [{ predictors: ['flat', 'id'] }, /No predictor is left.*id.*flat/, 'predictors'],
    [{ asNumeric: ['Zone'] }, /Zone cannot be treated as numbers/, 'asNumeric'],
    [{ asNumeric: ['price'] }, /formatted numbers, such as “0,5”.*as a missing code/, 'asNumeric'],
    [{ asNumeric: ['id'], asCategorical: ['id'] }, /both as a category and as a number/, 'asNumeric'],
    [
      { weight: 'interaction', exclude: ['price'] },
      /categorical predictors only.*X1.*--as-categorical/,
      'asCategorical',
    ],
    [{ covariates: ['Y'] }, /Y can be only one of/, 'covariates'],
    [{ covariates: ['id'] }, /id holds identifiers, so it cannot be held fixed/, 'covariates'],
    [
      { covariates: ['X1'], asCategorical: ['X1'], exclude: ['Salary'] },
      /39 terms, and 40 rows can hold at most 10/,
      'covariates',
    ],
    [{ response: 'Zone', positive: 'd' }, /no level “d”. Choose one of “a”, “b” or “c”/, 'positive'],
    [{ family: 'binomial' }, /Y has 40 different values.*--family gaussian/, 'response'],
    [{ family: 'cox' }, /whether the event happened.*--event/, 'event'],
    [{ weight: 'interaction', predictors: ['Zone'] }, /at least two categorical/, 'predictors'],
  ])('for %o', (given, message, option) => {
    expect(refusalOf(() => prepare(table, given))).toMatch(message);
    expect(() => prepare(table, given)).toThrow(expect.objectContaining({ option }));
  });

  it('in the live check too, which counts only the rows in use', () => {
    const wide = tableOf(...planted(1, ROWS, [], 20).columns, gappy('Salary', 19));
    expect(checkSetup(wide, settingsFor())).toEqual(prepareRun(wide, settingsFor()).summary);
    expect(() => checkSetup(wide, settingsFor({ estimator: 'direct' }))).toThrow(/24 rows for 21 predictors.* 21\./);
  });

  it('for indicators that would not fit in memory', () => {
    const long = planted(1, 20_000, [1]);
    expect(refusalOf(() => prepare(long, { asCategorical: ['X1'] }))).toMatch(/X1 has 20,000 levels.*--exclude X1/);
  });
});
