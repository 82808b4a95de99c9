import type { Job } from '@shared/api/views';
import { CancelledError } from '@shared/errors';
import type { WorkControl } from './pool';

export type JobDescription = Pick<Job, 'kind' | 'label' | 'runId'>;

interface Entry extends JobDescription {
  id: number;
  controller: AbortController;
  /** Lets the waiting job go on, to work or to be cancelled. */
  release(): void;
  isRunning: boolean;
  progress: number;
  /** The first report of progress. Time left is estimated from there on, which leaves out start-up. */
  first: { at: number; progress: number } | null;
}

const ESTIMATE_AFTER_MS = 500;

function secondsLeft({ first, progress }: Entry): number | null {
  if (!first || progress <= first.progress) return null;
  const elapsed = performance.now() - first.at;
  return elapsed < ESTIMATE_AFTER_MS ? null : ((elapsed / 1000) * (1 - progress)) / (progress - first.progress);
}

/** Jobs that need the pool take turns; imports have workers of their own, and take turns among themselves. */
export class JobQueue {
  private entries: Entry[] = [];
  private lastId = 0;

  constructor(private readonly onChange: () => void) {}

  list(): Job[] {
    return this.entries.map((entry) => {
      const { id, kind, label, runId, isRunning, progress } = entry;
      return {
        id,
        kind,
        label,
        runId,
        state: isRunning ? 'running' : 'queued',
        progress,
        secondsLeft: secondsLeft(entry),
        advice: null,
      };
    });
  }

  async add<Value>(description: JobDescription, work: (control: WorkControl) => Promise<Value>): Promise<Value> {
    const entry: Entry = {
      ...description,
      id: ++this.lastId,
      controller: new AbortController(),
      release: () => {},
      isRunning: false,
      progress: 0,
      first: null,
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
    entry.progress = share;
    entry.first ??= { at: performance.now(), progress: share };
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
