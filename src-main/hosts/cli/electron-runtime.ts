import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export function electronPackage(): string | null {
  try {
    return dirname(createRequire(__filename).resolve('electron/package.json'));
  } catch {
    return null;
  }
}

/** Where Electron's package looks for its runtime. Asking the package would start a download that nothing can stop. */
export function installedRuntime(folder: string | null): string | null {
  // Its installer writes this file last, so a runtime without one is half unpacked.
  const pathFile = folder && join(folder, 'path.txt');
  const program = pathFile && existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : null;
  const given = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const path = given ? join(given, program ?? 'electron') : program && join(folder!, 'dist', program);
  return path && existsSync(path) ? path : null;
}

function bytesIn(folder: string): number {
  try {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
      statSync(join(folder, name)),
    );
    return files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
  } catch {
    // It does not exist yet, or a file has just moved.
    return 0;
  }
}

/** How long nothing may arrive: before the first byte, and after it. A download that moves has no limit. */
const PATIENCE_MS = { start: 20_000, pause: 120_000 };

/** Runs Electron's own installer, and follows the files that it writes. Resolves with null, or with what went wrong. */
export async function fetchRuntime(
  folder: string,
  onBytes: (downloaded: number) => void,
  patience = PATIENCE_MS,
): Promise<string | null> {
  const dist = join(folder, 'dist');
  for (const leftOver of [join(folder, 'path.txt'), dist]) rmSync(leftOver, { recursive: true, force: true });
  const downloads = mkdtempSync(join(tmpdir(), 'kindred-electron-'));
  const places = { TMPDIR: downloads, TMP: downloads, TEMP: downloads };
  // Node and the installer each read HTTPS_PROXY only when they are told to.
  const env = {
    ...process.env,
    ...places,
    NODE_USE_ENV_PROXY: '1',
    ELECTRON_GET_USE_PROXY: '1',
    NODE_NO_WARNINGS: '1',
  };
  const child = spawn(process.execPath, [join(folder, 'install.js')], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const stop = (): void => void child.kill();
  process.once('SIGTERM', stop);

  let complaint = '';
  child.stderr.on('data', (text) => (complaint += text));
  let [seen, movedAt, hasStalled] = [0, Date.now(), false];
  const watch = setInterval(() => {
    const downloaded = bytesIn(downloads);
    const written = downloaded + bytesIn(dist);
    if (written > 0 && written !== seen) {
      [seen, movedAt] = [written, Date.now()];
      if (downloaded > 0) onBytes(downloaded);
    }
    hasStalled = Date.now() - movedAt > (seen > 0 ? patience.pause : patience.start);
    if (hasStalled) stop();
  }, 250);
  const code = await new Promise((resolve) => child.on('error', resolve).on('close', resolve));
  clearInterval(watch);
  process.off('SIGTERM', stop);
  rmSync(downloads, { recursive: true, force: true });
  if (code === 0) return null;
  return hasStalled
    ? 'the server stopped answering'
    : complaint.split('\n')[0].replace(/^\w*Error: /, '') || 'it was stopped';
}
