import type { RunSummary } from '@shared/project';
import { APPROACH_NAMES, withApproach } from '@shared/settings/approaches';
import { SETTING_NAMES } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';
import type { App } from '../state/app.svelte';
import { canRetry } from '../state/run-actions';

const areSame = (a: Settings, b: Settings): boolean =>
  SETTING_NAMES.every((name) => JSON.stringify(a[name]) === JSON.stringify(b[name]));

/** Asks a run's question by each approach, and compares the answers. Only those that the project lacks are run. */
export async function compareApproaches(app: App, { datasetId, settings: base }: RunSummary): Promise<void> {
  const { datasets, runs } = app.project!;
  const { fingerprint } = datasets.find(({ id }) => id === datasetId)!;
  const usable = runs.filter((run) => run.datasetId === datasetId && run.fingerprint === fingerprint && !canRetry(run));
  await app.attempt(async () => {
    const runIds: number[] = [];
    for (const settings of APPROACH_NAMES.map((approach) => withApproach(base, approach))) {
      const known = usable.find((run) => areSame(run.settings, settings));
      runIds.push(known?.id ?? (await app.host.call('run.start', { datasetId, settings })).runId);
    }
    app.compared = runIds;
  });
}
