import type { ImportOptions } from '@shared/import-options';
import type { Note } from '@shared/notes';
import type { Table } from '@shared/table';
import { assembleTable } from './assemble';
import { readSource } from './formats';
import { fileInMemory, fileOnDisk } from './input-file';
import { Reading } from './reading';

export interface ImportResult {
  table: Table;
  notes: Note[];
  /** The options in force, whether given or detected. Reading again with them gives the same table. */
  options: ImportOptions;
}

/** The share of the work that is done once the file's cells have been read. */
const CELLS_SHARE = 0.8;

/**
 * Reads a whole file, given as its path or its bytes. Throws an InputError if it is unreadable, ambiguous or beyond the
 * limits. Options that are `inherited` from another file may name columns that this one lacks.
 */
export async function readTable(
  file: string | Uint8Array,
  options: ImportOptions = {},
  onProgress?: (share: number) => void,
  origin: 'given' | 'inherited' = 'given',
): Promise<ImportResult> {
  let reported = 0;
  const reading = new Reading(options, 'import', (share) => {
    // A file that turns out not to be UTF-8 is read again, but progress never runs backwards.
    if (share >= reported + 0.01) onProgress?.(CELLS_SHARE * (reported = share));
  });
  reading.inherits = origin === 'inherited';
  const input = typeof file === 'string' ? await fileOnDisk(file) : fileInMemory(file);
  const table = assembleTable(await readSource(input, reading), reading);
  onProgress?.(1);
  return { table, notes: reading.notes, options: reading.options };
}
