import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { z } from '@shared/schema';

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
