import { expect, test } from 'vitest';
import { methodsParagraph } from '@shared/wording/methods';
import { PRESETS, SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import { applies, changeSettings, resolveSettings } from '@shared/settings/rules';

const analysis = { response: 'WAR', rowsUsed: 282, rowsTotal: 306, candidates: 28, notes: [{ code: 'indicators' }] };
const paragraph = (given, result = analysis) =>
  methodsParagraph({
    analysis: result,
    settings: resolveSettings(given),
    engineVersion: '1',
    models: null,
    baselines: null,
  });

test.each([
  [
    {},
    [
      '282 of the 306',
      'one indicator',
      '100 times',
      'SCAD',
      'Benjamini',
      '(1 + r)/2',
      'mean degree',
      'average linkage',
    ],
    ['bootstrap', 'τ'],
  ],
  [PRESETS.paper, ['20 times', '500 bootstrap resamples', 'first 3 groups', 'k-th group'], ['Benjamini', 'linkage']],
  [{ estimator: 'direct', tau: 0.02 }, ['No variable selection', 'τ = 0.02'], ['SCAD', 'half', 'stable']],
  [
    { estimator: 'penalized', penalty: 'mcp' },
    ['minimax concave', 'bias-corrected', 'sandwich', 'standard deviation was added'],
    ['half', 't-test'],
  ],
  [{ weight: 'interaction' }, ['28 factors', 'type II'], ['θ', 'partial']],
])('with %o it says what was done and nothing else', (given, present, absent) => {
  for (const words of present) expect(paragraph(given)).toContain(words);
  for (const words of absent) expect(paragraph(given)).not.toContain(words);
});

test('it says how a two-level response was coded, and that rare predictors left some splits', () => {
  const changed = { ...analysis, responseLevels: ['bad', 'good'], notes: [{ code: 'dropped-rare' }] };
  expect(paragraph(PRESETS.paper, changed)).toMatch(/0 for “bad” and 1 for “good”.*left out of that split/);
  expect(paragraph(PRESETS.paper)).not.toMatch(/coded|left out of that split/);
});

test('it gives the recipe, the model and the covariates', () => {
  const given = {
    family: 'cox',
    event: 'died',
    compute: ['ld = log(dose)'],
    where: ['age > 18'],
    covariates: ['site'],
  };
  const result = {
    ...analysis,
    rowsFiltered: 24,
    covariates: ['site'],
    event: { column: 'died', level: 'yes', rows: 80 },
  };
  expect(paragraph(given, result)).toMatch(
    /“ld = log\(dose\)”.*“age > 18” were kept, which excluded 24.*died was “yes” \(80 events\).*adjusted for site.*hazard ratios by Cox/,
  );
  expect(paragraph(given, result)).not.toContain('missing');
});

test('a pooled run reports its search, and only the splits that were done', () => {
  const stopped = (splitCount) =>
    paragraph(PRESETS.recommended, { ...analysis, splitCount, search: { method: 'exact' } });
  expect(stopped(37)).toMatch(/by enumeration.*exceeded 0\.75.*joint χ² test.*37 times/);
  expect(stopped(37)).not.toMatch(/linkage|medians|100 times/);
  expect(stopped(0)).not.toContain('halves');
});

test.each([{}, { covariance: 'bootstrap' }, PRESETS.recommended])(
  'beside %o, every setting of the method changes the paragraph',
  (base) => {
    for (const name of SETTING_NAMES.filter((one) => applies(resolveSettings(base), one))) {
      const { control } = SETTINGS[name];
      if (!('choices' in control) && control.type !== 'number') continue;
      const values = 'choices' in control ? Object.keys(control.choices) : control.integer ? [11, 12] : [0.501, 0.502];
      const texts = values.map((value) => {
        const settings = changeSettings(resolveSettings(base), { [name]: value });
        return paragraph(settings, { ...analysis, splitCount: settings.splits });
      });
      expect(new Set(texts).size, name).toBe(values.length);
    }
  },
);
