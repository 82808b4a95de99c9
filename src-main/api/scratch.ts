import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { safeFileName } from './file-names';

/** A private folder for pasted, uploaded and downloaded files, which goes when the app does. */
export class Scratch {
  private folder: string | null = null;

  reserve(fileName: string): string {
    this.folder ??= mkdtempSync(join(tmpdir(), 'kindred-'));
    return join(mkdtempSync(this.folder + sep), safeFileName(fileName));
  }

  holds(path: string): boolean {
    return this.folder !== null && path.startsWith(this.folder + sep);
  }

  clear(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
    this.folder = null;
  }
}
