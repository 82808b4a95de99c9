import { spawn } from 'node:child_process';
import type { SpawnOptions } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { builtFile } from '../node/locations';
import { printAside } from './output';

const DOWNLOAD_LIMIT_MS = 120_000;
/** A failure this early means that the app never opened. */
const START_UP_MS = 10_000;

/** Resolves when the program ends, with whether it succeeded. */
function runProgram(program: string, operands: string[], options: SpawnOptions): Promise<boolean> {
  return new Promise((resolve) => {
    const child = spawn(program, operands, options);
    const stop = (): void => void child.kill();
    process.once('SIGTERM', stop);
    const settle = (succeeded: boolean): void => {
      process.off('SIGTERM', stop);
      resolve(succeeded);
    };
    child.on('error', () => settle(false)).on('exit', (code) => settle(code === 0));
  });
}

function electronPackage(): string | null {
  try {
    return dirname(createRequire(__filename).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** Where Electron's package looks for its runtime. Asking the package would start a download that nothing can stop. */
function installedRuntime(folder: string | null): string | null {
  const pathFile = folder && join(folder, 'path.txt');
  const program = pathFile && existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || (folder && join(folder, 'dist'));
  return dist && existsSync(join(dist, program)) ? join(dist, program) : null;
}

/** Runs the desktop app to its end. Resolves with null, or with what kept it from opening. */
export async function runDesktopApp(operands: string[]): Promise<string | null> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'there is no display';

  const folder = electronPackage();
  if (folder && !installedRuntime(folder)) {
    printAside('Downloading Electron’s runtime. This happens once.');
    await runProgram(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
  }
  const runtime = installedRuntime(folder);
  if (!runtime) return folder ? 'Electron’s runtime could not be downloaded' : 'this installation has no Electron';

  // Chromium refuses to start as root with its sandbox on.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // Terminals inside editors set this, and it would make Electron a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const startedAt = Date.now();
  if (await runProgram(runtime, [builtFile('main/desktop.js'), ...switches, ...operands], { stdio: 'inherit', env }))
    return null;
  if (Date.now() - startedAt < START_UP_MS) return 'Electron failed to start';
  throw new Error('The desktop app stopped unexpectedly. Your work is saved: open it again.');
}
