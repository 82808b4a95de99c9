import type { ImportOptions } from '@shared/import-options';
import type { Note } from '@shared/notes';
import type { Table } from '@shared/table';
import { assembleTable } from './assemble';
import { Reading } from './reading';

export interface ImportResult {
  table: Table;
  notes: Note[];
  /** The options in force, whether given or detected. Reading again with them gives the same table. */
  options: ImportOptions;
}

/** The share of the work that is done once the file's cells have been read. */
const CELLS_SHARE = 0.8;

/** Reads a whole file. Throws an InputError if it is unreadable, ambiguous or beyond the limits. */
export async function readTable(
  path: string,
  options: ImportOptions,
  onProgress?: (share: number) => void,
): Promise<ImportResult> {
  let reported = 0;
  const reading = new Reading(options, 'import', (share) => {
    // A file that turns out not to be UTF-8 is read again, but progress never runs backwards.
    if (share >= reported + 0.01) onProgress?.(CELLS_SHARE * (reported = share));
  });
  const table = await assembleTable(path, reading);
  onProgress?.(1);
  return { table, notes: reading.notes, options: reading.options };
}
