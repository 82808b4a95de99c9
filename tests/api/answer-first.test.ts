import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { screenAdviser } from '@main/services/advice';
import { hasAnswer } from '@shared/project';
import { resolveSettings } from '@shared/settings/rules';
import { simulatedTable } from '../export/sources';
import { membersOf, PLANTED_GROUPS } from '../support/small-table';
import { start } from './session';

const settings = resolveSettings({ response: 'y', splits: 20 }, 'recommended');

/** Resolves at the `count`th announcement of a run that has an answer and is still running. */
async function answered(count) {
  const session = start();
  const datasetId = await session.importTable();
  await new Promise((resolve) => {
    session.backend.listen(({ workspace }) => {
      const run = workspace?.project?.runs[0];
      if (run?.status === 'running' && hasAnswer(run) && --count === 0) resolve(null);
    });
    void session.call('run.start', { datasetId, settings });
  });
  return { ...session, datasetId, run: () => session.call('run.get', { runId: 1 }) };
}

describe('a pooled run', () => {
  test('has its answer before any split', async () => {
    const { run, call } = await answered(1);
    const { status, analysis } = await run();
    expect([status, analysis.splitCount, membersOf(analysis)]).toEqual(['running', 0, PLANTED_GROUPS]);
    await expect(call('run.split', { runId: 1, split: 0 })).rejects.toThrow(/no split 1/);
  });

  test('that is stopped keeps its answer, and equals a run of the splits that were done', async () => {
    const { run, call, idle, datasetId } = await answered(3);
    expect((await call('run.split', { runId: 1, split: 3 })).network.names).toContain('up1');
    await call('job.cancel', { jobIds: (await call('job.list')).map(({ id }) => id) });
    await idle();
    const { status, analysis } = await run();
    expect([status, analysis.splitCount]).toEqual(['done', 4]);
    await expect(call('run.split', { runId: 1, split: 4 })).rejects.toThrow(/no split 5/);

    const { runId } = await call('run.start', { datasetId, settings: { ...settings, splits: 4 } });
    await idle();
    expect((await call('run.get', { runId })).analysis).toEqual(analysis);
  });

  test('keeps its answer when its project is closed, and can then be finished', async () => {
    const { backend, run, call, idle, project } = await answered(2);
    const problems = [];
    backend.listen((event) => event.type === 'problem' && problems.push(event));
    const { path } = await project();
    await call('project.close');
    await idle();
    await call('project.open', { path });
    expect(await run()).toMatchObject({ status: 'interrupted', analysis: { splitCount: 2 } });
    await call('run.export', { runId: 1, format: 'json' });

    await call('run.retry', { runId: 1 });
    await idle();
    expect(await run()).toMatchObject({ status: 'done', analysis: { splitCount: 20 } });
    expect((await call('run.split', { runId: 1, split: 19 })).selection.split).toBe(19);
    expect(problems).toEqual([]);
  });
});

test('a screen is advised once, and only for a wide table that will take minutes without one', () => {
  const tableOf = (columns) => () =>
    simulatedTable(['y', ...Array.from({ length: columns }, (_, j) => `x${j}`)], [1], 30);
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const adviceOn = (estimates, table, changes = {}) => {
    const advise = screenAdviser({ ...settings, ...changes }, table);
    return estimates.map((seconds) => (vi.setSystemTime(Date.now() + 4000), advise(seconds)?.remedies[0].changes));
  };
  expect(adviceOn([600, 600, 600], tableOf(1200))).toEqual([undefined, { screenCorrelation: 500 }, undefined]);
  for (const advice of [
    adviceOn([null, 600, 60, 600], tableOf(1200)),
    adviceOn([600, 600], tableOf(20)),
    adviceOn([600, 600], tableOf(1200), { screenCorrelation: 900 }),
  ]) {
    expect(advice.filter(Boolean)).toEqual([]);
  }
});
