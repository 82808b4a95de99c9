import { withRemedy } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import type { Dataset } from '@shared/project';
import { ADVANCED, approachOf, withApproach } from '@shared/settings/approaches';
import { DEFAULT_SETTINGS } from '@shared/settings/definitions';
import type { SettingName, Settings } from '@shared/settings/definitions';
import { changeSettings } from '@shared/settings/rules';
import type { ColumnSummary } from '@shared/table';
import { toFailure } from '@shared/errors';
import { planColumns } from '../data/roles';
import { describeMoves } from '../setup/advanced';
import type { App } from './app.svelte';

/** The imported columns and those of `compute`, which the back end has evaluated. */
interface ComputedTable {
  compute: string[];
  columns: ColumnSummary[];
  /** Why the settings' computed columns are absent. */
  problem?: string;
}

/** The open dataset's settings, which Data and Set-up edit. Each change is saved as it is made. */
export class SetupDraft {
  settings = $state.raw<Settings>(DEFAULT_SETTINGS);
  table = $state.raw<ComputedTable>({ compute: [], columns: [] });
  advancedOpen = $state(false);
  /** The setting whose control Set-up is to show and focus. */
  sought = $state<string | null>(null);
  /** Presses Run, while the Set-up screen is open. */
  submit: (() => unknown) | null = null;

  readonly columns = $derived(planColumns(this.table.columns, this.settings));

  #dataset: Dataset | null = null;

  constructor(private readonly app: Pick<App, 'host' | 'toasts' | 'attempt' | 'readOnly'>) {}

  async open(dataset: Dataset): Promise<void> {
    this.#dataset = dataset;
    this.settings = dataset.setup;
    await this.#compute();
  }

  update(settings: Settings): void {
    const recompute = JSON.stringify(settings.compute) !== JSON.stringify(this.settings.compute);
    const [datasetId, { app }] = [this.#dataset?.id, this];
    this.settings = settings;
    if (recompute) void this.#compute();
    if (datasetId && !app.readOnly) void app.attempt(() => app.host.call('setup.save', { datasetId, settings }));
  }

  /** Takes a change of the question, such as a covariate. The method gives way where it must, and says so. */
  ask(question: Settings): void {
    const before = this.settings;
    const approach = approachOf(before);
    const keepsMethod = ADVANCED.every((name) => question[name] === before[name]);
    this.update(approach && keepsMethod ? withApproach(question, approach) : changeSettings(question, {}));
    const moves = describeMoves(question, this.settings);
    if (moves.length > 0) this.app.toasts.show(moves.join(' '));
  }

  /** Refuses a remedy that cannot stand beside the other settings. */
  apply(remedy: Remedy): void {
    const changed = withRemedy(this.settings, remedy);
    const names = Object.keys(remedy.changes) as SettingName[];
    changeSettings(this.settings, Object.fromEntries(names.map((name) => [name, changed[name]])));
    this.ask({ ...changed, covariates: changed.covariates.filter((name) => !changed.exclude.includes(name)) });
  }

  /** A test of whether the dataset that is open now still is. */
  stillOpen(): () => boolean {
    const dataset = this.#dataset;
    return () => dataset === this.#dataset;
  }

  async #compute(): Promise<void> {
    const [dataset, { compute }, stillOpen] = [this.#dataset, this.settings, this.stillOpen()];
    if (!dataset) return;
    let table: ComputedTable = { compute: [], columns: dataset.columns };
    try {
      if (compute.length > 0)
        table = { compute, columns: await this.app.host.call('dataset.columns', { datasetId: dataset.id, compute }) };
    } catch (error) {
      table.problem = toFailure(error).message;
    }
    if (stillOpen() && JSON.stringify(compute) === JSON.stringify(this.settings.compute)) this.table = table;
  }
}
