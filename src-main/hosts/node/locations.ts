import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** A file of the build, such as `main/cli.js`. Every bundle lies in the build's `main` folder. */
export const builtFile = (path: string): string => join(__dirname, '..', path);

function packageFolder(): string {
  let folder = __dirname;
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

export const resourcesFolder = (): string => join(packageFolder(), 'resources');

/** Kindred's own folder, which the desktop app and the browser host share. */
export function homeFolder(): string {
  const { KINDRED_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (KINDRED_HOME) return resolve(KINDRED_HOME);
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Kindred');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Kindred');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Kindred');
}
