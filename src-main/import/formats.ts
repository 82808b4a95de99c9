import { open } from 'node:fs/promises';
import { InputError } from '@shared/errors';
import type { Reading } from './reading';
import { checkBytes } from './size-limits';
import type { Source } from './source';
import { readText } from './text/read-text';

const OPEN_FAILURES = new Map([
  ['ENOENT', 'does not exist. Check its name and folder.'],
  ['ENOTDIR', 'does not exist. Check its name and folder.'],
  ['EISDIR', 'is a folder. Choose a file in it.'],
  ['EACCES', 'may not be read by you. Check its permissions.'],
  ['EPERM', 'may not be read by you. Check its permissions.'],
  ['EBUSY', 'is locked by another program. Close it there and try again.'],
  ['ESPIPE', 'is a pipe. Save its contents to a file first.'],
]);

/** Files that analysts may try, known by their first bytes. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^%PDF-/, 'a PDF document'],
  [/^SQLite format 3/, 'a database or a Kindred project'],
  [/^<stata_dta>/, 'a Stata file'],
  [/^(ARROW1|FEA1)/, 'an Arrow file'],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\(\xb5\/\xfd)/, 'an archive other than gzip'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*[[{]|\{\s*")/, 'JSON'],
];

async function readStart(path: string): Promise<{ start: string; size: number }> {
  try {
    const file = await open(path);
    try {
      const { buffer, bytesRead } = await file.read(Buffer.alloc(512), 0, 512, 0);
      return { start: buffer.toString('latin1', 0, bytesRead), size: (await file.stat()).size };
    } finally {
      await file.close();
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${path} ${OPEN_FAILURES.get(code) ?? `cannot be read: ${message}`}`);
  }
}

/** A library's complaint about a broken file means nothing to a user. */
async function orDamaged(reading: Reading, source: Promise<Source>): Promise<Source> {
  try {
    return await source;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(
      `This ${reading.format} cannot be read (${cause}). It may be damaged, cut short or protected by a password. ` +
        'Save it again, or export it as CSV.',
    );
  }
}

/** Reads a file by what its first bytes say that it is, since extensions often lie. Each library loads on demand. */
export async function readSource(path: string, reading: Reading): Promise<Source> {
  const { start, size } = await readStart(path);
  if (size === 0) throw new InputError('The file is empty. Export or save it again.');
  checkBytes(size);

  const isZip = start.startsWith('PK\x03\x04');
  const isMarkup = /^(\xef\xbb\xbf)?\s*<(\?xml|!doctype html|html|table)\b/i.test(start);
  if (isZip || isMarkup || start.startsWith('\xd0\xcf\x11\xe0')) {
    const { readWorkbook } = await import('./binary/workbook');
    return orDamaged(
      reading,
      readWorkbook({ path, size, container: isZip ? 'zip' : isMarkup ? 'markup' : 'ole' }, reading),
    );
  }
  // PAR1 is also a gene, and so may start a header.
  if (start.startsWith('PAR1') && start.charCodeAt(4) !== 9 && /^PAR1[^ -~\r\n]|\0/.test(start)) {
    const { readParquet } = await import('./binary/parquet');
    return orDamaged(reading, readParquet(path, reading));
  }
  if (/^\$FL[23]/.test(start)) {
    const { readSpss } = await import('./binary/spss');
    return orDamaged(reading, readSpss(path, reading));
  }
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw new InputError(`The file is ${other[1]}, which Kindred cannot import. Save the table as CSV.`);
  return readText({ path, size, gzipped: start.startsWith('\x1f\x8b') }, reading);
}
