import { CancelledError, fromFailure } from '@shared/errors';
import type { Table } from '@shared/table';
import type { Design } from '../engine/design';
import { columnBatches, standalone, tableBatches } from './protocol';
import type { FromWorker, StartWorker, TaskUpdate, WorkerChannel } from './protocol';
import type { TaskInput, TaskName, TaskOutput } from './tasks';

export class WorkerLostError extends Error {
  constructor(readonly reason: string) {
    super(`A worker stopped unexpectedly: it ${reason}. Close other programs to free memory, then try again.`);
  }
}

interface PendingTask {
  resolve(value: unknown): void;
  reject(error: Error): void;
  onUpdate?(update: TaskUpdate): void;
}

/** Owns one worker, which does its tasks in order. When it ends, those in flight are rejected. */
export class TaskWorker {
  private readonly channel: WorkerChannel;
  private readonly pending: PendingTask[] = [];
  private design: Design | null = null;
  private endedBy: Error | null = null;

  constructor(start: StartWorker) {
    this.channel = start({
      onMessage: (message) => this.receive(message),
      onExit: (reason) => this.end(new WorkerLostError(reason)),
    });
  }

  get isAlive(): boolean {
    return !this.endedBy;
  }

  /** Sends the design unless the worker has it. */
  hold(design: Design | null): void {
    if (design === this.design || this.endedBy) return;
    this.design = design;
    if (this.channel.isInline) return this.channel.post({ type: 'design', design });
    this.channel.post({ type: 'design', design: design && { ...design, columns: [] } });
    for (const batch of design ? columnBatches(design.columns, design.response.length) : []) {
      this.channel.post({ type: 'columns', columns: batch.map(standalone) });
    }
  }

  sendTable(table: Table): void {
    for (const columns of tableBatches(table)) this.channel.post({ type: 'table', columns });
  }

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    onUpdate?: (update: TaskUpdate) => void,
  ): Promise<TaskOutput<Name>> {
    if (this.endedBy) return Promise.reject(this.endedBy);
    return new Promise((resolve, reject) => {
      this.pending.push({ resolve, reject, onUpdate });
      this.channel.post({ type: 'task', name, input });
    });
  }

  /** A computation cannot be asked to stop, so cancelling it ends the worker. An idle worker is left warm. */
  cancel(): void {
    if (this.pending.length > 0) this.stop();
  }

  stop(): void {
    this.end(new CancelledError());
    this.channel.kill();
  }

  private receive(message: FromWorker): void {
    if (message.type !== 'reply') return this.pending[0]?.onUpdate?.(message);
    const pending = this.pending.shift();
    if (message.reply.ok) pending?.resolve(message.reply.value);
    else pending?.reject(fromFailure(message.reply.failure));
  }

  private end(error: Error): void {
    this.endedBy ??= error;
    for (const { reject } of this.pending.splice(0)) reject(error);
    this.design = null;
  }
}

/** Work in a worker of its own need not wait for a run, and its memory goes when the worker does. */
export async function inOwnWorker<Value>(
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
