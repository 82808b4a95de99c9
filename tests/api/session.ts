import { join, resolve } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { Backend } from '@main/api/backend';
import { startInline } from '@main/hosts/node/inline';
import { fromReply } from '@shared/api/reply';
import { testFolder } from '../support/folders';
import { writeCsv } from '../support/small-table';

export const settings = { response: 'y', splits: 4 };
export const until = (check) => vi.waitFor(check, { timeout: 60_000 });

/** A back end on this thread, with shorthands for its calls. */
export function start(folder = testFolder()) {
  const options = { resources: resolve('resources'), startFolder: folder, startWorker: startInline, workers: 1 };
  const backend = new Backend({ home: join(folder, 'home'), ...options });
  onTestFinished(() => backend.close());
  const call = async (name, input = {}) => fromReply((await backend.answer(name, input)).reply);
  const idle = () => until(async () => expect(await call('job.list')).toEqual([]));
  const project = async () => (await call('workspace.get')).project;
  const importTable = async (path = writeCsv(folder)) =>
    (await call('import.commit', { path, options: {}, name: 'Trial' })).datasetId;
  return { backend, folder, call, idle, project, importTable };
}
