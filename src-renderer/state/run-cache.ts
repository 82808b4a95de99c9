import type { Run, RunSummary } from '@shared/project';
import type { Host } from '../host/host';

const MOST_KEPT = 120;

/** A finished run never changes, so it is fetched once. */
export class RunCache {
  readonly #runs = new Map<number, Promise<Run>>();

  constructor(private readonly host: Host) {}

  load({ id: runId, status }: Pick<RunSummary, 'id' | 'status'>): Promise<Run> {
    if (status !== 'done') {
      this.forget(runId);
      return this.host.call('run.get', { runId });
    }
    const run = this.#runs.get(runId) ?? this.host.call('run.get', { runId });
    this.#runs.delete(runId);
    this.#runs.set(runId, run);
    if (this.#runs.size > MOST_KEPT) this.forget(this.#runs.keys().next().value!);
    run.then(
      (loaded) => loaded.status === 'done' || this.forget(runId),
      () => this.forget(runId),
    );
    return run;
  }

  forget(runId: number): void {
    this.#runs.delete(runId);
  }

  clear(): void {
    this.#runs.clear();
  }
}
