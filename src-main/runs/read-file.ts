import type { ImportOptions, ImportPreview } from '@shared/import-options';
import type { Note } from '@shared/notes';
import type { Column, Table } from '@shared/table';
import type { WorkControl } from './pool';
import type { StartWorker } from './protocol';
import { inOwnWorker } from './task-worker';

export function previewInWorker(start: StartWorker, path: string, options: ImportOptions): Promise<ImportPreview> {
  return inOwnWorker(start, undefined, (worker) => worker.run('preview', { path, options }));
}

export function readInWorker(
  start: StartWorker,
  path: string,
  options: ImportOptions,
  { signal, onProgress }: WorkControl,
  origin?: 'given' | 'inherited',
): Promise<{ table: Table; notes: Note[] }> {
  return inOwnWorker(start, signal, async (worker) => {
    const batches: Column[][] = [];
    const { rows, notes } = await worker.run('readTable', { path, options, origin }, (update) => {
      if (update.type === 'progress') onProgress?.(update.share);
      else batches.push(update.columns);
    });
    return { table: { rows, columns: batches.flat() }, notes };
  });
}
