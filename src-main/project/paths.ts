import { accessSync, closeSync, constants, existsSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { APPLICATION_ID } from './schema';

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

const SQLITE_MAGIC = 'SQLite format 3\0';
const APPLICATION_ID_OFFSET = 68;

/** Null for a file that is not an SQLite database. */
export function applicationIdOf(path: string): number | null {
  const header = Buffer.alloc(100);
  const descriptor = openSync(path, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  const isDatabase = header.toString('latin1', 0, SQLITE_MAGIC.length) === SQLITE_MAGIC;
  return isDatabase ? header.readUInt32BE(APPLICATION_ID_OFFSET) : null;
}

/** By its name or by its first bytes, since a project can be given any name. */
export function isProject(path: string): boolean {
  try {
    return isProjectName(path) || (statSync(path).isFile() && applicationIdOf(path) === APPLICATION_ID);
  } catch {
    return false;
  }
}

/** A file that nobody may write to counts as protected for an administrator too. */
export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    const stats = statSync(path);
    return stats.isDirectory() || (stats.mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function canonical(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Some virtual drives on Windows cannot answer, and Windows ignores letter case.
    return resolve(path).toLowerCase();
  }
}

/** Sees through links, and through letter case where the system ignores it. */
export function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
  // WebDAV and some network shares give every file the number 0.
  if (first.ino === 0n || second.ino === 0n) return canonical(a) === canonical(b);
  return first.ino === second.ino && first.dev === second.dev;
}

/** A file's size and the time of its last change, which a renaming keeps; '' if there is no such file. */
export function stampOf(path: string): string {
  const stats = existsSync(path) ? statSync(path, { bigint: true }) : null;
  return stats?.isFile() ? `${stats.size} ${stats.mtimeNs}` : '';
}
