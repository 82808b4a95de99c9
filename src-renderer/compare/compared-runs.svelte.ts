import { untrack } from 'svelte';
import { toFailure } from '@shared/errors';
import type { FinishedRun, RunSummary } from '@shared/project';
import type { App } from '../state/app.svelte';
import { isPending } from '../state/run-actions';
import { sweepOf } from './columns';

type Wanted = Pick<RunSummary, 'id' | 'name'>[];

/** A sweep can finish runs far faster than the figures are worth redrawing. */
const REFRESH_MS = 700;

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

  #asked = 0;
  #shown = 0;
  #nextRefresh = 0;

  constructor(private readonly app: App) {
    $effect(() => {
      const wanted: Wanted = JSON.parse(this.#wanted);
      void this.#attempt;
      const isFilling = untrack(() => this.chosen.some(isPending));
      const timer = setTimeout(() => this.#read(wanted), isFilling ? this.#nextRefresh - performance.now() : 0);
      return () => clearTimeout(timer);
    });
  }

  async #read(wanted: Wanted): Promise<void> {
    const request = ++this.#asked;
    this.#nextRefresh = performance.now() + REFRESH_MS;
    try {
      const runs = await Promise.all(wanted.map(async ({ id, name }) => ({ ...(await this.app.loadRun(id)), name })));
      // An answer that a later request has overtaken is still news, unless that one has answered too.
      if (request < this.#shown) return;
      this.#shown = request;
      this.#results = runs as FinishedRun[];
      this.problem = null;
    } catch (error) {
      if (request === this.#asked) this.problem = toFailure(error).message;
    }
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
