import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { shellWord } from '@shared/wording/remedies';
import { builtFile } from '../node/locations';
import { electronPackage, fetchRuntime, installedRuntime } from './electron-runtime';
import { printAside, statusPrinter } from './output';

/** A failure this early means that the app never opened. */
const START_UP_MS = 10_000;
/** What Chromium says when the system allows it neither user namespaces nor its own helper. */
const NO_SANDBOX = /SUID sandbox helper|No usable sandbox|Failed to move to new namespace/;

/** Resolves when the app ends. */
export async function runElectron(runtime: string, operands: string[]): Promise<string | null> {
  // Terminals inside editors set this, and it would make Electron a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startedAt = Date.now();
  const child = spawn(runtime, operands, { stdio: ['inherit', 'inherit', 'pipe'], env });
  let lacksSandbox = false;
  const lines = createInterface(child.stderr).on('line', (line) => {
    lacksSandbox ||= NO_SANDBOX.test(line);
    if (!lacksSandbox) process.stderr.write(`${line}\n`);
  });
  const lastLine = new Promise((resolve) => lines.on('close', resolve));
  const stop = (): void => void child.kill();
  process.once('SIGTERM', stop);
  const code = await new Promise((resolve) => child.on('error', resolve).on('exit', resolve));
  process.off('SIGTERM', stop);
  // A program that the app opened may hold the pipe for much longer.
  await Promise.race([lastLine, setTimeout(1000, null, { ref: false })]);
  child.stderr.destroy();

  if (code === 0) return null;
  if (lacksSandbox) {
    const helper = shellWord(join(dirname(runtime), 'chrome-sandbox'));
    return (
      'Chromium’s sandbox needs user namespaces, which this system restricts. Install the .deb package, or let its ' +
      `helper do without them: sudo chown root ${helper} && sudo chmod 4755 ${helper}`
    );
  }
  if (Date.now() - startedAt < START_UP_MS) return 'Electron failed to start';
  throw new Error('The desktop app stopped unexpectedly. Your work is saved: open it again.');
}

/** Runs the desktop app to its end. Resolves with null, or with what kept it from opening. */
export async function runDesktopApp(operands: string[]): Promise<string | null> {
  const { DISPLAY, WAYLAND_DISPLAY, ELECTRON_OVERRIDE_DIST_PATH } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'there is no display';

  const folder = electronPackage();
  if (folder && !ELECTRON_OVERRIDE_DIST_PATH && !installedRuntime(folder)) {
    printAside('Downloading Electron’s runtime. This happens once.');
    const show = statusPrinter();
    const problem = await fetchRuntime(folder, (bytes) => show(`Downloaded ${Math.round(bytes / 1e6)} MB`));
    show(null);
    if (problem) return `Electron’s runtime could not be downloaded (${problem}). Behind a proxy, set HTTPS_PROXY`;
  }
  const runtime = installedRuntime(folder);
  if (!runtime) return 'this installation has no Electron';

  const isRoot = process.getuid?.() === 0;
  if (isRoot)
    printAside(
      'Warning: Chromium’s sandbox is off, because it cannot run as root. Start Kindred as an ordinary user to keep it.',
    );
  return runElectron(runtime, [builtFile('main/desktop.js'), ...(isRoot ? ['--no-sandbox'] : []), ...operands]);
}
