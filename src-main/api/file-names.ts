import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

export const PROJECT_EXTENSION = '.kindred';

export const isProjectName = (path: string): boolean => path.toLowerCase().endsWith(PROJECT_EXTENSION);

export const projectName = (path: string): string =>
  isProjectName(path) ? basename(path).slice(0, -PROJECT_EXTENSION.length) : basename(path);

/** Where a project lives until the user gives it a place, so that no work waits on a dialog to be saved. */
export const untitledFolder = (home: string): string => resolve(home, 'projects');

export const isUntitled = (home: string, path: string): boolean => dirname(path) === untitledFolder(home);

const MOST_CHARACTERS = 60;

/** A user's text as a file name that every system accepts and that cannot leave its folder. */
export function safeFileName(text: string): string {
  const characters = [...text.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*]+/gu, '_')];
  // A long name loses its middle, since its end may be the extension.
  characters.splice(MOST_CHARACTERS / 2, Math.max(0, characters.length - MOST_CHARACTERS));
  const name = characters.join('').replace(/^[. ]+|[. ]+$/g, '');
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name) ? `_${name}` : name || 'Untitled';
}

export function freeProjectPath(folder: string, name: string): string {
  const stem = join(folder, safeFileName(name));
  let path = stem + PROJECT_EXTENSION;
  for (let copy = 2; existsSync(path); copy++) path = `${stem} ${copy}${PROJECT_EXTENSION}`;
  return path;
}
