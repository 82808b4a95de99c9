import { expect, test } from 'vitest';
import { withRemedy } from '@shared/notes';
import { figureCaptions } from '@shared/wording/captions';
import { memberAside } from '@shared/wording/findings';
import { predictorColumns } from '@shared/wording/predictor-table';
import { withAdvice } from '@shared/wording/remedies';
import { withRunNotes } from '@shared/wording/run-notes';
import { listed } from '@shared/words';
import { simulatedTable, sourceOf } from '../export/sources';

const POOLED = { aggregate: 'pooled', grouping: 'joint', splits: 2 } as const;
const noted = ({ notes }, code) => notes.find((note) => note.code === code);
const named = ({ predictors }, name) => predictors.find((predictor) => predictor.name === name);

test('a strong predictor that one extreme row keeps from being a finding gets a warning whose remedies work', () => {
  const table = simulatedTable(['y', 'income', 'b', 'noise'], [1, 1, 0]);
  const { values } = table.columns[1] as { values: Float64Array };
  values.set(values.map((value) => Math.exp(0.7 * value)));
  expect(noted(sourceOf(table, POOLED).run.analysis, 'deciding-rows')).toBeUndefined();

  values[40] = 22;
  const { analysis, settings } = sourceOf(table, { ...POOLED, where: ['row() > 5'] }).run;
  expect(named(analysis, 'income')).toMatchObject({ standing: 'possible', doubt: 'interval' });
  const note = noted(analysis, 'deciding-rows');
  expect(withAdvice(note)).toMatch(/^income .* row 41 alone .* Take the logarithm of income\. Or leave out row 41\.$/);
  const [logged, without] = note.remedies.map((remedy) => sourceOf(table, withRemedy(settings, remedy)).run.analysis);
  expect([named(logged, 'log_income').standing, named(without, 'income').standing]).toEqual(['finding', 'finding']);
});

const { analysis, settings } = sourceOf(simulatedTable(['y', 'a', 'b'], [1, -1]), POOLED).run;
const changing = (name, changes) =>
  analysis.predictors.map((one) => (one.name === name ? { ...one, ...changes } : one));

test.each([
  [100, 0.02, 'Fewer than 10% of the splits selected b.'],
  [100, 0.3, undefined],
  [5, 0, undefined],
])('after %i splits, a finding selected in a share of %d gets the note %s', (splitCount, selectedShare, start) => {
  const told = withRunNotes({ ...analysis, splitCount, predictors: changing('b', { selectedShare }) }, settings, []);
  expect(noted(told, 'rarely-selected')?.message.split(' Half')[0]).toBe(start);
});

test('an unsettled signal is called so in a figure, and is given no probability', () => {
  const predictors = changing('b', { stable: false, group: null, standing: 'possible', doubt: 'chains' });
  const { help } = figureCaptions({ ...analysis, predictors, nearMisses: ['b'] }).intervals;
  expect(help).toContain('Open dots are unsettled signals.');
  const [probability] = predictorColumns({ ...analysis, predictors }, settings);
  expect(predictors.map(probability.cell)).toEqual([['>99%'], ['–']]);
});

test('a member is listed with its stand-ins and its flipped sign', () => {
  expect(memberAside({ ...named(analysis, 'a'), standIns: ['c'], signFlips: true })).toBe('or c; sign flips');
});

test('a list never hides a single item', () => {
  expect([listed([...'abc'], 2), listed([...'abcd'], 2)]).toEqual(['a, b and c', 'a, b and 2 more']);
});
