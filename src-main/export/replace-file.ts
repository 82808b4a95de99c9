import { randomBytes } from 'node:crypto';
import { chmod, constants, access, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '@shared/errors';

/** A file's content, whole or in pieces that are written as they come. */
export type Content = string | Uint8Array | Iterable<string> | AsyncIterable<Uint8Array>;

const NO_PERMISSION = 'you may not write there. Choose another place, or change its permissions.';
const NO_FOLDER = 'its folder does not exist. Create the folder, or choose another.';
const NO_SPACE = 'the disk is full. Free some space, or choose another disk.';
const PROBLEMS: Record<string, string> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EROFS: 'the disk is read-only. Choose another.',
  EISDIR: 'it is a folder. Give the name of a file.',
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: 'the file is too large for that disk. Choose another.',
  EBUSY: 'another program has it open. Close it there, or choose another name.',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one.',
  ELOOP: 'it is a link that leads back to itself. Choose another name.',
};

/** Writes beside `path` and then renames, so that a failure leaves an existing file whole. */
export async function replaceFile(path: string, content: Content): Promise<void> {
  try {
    const existing = await stat(path).catch(() => null);
    // A pipe or a device, such as /dev/stdout, is written to and never replaced.
    if (existing && !existing.isFile()) return await writeFile(path, content);
    // A rename would go past a file's own write protection.
    if (existing) await access(path, constants.W_OK);
    await writeThenRename(existing ? await realpath(path) : path, content, existing?.mode);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const problem = PROBLEMS[code];
    if (!problem) throw error;
    // A full disk is no mistake in what the user asked for.
    throw new (problem === NO_SPACE || code === 'EFBIG' ? Error : InputError)(`Cannot write ${path}: ${problem}`);
  }
}

async function writeThenRename(path: string, content: Content, mode: number | undefined): Promise<void> {
  const temporary = join(dirname(path), `.kindred-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(temporary, 'wx', mode);
  try {
    try {
      await writeFile(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    if (mode !== undefined) await chmod(temporary, mode);
    await renameWhenFree(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

const RETRY_DELAYS_MS = [50, 100, 200, 400, 800];

/** Windows refuses to replace a file that is open: briefly for a virus scanner, and for as long as Excel shows it. */
async function renameWhenFree(from: string, to: string): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await rename(from, to);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (process.platform !== 'win32' || !['EPERM', 'EACCES', 'EBUSY'].includes(code)) throw error;
      // Writing beside it worked, so permissions are not the cause.
      if (attempt === RETRY_DELAYS_MS.length) throw Object.assign(error as Error, { code: 'EBUSY' });
      await setTimeout(RETRY_DELAYS_MS[attempt]);
    }
  }
}
