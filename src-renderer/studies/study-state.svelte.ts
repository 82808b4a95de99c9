import type { Job } from '@shared/api/views';
import { toFailure } from '@shared/errors';
import { DEFAULT_SETTINGS } from '@shared/settings/definitions';
import { STUDIES, STUDY_NAMES, TABLE_STUDY } from '@shared/results/studies';
import type { StudyName, StudyResult } from '@shared/results/studies';
import type { App } from '../state/app.svelte';

/** One study's form, its work under way and its last result. */
class StudyState {
  replicates = $state<number | null>(null);
  seed = $state<number | null>(DEFAULT_SETTINGS.seed);
  result = $state.raw<StudyResult | null>(null);
  problem = $state<string | null>(null);
  /** For the study of a user's table: the table that the result or the problem is about. */
  fingerprint = $state<string | null>(null);
  /** While it runs: the newest job that there was before its own. */
  #jobBefore = $state<number | null>(null);

  constructor(readonly name: StudyName) {
    this.replicates = STUDIES[name].replicates;
  }

  get running(): boolean {
    return this.#jobBefore !== null;
  }

  jobIn(jobs: readonly Job[]): Job | undefined {
    const later = jobs.filter((job) => job.kind === 'study' && job.id > (this.#jobBefore ?? Infinity));
    return later.sort((a, b) => a.id - b.id)[0];
  }

  async run(app: App, replicates: number, seed: number): Promise<void> {
    const dataset = this.name === TABLE_STUDY ? app.dataset : null;
    const table = dataset ? { datasetId: dataset.id, settings: app.setup.settings } : undefined;
    if (dataset && dataset.fingerprint !== this.fingerprint)
      [this.fingerprint, this.result] = [dataset.fingerprint, null];
    this.problem = null;
    this.#jobBefore = Math.max(0, ...app.jobs.map((job) => job.id));
    try {
      this.result = await app.host.call('study.run', { study: this.name, replicates, seed, table });
    } catch (error) {
      const failure = toFailure(error);
      if (failure.kind !== 'cancelled') this.problem = failure.message;
    } finally {
      this.#jobBefore = null;
    }
  }
}

/** Studies belong to no project, so they last as long as the window does. */
export const studies = $state({
  /** Null until the user chooses one. */
  open: null as StudyName | null,
  all: Object.fromEntries(STUDY_NAMES.map((name) => [name, new StudyState(name)])) as Record<StudyName, StudyState>,
});
