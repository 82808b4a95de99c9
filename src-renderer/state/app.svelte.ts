import type { AppEvent } from '@shared/api/transport';
import type { Job, Workspace } from '@shared/api/views';
import { toFailure } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import type { Note, Remedy } from '@shared/notes';
import { hasAnswer } from '@shared/project';
import type { Dataset, FinishedRun, Run, RunSummary } from '@shared/project';
import type { Settings } from '@shared/settings/definitions';
import type { StepKind, StepPlace } from '../data/steps';
import type { Host } from '../host/host';
import { RunCache } from './run-cache';
import { isDatasetScreen, isResultScreen } from './screens';
import type { ResultScreen, Screen } from './screens';
import { SetupDraft } from './setup-draft.svelte';
import { Theme } from './theme.svelte';
import { Toasts } from './toasts.svelte';

/** A file on the Import screen. */
export interface PendingImport {
  path: string;
  fileName: string;
  /** The dataset whose table the file is to replace. */
  updates?: Pick<Dataset, 'id' | 'name'>;
  /** The options to start from. */
  options?: ImportOptions;
}

export type OpenDialog =
  | { kind: 'help' | 'open-project' | 'save-as' }
  | { kind: 'sweep'; datasetId: number; settings: Settings }
  | { kind: 'rename'; title: string; name: string; save: (name: string) => unknown }
  | { kind: 'leave'; what: 'project' | 'window'; answer: (leave: boolean) => void }
  | { kind: 'step'; place: StepPlace }
  | { kind: 'levels'; column: string }
  | { kind: 'updated'; notes: Note[] }
  | { kind: 'command'; command: string };

/** A run that is under way is drawn again only when this changes. */
const progressOf = (run: Run | null): string => `${run?.id} ${run?.status} ${run?.analysis?.splitCount}`;

/** What the window shows. It mirrors the back end's workspace, and adds where the user is in it. */
export class App {
  readonly theme = new Theme();
  readonly toasts = new Toasts();
  readonly setup: SetupDraft = new SetupDraft(this);

  workspace = $state.raw<Workspace>({ project: null, recents: [], examples: [] });
  jobs = $state.raw<Job[]>([]);
  screen = $state<Screen>('start');
  dialog = $state.raw<OpenDialog | null>(null);
  pendingImport = $state.raw<PendingImport | null>(null);
  /** The name of a file that is on its way to the back end. */
  receiving = $state<string | null>(null);
  exportMenuOpen = $state(false);
  runDetailsOpen = $state(false);
  datasetId = $state<number | null>(null);
  runId = $state<number | null>(null);
  /** The predictor that every view marks. */
  selectedPredictor = $state<string | null>(null);
  /** The row, from 0, that Data scrolls to and marks. */
  markedRow = $state.raw<{ row: number } | null>(null);
  compared = $state.raw<number[]>([]);
  /** Why the open dataset, or the open run, could not be read. */
  problems = $state<{ dataset?: string; run?: string }>({});

  readonly #runs: RunCache;
  #dataset = $state.raw<Dataset | null>(null);
  #run = $state.raw<Run | null>(null);
  #datasetRead = Promise.resolve();
  #runReads = 0;
  #lastResultScreen: ResultScreen = 'groups';
  /** The very array that `compared` holds while it is a sweep that was opened whole. */
  #sweepRuns: number[] | null = null;

  readonly project = $derived(this.workspace.project);
  /** The work that closing the project would stop. */
  readonly projectJobs = $derived(this.jobs.filter(({ kind }) => kind !== 'study'));
  readonly readOnly = $derived(this.project?.readOnly ?? false);
  readonly datasetSummary = $derived(this.project?.datasets.find(({ id }) => id === this.datasetId) ?? null);
  readonly runSummary = $derived(this.project?.runs.find(({ id }) => id === this.runId) ?? null);
  /** Null while it loads. */
  readonly dataset = $derived(
    this.#dataset?.id === this.datasetId && this.#dataset.fingerprint === this.datasetSummary?.fingerprint
      ? this.#dataset
      : null,
  );

  // Read apart, so that `run` keeps its identity, and the figures their state, while other runs come and go.
  readonly #runName = $derived(this.runSummary?.name ?? '');
  /** Null until the open run has an answer and is loaded. */
  readonly run = $derived(
    this.#run?.analysis && this.#run.id === this.runId ? ({ ...this.#run, name: this.#runName } as FinishedRun) : null,
  );

  constructor(readonly host: Host) {
    this.#runs = new RunCache(host);
  }

  async connect(): Promise<void> {
    this.host.onEvent((event) => this.#receive(event));
    this.#adopt(await this.host.call('workspace.get', {}));
    this.jobs = await this.host.call('job.list', {});
  }

  /** Answers undefined after showing the error. */
  async attempt<Value>(
    action: () => Promise<Value>,
    onRemedy?: (remedy: Remedy) => unknown,
  ): Promise<Value | undefined> {
    try {
      return await action();
    } catch (error) {
      this.toasts.fail(error, onRemedy);
    }
  }

  show(screen: Screen): void {
    if ((isDatasetScreen(screen) || isResultScreen(screen)) && this.datasetId === null) return;
    if (isResultScreen(screen)) this.#lastResultScreen = screen;
    if (screen !== this.screen) this.toasts.dropHint();
    this.screen = screen;
    this.exportMenuOpen = false;
  }

  /** Goes to the furthest point that the work has reached. */
  resume(): void {
    if (this.datasetId === null) this.show('start');
    else this.show(this.runId === null ? 'data' : 'groups');
  }

  /** The result tabs follow, with the dataset's latest run. */
  openDataset(datasetId: number, screen: Screen = isDatasetScreen(this.screen) ? this.screen : 'data'): void {
    if (datasetId !== this.datasetId) {
      this.#selectDataset(datasetId);
      this.#selectRun(this.#latestRunId());
    }
    this.show(screen);
  }

  openRun(runId: number, screen: Screen = this.#lastResultScreen): void {
    const run = this.project?.runs.find(({ id }) => id === runId);
    if (!run) return;
    if (run.datasetId !== this.datasetId) this.#selectDataset(run.datasetId);
    if (runId !== this.runId) this.#selectRun(runId);
    this.show(screen);
  }

  /** Set-up, filled with the open run's settings if there is one. */
  async openSetup(): Promise<void> {
    const { datasetId, runSummary } = this;
    await this.#datasetRead;
    if (datasetId !== this.datasetId) return;
    this.show('setup');
    if (!runSummary) return;
    this.setup.update(runSummary.settings);
    this.toasts.hint(`These are the settings of “${runSummary.name}”. Running them adds a new run.`);
  }

  /** Set-up, filled with a run's settings as the remedy changes them. */
  async applyRemedy(
    { datasetId, settings }: Pick<RunSummary, 'datasetId' | 'settings'>,
    remedy: Remedy,
  ): Promise<void> {
    this.openDataset(datasetId, 'setup');
    await this.#datasetRead;
    if (datasetId !== this.datasetId) return;
    this.setup.update(settings);
    if (this.remedySetup(remedy) && !remedy.option) {
      this.toasts.hint(`The set-up now has this change: “${remedy.label}”. Running it adds a new run.`);
    }
  }

  /** Changes the open set-up, and leads to the control of any value that only the user can choose. */
  remedySetup(remedy: Remedy): boolean {
    this.toasts.dropHint();
    try {
      this.setup.apply(remedy);
    } catch (error) {
      this.toasts.fail(error, (next) => this.remedySetup(next));
      return false;
    }
    if (remedy.option === 'asNumeric' || remedy.option === 'asCategorical') this.show('data');
    else if (remedy.option === 'compute' || remedy.option === 'where') this.editStep(remedy.option);
    else if (remedy.option) {
      this.show('setup');
      this.setup.sought = remedy.option;
    }
    return true;
  }

  /** Opens the editor on a computed column or a filter, by default a new one. */
  editStep(kind: StepKind, at = this.setup.settings[kind].length): void {
    this.dialog = { kind: 'step', place: { kind, at } };
  }

  /** Data, with the row (from 0) scrolled to and marked. */
  showRow(datasetId: number, row: number): void {
    this.openDataset(datasetId, 'data');
    this.markedRow = { row };
  }

  openSweep(datasetId: number, settings: Settings): void {
    this.dialog = { kind: 'sweep', datasetId, settings };
  }

  compareSweep(runIds: number[]): void {
    this.compared = this.#sweepRuns = runIds;
    this.show('compare');
  }

  /** A sweep's runs are folded away, and would be compared unseen. So a tick on another run starts afresh. */
  tickRun(runId: number): void {
    if (this.compared === this.#sweepRuns && !this.compared.includes(runId)) this.compared = [];
    this.toggleCompared(runId);
  }

  toggleCompared(runId: number): void {
    const others = this.compared.filter((id) => id !== runId);
    this.compared = others.length < this.compared.length ? others : [...others, runId];
  }

  /** For a change that leaves the table as it is, such as the file that it comes from. */
  rereadDataset(): void {
    this.#selectDataset(this.datasetId);
  }

  loadRun(runId: number): Promise<Run> {
    return this.#runs.load(this.project?.runs.find(({ id }) => id === runId) ?? { id: runId, status: 'done' });
  }

  /** Takes in a report that the back end has just saved with the run. */
  patchRun(runId: number, reports: Partial<Pick<Run, 'models' | 'baselines'>>): void {
    this.#runs.forget(runId);
    if (this.#run?.id === runId) this.#run = { ...this.#run, ...reports };
  }

  #receive(event: AppEvent): void {
    if (event.type === 'workspace') this.#adopt(event.workspace);
    else if (event.type === 'jobs') this.jobs = event.jobs;
    else if (event.type === 'problem') this.toasts.fail(event.message);
  }

  #adopt(workspace: Workspace): void {
    const { project, runSummary, datasetSummary } = this;
    this.workspace = workspace;
    // Save As changes the path and nothing else, and the user stays where they were.
    const sameContent =
      datasetSummary !== null &&
      this.datasetSummary?.fingerprint === datasetSummary.fingerprint &&
      this.runSummary?.createdAt === runSummary?.createdAt;
    if (project?.path !== this.project?.path) {
      this.#runs.clear();
      this.toasts.dropActions();
      if (sameContent) this.#readAgain();
      else this.#enterProject();
    }
    if (!this.datasetSummary) this.#selectLatest();
    else if (!this.runSummary) this.#selectRun(this.#latestRunId());
    // A run that is under way announces each refinement of its answer.
    else if (this.runSummary.status === 'running' || this.runSummary.status !== runSummary?.status)
      void this.#readRun();
    const updated =
      this.datasetSummary?.id === datasetSummary?.id &&
      this.datasetSummary?.fingerprint !== datasetSummary?.fingerprint;
    if (updated) {
      this.markedRow = null;
      this.#selectDataset(this.datasetId);
    }
    const kept = this.compared.filter((runId) => this.project?.runs.some(({ id }) => id === runId));
    if (kept.length < this.compared.length) this.compared = kept;
  }

  #readAgain(): void {
    this.#selectDataset(this.datasetId);
    this.#selectRun(this.runId);
  }

  #enterProject(): void {
    // A dialog is about the project that it was opened in.
    if (this.dialog?.kind !== 'leave') this.dialog = null;
    this.compared = [];
    this.#dataset = this.#run = null;
    this.#selectLatest();
    if (this.datasetId !== null || this.screen === 'compare') this.resume();
  }

  #selectLatest(): void {
    this.#selectDataset(this.project?.runs.at(-1)?.datasetId ?? this.project?.datasets.at(-1)?.id ?? null);
    this.#selectRun(this.#latestRunId());
    if (this.datasetId === null && (isDatasetScreen(this.screen) || isResultScreen(this.screen))) this.show('start');
  }

  /** A sweep's last run is its most extreme setting, and no answer to come back to. */
  #latestRunId(): number | null {
    const runs = this.project?.runs.filter((run) => run.datasetId === this.datasetId) ?? [];
    return (runs.filter(({ sweepId }) => sweepId === null).at(-1) ?? runs.at(-1))?.id ?? null;
  }

  #selectDataset(datasetId: number | null): void {
    if (datasetId !== this.datasetId) this.selectedPredictor = this.markedRow = null;
    this.datasetId = datasetId;
    this.problems.dataset = undefined;
    if (datasetId !== null) this.#datasetRead = this.#readDataset(datasetId);
  }

  #selectRun(runId: number | null): void {
    this.runId = runId;
    this.problems.run = undefined;
    void this.#readRun();
  }

  /** A test of whether an answer that was asked for now is still wanted when it comes. */
  #stillOpen(key: 'datasetId' | 'runId'): () => boolean {
    const [path, id] = [this.project?.path, this[key]];
    return () => this.project?.path === path && this[key] === id;
  }

  async #readDataset(datasetId: number): Promise<void> {
    const wanted = this.#stillOpen('datasetId');
    try {
      const dataset = await this.host.call('dataset.get', { datasetId });
      if (!wanted()) return;
      await this.setup.open(dataset);
      if (wanted()) this.#dataset = dataset;
    } catch (error) {
      if (wanted()) this.problems.dataset = toFailure(error).message;
    }
  }

  async #readRun(): Promise<void> {
    if (!this.runSummary || !hasAnswer(this.runSummary)) return;
    const [stillOpen, read] = [this.#stillOpen('runId'), ++this.#runReads];
    const wanted = (): boolean => stillOpen() && read === this.#runReads;
    try {
      const run = await this.#runs.load(this.runSummary);
      if (wanted() && (run.status !== 'running' || progressOf(run) !== progressOf(this.#run))) this.#run = run;
    } catch (error) {
      if (wanted()) this.problems.run = toFailure(error).message;
    }
  }
}
