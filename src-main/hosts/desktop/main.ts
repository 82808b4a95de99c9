import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { app, dialog } from 'electron';
import type { CommandName } from '@shared/api/commands';
import { toFailure } from '@shared/errors';
import { description, productName, version } from '../../../package.json';
import { Backend } from '../../api/backend';
import { isProject } from '../../project/paths';
import { homeFolder, resourcesFolder } from '../node/locations';
import { connectWindow } from './bridge';
import { installMenu } from './menu';
import { restrictPages, servePages } from './security';
import { startUtilityProcess } from './utility-processes';
import { openWindow } from './window';

function projectIn(argv: string[], folder: string): string | undefined {
  const path = argv.slice(1).find((word) => !word.startsWith('--') && isProject(resolve(folder, word)));
  return path && resolve(folder, path);
}

/** Opens the window. Returns a function that brings it forward, with a project if one is named. */
async function launch(): Promise<(project?: string) => Promise<void>> {
  await app.whenReady();
  servePages();
  const backend = new Backend({
    home: homeFolder(),
    resources: resourcesFolder(),
    startFolder: app.getPath('home'),
    startWorker: startUtilityProcess,
    workers: availableParallelism(),
  });
  const window = openWindow();
  const listening = connectWindow(window, backend);
  // The AppImage's own start script does this where the system restricts user namespaces.
  if (process.env.APPIMAGE && app.commandLine.hasSwitch('no-sandbox')) {
    const message =
      'Chromium’s sandbox is off, because this system restricts user namespaces. The .deb package keeps it on.';
    void listening.then(() => backend.emit({ type: 'problem', message }));
  }
  const isBusy = (): boolean => backend.services.jobs.list().length > 0;
  let isResponsive = true;
  window.on('unresponsive', () => (isResponsive = false));
  window.on('responsive', () => (isResponsive = true));
  window.on('close', (event) => {
    // A page that cannot ask must not hold the window open.
    if (!isBusy() || !isResponsive || window.webContents.isCrashed()) return;
    event.preventDefault();
    if (window.isMinimized()) window.restore();
    backend.emit({ type: 'close-window' });
  });
  // Nobody is there to answer when the system ends the app. A run that this stops is saved as interrupted.
  process.once('SIGTERM', () => window.destroy());
  window.on('closed', () => {
    backend.close();
    app.quit();
  });

  async function openProject(path: string): Promise<void> {
    if (isBusy()) return backend.emit({ type: 'open-project', path });
    const { reply } = await backend.answer('project.open', { path });
    await listening;
    if (!reply.ok) backend.emit({ type: 'problem', message: reply.failure.message });
  }

  async function sendCommand(command: CommandName): Promise<void> {
    // The page may open a file chooser only after a user gesture, and a menu click is not one until it is passed on.
    await window.webContents.executeJavaScript('0', true);
    backend.emit({ type: 'command', command });
  }

  let shownRecents: string | undefined;
  backend.listen((event) => {
    if (event.type !== 'workspace') return;
    const { recents } = event.workspace;
    // Replacing the menu closes it under the user's hand.
    if (JSON.stringify(recents) === shownRecents) return;
    shownRecents = JSON.stringify(recents);
    installMenu(recents, {
      command: (command) => void sendCommand(command),
      openProject: (path) => void openProject(path),
    });
  });

  return async (project) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    if (project) await openProject(project);
  };
}

function failToStart(error: unknown): void {
  dialog.showErrorBox('Kindred could not start', toFailure(error).message);
  app.exit(1);
}

app.setName(productName);
app.setPath('userData', join(homeFolder(), 'electron'));
app.setAboutPanelOptions({ applicationName: productName, applicationVersion: version, credits: description });

if (app.requestSingleInstanceLock()) {
  restrictPages();
  const launched = launch();
  const show = (project?: string): void => void launched.then((bringForward) => bringForward(project), failToStart);
  app.on('second-instance', (_, argv, folder) => show(projectIn(argv, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  show(projectIn(process.argv, process.cwd()));
} else app.quit();
