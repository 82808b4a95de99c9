import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { RecentProject } from '@shared/api/views';
import { z } from '@shared/schema';
import { projectName } from './file-names';
import { PreferenceFile } from './preferences';

const MOST_RECENTS = 20;

export class Recents {
  private readonly file: PreferenceFile<RecentProject[]>;

  constructor(home: string) {
    const entry = z.object({ path: z.string(), name: z.string(), openedAt: z.iso.datetime() });
    this.file = new PreferenceFile(join(home, 'recent.json'), z.array(entry));
  }

  /** A project on a drive that is not connected is hidden, not forgotten. */
  list(): RecentProject[] {
    return this.without(null).filter(({ path }) => existsSync(path));
  }

  add(path: string): void {
    const entry = { path, name: projectName(path), openedAt: new Date().toISOString() };
    this.file.write([entry, ...this.without(path)].slice(0, MOST_RECENTS));
  }

  forget(path: string): void {
    this.file.write(this.without(path));
  }

  private without(path: string | null): RecentProject[] {
    return (this.file.read() ?? []).filter((recent) => recent.path !== path);
  }
}
