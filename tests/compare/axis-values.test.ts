import { expect, test } from 'vitest';
import { readValues, suggestedAxis, sweepableSettings } from '@renderer/sweep/axis-values';
import { expandSweep } from '@shared/compare/sweep';
import { PRESETS } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';

const BASES = [
  {},
  { estimator: 'direct' },
  { estimator: 'penalized' },
  { weight: 'interaction' },
  { tau: 0.03 },
  { ...PRESETS.recommended, family: 'binomial' },
];

test.each(BASES)('every suggestion for %o makes a sweep that skips nothing and holds the base run', (given) => {
  const base = resolveSettings({ response: 'y', ...given });
  expect(sweepableSettings(base)[0]).toBe('tau');
  for (const setting of sweepableSettings(base).filter((name) => name !== 'response')) {
    const { values } = readValues(suggestedAxis(base, setting));
    const { runs, skipped } = expandSweep(base, [{ setting, values }]);
    expect(skipped).toEqual([]);
    expect(runs.length).toBeGreaterThan(1);
    expect(runs.map((run) => run.settings)).toContainEqual(base);
  }
});

test('a setting without effect is not offered', () => {
  expect(sweepableSettings(resolveSettings({ estimator: 'direct' }))).not.toContain('penalty');
});

test.each([
  ['tau', '0, .01 0.5;1e-3', [0, 0.01, 0.5, 0.001]],
  ['tau', '0,0.1,0.2', [0, 0.1, 0.2]],
  ['response', 'Price\\, net,2020,Off', ['Price, net', '2020', 'Off']],
  ['seed', '1,2,3', [1, 2, 3]],
  ['groups', 'Auto, 3', ['auto', 3]],
  ['screenCorrelation', 'off, 100', [null, 100]],
])('%s reads "%s"', (setting, text, values) => {
  expect(readValues({ setting, text })).toEqual({ values, error: null });
});

test.each([
  ['tau', '0,05', 'Write numbers as'],
  ['tau', '0,1, 0,2', 'Write numbers as'],
  ['splits', '1,000', 'Write numbers as'],
  ['alpha', '0.05, 2', '“2” will not do'],
  ['tau', 'Infinity', '“Infinity” will not do'],
  ['seed', ' ', 'at least one value'],
])('%s refuses "%s"', (setting, text, message) => {
  expect(readValues({ setting, text }).error).toContain(message);
});
