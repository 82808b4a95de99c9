import type { Job } from '@shared/api/views';
import { CancelledError } from '@shared/errors';
import { Pace } from './pace';
import type { WorkControl } from './pool';

export interface JobDescription extends Pick<Job, 'kind' | 'label' | 'runId'> {
  /** Asked at each report of progress, until it has some advice. */
  advise?(secondsLeft: number | null): Job['advice'];
}

interface Entry extends JobDescription, Pick<Job, 'id' | 'advice'> {
  controller: AbortController;
  /** Lets the waiting job go on, to work or to be cancelled. */
  release(): void;
  isRunning: boolean;
  pace: Pace;
}

/** Jobs that need the pool take turns; imports have workers of their own, and take turns among themselves. */
export class JobQueue {
  private entries: Entry[] = [];
  private lastId = 0;

  constructor(private readonly onChange: () => void) {}

  list(): Job[] {
    return this.entries.map(({ id, kind, label, runId, isRunning, pace: { progress, secondsLeft }, advice }) => {
      return { id, kind, label, runId, state: isRunning ? 'running' : 'queued', progress, secondsLeft, advice };
    });
  }

  async add<Value>(description: JobDescription, work: (control: WorkControl) => Promise<Value>): Promise<Value> {
    const entry: Entry = {
      ...description,
      id: ++this.lastId,
      controller: new AbortController(),
      release: () => {},
      isRunning: false,
      pace: new Pace(),
      advice: null,
    };
    const turn = new Promise<void>((resolve) => (entry.release = resolve));
    this.entries.push(entry);
    this.advance();
    try {
      await turn;
      if (entry.controller.signal.aborted) throw new CancelledError();
      return await work({ signal: entry.controller.signal, onProgress: (share) => this.report(entry, share) });
    } finally {
      this.entries = this.entries.filter((other) => other !== entry);
      this.advance();
    }
  }

  cancel(matches: (job: Pick<Job, 'id' | 'kind' | 'runId'>) => boolean): void {
    for (const entry of this.entries.filter(matches)) {
      entry.controller.abort();
      entry.release();
    }
  }

  private report(entry: Entry, share: number): void {
    entry.pace.report(share);
    entry.advice ??= entry.advise?.(entry.pace.secondsLeft) ?? null;
    this.onChange();
  }

  private advance(): void {
    for (const isImport of [true, false]) {
      const next = this.entries.find(({ kind }) => (kind === 'import') === isImport);
      if (!next || next.isRunning) continue;
      next.isRunning = true;
      // A sweep of reused stages never waits on a worker, so calls get their turn between its runs.
      setImmediate(next.release);
    }
    this.onChange();
  }
}
