import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Example } from '@shared/api/views';
import type { ImportOptions } from '@shared/import-options';
import type { Settings } from '@shared/settings/definitions';
import { resolveSettings } from '@shared/settings/rules';

export interface ExampleEntry extends Example {
  file: string;
  settings: Settings;
  options?: ImportOptions;
}

/** The bundled examples, with the full path of each one's table, and its own settings over the recommended ones. */
export function loadExamples(resources: string): ExampleEntry[] {
  const folder = join(resources, 'examples');
  const entries = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')) as ExampleEntry[];
  return entries.map((entry) => ({
    ...entry,
    file: join(folder, entry.file),
    settings: resolveSettings(entry.settings, 'recommended'),
  }));
}
