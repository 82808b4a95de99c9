import { expect, test, vi } from 'vitest';
import { startInline } from '@main/hosts/node/inline';
import { computeRun } from '@main/runs/compute-run';
import { WorkerPool } from '@main/runs/pool';
import { CancelledError } from '@shared/errors';
import { resolveSettings } from '@shared/settings/rules';
import { designOf } from '../support/simulated';
import { plantedTable } from '../support/small-table';

const request = { settings: resolveSettings({ response: 'y', splits: 6 }), table: plantedTable };

/** A pool whose workers die on the tasks that `isFatal` picks by their count. */
function mortalPool(size, isFatal = (task) => task < 0) {
  const seen = { retries: [], designs: 0, tasks: 0, kills: 0 };
  const start = (listener) => {
    const channel = startInline(listener);
    return {
      kill: () => seen.kills++,
      post: (message) => {
        if (message.type === 'design' && message.design) seen.designs++;
        if (message.type === 'task' && isFatal(++seen.tasks)) setImmediate(listener.onExit, 'ran out of memory');
        else channel.post(structuredClone(message));
      },
    };
  };
  return { pool: new WorkerPool({ start, size, onRetry: (message) => seen.retries.push(message) }), seen };
}

const analysisOn = async ({ pool }, control = {}) => (await computeRun(pool, { ...request, ...control })).analysis;

test('each worker gets the data once, and their number changes nothing', async () => {
  const three = mortalPool(3);
  expect(await analysisOn(three)).toEqual(await analysisOn(mortalPool(1)));
  expect(three.seen.designs).toBe(3);
});

test('the split of a worker that dies is repeated, with a message', async () => {
  const mortal = mortalPool(2, (task) => task === 3);
  expect(await analysisOn(mortal)).toEqual(await analysisOn(mortalPool(1)));
  expect(mortal.seen.retries).toEqual([expect.stringMatching(/ran out of memory.*repeating/)]);
});

test('workers that keep dying fail the run with the cause, and the pool serves the next', async () => {
  let isBroken = true;
  const mortal = mortalPool(2, () => isBroken);
  await expect(analysisOn(mortal)).rejects.toThrow(/worker stopped unexpectedly: it ran out of memory/);
  isBroken = false;
  expect((await analysisOn(mortal)).groups).toHaveLength(2);
});

test('cancelling ends the busy workers and starts no more splits', async () => {
  const mortal = mortalPool(2);
  const controller = new AbortController();
  const control = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(analysisOn(mortal, control)).rejects.toThrow(CancelledError);
  expect(mortal.seen).toMatchObject({ tasks: 2, kills: 1 });
  expect((await analysisOn(mortal)).groups).toHaveLength(2);
});

test('a large design reaches a worker whole, goes to few workers, and is freed afterwards', async () => {
  const column = new Float64Array(2 ** 19);
  const design = designOf({ columns: new Array(60).fill(column), response: column });
  const held = [];
  const start = ({ onMessage }) => {
    const counts = [];
    held.push(counts);
    let columns = 0;
    const post = (message) => {
      if (message.type === 'columns') columns += message.columns.length;
      else counts.push(message.type === 'task' ? columns : message.design ? 'design' : 'freed');
      if (message.type === 'task') setImmediate(onMessage, { type: 'reply', reply: { ok: true, value: null } });
    };
    return { post, kill: () => {} };
  };
  await new WorkerPool({ start, size: 8, onRetry: () => {} }).map({ task: 'split', inputs: [0, 1, 2, 3], design });
  await new Promise(setImmediate);
  expect(held).toEqual(new Array(2).fill(['design', 60, 60, 'freed']));
});

test('outputs keep the order of their inputs when the caller’s thread works beside a slower one', async () => {
  const echo =
    (later) =>
    ({ onMessage }) => ({
      post: ({ input }) => later(() => onMessage({ type: 'reply', reply: { ok: true, value: input } })),
      kill: () => {},
    });
  const start = vi.fn(echo((answer) => setTimeout(answer, 5)));
  const pool = new WorkerPool({ start, startInline: echo(setImmediate), size: 2, onRetry: () => {} });
  const inputs = [...new Array(20).keys()];
  expect(await pool.map({ task: 'split', inputs })).toEqual(inputs);
  expect(start).toHaveBeenCalledOnce();
});
