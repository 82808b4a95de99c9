import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { analyzeWithSplits, pipeline, runStep } from '@main/engine/analyze';
import { createRandom } from '@main/engine/random';
import { normalColumn, normalColumns, repeated } from '@main/engine/studies/simulate';
import { CancelledError } from '@shared/errors';
import { analysisSchema } from '@shared/results/analysis';
import * as t from './tables';

const { analyze, membersOf, noteOf, numbers, planted, prepare, settingsFor, tableOf, texts, times, valuesOf } = t;
const pooled = { aggregate: 'pooled', grouping: 'joint', splits: 1 } as const;
const named = (analysis, name: string) => analysis.predictors.find((predictor) => predictor.name === name);

describe('the pooled answer equals R’s', () => {
  const reference = JSON.parse(readFileSync('tests/fixtures/reference/pooled.json', 'utf8'));

  it.each([
    ['withoutAge', { exclude: ['age'] }],
    ['ageAsCovariate', { covariates: ['age'] }],
  ])('%s', (key, given) => {
    const { signals, misfits, rSquared, alone } = reference[key];
    const analysis = analysisSchema.parse(analyze(t.referenceTable('standins.csv'), { ...pooled, ...given }));
    const close = (value) => (typeof value === 'number' ? expect.closeTo(value, 8) : value);
    expect(analysis.fit.terms).toEqual([...(given.covariates ?? []), ...signals.map(({ name }) => name)]);
    expect(analysis.fit.rSquared).toBeCloseTo(rSquared, 8);
    expect(analysis.grouping.cuts.map(({ misfit }) => misfit)).toEqual(misfits.map(close));
    for (const signal of signals) {
      const values = Object.entries({ group: null, ...signal, ownProbability: alone[signal.name] });
      expect(named(analysis, signal.name)).toMatchObject(Object.fromEntries(values.map(([k, v]) => [k, close(v)])));
    }
  });
});

describe('a pooled run', () => {
  const random = createRandom(1, 'near copies');
  const [shared, other] = normalColumns(200, 2, random);
  const copy = () => normalColumn(200, random).map((noise, i) => shared[i] + 0.03 * noise);
  const y = normalColumn(200, random).map((noise, i) => shared[i] - other[i] + noise);
  const copies = tableOf(
    numbers('Y', y),
    numbers('a', copy()),
    numbers('b', copy()),
    numbers('c', copy()),
    numbers('other', other),
  );

  it('reports near copies as one finding, which a split finds with any of them', () => {
    const { analysis, records } = analyzeWithSplits(prepare(copies), settingsFor({ ...pooled, splits: 20 }));
    const [lead] = analysis.predictors;
    expect([lead.name, ...lead.standIns].sort()).toEqual(['a', 'b', 'c']);
    expect(membersOf(analysis)).toEqual([lead.name, 'other']);
    const shareOf = (names: string[]) =>
      records.filter(({ selection }) => selection.selected.some((name) => names.includes(name))).length / 20;
    expect(lead.selectedShare).toBe(shareOf(['a', 'b', 'c']));
    expect(lead.selectedShare).toBeGreaterThan(shareOf([lead.name]));
  });

  it('holds a possible signal fixed, and lists it first among the near misses', () => {
    const table = planted(3, 100, [1, 0.25], 6);
    const weak = named(analyze(table, pooled), 'X2');
    const analysis = analyze(table, { ...pooled, probability: (1 + weak.probability) / 2 });
    expect(named(analysis, 'X2')).toMatchObject({
      standing: 'possible',
      doubt: 'probability',
      stable: false,
      group: null,
    });
    expect([analysis.nearMisses[0], analysis.fit.terms]).toEqual(['X2', ['X1', 'X2']]);
  });

  it('makes no finding of a column that one wild row supports', () => {
    const table = planted(1, 100, [], 3);
    const wild = valuesOf(table, 'Y').map((value, row) => (row === 0 ? 15 : value));
    const analysis = analyze(
      tableOf(
        numbers('Y', wild),
        ...table.columns.slice(1),
        numbers(
          'rare',
          times(100, (row) => Number(row < 2)),
        ),
      ),
      pooled,
    );
    expect(named(analysis, 'rare')).toMatchObject({ standing: 'possible', doubt: 'interval' });
    expect(noteOf(analysis, 'no-stable-predictors')).toContain('no findings');
  });

  it.each([{}, { covariance: 'bootstrap' }, { weight: 'pearson' }, { grouping: 'sequential' }, { combine: 'f1' }])(
    'recovers planted groups under %j',
    (given) => {
      const analysis = analyze(planted(2, 600, repeated([2, -1], [2, 2]), 10), { ...pooled, ...given });
      expect(membersOf(analysis)).toEqual(['X1 X2', 'X3 X4']);
    },
  );

  it('names no single column of a spectrum whose neighbours matter only through their differences', () => {
    const random = createRandom(1, 'spectrum');
    const [level, ...bands] = normalColumns(200, 7, random);
    const spectrum = times(30, (j) =>
      level.map((value, i) =>
        bands.reduce(
          (sum, band, k) => sum + band[i] * Math.exp(-(((j - 6 * k) / 9) ** 2)),
          100 * value + 0.01 * random.normal(),
        ),
      ),
    );
    const response = numbers(
      'Y',
      bands[2].map((value, i) => value - bands[3][i] + 0.3 * random.normal()),
    );
    const analysis = analyze(tableOf(response, ...spectrum.map((values, j) => numbers(`w${j}`, values))), pooled);
    expect([analysis.search.agreed, analysis.groups, analysis.predictors[0].doubt]).toEqual([false, [], 'chains']);
    expect(noteOf(analysis, 'chains-disagree')).toContain('No single set can be named');
  });

  it('still names a column and its square, which nothing can stand in for', () => {
    const { columns } = planted(1, 200, [], 20);
    const year = times(200, (row) => 1990 + (row % 30));
    const curved = numbers(
      'Y',
      columns[0].values.map((noise, row) => noise + (year[row] - 2000) ** 2 / 20),
    );
    const table = tableOf(
      curved,
      numbers('year', year),
      numbers(
        'square',
        year.map((value) => value ** 2),
      ),
      ...columns.slice(1),
    );
    const analysis = analyze(table, pooled);
    expect([analysis.search, membersOf(analysis)]).toEqual([{ method: 'sampled', agreed: true }, ['square', 'year']]);
  });

  it('tells its answer before any split, and when stopped equals a run with the splits done so far', () => {
    const design = prepare(copies);
    const settings = settingsFor({ ...pooled, splits: 10 });
    const told = [];
    const run = pipeline(design, settings, { onAnswer: (answer) => told.push(answer) });
    const { steps, onResult } = run.next().value;
    for (const place of [0, 2, 1, 5]) onResult(runStep(design, settings, steps[place]));
    expect(told.map(({ splitCount }) => splitCount)).toEqual([0, 2]);
    expect(analysisSchema.parse(told[0]).groups).toHaveLength(2);
    expect(run.throw(new CancelledError()).value).toEqual(analyzeWithSplits(design, { ...settings, splits: 2 }));
  });

  it('has nothing to keep when it is stopped before its answer', () => {
    const run = pipeline(prepare(copies), settingsFor(pooled));
    run.next();
    expect(() => run.throw(new CancelledError())).toThrow(CancelledError);
  });
});

describe('a sign that the other terms reverse', () => {
  const random = createRandom(1, 'suppressor');
  const [a, own, noise] = normalColumns(300, 3, random);
  const b = a.map((value, i) => value + 0.5 * own[i]);
  const table = tableOf(
    numbers(
      'Y',
      noise.map((value, i) => value + 3 * a[i] - b[i]),
    ),
    numbers('a', a),
    numbers('b', b),
  );

  it.each([pooled, { splits: 5 }])('is flagged under %j', (given) => {
    const analysis = analyze(table, given);
    expect(analysis.predictors.map(({ name, signFlips }) => [name, signFlips])).toEqual([
      ['a', false],
      ['b', true],
    ]);
    expect(noteOf(analysis, 'sign-flip')).toMatch(
      /reverses the sign of b\. By itself, b has a correlation of \+0\.\d\d/,
    );
  });
});

describe('covariates', () => {
  const ROWS = 300;
  const random = createRandom(1, 'covariates');
  const [age, real, wobble, noise] = normalColumns(ROWS, 4, random);
  const site = times(ROWS, (row) => 'abc'[row % 3]);
  const linear = age.map((value, i) => 1.5 * value + real[i] + 2 * Number(site[i] === 'b'));
  const predictors = [
    numbers('age', age),
    texts('site', site),
    numbers('real', real),
    numbers(
      'tracksAge',
      age.map((value, i) => value + 0.3 * wobble[i]),
    ),
    numbers(
      'tracksSite',
      wobble.map((value, i) => 0.2 * value * noise[(i + 1) % ROWS] + Number(site[i] === 'b')),
    ),
  ];
  const responses = {
    gaussian: [
      numbers(
        'Y',
        linear.map((value, i) => value + noise[i]),
      ),
    ],
    binomial: [
      numbers(
        'Y',
        linear.map((value, i) => Number(value + 1.6 * noise[i] > 0)),
      ),
    ],
    poisson: [
      numbers(
        'Y',
        linear.map((value, i) => Math.floor(Math.exp(value / 2 + 0.3 * noise[i]) + random.uniform())),
      ),
    ],
    cox: [
      numbers(
        'Y',
        linear.map((value) => -Math.log(random.uniform()) * Math.exp(-value)),
      ),
      numbers(
        'died',
        times(ROWS, (row) => Number(row % 5 > 0)),
      ),
    ],
  };

  it.each([
    ['gaussian', pooled],
    ['gaussian', { splits: 9 }],
    ['gaussian', { splits: 9, covariance: 'bootstrap', bootstrap: 50 }],
    ['binomial', pooled],
    ['binomial', { splits: 9 }],
    ['poisson', pooled],
    ['cox', { ...pooled, event: 'died' }],
    ['cox', { splits: 9, event: 'died' }],
  ])('leave out what only tracks them: %s, %j', (family, given) => {
    const table = tableOf(...responses[family], ...predictors);
    const analysis = analysisSchema.parse(analyze(table, { ...given, family, covariates: ['age', 'site'] }));
    expect(membersOf(analysis)).toEqual(['real']);
    expect(analysis.covariates).toEqual(['age', 'site']);
    expect(analysis.fit.terms.slice(0, 4)).toEqual(['age', 'site = b', 'site = c', 'real']);
    expect(membersOf(analyze(table, { ...given, family, exclude: ['age', 'site'] })).join(' ')).toMatch(/tracksAge/);
  });

  it('are held fixed in the penalised fit', () => {
    const table = tableOf(...responses.gaussian, ...predictors);
    const held = { weight: 'coefficient', covariates: ['age', 'site'] };
    const leastSquares = analyze(table, { ...held, estimator: 'direct' });
    const { predictors: penalized } = analyze(table, { ...held, estimator: 'penalized' });
    expect(penalized[0].name).toBe('real');
    for (const { name, estimate } of penalized) {
      const wanted = named(leastSquares, name);
      expect(Math.abs(estimate - wanted.estimate)).toBeLessThan(wanted.standardError);
    }
  });

  it.each(['partial', 'coefficient'])(
    'give the %s estimates of a regression that holds them as predictors',
    (weight) => {
      const table = tableOf(...responses.gaussian, ...predictors);
      const held = t.networkOf(table, { weight, covariates: ['age', 'site'] });
      const whole = t.networkOf(table, { weight });
      expect(held.names).toEqual(whole.names.slice(3));
      t.expectClose(held.estimate, whole.estimate.slice(3), 1e-10);
      t.expectClose(held.standardError, whole.standardError.slice(3), 1e-10);
    },
  );
});
