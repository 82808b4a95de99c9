import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { RecentProject } from '@shared/api/views';
import { z } from '@shared/schema';
import { isUntitled, projectName } from '../project/paths';

/** A small JSON file of conveniences. One that cannot be read or written is no reason to stop the app. */
export class PreferenceFile<Value> {
  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<Value>,
  ) {}

  read(): Value | null {
    try {
      return this.schema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
    } catch {
      return null;
    }
  }

  write(value: Value): void {
    try {
      const partial = `${this.path}.${process.pid}.partial`;
      mkdirSync(dirname(this.path), { recursive: true });
      writeFileSync(partial, JSON.stringify(value));
      renameSync(partial, this.path);
    } catch (error) {
      console.warn(`Kindred could not save ${this.path}: ${(error as Error).message}`);
    }
  }
}

const MOST_RECENTS = 20;

export class Recents {
  private readonly file: PreferenceFile<RecentProject[]>;

  constructor(private readonly home: string) {
    const entry = z.object({ path: z.string(), name: z.string(), openedAt: z.iso.datetime() });
    this.file = new PreferenceFile(join(home, 'recent.json'), z.array(entry));
  }

  /** A project on a drive that is not connected is hidden, not forgotten. */
  list(): RecentProject[] {
    return this.without(null).filter(({ path }) => existsSync(path));
  }

  add(path: string): void {
    const entry = { path, name: projectName(path), openedAt: new Date().toISOString() };
    // This list is the only way to an untitled project, so those never fall off it.
    const isKept = (recent: RecentProject, place: number): boolean =>
      place < MOST_RECENTS || isUntitled(this.home, recent.path);
    this.file.write([entry, ...this.without(path)].filter(isKept));
  }

  forget(path: string): void {
    this.file.write(this.without(path));
  }

  private without(path: string | null): RecentProject[] {
    return (this.file.read() ?? []).filter((recent) => recent.path !== path);
  }
}
