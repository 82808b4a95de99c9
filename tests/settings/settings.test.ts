import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS, SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import { changeSettings, refusal, resolveSettings } from '@shared/settings/rules';
import { joinList, splitList } from '@shared/settings/text';

test('a weight that has only the bootstrap picks it, and refuses the plug-in with the reason', () => {
  expect(resolveSettings({ weight: 'distance' }).covariance).toBe('bootstrap');
  expect(() => resolveSettings({ weight: 'distance', covariance: 'plugin' })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('no plug-in formula'),
      remedies: [expect.objectContaining({ changes: { covariance: 'bootstrap' } })],
    }),
  );
});

test('a given setting overrides the preset', () => {
  expect(resolveSettings({ splits: 7 }, 'paper')).toMatchObject({
    splits: 7,
    groups: 3,
    aggregate: 'vote',
    metric: 'degree',
  });
});

test('any sequence of choices that the form offers ends in settings that the command line accepts', async () => {
  const choices = SETTING_NAMES.flatMap((name) =>
    Object.keys(SETTINGS[name].control.choices ?? {}).map((value) => [name, value]),
  );
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...choices), { maxLength: 12 }), (steps) => {
      let settings = DEFAULT_SETTINGS;
      for (const [name, value] of steps) {
        if (!refusal(settings, name, value)) settings = changeSettings(settings, { [name]: value });
      }
      expect(resolveSettings(settings)).toEqual(settings);
    }),
  );
});

test('a list of names survives being one flag value', async () => {
  const name = fc
    .string({ unit: fc.constantFrom('a', ',', '\\', ' ', 'ö'), minLength: 1 })
    .filter((text) => text === text.trim());
  await fc.assert(fc.property(fc.array(name), (names) => void expect(splitList(joinList(names))).toEqual(names)));
});
