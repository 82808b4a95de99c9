import { expect, test } from 'vitest';
import { nameRun } from '@main/runs/run-name';
import { PRESETS } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';

test.each([
  [{ exclude: ['x'] }, [], 'y'],
  [{}, ['y', 'y (2)'], 'y (3)'],
  [{ exclude: ['x'] }, ['y'], 'y · without x'],
  [{ exclude: ['a', 'b', 'c'] }, ['y'], 'y · without 3 columns'],
  [{ exclude: ['x'], compute: ['log_x = log(x)'] }, ['y'], 'y · with log_x'],
  [{ predictors: ['a', 'b'] }, ['y'], 'y · 2 columns'],
  [{ family: 'poisson' }, ['y'], 'y · Count'],
  [{ weight: 'interaction' }, [], 'y · Interaction share'],
  [{ estimator: 'penalized', penalty: 'mcp' }, [], 'y · Penalised fit, MCP'],
  [{ seed: 2, tau: 0.1, alpha: 0.2 }, [], 'y · Seed 2, Tolerance τ 0.1, 1 more'],
  [{ aggregate: 'pooled', grouping: 'joint', minLevel: 10, family: 'binomial' }, [], 'y'],
  [{ aggregate: 'pooled', grouping: 'joint', minLevel: 10, where: ['a > 1'] }, ['z'], 'y · Recommended, 1 filter'],
  [PRESETS.paper, [], 'y · As in the paper'],
  [{ ...PRESETS.paper, splits: 50 }, [], 'y · As in the paper, Splits 50'],
  [{ aggregate: 'vote' }, [], 'y · Vote'],
  [{ family: 'binomial', positive: 'red' }, [], 'y = red'],
  [{ event: 'status', positive: '2' }, [], 'y'],
])('a run with %j beside %j is called %s', (changes, taken, name) => {
  const others = taken.map((name) => ({ name, settings: resolveSettings({ response: 'y' }) }));
  expect(nameRun(resolveSettings({ response: 'y', ...changes }), others)).toBe(name);
});

test('a project that began with the recommended approach names the others', () => {
  const others = [{ name: 'y', settings: resolveSettings({ response: 'y' }, 'recommended') }];
  const nameOf = (changes, preset?) => nameRun(resolveSettings({ response: 'y', ...changes }, preset), others);
  expect([nameOf({ seed: 2 }, 'recommended'), nameOf({}), nameOf({}, 'paper')]).toEqual([
    'y · Seed 2',
    'y · Consensus of splits',
    'y · As in the paper',
  ]);
});
