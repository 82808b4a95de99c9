import { InputError } from '@shared/errors';
import type { InputFile } from './input-file';
import type { Reading } from './reading';
import { checkBytes } from './size-limits';
import type { Source } from './source';
import { gunzippedChunks } from './text/chunks';
import { readText } from './text/read-text';

/** Files that analysts may try, known by their first bytes. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^%PDF-/, 'a PDF document'],
  [/^SQLite format 3/, 'a database or a Kindred project'],
  [/^<stata_dta>/, 'a Stata file'],
  [/^(ARROW1|FEA1)/, 'an Arrow file'],
  [/^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|\(\xb5\/\xfd)/, 'an archive other than gzip'],
  [/^(\xef\xbb\xbf)?\s*(\[\s*[[{]|\{\s*")/, 'JSON'],
];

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
export async function readSource(file: InputFile, reading: Reading): Promise<Source> {
  const { size } = file;
  const start = (await file.slice(0, 512)).toString('latin1');
  if (size === 0) throw new InputError('The file is empty. Export or save it again.');
  checkBytes(size);

  const isZip = start.startsWith('PK\x03\x04');
  const isMarkup = /^(\xef\xbb\xbf)?\s*<(\?xml|!doctype html|html|table)\b/i.test(start);
  if (isZip || isMarkup || start.startsWith('\xd0\xcf\x11\xe0')) {
    const { readWorkbook } = await import('./binary/workbook');
    return orDamaged(reading, readWorkbook({ file, container: isZip ? 'zip' : isMarkup ? 'markup' : 'ole' }, reading));
  }
  // PAR1 is also a gene, and so may start a header.
  if (start.startsWith('PAR1') && start.charCodeAt(4) !== 9 && /^PAR1[^ -~\r\n]|\0/.test(start)) {
    const { readParquet } = await import('./binary/parquet');
    return orDamaged(reading, readParquet(file, reading));
  }
  if (/^\$FL[23]/.test(start)) {
    const { readSpss } = await import('./binary/spss');
    return orDamaged(reading, readSpss(file, reading));
  }
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw new InputError(`The file is ${other[1]}, which Kindred cannot import. Save the table as CSV.`);
  if (!start.startsWith('\x1f\x8b')) return readText(file, reading);
  const source = await readText({ chunks: () => gunzippedChunks(file) }, reading);
  reading.format += ', gzipped';
  return source;
}
