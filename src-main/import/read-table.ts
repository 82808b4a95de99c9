import { readFile } from 'node:fs/promises';
import Papa from 'papaparse';
import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import type { Note } from '@shared/notes';
import { GAP_CODE } from '@shared/table';
import type { Column, Table } from '@shared/table';

export interface ImportResult {
  table: Table;
  notes: Note[];
  /** The options in force, whether given or detected. */
  options: ImportOptions;
}

const isGap = (text: string): boolean => text === '' || text === 'NA';

function toColumn(name: string, texts: string[]): Column {
  const values = Float64Array.from(texts, (text) => (isGap(text) ? NaN : Number(text)));
  if (texts.every((text, row) => isGap(text) || Number.isFinite(values[row]))) return { name, kind: 'numeric', values };
  const levels = [...new Set(texts.filter((text) => !isGap(text)))];
  const codeOf = new Map(levels.map((level, code) => [level, code]));
  const codes = Int32Array.from(texts, (text) => codeOf.get(text) ?? GAP_CODE);
  return { name, kind: levels.length > 0.9 * texts.length ? 'identifier' : 'categorical', levels, codes };
}

export async function readTable(
  path: string,
  options: ImportOptions,
  onProgress?: (share: number) => void,
): Promise<ImportResult> {
  const text = await readFile(path, 'utf8').catch(() => {
    throw new InputError(`The file ${path} cannot be opened.`);
  });
  const [names, ...rows] = Papa.parse<string[]>(text, { skipEmptyLines: true }).data;
  if (rows.length === 0) throw new InputError('The file holds no rows.');
  const columns = names.map((name, index) =>
    toColumn(
      name,
      rows.map((row) => row[index].trim()),
    ),
  );
  onProgress?.(1);
  return { table: { rows: rows.length, columns }, notes: [], options };
}
