import { availableParallelism } from 'node:os';
import { WorkerPool } from '../../runs/pool';
import { startInline } from '../node/inline';
import { startThread } from '../node/threads';
import { printAside } from './output';

export async function withPool<Value>(
  workers: number | undefined,
  work: (pool: WorkerPool) => Promise<Value>,
): Promise<Value> {
  const size = workers ?? availableParallelism();
  const pool = new WorkerPool({ start: startThread, startInline, size, onRetry: printAside });
  try {
    return await work(pool);
  } finally {
    pool.close();
  }
}
