import { describe, expect, it } from 'vitest';
import { analyzeDesign } from '@main/engine/analyze';
import { FAMILIES } from '@main/engine/families/families';
import { combination } from '@main/engine/families/newton';
import { prepareRun } from '@main/engine/prepare/prepare';
import { createRandom } from '@main/engine/random';
import { analysisSchema } from '@shared/results/analysis';
import { resolveSettings } from '@shared/settings/rules';
import { tableOf } from '../derive/tables';
import { blockColumns, standardized } from '../support/simulated';
import { DRAW, INTERCEPTS } from './tables';

const OTHERS = ['binomial', 'poisson', 'cox'] as const;
type Name = (typeof OTHERS)[number];

/** A recommended run of a response y on columns x0, x1… The schema refuses any NaN. */
function run(family: Name, { values, events }, columns: Float64Array[], given = {}) {
  const named = columns.map((column, j) => [`x${j}`, [...column]]);
  const table = tableOf({ y: [...values], ...(events && { died: [...events] }), ...Object.fromEntries(named) });
  const settings = resolveSettings(
    { response: 'y', family, splits: 2, ...(events && { event: 'died' }), ...given },
    'recommended',
  );
  const analysis = analysisSchema.parse(analyzeDesign(prepareRun(table, settings), settings));
  const findings = analysis.predictors.filter(({ stable }) => stable);
  return {
    ...analysis,
    findings,
    found: findings.map(({ name }) => name).sort(),
    codes: analysis.notes.map(({ code }) => code),
  };
}

function simulated(family: Name, seed: number, n: number, p: number, beta: number[], correlation = 0.3) {
  const random = createRandom(seed, family);
  const columns = blockColumns(random, n, Array(p).fill(0), correlation);
  return { random, columns, outcome: DRAW[family](combination(columns.slice(0, beta.length), beta, n), random) };
}

describe.each(OTHERS)('%s', (family) => {
  it('has intervals that cover the latent partial correlation, and keeps equal effects together', () => {
    const [beta, tables] = [0.5, 200];
    // Two independent predictors give the linear predictor a variance of 2β².
    const count = Math.exp(INTERCEPTS.poisson + beta ** 2);
    const noise = {
      binomial: Math.PI / Math.sqrt(3),
      cox: Math.PI / Math.sqrt(6),
      poisson: Math.sqrt(Math.log1p(1 / count)),
    }[family];
    const truth = beta / Math.hypot(beta, noise);
    let [covered, parted] = [0, 0];
    for (let seed = 0; seed < tables; seed++) {
      const { outcome, columns } = simulated(family, seed, 500, 2, [beta, beta], 0);
      const { findings, groups } = run(family, outcome, columns, { estimator: 'direct' });
      covered += findings.filter(({ lower, upper }) => lower < truth && truth < upper).length / 2;
      parted += groups.length - 1;
    }
    expect(covered / tables).toBeGreaterThan(0.92);
    expect(covered / tables).toBeLessThan(0.98);
    expect(parted / tables).toBeLessThan(0.1);
  });

  it.each(['pooled', 'consensus'])('does not find a predictor that only tracks a covariate: %s', (aggregate) => {
    const { outcome, columns } = simulated(family, 1, 600, 6, [0.8, 0.6], 0);
    columns[2] = columns[2].map((own, i) => columns[0][i] + own / 3);
    const given = { aggregate, splits: 7 };
    expect(run(family, outcome, columns, { ...given, exclude: ['x0'] }).found).toEqual(['x1', 'x2']);
    expect(run(family, outcome, columns, { ...given, covariates: ['x0'] })).toMatchObject({
      found: ['x1'],
      fit: { terms: ['x0', 'x1'] },
    });
  });

  it('finds a predictor that separates some outcomes, with a finite estimate and a note', () => {
    const { outcome, columns } = simulated(family, 2, 400, 8, [1.2]);
    let left = 70;
    columns[1] = (outcome.events ?? outcome.values).map((value) => Number(value === 0 && left-- > 0));
    const { findings, found, fit, codes } = run(family, outcome, columns);
    expect([found, fit.separated]).toEqual([['x0', 'x1'], true]);
    expect(codes).toContain('separation');
    expect(findings.at(-1).coefficient).toBeLessThan(-2);
    expect(findings.at(-1).coefficient).toBeGreaterThan(-8);
  });
});

it.each([0, 0.15, 0.4])('finds the one gene of 500 that separates 60 samples, blurred by %s', (blur) => {
  const { columns, random } = simulated('binomial', 3, 60, 500, [], 0);
  const values = columns[0].map((value) => Number(value + blur * random.normal() > 0));
  const { found, fit } = run('binomial', { values, events: null }, columns);
  expect([found, fit.separated ?? false]).toEqual([['x0'], blur === 0]);
});

it.each(['binomial', 'cox'] as const)('finds weak effects beside strong ones on skewed predictors: %s', (family) => {
  let [found, wrong] = [0, 0];
  for (let seed = 0; seed < 10; seed++) {
    const { columns: normal, random } = simulated(family, seed, 600, 10, [], 0.5);
    const columns = normal.map((column) => standardized(column.map(Math.exp)));
    const beta = family === 'cox' ? [1.5, 1.5, 0.3, -0.3] : [4, 4, 1.3, -1.3];
    const names = run(family, DRAW[family](combination(columns.slice(0, 4), beta, 600), random), columns).found;
    found += names.filter((name) => name < 'x4').length;
    wrong += names.filter((name) => name >= 'x4').length;
  }
  expect(found).toBeGreaterThanOrEqual(36);
  expect(wrong).toBeLessThanOrEqual(2);
});

it('finds moderate effects on a yes/no response among 1,000 predictors, beside effects that nearly separate it', () => {
  const beta = [2.5, 2.5, 2.5, 0.9, 0.9, 0.9, -0.9, -0.9, -0.9];
  const found = [1, 2].flatMap((seed) => {
    const { outcome, columns } = simulated('binomial', seed, 500, 1000, beta, 0);
    return run('binomial', outcome, columns, { splits: 1 }).found.map((name) => Number(name.slice(1)));
  });
  expect(found.filter((j) => j < beta.length).length).toBeGreaterThanOrEqual(14);
  expect(found.filter((j) => j >= beta.length).length).toBeLessThanOrEqual(1);
});

it('keeps honest errors for overdispersed counts, and says that they are', () => {
  function overdispersed(seed: number) {
    const random = createRandom(seed, 'overdispersed');
    const columns = blockColumns(random, 500, [0, 1, 2], 0);
    const linear = columns[0].map((value) => 1 + 0.4 * value + Math.log(-Math.log(random.uniform())));
    return { columns, outcome: DRAW.poisson(linear, random) };
  }
  let covered = 0;
  for (let seed = 0; seed < 300; seed++) {
    const { outcome, columns } = overdispersed(seed);
    const { coefficients, errors } = FAMILIES.poisson.fit(outcome, [], columns);
    covered += Number(Math.abs(coefficients[0] - 0.4) < 1.96 * errors[0]);
  }
  expect(covered / 300).toBeGreaterThan(0.92);

  const { outcome, columns } = overdispersed(0);
  expect(run('poisson', outcome, columns)).toMatchObject({
    found: ['x0'],
    codes: expect.arrayContaining(['overdispersed']),
  });
  const plain = simulated('poisson', 1, 500, 3, [0.4]);
  expect(run('poisson', plain.outcome, plain.columns).codes).not.toContain('overdispersed');
});

describe('bad input', () => {
  const { columns } = simulated('cox', 4, 60, 3, []);
  const times = columns[2].map(Math.exp);
  const first = (count: number) => times.map((_, row) => Number(row < count));

  it.each([
    ['poisson', first(30).with(7, -2), null, /negative in 1 row.*0 or more/],
    ['poisson', first(5), null, /above 0 in 5 rows.*at least 6/],
    ['binomial', first(5), null, /has 5 rows.*at least 6/],
    ['binomial', times.map((_, row) => row % 3), null, /3 different values/],
    ['cox', times.with(7, -2), first(30), /negative in 1 row.*0 or more/],
    ['cox', times, first(5), /event in 5 rows.*at least 6 events/],
    ['cox', times, first(0), /event/],
    ['cox', times, null, /whether the event happened/],
  ] as const)('is refused with what is needed: %s, case %#', (family, values, events, words) => {
    const attempt = () => run(family, { values, events }, columns.slice(0, 2));
    expect(attempt).toThrow(expect.objectContaining({ name: 'InputError', message: expect.stringMatching(words) }));
  });

  it.each(OTHERS)('leaves no NaN with the fewest events, wild values and any estimator: %s', (family) => {
    const wild = [
      columns[0].with(3, 1e12),
      columns[1].map((value) => value * 1e-100),
      first(1),
      first(6).with(40, 1),
      columns[1].map(Math.round),
    ];
    const outcome =
      family === 'cox' ? { values: times.map(Math.round), events: first(6) } : { values: first(6), events: null };
    for (const given of [{}, { aggregate: 'consensus' }, { estimator: 'direct' }, { covariates: ['x3'] }]) {
      expect(run(family, outcome, wild, given).rowsUsed).toBe(60);
    }
  });
});
