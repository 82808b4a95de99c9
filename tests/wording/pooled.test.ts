import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { resolveSettings } from '@shared/settings/rules';
import { basisSentences, fitSentences, resultSentence, resultSentences } from '@shared/wording/answer';
import { effectOf, effectSentence } from '@shared/wording/effects';
import { predictorSentence, termDetail, withStandIns } from '@shared/wording/findings';
import { predictorColumns } from '@shared/wording/predictor-table';
import { splitNotes, stabilitySentences } from '@shared/wording/splits';
import { suggestions } from '@shared/wording/suggestions';
import { formatFixed, formatProbability, formatShare } from '@shared/words';
import { simulatedTable, sourceOf, standInsTable } from '../export/sources';

const POOLED = { aggregate: 'pooled', grouping: 'joint' } as const;
const { ageAsCovariate: expected } = JSON.parse(readFileSync('tests/fixtures/reference/pooled.json', 'utf8'));

describe('a pooled run with a covariate, against R’s values', () => {
  const { analysis, settings } = sourceOf(standInsTable(), { ...POOLED, covariates: ['age'] }).run;
  const named = (name) => analysis.predictors.find((predictor) => predictor.name === name)!;
  const cells = (name, from = analysis) =>
    Object.fromEntries(predictorColumns(from, settings).map(({ label, cell }) => [label, cell(named(name))]));

  test('the answer names the stand-ins, what is held fixed and how much is explained', () => {
    const { name, standIns } = expected.signals.find((signal) => signal.standIns.length > 0);
    const answer = resultSentence(analysis, settings);
    expect(answer).toContain(`${name}, or ${standIns.join(' or ')}.`);
    expect(answer).toContain('the other findings, the possible signal x5, and the covariate age.');
    expect(answer).toContain(`explains ${Math.round(100 * expected.rSquared)}% of the variation in y`);
  });

  test('the table gives the effect in the table’s units, with its robust interval', () => {
    const { name, coefficient, coefficientError: error } = expected.signals[0];
    const [value, lower, upper] = [0, -1.96, 1.96].map((z) => (coefficient + z * error).toFixed(3));
    expect(cells(name)).toMatchObject({ Probability: ['>99%'], Effect: [value, `${lower} to ${upper}`] });
    expect(Object.keys(cells(name))).toEqual([
      'Probability',
      'Effect',
      'Partial correlation',
      'Plain correlation',
      'Selected',
    ]);
  });

  test('a possible signal says why it is no finding', () => {
    expect(predictorSentence(named('x5'), analysis, settings)).toMatch(
      /is 5\d%\. It is not a finding, because .* above 75%/,
    );
    expect(fitSentences(analysis).join(' ')).toContain('the possible signal x5');
  });

  test('before the splits are done, nothing is said to be never selected', () => {
    const early = { ...analysis, splitCount: 0 };
    expect(cells('x4', early)).not.toHaveProperty('Selected');
    expect(stabilitySentences(early, settings)[0]).toBe('No split is done.');
    expect(basisSentences({ ...analysis, splitCount: 4 }, settings).join(' ')).toContain(
      'Only 4 of the 10 splits are done',
    );
    expect(basisSentences(analysis, settings).join(' ')).not.toContain('done');
  });

  test('a search that did not settle is said first, and no column is named', () => {
    const unsettled = { ...analysis, search: { method: 'sampled', agreed: false } };
    expect(resultSentences(unsettled, settings)[0]).toBe('No single set of predictors of y can be named.');
    expect(resultSentence(unsettled, settings)).not.toMatch(/x\d/);
  });
});

test('with no finding, it offers only settings that bear on a pooled run and suit its family', () => {
  const { analysis, settings } = sourceOf(simulatedTable(['y', 'a', 'b', 'c'], []), POOLED).run;
  expect(resultSentence(analysis, settings)).toMatch(/^No predictor of y was found among the 3 candidates/);
  const offered = (given) => suggestions(analysis, { ...settings, ...given }).map(({ changes }) => changes);
  expect(offered({})).toEqual([{ estimator: 'direct' }, { estimator: 'direct', weight: 'distance' }]);
  expect(offered({ family: 'poisson' })).toEqual([{ estimator: 'direct' }]);
});

describe('ratios', () => {
  const dose = { name: 'dose', coefficient: Math.log(2), coefficientError: 0.1 };
  const within = (mean, deviation) => ({ response: 'y', model: { terms: [{ name: 'dose', mean, deviation }] } });

  test.each([
    ['binomial', 'odds'],
    ['poisson', 'rate'],
    ['cox', 'hazard'],
  ])('a %s coefficient reads as the %s ratio', (family, noun) => {
    expect(effectSentence(dose, within(5, 2), resolveSettings({ family }))).toBe(
      `For a rise of 1 in dose, the ${noun} ratio is 2.00 (95% interval 1.64 to 2.43).`,
    );
  });

  test.each([
    ['an income', 40_000, 12_000, 10_000],
    ['a proportion', 0.25, 0.12, 0.1],
    ['a centred column of small values', 1e-17, 0.012, 0.01],
    ['a column of tiny negative values', -1e-30, 1e-30, 1e-30],
    ['a rare 0/1 column', 0.02, Math.sqrt(0.02 * 0.98), 1],
    ['a rare 1/2 column', 1.02, Math.sqrt(0.02 * 0.98), 1],
  ])(
    '%s is read for a rise that suits it, and a linear effect for one unit unless it is tiny',
    (_, mean, deviation, per) => {
      const scaled = { ...dose, coefficient: dose.coefficient / per };
      const effect = (family) => effectOf(scaled, within(mean, deviation), resolveSettings({ family }));
      expect(effect('binomial')).toMatchObject({ per, value: expect.closeTo(2) });
      expect(effect('gaussian')).toMatchObject({
        per: Math.max(per, 1),
        value: expect.closeTo(scaled.coefficient * Math.max(per, 1)),
      });
    },
  );

  test('an indicator is set against its reference level, with its rows', () => {
    const rural = { ...dose, term: { levels: ['Rural'], reference: 'Urban', rows: 1200 } };
    expect(termDetail(rural)).toBe('1,200 rows, against Urban');
    expect(effectSentence(rural, { response: 'y' }, resolveSettings({}))).toMatch(
      /^Against Urban, y differs by 0\.693/,
    );
  });

  test.each([
    [[], 'Against Urban, y'],
    [['Isle'], 'Against Urban and Isle, y'],
    [['Isle', 'Hill', 'Bay'], 'Against Urban and 3 other levels, y'],
  ])('an indicator is also set against the levels that have no term: %j', (others, opening) => {
    const terms = ['Rural', 'Town'].map((level) => ({ column: 'zone', levels: [level], reference: 'Urban' }));
    const recipe = { categories: [{ column: 'zone', levels: ['Urban', 'Rural', 'Town', ...others] }] };
    const analysis = { response: 'y', model: { terms, recipe } };
    expect(effectSentence({ ...dose, term: terms[0] }, analysis, resolveSettings({}))).toContain(opening);
  });
});

test('a long list of stand-ins is cut short, but never by one name', () => {
  const lead = (standIns) => withStandIns({ name: 'wt', standIns: [...standIns] });
  expect(['', 'a', 'abc', 'abcd'].map(lead)).toEqual(['wt', 'wt, or a', 'wt, or a, b or c', 'wt, or a, b or 2 more']);
});

test('a tiny R² has no exponent, and rounding makes nothing certain', () => {
  expect([4.4e-4, -4.4e-4, -0.25].map((value) => formatFixed(value))).toEqual(['0.000', '0.000', '−0.250']);
  expect([formatShare(0.999), formatShare(1), formatProbability(1)]).toEqual(['>99%', '100%', '>99%']);
});

test('a split names a predictor that it dropped as too rare', () => {
  const notes = splitNotes({ selection: { dropped: [] }, network: { dropped: [{ name: 'pool', reason: 'rare' }] } });
  expect(notes).toMatchObject([{ message: 'Left out as too rare to bootstrap on these rows: pool.' }]);
});
