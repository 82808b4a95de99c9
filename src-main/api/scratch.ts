import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { InputError } from '@shared/errors';
import { safeFileName } from '../project/paths';

/** A private folder for pasted, uploaded and downloaded files, which goes when the app does. */
export class Scratch {
  private folder: string | null = null;

  reserve(fileName: string): string {
    this.folder ??= mkdtempSync(join(tmpdir(), 'kindred-'));
    return join(mkdtempSync(this.folder + sep), safeFileName(fileName));
  }

  holds(path: string): boolean {
    return this.folder !== null && resolve(path).startsWith(this.folder + sep);
  }

  /** The path of a file in this folder, and of no other. */
  require(path: string): string {
    if (this.holds(path) && existsSync(path)) return path;
    throw new InputError('That temporary file is gone. Make it again, then save it.');
  }

  /** Removes a reserved file, whole or half written. */
  release(path: string): void {
    rmSync(dirname(path), { recursive: true, force: true });
  }

  clear(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
    this.folder = null;
  }
}
