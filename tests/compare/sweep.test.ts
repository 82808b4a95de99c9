import { expect, test } from 'vitest';
import { expandSweep } from '@shared/compare/sweep';
import { InputError } from '@shared/errors';
import { resolveSettings } from '@shared/settings/rules';

const base = resolveSettings({ response: 'y', splits: 20 });
const axis = (setting, ...values) => ({ setting, values });
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

test('two axes make a named grid on the base settings', () => {
  const { runs, skipped } = expandSweep(base, [axis('tau', 0, 0.02), axis('penalty', 'scad', 'lasso')]);
  expect(runs.map((run) => run.name)).toEqual([
    'τ = 0, Penalty = SCAD',
    'τ = 0, Penalty = Lasso',
    'τ = 0.02, Penalty = SCAD',
    'τ = 0.02, Penalty = Lasso',
  ]);
  expect(runs[3].settings).toEqual({ ...base, tau: 0.02, penalty: 'lasso' });
  expect(skipped).toEqual([]);
});

test('a value brings along the settings that it needs', () => {
  const { runs } = expandSweep(base, [axis('weight', 'distance', 'partial')]);
  expect(runs.map((run) => run.settings.covariance)).toEqual(['bootstrap', 'plugin']);
});

test('a point that the rules refuse is skipped with their reason', () => {
  const { runs, skipped } = expandSweep(base, [axis('weight', 'partial', 'coefficient'), axis('combine', 'f2', 'f1')]);
  expect(runs).toHaveLength(3);
  expect(skipped).toEqual([
    expect.stringMatching(/^Weight = Regression coefficient, Edge function = Summed distances \(f1\): f1 needs/),
  ]);
  expect(skipped[0]).not.toContain('--');
});

test('a value out of range is skipped', () => {
  expect(expandSweep(base, [axis('alpha', 0.05, 2)]).skipped).toEqual([expect.stringContaining('α = 2: ')]);
});

test('a repeat is skipped, also when it differs in a setting without effect', () => {
  expect(expandSweep(base, [axis('seed', 1, 2, 1)]).runs).toHaveLength(2);
  const { runs, skipped } = expandSweep(base, [axis('estimator', 'split', 'direct'), axis('splits', 20, 50)]);
  expect(runs).toHaveLength(3);
  expect(skipped).toEqual([expect.stringMatching(/Splits = 50: It would repeat .*Splits = 20/)]);
});

test('a sweep over responses keeps each of them, and the first response, out of every run', () => {
  const given = resolveSettings({ response: 'y', positive: 'high', exclude: ['a', 'id'], covariates: ['b', 'age'] });
  const chooseFamily = (settings) => ({ ...settings, family: settings.response === 'b' ? 'binomial' : 'gaussian' });
  const { runs } = expandSweep(given, [axis('response', 'a', 'b')], chooseFamily);
  expect(runs.map((run) => run.settings)).toMatchObject([
    { response: 'a', family: 'gaussian', positive: '', exclude: ['id', 'y', 'b'], covariates: ['age'] },
    { response: 'b', family: 'binomial', positive: '', exclude: ['a', 'id', 'y'], covariates: ['age'] },
  ]);
});

test('the limit is 100 runs', () => {
  expect(expandSweep(base, [axis('seed', ...upTo(10)), axis('tau', ...upTo(10))]).runs).toHaveLength(100);
  expect(() => expandSweep(base, [axis('seed', ...upTo(11)), axis('tau', ...upTo(10))])).toThrow('110 runs');
});

test.each([
  ['no axis', []],
  ['one setting twice', [axis('tau', 0), axis('tau', 1)]],
  ['no values', [axis('tau')]],
  ['a list of columns', [axis('exclude', 'a')]],
  ['no possible run', [axis('alpha', 2, 3)]],
])('a sweep with %s is refused', (_, axes) => {
  expect(() => expandSweep(base, axes)).toThrow(InputError);
});
