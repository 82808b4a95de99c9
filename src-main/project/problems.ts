import { InputError } from '@shared/errors';
import { z } from '@shared/schema';

/** Raised while reading, where the content of a project contradicts itself. */
export class InconsistencyError extends Error {}

export function damaged(path: string, detail: string): InputError {
  return new InputError(`The project ${path} is damaged (${detail}). It was left as it is. Open a backup or a copy.`);
}

export function foreign(path: string): InputError {
  return new InputError(
    `${path} is not a Kindred project, and was left as it is. Choose a .kindred file, or import this one as a table.`,
  );
}

export function unwritable(path: string): InputError {
  return new InputError(
    `Kindred cannot write to ${path}: the file or its folder is read-only. Save the project in another folder.`,
  );
}

const KEPT = 'Everything saved earlier is safe.';

/** Rewords a failure of SQLite, of the file system or of validation so that it names the cause and the remedy. */
export function explain(error: unknown, path: string): unknown {
  if (error instanceof InconsistencyError) return damaged(path, error.message);
  if (error instanceof z.ZodError || error instanceof SyntaxError) return damaged(path, 'a saved record is not valid');
  const code = String((error as { code?: unknown } | null)?.code);
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)/.test(code)) {
    return new Error(`The disk is full, so ${path} could not be saved. ${KEPT} Free some space, or use Save As.`);
  }
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) {
    return new Error(`Another program is holding ${path}. Let it finish or close it, then try again.`);
  }
  if (code === 'SQLITE_READONLY_DBMOVED') {
    return new InputError(`${path} was moved or replaced while it was open. Use Save As to keep what is open here.`);
  }
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/.test(code)) return unwritable(path);
  if (code.startsWith('SQLITE_IOERR')) {
    return new Error(`The disk refused to read or write ${path}. ${KEPT} Check that it is connected and has room.`);
  }
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(path, 'part of the file is missing or overwritten');
  return error;
}
