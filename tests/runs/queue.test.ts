import { expect, test, vi } from 'vitest';
import { JobQueue } from '@main/runs/queue';
import { CancelledError } from '@shared/errors';

function addJob(queue, kind) {
  const [started, ended] = [Promise.withResolvers(), Promise.withResolvers()];
  const done = queue.add({ kind, label: kind, runId: null }, (control) => (started.resolve(control), ended.promise));
  return { started: started.promise, end: ended.resolve, fail: ended.reject, done };
}

const states = (queue) => queue.list().map(({ kind, state }) => `${kind} ${state}`);

test('jobs for the pool take turns, also after a failure, while an import goes ahead', async () => {
  const queue = new JobQueue(() => {});
  const [run, study] = [addJob(queue, 'run'), addJob(queue, 'study'), addJob(queue, 'import')];
  await run.started;
  expect(states(queue)).toEqual(['run running', 'study queued', 'import running']);
  run.fail(new Error('broken'));
  await expect(run.done).rejects.toThrow('broken');
  await study.started;
  expect(states(queue)).toEqual(['study running', 'import running']);
});

test('a waiting job is cancelled at once, and a running one through its signal', async () => {
  const queue = new JobQueue(() => {});
  const [running, waiting] = [addJob(queue, 'run'), addJob(queue, 'run')];
  const { signal } = await running.started;
  queue.cancel(({ id }) => id === 2);
  await expect(waiting.done).rejects.toThrow(CancelledError);
  expect(signal.aborted).toBe(false);
  queue.cancel(() => true);
  expect(signal.aborted).toBe(true);
});

test('time left follows the recent pace, and forgets a slow start', async () => {
  const queue = new JobQueue(() => {});
  const { onProgress } = await addJob(queue, 'run').started;
  const clock = vi.spyOn(performance, 'now').mockReturnValue(10_000);
  onProgress(0.25);
  expect(queue.list()[0].secondsLeft).toBeNull();
  clock.mockReturnValue(13_000);
  onProgress(0.5);
  expect(queue.list()[0].secondsLeft).toBe(6);
  for (const [at, share] of [
    [30_000, 0.625],
    [41_000, 0.75],
  ]) {
    clock.mockReturnValue(at);
    onProgress(share);
  }
  expect(queue.list()[0].secondsLeft).toBe(22);
  clock.mockRestore();
});
