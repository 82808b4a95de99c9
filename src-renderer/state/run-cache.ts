import type { Run } from '@shared/project';
import type { Host } from '../host/host';

const MOST_KEPT = 120;

/** A finished run never changes, so it is fetched once. */
export class RunCache {
  readonly #runs = new Map<number, Promise<Run>>();

  constructor(private readonly host: Host) {}

  load(runId: number): Promise<Run> {
    const run = this.#runs.get(runId) ?? this.host.call('run.get', { runId });
    this.#runs.delete(runId);
    this.#runs.set(runId, run);
    if (this.#runs.size > MOST_KEPT) this.forget(this.#runs.keys().next().value!);
    run.then(
      ({ analysis }) => analysis || this.forget(runId),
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
