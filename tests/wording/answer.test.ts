import { describe, expect, test } from 'vitest';
import { withRunNotes } from '@shared/wording/run-notes';
import { suggestions } from '@shared/wording/suggestions';
import { resultSentence } from '@shared/wording/answer';
import { changeSettings, resolveSettings } from '@shared/settings/rules';

/** Each group, like `ungrouped`, maps names to estimates; `near` maps them to the share of splits. */
function analysisOf(groups: Record<string, number>[], { ungrouped = {}, near = {}, ...rest } = {}) {
  const stable = [...groups, ungrouped]
    .flatMap(Object.entries)
    .map(([name, estimate]) => ({ name, estimate, lower: estimate - 0.05, upper: estimate + 0.05, stable: true }));
  return {
    response: 'y',
    rowsTotal: 200,
    rowsUsed: 200,
    rowCosts: [],
    candidates: 10,
    splitCount: 100,
    groups: groups.map((group) => ({
      members: Object.keys(group),
      meanEstimate: Object.values(group).reduce((a, b) => a + b) / Object.keys(group).length,
      mixedSigns: new Set(Object.values(group).map(Math.sign)).size > 1,
    })),
    ungrouped: Object.keys(ungrouped),
    nearMisses: Object.keys(near),
    predictors: [
      ...stable,
      ...Object.entries(near).map(([name, selectedShare]) => ({
        name,
        selectedShare,
        groupedShare: selectedShare,
        stable: false,
      })),
    ],
    ...rest,
  };
}

const UP = { a: 0.5, b: 0.5 };
const TWO_LEVELS = { responseLevels: ['bad', 'good'] };

test.each([
  [
    [UP, { c: -0.4 }],
    {},
    {},
    '3 of 10 predictors have a stable association with y. They fall into 2 groups. With the other predictors held fixed, group 1 (a and b) goes with higher y, and group 2 (c) with lower y.',
  ],
  [[{ c: -0.4 }, UP], {}, { start: 'lowest' }, 'group 2 (a and b) goes with higher y, and group 1 (c) with lower y.'],
  [[UP, { c: 0.1 }], {}, {}, 'both go with higher y: group 1 (a and b) more strongly, and group 2 (c) less so.'],
  [[UP, { c: 0.1, d: -0.3 }], {}, {}, 'goes with higher y. Group 2 has no clear direction.'],
  [[UP, { c: 0.01 }], {}, {}, 'group 1 (a and b) goes with higher y. Group 2 has no clear direction.'],
  [
    [{ a: 0.3 }, { b: 0.4, c: 0.1 }, { d: 0.01 }, { e: -0.2, f: -0.5 }],
    {},
    { weight: 'pearson' },
    'Groups 1 and 2 (b, a and c) go with higher y, and group 4 (f and e) with lower y. Group 3 has no clear direction.',
  ],
  [[UP, { c: -0.4 }], TWO_LEVELS, {}, 'group 1 (a and b) goes with y = good, and group 2 (c) with y = bad.'],
  [[{ a: -0.25 }], TWO_LEVELS, {}, 'a partial correlation of −0.25 with y = good.'],
  [[{ a: -0.1 }, { c: -0.6 }], {}, {}, 'both go with lower y: group 2 (c) more strongly'],
  [[{ a: 2, b: -2 }, { c: 1 }], {}, { weight: 'coefficient' }, 'Group 1 (a and b) has the strongest association'],
  [[Object.fromEntries([...'abcdefghi'].map((name) => [name, 1]))], {}, {}, 'a, b, c, d, e and 4 more go'],
  [
    [UP],
    {},
    {},
    'They form one group: with the other predictors held fixed, a and b go with higher y. This sample cannot distinguish their strengths.',
  ],
  [[{ a: 0.5, b: -0.5 }], {}, { weight: 'partial-size' }, 'whose members this sample cannot distinguish: a and b.'],
  [[UP], { model: { family: 'cox' } }, { family: 'cox' }, 'a and b go with a higher hazard'],
  [
    [UP],
    { covariates: ['age', 'site'] },
    { estimator: 'direct' },
    'Every model holds the covariates age and site fixed.',
  ],
  [[], {}, { threshold: 0.999 }, 'more than 99.9% of the 100 splits'],
  [[UP], { ungrouped: { c: 0.1 } }, {}, 'Of these, 2 form a group: a and b.'],
  [[], { ungrouped: UP }, {}, 'They form no steady group.'],
  [
    [{ a: -0.25 }],
    {},
    {},
    '1 of 10 predictors has a stable association with y. It is a, with a partial correlation of −0.25.',
  ],
  [
    [],
    { near: { a: 0.42 } },
    {},
    'No stable predictors of y were found: none was selected in more than 50% of the 100 splits. The closest was a, at 42%.',
  ],
  [[UP], { splitCount: 1 }, { splits: 1 }, 'One split selected 2 of 10 predictors of y.'],
  [[UP], {}, { estimator: 'direct' }, '2 predictors of y were measured on all rows, with no selection.'],
  [[], {}, { estimator: 'penalized' }, 'The penalised fit kept no predictor of y.'],
  [[UP, { c: 0 }], {}, { weight: 'interaction' }, 'Group 1 (a and b) interacts the most, and group 2 (c) the least.'],
])('the result %j %j under %j is worded', (groups, rest, given, expected) => {
  expect(resultSentence(analysisOf(groups, rest), resolveSettings(given))).toContain(expected);
});

describe('suggestions', () => {
  const changesFor = (analysis, given = {}) =>
    suggestions(analysis, resolveSettings(given)).map(({ changes }) => changes);

  test('there are none when enough is stable', () => {
    expect(changesFor(analysisOf([UP, { c: 0.1 }]))).toEqual([]);
  });

  test('a vote that formed no group leads to consensus', () => {
    const lost = analysisOf([], { ungrouped: { ...UP, c: 0.1 } });
    expect(changesFor(lost, { aggregate: 'vote' })).toEqual([{ aggregate: 'consensus' }]);
  });

  test.each([
    [0.42, 0.4],
    [0.3, 0.2],
    [0.5, 0.4],
  ])('a near miss at %d is admitted by a threshold of %d', (share, threshold) => {
    expect(changesFor(analysisOf([], { near: { a: share } }))[1]).toEqual({ threshold });
  });

  test('they follow the data: lost rows are filled, and a wide table is screened and never fitted whole', () => {
    const wide = analysisOf([], { candidates: 1500, rowsUsed: 120, rowCosts: [{ column: 'a', rows: 80 }] });
    expect(changesFor(wide)).toEqual([
      { aggregate: 'pooled', grouping: 'joint' },
      { missing: 'median' },
      { selectionAdjust: 'none' },
      { screenCorrelation: 60 },
    ]);
  });

  test('with few rows for each predictor, measuring directly brings the bootstrap', () => {
    expect(changesFor(analysisOf([]))).toContainEqual({ estimator: 'direct' });
    expect(changesFor(analysisOf([], { candidates: 30 }))).toContainEqual({
      estimator: 'direct',
      covariance: 'bootstrap',
    });
  });

  test('filling is not offered for missing values in the response', () => {
    const lost = analysisOf([], { rowsUsed: 120, rowCosts: [{ column: 'y', rows: 80 }] });
    expect(changesFor(lost)).not.toContainEqual({ missing: 'median' });
  });

  test.each([
    {},
    { estimator: 'penalized' },
    { screenCorrelation: 5, combine: 'f1' },
    { weight: 'distance', penalty: 'lasso' },
  ])('each can be applied to %j, and changes it', (given) => {
    const settings = resolveSettings(given);
    const offered = changesFor(analysisOf([]), given);
    expect(offered.length).toBeGreaterThan(0);
    for (const changes of offered) expect(changeSettings(settings, changes)).not.toEqual(settings);
  });
});

test('a share that counts only the splits that could measure a predictor says so', () => {
  const rare = { name: 'flag', selectedShare: 0.83, groupedShare: 0.45, stable: false };
  const [analysis, settings] = [analysisOf([], { predictors: [rare], notes: [] }), resolveSettings({})];
  expect(withRunNotes(analysis, settings, []).notes.map(({ message }) => message)).toEqual([
    expect.stringMatching(/none was selected and measured in more than 50%.*flag, at 45%/),
    expect.stringMatching(/^Selected and measured in close to 50%/),
  ]);
  expect(suggestions(analysis, settings).map(({ changes }) => changes)).toContainEqual({ threshold: 0.4 });
});
