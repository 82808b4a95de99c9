import { CancelledError } from '@shared/errors';
import type { Design } from '../engine/design';
import type { StartWorker } from './protocol';
import { TaskWorker, WorkerLostError } from './task-worker';
import type { TaskInput, TaskName, TaskOutput } from './tasks';

const ATTEMPTS = 3;

/** Each worker holds its own copy of the design, so large designs go to fewer workers. */
const COPIES_BUDGET_BYTES = 400e6;

/** How a piece of work is followed and stopped. */
export interface WorkControl {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(share: number): void;
}

export interface Batch<Name extends TaskName> extends WorkControl {
  task: Name;
  inputs: TaskInput<Name>[];
  design?: Design;
  /** Called in the order of finishing. */
  onOutput(output: TaskOutput<Name>, index: number): void;
}

export interface PoolOptions {
  start: StartWorker;
  /** Makes the caller's thread the first worker, for a host that has nothing else to attend to. */
  startInline?: StartWorker;
  size: number;
  /** Tells the user that a worker died and its task is being repeated. */
  onRetry(message: string): void;
}

/** Long-lived workers that share one batch of tasks at a time. */
export class WorkerPool {
  private readonly workers: TaskWorker[] = [];
  private release?: NodeJS.Immediate;

  constructor(private readonly options: PoolOptions) {}

  /** Starts workers ahead of need, so that they load while the caller does something else. */
  warmUp(count = this.options.size): void {
    for (let lane = 0; lane < Math.min(count, this.options.size); lane++) this.worker(lane);
  }

  async run<Name extends TaskName>(batch: Batch<Name>): Promise<void> {
    const { inputs, signal } = batch;
    if (signal?.aborted) throw new CancelledError();
    clearImmediate(this.release);
    let [started, finished] = [0, 0];
    let failure: { error: unknown } | undefined;
    const fail = (error: unknown): void => {
      failure ??= { error };
      for (const worker of this.workers) worker.cancel();
    };
    const cancel = (): void => fail(new CancelledError());

    const work = async (lane: number): Promise<void> => {
      while (!failure && started < inputs.length) {
        const index = started++;
        const output = await this.attempt(lane, batch, index, () => !failure);
        if (failure) return;
        batch.onOutput(output, index);
        batch.onProgress?.(++finished / inputs.length);
      }
    };

    signal?.addEventListener('abort', cancel);
    const lanes = Array.from({ length: this.laneCount(batch) }, (_, lane) => lane);
    // A busy caller cannot hand out tasks, so the other workers each keep a second one waiting.
    if (this.options.startInline && inputs.length >= 4 * lanes.length) lanes.push(...lanes.slice(1));
    await Promise.all(lanes.map((lane) => work(lane).catch(fail)));
    signal?.removeEventListener('abort', cancel);
    // A batch that follows at once on the same design need not send it again.
    this.release = setImmediate(() => this.workers.forEach((worker) => worker.hold(null)));
    if (failure) throw failure.error;
  }

  /** As `run`, with the outputs gathered in the order of the inputs. */
  async map<Name extends TaskName>(batch: Omit<Batch<Name>, 'onOutput'>): Promise<TaskOutput<Name>[]> {
    const outputs = new Array<TaskOutput<Name>>(batch.inputs.length);
    await this.run({ ...batch, onOutput: (output, index) => (outputs[index] = output) });
    return outputs;
  }

  close(): void {
    for (const worker of this.workers.splice(0)) worker.stop();
  }

  private laneCount({ inputs, design }: Pick<Batch<TaskName>, 'inputs' | 'design'>): number {
    const bytes = design ? design.columns.length * design.response.byteLength : 0;
    return Math.min(this.options.size, inputs.length, Math.max(2, Math.floor(COPIES_BUDGET_BYTES / bytes)));
  }

  private worker(lane: number): TaskWorker {
    const { start, startInline = start } = this.options;
    if (!this.workers[lane]?.isAlive) this.workers[lane] = new TaskWorker(lane === 0 ? startInline : start);
    return this.workers[lane];
  }

  private async attempt<Name extends TaskName>(
    lane: number,
    { task, inputs, design }: Batch<Name>,
    index: number,
    isWanted: () => boolean,
  ): Promise<TaskOutput<Name>> {
    for (let attempt = 1; ; attempt++) {
      const worker = this.worker(lane);
      try {
        worker.hold(design ?? null);
        return await worker.run(task, inputs[index]);
      } catch (error) {
        if (!(error instanceof WorkerLostError) || attempt === ATTEMPTS || !isWanted()) throw error;
        this.options.onRetry(`A worker stopped: it ${error.reason}. A new one is repeating its work; nothing is lost.`);
      }
    }
  }
}
