import { expect, test } from 'vitest';
import { nameRun } from '@main/runs/run-name';
import { PRESETS } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';

test.each([
  [{ exclude: ['x'] }, [], 'y'],
  [{}, ['y', 'y (2)'], 'y (3)'],
  [{ weight: 'interaction' }, [], 'y · Interaction share'],
  [{ estimator: 'penalized', penalty: 'mcp' }, [], 'y · Penalised fit, MCP'],
  [{ seed: 2, tau: 0.1, alpha: 0.2 }, [], 'y · Seed 2, Tolerance τ 0.1, 1 more'],
  [{ aggregate: 'pooled', grouping: 'joint', minLevel: 10, family: 'binomial' }, [], 'y · Pooled'],
  [{ aggregate: 'pooled', grouping: 'joint', minLevel: 10, where: ['a > 1'] }, [], 'y · Pooled, 1 filter'],
  [PRESETS.paper, [], 'y · As in the paper'],
  [{ ...PRESETS.paper, splits: 50 }, [], 'y · As in the paper, Splits 50'],
  [{ aggregate: 'vote' }, [], 'y · Vote'],
  [{ family: 'binomial', positive: 'red' }, [], 'y = red'],
  [{ event: 'status', positive: '2' }, [], 'y'],
])('a run with %j beside %j is called %s', (changes, taken, name) => {
  expect(nameRun(resolveSettings({ response: 'y', ...changes }), taken)).toBe(name);
});
