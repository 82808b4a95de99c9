import type { CallInput } from '@shared/api/calls';
import type { Job } from '@shared/api/views';
import { EXPORT_FORMATS } from '@shared/export-formats';
import type { ExportFormat } from '@shared/export-formats';
import { withRemedy } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import type { RunSummary } from '@shared/project';
import type { Settings } from '@shared/settings/definitions';
import { changeSettings } from '@shared/settings/rules';
import { counted } from '@shared/words';
import type { App } from './app.svelte';

export const isPending = ({ status }: RunSummary): boolean => status === 'queued' || status === 'running';
export const canRetry = (run: RunSummary): boolean => !isPending(run) && run.status !== 'done';

export async function startRun(app: App, datasetId: number, settings: Settings, name?: string): Promise<void> {
  const started = await app.attempt(
    () => app.host.call('run.start', { datasetId, settings, name }),
    (remedy) => app.applyRemedy({ datasetId, settings }, remedy),
  );
  if (started) app.openRun(started.runId, 'groups');
}

/** Starts the open run again with `changes`. */
export async function runWith(app: App, changes: Partial<Settings>): Promise<void> {
  const run = app.runSummary;
  if (run) await app.attempt(() => startRun(app, run.datasetId, changeSettings(run.settings, changes)));
}

/** Stops a run that is under way, and starts it anew as the remedy changes it. */
export async function restartWith(app: App, run: RunSummary, remedy: Remedy): Promise<void> {
  await cancelRuns(app, [run]);
  await (remedy.option ? app.applyRemedy(run, remedy) : startRun(app, run.datasetId, withRemedy(run.settings, remedy)));
}

export async function labelRun(app: App, labels: CallInput<'run.label'>): Promise<void> {
  await app.attempt(() => app.host.call('run.label', labels));
}

export function renameRun(app: App, { id: runId, name }: RunSummary): void {
  app.dialog = { kind: 'rename', title: 'Rename run', name, save: (name) => labelRun(app, { runId, name }) };
}

export async function duplicateRun(app: App, runId: number): Promise<void> {
  app.openRun(runId, app.screen);
  await app.openSetup();
}

export async function retryRun(app: App, runId: number): Promise<void> {
  await app.attempt(() => app.host.call('run.retry', { runId }));
}

export async function cancelJobs(app: App, jobs: Job[]): Promise<void> {
  await app.attempt(() => app.host.call('job.cancel', { jobIds: jobs.map(({ id }) => id) }));
}

export async function cancelRuns(app: App, runs: RunSummary[]): Promise<void> {
  await cancelJobs(
    app,
    app.jobs.filter(({ runId }) => runs.some(({ id }) => id === runId)),
  );
}

export async function deleteRuns(app: App, runs: RunSummary[]): Promise<void> {
  const runIds = runs.map(({ id }) => id);
  const wasOpen = runIds.find((id) => id === app.runId);
  const restore = async (): Promise<void> => {
    await app.host.call('run.restore', { runIds });
    if (wasOpen) app.openRun(wasOpen, app.screen);
  };
  await app.attempt(async () => {
    await app.host.call('run.delete', { runIds });
    const what = runs.length === 1 ? `“${runs[0].name}”` : counted(runs.length, 'run');
    app.toasts.offerUndo(`Deleted ${what}`, () => app.attempt(restore));
  });
}

export async function exportRun(app: App, runId: number, format: ExportFormat): Promise<void> {
  const saved = await app.attempt(() => app.host.exportRun(runId, format));
  if (saved) app.toasts.show(`Exported: ${EXPORT_FORMATS[format].label}`);
}

/** Where the clipboard is refused, the command is shown to copy by hand. */
export async function copyCommand(app: App, runId: number): Promise<void> {
  const command = await app.attempt(() => app.host.call('run.command', { runId }));
  if (!command) return;
  const showCommand = (): unknown => (app.dialog = { kind: 'command', command });
  try {
    await navigator.clipboard.writeText(command);
    app.toasts.show('Copied the command that reproduces this run', { label: 'Show', run: showCommand });
  } catch {
    showCommand();
  }
}
