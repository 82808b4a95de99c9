import { toFailure } from '@shared/errors';
import type { FinishedRun, RunSummary } from '@shared/project';
import type { App } from '../state/app.svelte';
import { sweepOf } from './columns';

/** The runs chosen for comparing, with the results of those that are done. Create it while a component starts. */
export class ComparedRuns {
  problem = $state<string | null>(null);

  readonly #app: () => App = () => this.app;
  #results = $state.raw<FinishedRun[]>([]);
  #attempt = $state(0);

  readonly #picked = $derived(
    this.#app().compared.flatMap((id) => this.#app().project?.runs.find((run) => run.id === id) ?? []),
  );
  readonly sweep = $derived(sweepOf(this.#picked, this.#app().project?.sweeps ?? []));
  /** In the order chosen, or a sweep's in the order of its grid. */
  readonly chosen: RunSummary[] = $derived(this.sweep ? [...this.#picked].sort((a, b) => a.id - b.id) : this.#picked);
  readonly #done = $derived(this.chosen.filter((run) => run.status === 'done'));
  // A string, so that news of other runs reloads and redraws nothing.
  readonly #wanted = $derived(JSON.stringify(this.#done.map(({ id, name }) => ({ id, name }))));

  constructor(private readonly app: App) {
    $effect(() => {
      const wanted: { id: number; name: string }[] = JSON.parse(this.#wanted);
      let current = true;
      void this.#attempt;
      this.problem = null;
      Promise.all(wanted.map(async ({ id, name }) => ({ ...(await app.loadRun(id)), name }) as FinishedRun)).then(
        (runs) => current && (this.#results = runs),
        (error) => current && (this.problem = toFailure(error).message),
      );
      return () => (current = false);
    });
  }

  /** The last results read stay in view while the next are on their way. */
  get finished(): FinishedRun[] {
    return this.#results;
  }

  get loading(): boolean {
    return this.#results.length !== this.#done.length;
  }

  reload(): void {
    this.#attempt++;
  }
}
