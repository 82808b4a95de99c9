import { statSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzeWithSplits } from '@main/engine/analyze';
import { prepareRun } from '@main/engine/prepare/prepare';
import { expandGrouping, expandNetwork, pack, shrinkGrouping, shrinkNetwork, unpack } from '@main/project/packing';
import { resolveSettings } from '@shared/settings/rules';
import { simulatedTable } from '../export/sources';
import { datasetOf, finishRun, newProject } from './saved';

const reread = (record) => unpack({ value: '', packed: pack(record) });

function effects(count, rows) {
  const sizes = Array.from({ length: count }, (_, j) => (1 + j / 10) * (-1) ** j);
  return simulatedTable(['y', ...sizes.map((_, j) => `x${j}`)], sizes, rows);
}

test('any numbers come back to the last bit, whether or not they make a square', () => {
  // JSON has no −0, and no reader of a project distinguishes it.
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const list = fc
    .constantFrom(0, 3, 9, 10, 25)
    .chain((length) => fc.array(number, { minLength: length, maxLength: length }));
  const record = fc.record({
    name: fc.string({ unit: 'grapheme' }),
    first: list,
    nested: fc.array(list, { maxLength: 3 }),
  });
  fc.assert(fc.property(record, (value) => void expect(reread(value)).toEqual(value)));
});

test.each([{}, { combine: 'f1', tau: 0.01, adjust: 'step' }])(
  'with %j, edges and tests are left out and come back exactly, and figures that do not follow are kept',
  (given) => {
    const settings = resolveSettings({ response: 'y', splits: 1, ...given });
    const [{ network, grouping }] = analyzeWithSplits(prepareRun(effects(12, 300), settings), settings).records;
    const stored = [shrinkNetwork(network), shrinkGrouping(grouping, network, settings.tau)].map(reread);
    expect([stored[0].edgeWeights, stored[1].tests.tau]).toEqual([settings.combine, settings.tau]);
    expect([expandNetwork(stored[0]), expandGrouping(stored[1], network)]).toEqual([network, grouping]);

    network.edgeWeights[1] *= 1 + Number.EPSILON;
    grouping.tests[1].difference *= 1 + Number.EPSILON;
    expect(expandNetwork(reread(shrinkNetwork(network)))).toEqual(network);
    expect(expandGrouping(reread(shrinkGrouping(grouping, network, settings.tau)), network)).toEqual(grouping);
  },
);

test('a run that selects 60 predictors would add under 4 MB with 100 splits, and every split reads as it was computed', async () => {
  const [project, table] = [newProject(), effects(60, 800)];
  const dataset = project.datasets.summary(project.datasets.add(datasetOf(table)));
  const sizeAfter = async (splits) => {
    const settings = resolveSettings({ response: 'y', splits, seed: splits });
    const before = statSync(project.file.path).size;
    return { ...(await finishRun(project, project.runs.add(dataset, { name: 'run', settings }))), before };
  };
  const short = await sizeAfter(2);
  const long = await sizeAfter(12);
  const [shortBytes, longBytes] = [long.before - short.before, statSync(project.file.path).size - long.before];
  expect(long.analysis.pairs.names).toHaveLength(60);
  expect(shortBytes + (98 * (longBytes - shortBytes)) / 10).toBeLessThan(4e6);

  const { records } = analyzeWithSplits(prepareRun(table, short.settings), short.settings);
  expect([0, 1].map((split) => project.results.split(short.id, split))).toMatchObject(records);
});
