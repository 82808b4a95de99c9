import type { ImportOptions } from '@shared/import-options';
import type { Dataset, DatasetSummary } from '@shared/project';
import { counted } from '@shared/words';
import type { App, PendingImport } from './app.svelte';

type Update = Pick<PendingImport, 'updates' | 'options'>;

export const PROJECT_EXTENSION = '.kindred';

/** With work under way the user is asked, over any dialog that is open. Only closing the window stops a study. */
async function mayLeave(app: App, what: 'project' | 'window' = 'project'): Promise<boolean> {
  if (app.dialog?.kind === 'leave') app.dialog.answer(false);
  const jobs = what === 'window' ? app.jobs : app.projectJobs;
  return jobs.length === 0 || new Promise((answer) => (app.dialog = { kind: 'leave', what, answer }));
}

export async function closeWindow(app: App): Promise<void> {
  if (await mayLeave(app, 'window')) await app.host.closeWindow?.();
}

async function leaveForStart(app: App, call: 'project.new' | 'project.close'): Promise<void> {
  if (!(await mayLeave(app))) return;
  await app.attempt(async () => {
    await app.host.call(call, {});
    app.show('start');
  });
}

export const newProject = (app: App): Promise<void> => leaveForStart(app, 'project.new');
export const closeProject = (app: App): Promise<void> => leaveForStart(app, 'project.close');

export async function openProject(app: App, path: string): Promise<void> {
  if (path === app.project?.path) return app.resume();
  if (!(await mayLeave(app))) return;
  await app.attempt(async () => {
    await app.host.call('project.open', { path });
    app.resume();
  });
}

export async function chooseProject(app: App): Promise<void> {
  const { dialogs } = app.host;
  if (!dialogs) {
    if (await mayLeave(app)) app.dialog = { kind: 'open-project' };
    return;
  }
  const path = await app.attempt(() => dialogs.chooseProject());
  if (path) await openProject(app, path);
}

export async function saveProjectAs(app: App, path: string, overwrite: boolean): Promise<void> {
  await app.host.call('project.saveAs', { path, overwrite });
  app.toasts.show(`Saved as ${app.project?.path ?? path}`);
}

export async function chooseSavePath(app: App): Promise<void> {
  const { dialogs } = app.host;
  if (!dialogs) return void (app.dialog = { kind: 'save-as' });
  await app.attempt(async () => {
    const path = await dialogs.chooseSavePath(`${app.project?.name}${PROJECT_EXTENSION}`);
    if (path) await saveProjectAs(app, path, true);
  });
}

/** A project opens; anything else goes to the Import screen. */
export async function openFile(app: App, file: File, update?: Update): Promise<void> {
  app.receiving = file.name;
  const path = await app.attempt(() => app.host.pathOf(file));
  app.receiving = null;
  if (!path) return;
  if (!file.name.toLowerCase().endsWith(PROJECT_EXTENSION)) {
    app.pendingImport = { path, fileName: file.name, ...update };
    return app.show('import');
  }
  const before = app.project?.path;
  await openProject(app, path);
  if (app.host.kind === 'browser' && app.project?.path !== before) {
    const action = { label: 'Save As…', run: () => chooseSavePath(app) };
    app.toasts.show(`A browser hands over only a copy, so changes will not reach your ${file.name}.`, action);
  }
}

function chooseFile(app: App, update?: Update): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.onchange = () => input.files?.[0] && openFile(app, input.files[0], update);
  input.click();
}

export const chooseTable = (app: App): void => chooseFile(app);

/** The Import screen reads the newer file as the dataset's own was read. */
export async function chooseNewerTable(app: App, { id, name }: DatasetSummary): Promise<void> {
  const dataset = await app.attempt(() => app.host.call('dataset.get', { datasetId: id }));
  if (dataset) chooseFile(app, { updates: { id, name }, options: dataset.source.options });
}

/** The Import screen, on the dataset's own file. Where that was pasted or uploaded, the user chooses it again. */
export function readAgain(app: App, { id, name, source }: Dataset, options = source.options): void {
  const update = { updates: { id, name }, options };
  if (source.path === null) return chooseFile(app, update);
  app.pendingImport = { path: source.path, fileName: source.fileName, ...update };
  app.show('import');
}

/** Replaces the dataset's table, says what has changed, and offers to run again. */
export async function updateDataset(app: App, datasetId: number, path: string, options: ImportOptions): Promise<void> {
  const { changed, notes } = await app.host.call('dataset.update', { datasetId, path, options });
  app.openDataset(datasetId, 'data');
  if (changed) return void (app.dialog = { kind: 'updated', notes });
  app.rereadDataset();
  app.toasts.show('The file holds the same data, so nothing has changed.');
}

export async function runExample(app: App, exampleId: string): Promise<void> {
  const started = await app.attempt(() => app.host.call('example.run', { exampleId }));
  if (started) app.openRun(started.runId, 'groups');
}

export function renameDataset(app: App, { id: datasetId, name }: DatasetSummary): void {
  const save = (name: string): unknown => app.attempt(() => app.host.call('dataset.rename', { datasetId, name }));
  app.dialog = { kind: 'rename', title: 'Rename dataset', name, save };
}

export async function deleteDataset(app: App, { id: datasetId, name }: DatasetSummary): Promise<void> {
  const runs = app.project?.runs.filter((run) => run.datasetId === datasetId).length;
  const restore = async (): Promise<void> => {
    await app.host.call('dataset.restore', { datasetId });
    app.openDataset(datasetId);
  };
  await app.attempt(async () => {
    await app.host.call('dataset.delete', { datasetId });
    const message = `Deleted “${name}”${runs ? ` and its ${counted(runs, 'run')}` : ''}`;
    app.toasts.offerUndo(message, () => app.attempt(restore));
  });
}
