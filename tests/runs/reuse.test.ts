import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzeDesign } from '@main/engine/analyze';
import { prepareDesign } from '@main/engine/prepare/prepare';
import { startInline } from '@main/hosts/node/inline';
import { finishRun, newProject, queueRun } from '../project/saved';
import { plantedTable } from '../support/small-table';

/** What the workers are asked to do for a second run, after a first with the defaults. */
async function workFor(changes) {
  const project = newProject();
  await finishRun(project, queueRun(project));
  const work = { selections: 0, networks: 0 };
  await finishRun(project, queueRun(project, changes), (listener) => {
    const channel = startInline(listener);
    const post = (message) => {
      if (message.type === 'task') work.networks++;
      if (message.type === 'task' && !message.input.selection) work.selections++;
      channel.post(message);
    };
    return { ...channel, post };
  });
  return work;
}

test.each([
  [{ tau: 0.05 }, 0, 0],
  [{ alpha: 0.2, groups: 2, aggregate: 'vote' }, 0, 0],
  [{ weight: 'pearson', bootstrap: 20 }, 0, 4],
  [{ splits: 6 }, 2, 2],
  [{ penalty: 'mcp' }, 4, 4],
  [{ exclude: ['noise1'] }, 4, 4],
])('a run that changes %j selects in %i splits and measures %i', async (changes, selections, networks) => {
  expect(await workFor(changes)).toEqual({ selections, networks });
});

test('whatever a project has run before, a run equals the engine’s own result', async () => {
  const project = newProject();
  const choices = {
    exclude: [['noise2']],
    screenVariance: [7],
    screenCorrelation: [6],
    seed: [2],
    splits: [2, 5],
    penalty: ['lasso'],
    selectionAlpha: [0.9],
    selectionAdjust: ['none'],
    weight: ['partial-size', 'pearson'],
    combine: ['f1'],
    metric: ['clustering'],
    covariance: ['bootstrap'],
    groups: [1, 'icc'],
    start: ['lowest'],
    tau: [0.3],
    alpha: [0.9],
    adjust: ['none'],
    aggregate: ['vote'],
    threshold: [0.9],
  };
  const change = fc.constantFrom(
    ...Object.entries(choices).flatMap(([name, values]) => values.map((value) => [name, value])),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(change, { maxLength: 3 }), fc.constantFrom(20, 30), async (changes, bootstrap) => {
      const { analysis, settings } = await finishRun(
        project,
        queueRun(project, { ...Object.fromEntries(changes), bootstrap }),
      );
      expect(analysis).toEqual(
        JSON.parse(JSON.stringify(analyzeDesign(prepareDesign(plantedTable(), settings), settings))),
      );
    }),
    { numRuns: 80 },
  );
});
