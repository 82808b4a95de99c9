import type { ImportOptions, ImportPreview } from '@shared/import-options';
import type { Note } from '@shared/notes';
import type { Column, Table } from '@shared/table';
import type { WorkControl } from './pool';
import type { StartWorker } from './protocol';
import { TaskWorker } from './task-worker';

/** A file is read in a worker of its own: it need not wait for a run, and its memory goes when the worker does. */
async function inOwnWorker<Value>(
  start: StartWorker,
  signal: AbortSignal | undefined,
  work: (worker: TaskWorker) => Promise<Value>,
): Promise<Value> {
  const worker = new TaskWorker(start);
  const stop = (): void => worker.stop();
  signal?.addEventListener('abort', stop);
  try {
    return await work(worker);
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

export function previewInWorker(start: StartWorker, path: string, options: ImportOptions): Promise<ImportPreview> {
  return inOwnWorker(start, undefined, (worker) => worker.run('preview', { path, options }));
}

export function readInWorker(
  start: StartWorker,
  path: string,
  options: ImportOptions,
  { signal, onProgress }: WorkControl,
): Promise<{ table: Table; notes: Note[] }> {
  return inOwnWorker(start, signal, async (worker) => {
    const batches: Column[][] = [];
    const { rows, notes } = await worker.run('readTable', { path, options }, (update) => {
      if (update.type === 'progress') onProgress?.(update.share);
      else batches.push(update.columns);
    });
    return { table: { rows, columns: batches.flat() }, notes };
  });
}
