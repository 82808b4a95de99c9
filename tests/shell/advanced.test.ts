import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { advancedSections, restoreDisplaced } from '@renderer/setup/advanced';
import { ADVANCED, APPROACH_NAMES, approachOf, departures, withApproach } from '@shared/settings/approaches';
import { DEFAULT_SETTINGS, PRESETS, SETTINGS } from '@shared/settings/definitions';
import { changeSettings, refusal, resolveSettings } from '@shared/settings/rules';

const CHOICES = [...ADVANCED, 'family'].flatMap((name) =>
  Object.keys(SETTINGS[name].control.choices ?? {}).map((value) => [name, value]),
);

/** Makes each choice as the form does, passing over those that it would not offer. */
function choose(start, choices) {
  let state = { settings: start, displaced: {} };
  for (const [name, value] of choices) {
    if (refusal(state.settings, name, value)) continue;
    state = restoreDisplaced(state.settings, changeSettings(state.settings, { [name]: value }), name, state.displaced);
    expect(state.settings[name]).toBe(value);
  }
  return state.settings;
}

test('no series of offered choices ends in settings that a run would refuse', async () => {
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...CHOICES), { maxLength: 40, size: 'max' }), (choices) => {
      const settings = choose({ ...DEFAULT_SETTINGS, screenCorrelation: 50, screenVariance: 100 }, choices);
      expect(resolveSettings(settings)).toEqual(settings);
    }),
  );
});

test('trying a weight and going back restores what it displaced', () => {
  const start = { ...DEFAULT_SETTINGS, screenCorrelation: 50, missing: 'median' };
  expect(choose(start, [['weight', 'interaction']])).toMatchObject({ estimator: 'direct', screenCorrelation: null });
  const tour = ['interaction', 'distance', 'partial'].map((weight) => ['weight', weight]);
  expect(choose(start, tour)).toEqual(start);
});

test('the form leaves out settings that would have no effect', () => {
  const names = (changes) => advancedSections(resolveSettings(changes)).flatMap((section) => section.names);
  expect(names({})).toEqual(expect.arrayContaining(['splits', 'penalty', 'tau']));
  expect(names({})).not.toContain('bootstrap');
  expect(names({ estimator: 'direct' })).not.toContain('splits');
});

test('an approach replaces the method and keeps the columns, screens and seed', () => {
  const own = { response: 'y', exclude: ['a'], seed: 9, screenCorrelation: 500 };
  const paper = withApproach(resolveSettings({ ...own, tau: 0.1 }), 'paper');
  expect(paper).toEqual({ ...DEFAULT_SETTINGS, ...PRESETS.paper, ...own });
  expect([paper, withApproach(paper, 'consensus'), { ...paper, tau: 1 }].map(approachOf)).toEqual([
    'paper',
    'consensus',
    null,
  ]);
  expect(departures({ ...paper, tau: 1 }, 'paper')).toEqual(['seed', 'screenCorrelation', 'tau']);
});

test.each(APPROACH_NAMES)(
  'the approach "%s" can be run with every kind of response, and with covariates',
  (approach) => {
    for (const question of [
      { family: 'binomial' },
      { family: 'poisson' },
      { event: 'died' },
      { covariates: ['age'] },
    ]) {
      const settings = withApproach(resolveSettings(question), approach);
      expect(resolveSettings(settings)).toMatchObject(question);
      expect(approachOf(settings)).toBe(approach);
    }
  },
);
