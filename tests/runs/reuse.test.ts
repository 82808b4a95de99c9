import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { analyzeDesign } from '@main/engine/analyze';
import { prepareRun } from '@main/engine/prepare/prepare';
import { startInline } from '@main/hosts/node/inline';
import { stageKeys } from '@main/project/stage-keys';
import { WorkerPool } from '@main/runs/pool';
import { completeRun } from '@main/services/runs';
import { CancelledError } from '@shared/errors';
import { resolveSettings } from '@shared/settings/rules';
import { datasetOf, finishRun, newProject, openProject, poolOf, queueRun } from '../project/saved';
import { plantedTable } from '../support/small-table';

/** What the workers are asked to do to finish the run. */
async function workFor(project, runId) {
  const work = { selections: 0, networks: 0 };
  await finishRun(project, runId, (listener) => {
    const channel = startInline(listener);
    const post = (message) => {
      const step = message.input?.step;
      if (step?.kind === 'split') work.networks++;
      if (step?.kind === 'split' && !step.selection) work.selections++;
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
  [{ aggregate: 'pooled', grouping: 'joint' }, 0, 0],
  [{ aggregate: 'pooled', grouping: 'joint', minLevel: 10 }, 0, 0],
  [{ selectionAdjust: 'none', metric: 'degree', aggregate: 'vote' }, 0, 4],
  [{ splits: 6 }, 2, 2],
  [{ penalty: 'mcp' }, 4, 4],
  [{ exclude: ['noise1'] }, 4, 4],
])('a run that changes %j selects in %i splits and measures %i', async (changes, selections, networks) => {
  const project = newProject();
  await finishRun(project, queueRun(project));
  expect(await workFor(project, queueRun(project, changes))).toEqual({ selections, networks });
});

test('a run that merges rare levels reuses nothing of one that keeps them', async () => {
  const project = newProject();
  const table = plantedTable();
  const codes = new Int32Array(table.rows).map((_, row) => (row < 3 ? 2 : row % 2));
  table.columns.push({ name: 'site', kind: 'categorical', levels: ['a', 'b', 'rare'], codes });
  const dataset = project.datasets.summary(project.datasets.add(datasetOf(table)));
  const add = (minLevel) =>
    project.runs.add(dataset, { name: 'run', settings: resolveSettings({ response: 'y', splits: 4, minLevel }) });
  await finishRun(project, add(1));
  expect(await workFor(project, add(10))).toEqual({ selections: 4, networks: 4 });
});

test('a run on other data reuses nothing', async () => {
  const project = newProject();
  const { settings } = await finishRun(project, queueRun(project));
  const other = project.datasets.summary(project.datasets.add(datasetOf(plantedTable({ signal: 2 }))));
  expect(await workFor(project, project.runs.add(other, { name: 'run', settings }))).toEqual({
    selections: 4,
    networks: 4,
  });
});

test('a preparation is shared neither with another engine version, nor between factors and indicators', async () => {
  const settings = resolveSettings({ estimator: 'direct' });
  const { prepare } = stageKeys('data', settings);
  expect(stageKeys('data', { ...settings, weight: 'pearson' }).prepare).toBe(prepare);
  expect(stageKeys('data', { ...settings, weight: 'interaction' }).prepare).not.toBe(prepare);
  expect(stageKeys('data', { ...settings, estimator: 'split' }).prepare).not.toBe(prepare);

  vi.resetModules();
  vi.doMock('@shared/version', () => ({ ENGINE_VERSION: 'next' }));
  onTestFinished(() => void vi.doUnmock('@shared/version'));
  expect((await import('@main/project/stage-keys')).stageKeys('data', settings).prepare).not.toBe(prepare);
});

describe('a run that stops half way goes on from there', () => {
  async function stopHalfWay(project, onSplit = () => {}) {
    const [runId, controller] = [queueRun(project), new AbortController()];
    const onProgress = (share) => {
      onSplit();
      if (share === 0.5) controller.abort();
    };
    const stopped = completeRun(poolOf(), project, runId, { signal: controller.signal, onProgress });
    await expect(stopped).rejects.toThrow(CancelledError);
    return runId;
  }

  test('after the project is closed', async () => {
    const project = newProject();
    const runId = await stopHalfWay(project);
    project.close();
    expect(await workFor(openProject(project.file.path), runId)).toEqual({ selections: 2, networks: 2 });
  });

  test('with no close, as after a crash, if its splits were slow', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const project = newProject();
    const runId = await stopHalfWay(project, () => vi.setSystemTime(Date.now() + 60_000));
    expect(await workFor(openProject(project.file.path), runId)).toEqual({ selections: 2, networks: 2 });
  });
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
    weight: ['partial-size'],
    combine: ['f1'],
    metric: ['clustering'],
    covariance: ['bootstrap'],
    groups: [1, 2],
    start: ['lowest'],
    tau: [0.3],
    alpha: [0.9],
    adjust: ['none'],
    aggregate: ['vote', 'pooled'],
    grouping: ['joint'],
    minLevel: [10],
    probability: [0.99],
    covariates: [['noise1']],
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
        JSON.parse(JSON.stringify(analyzeDesign(prepareRun(plantedTable(), settings), settings))),
      );
    }),
    { numRuns: 80 },
  );
});

test('a pooled run reports no progress, and so no time left, until its search has ended', async () => {
  const project = newProject();
  let [splitsSent, sendSearch] = [0, () => {}];
  // One worker's search waits until the other has finished three splits.
  const start = (listener) => {
    const channel = startInline(listener);
    const post = (message) => {
      const kind = message.input?.step?.kind;
      if (kind === 'pooled') sendSearch = () => channel.post(message);
      else channel.post(message);
      if (kind === 'split' && ++splitsSent === 4) sendSearch();
    };
    return { ...channel, post };
  };
  const heard: (number | 'answer')[] = [];
  await completeRun(
    new WorkerPool({ start, size: 2, onRetry: () => {} }),
    project,
    queueRun(project, { aggregate: 'pooled', splits: 8 }),
    { onAnswer: () => heard.push('answer'), onProgress: (share) => heard.push(share) },
  );
  expect([heard[0], heard.at(-1)]).toEqual(['answer', 1]);
  expect(heard[1]).toBeGreaterThan(3 / 9);
});
