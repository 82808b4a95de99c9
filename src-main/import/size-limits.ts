import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { formatCount } from '@shared/words';

/** Titles, headers and footnotes are rows of a file but not of its table. */
const SPARE_ROWS = 100;

export function beyondLimit(
  what: string,
  remedy = 'Split it, or keep only the rows and columns that you need.',
): InputError {
  return new InputError(`The file holds more than ${what}, which is Kindred's limit. ${remedy}`);
}

export function checkTableSize(rows: number, columns: number): void {
  if (columns > LIMITS.columns) throw beyondLimit(`${formatCount(LIMITS.columns)} columns`);
  if (rows > LIMITS.rows) throw beyondLimit(`${formatCount(LIMITS.rows)} rows`);
  if (rows * columns > LIMITS.cells) throw beyondLimit(`${formatCount(LIMITS.cells)} cells`);
}

/** The check for a file whose layout is not yet known. */
export function checkFileSize(lines: number, fields: number): void {
  checkTableSize(Math.max(0, lines - SPARE_ROWS), Math.max(0, fields - 1));
}

export function checkBytes(bytes: number, limit: number = LIMITS.unpackedBytes, remedy?: string): void {
  if (bytes <= limit) return;
  const size = limit >= 2 ** 30 ? `${limit / 2 ** 30} GiB` : `${limit / 2 ** 20} MiB`;
  throw beyondLimit(`${size} of unpacked data`, remedy);
}
