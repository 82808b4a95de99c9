/* eslint-disable no-control-regex -- The first bytes of a binary format are control characters. */
import { InputError } from '@shared/errors';
import type { InputFile } from './input-file';
import type { Reading } from './reading';
import { checkBytes } from './size-limits';
import type { Source } from './source';
import { firstBytes } from './text/chunks';
import type { TextFile } from './text/chunks';
import { readText } from './text/read-text';
import { gunzipped, inMemory, unpackBzip2, unpackXz, unzipped } from './unpack';

/** An archive may hold a compressed workbook, which is an archive too. Some archives hold themselves. */
const MOST_LAYERS = 4;
const AS_CSV = 'Save the table as CSV.';
const FROM_SAS =
  'Export it from SAS as CSV, or convert it in R, where haven::read_sas() and haven::read_xpt() read it and saveRDS() saves it.';

/** Files that analysts may try, known by their first bytes, and what to do about each. */
const OTHER_FORMATS: [RegExp, string, string][] = [
  [/^%PDF-/, 'a PDF document', AS_CSV],
  [/^SQLite format 3/, 'a database or a Kindred project', AS_CSV],
  [/^(HEADER RECORD\*{7}LIB|\*\*COMPRESSED\*\*)/, 'a SAS transport file', FROM_SAS],
  [/^\0{12}\xc2\xea\x81[`c]/, 'a SAS data file', FROM_SAS],
  [/^.{0,80}SPSS PORT FILE/s, 'an SPSS portable file', 'Save it from SPSS as a .sav file.'],
  [/^(ARROW1|FEA1)/, 'an Arrow file', 'Save the table as Parquet or CSV.'],
  [
    /^(7z\xbc\xaf|\(\xb5\/\xfd|Rar!\W|.{257}ustar)/s,
    'a 7z, Zstandard, RAR or tar archive',
    'Unpack it, and import the table inside.',
  ],
  [/^(\xef\xbb\xbf)?\s*(\[\s*[[{]|\{\s*")/, 'JSON', AS_CSV],
];

type Reader = (file: InputFile, reading: Reading, layers: number) => Promise<Source>;

const workbookIn =
  (container: 'ole' | 'markup'): Reader =>
  async (file, reading) =>
    (await import('./binary/workbook')).readWorkbook(file, container, reading);

async function readZip(file: InputFile, reading: Reading, layers: number): Promise<Source> {
  reading.format = 'zip archive or workbook';
  const { chooseMember, isWorkbook, openArchive } = await import('./binary/archive');
  const archive = await openArchive(await file.slice(0, file.size));
  if ([...archive.keys()].some((name) => /^(word\/document|ppt\/presentation)\.xml$/.test(name))) {
    throw new InputError('The file is a Word or PowerPoint document, not a workbook. Copy its table, and paste it.');
  }
  if (isWorkbook(archive)) return (await import('./binary/workbook')).readWorkbook(file, archive, reading);
  try {
    const content = unzipped(chooseMember(archive, reading));
    return await readPacked(content, 'zipped', reading, layers);
  } finally {
    reading.applicable = ['member', ...reading.applicable];
  }
}

/** The formats other than text, by their first bytes. Each library loads on demand. */
const READERS: [RegExp, Reader][] = [
  [/^PK(\x03\x04|\x05\x06)/, readZip],
  [/^\x1f\x8b/, (file, ...rest) => readPacked(gunzipped(file), 'gzipped', ...rest)],
  [/^BZh\d1AY/, async (file, ...rest) => readPacked(await unpackBzip2(file), 'compressed', ...rest)],
  [/^\xfd7zXZ/, async (file, ...rest) => readPacked(await unpackXz(file), 'compressed', ...rest)],
  [/^\xd0\xcf\x11\xe0/, workbookIn('ole')],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype html|html|table)\b/i, workbookIn('markup')],
  // PAR1 is also a gene, and so may start a header.
  [
    /^PAR1(?!\t)([^ -~\r\n]|.*\0)/s,
    async (file, reading) => (await import('./binary/parquet')).readParquet(file, reading),
  ],
  [/^\$FL[23]/, async (file, reading) => (await import('./binary/spss')).readSpss(file, reading)],
  [
    /^(<stata_dta>|[f-s][\0-\x02]\x01)/,
    async (file, reading) => (await import('./binary/stata')).readStata(file, reading),
  ],
  [
    /^(RD[XBA][23]\n|X\n\0\0\0[\x02\x03]|B\n[\x02\x03]\0\0\0|A\n[23]\n\d{6}\n\d{6}\n)/,
    async (file, reading) => (await import('./binary/r-data')).readRData(file, reading),
  ],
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

/** Text is streamed. Any other format needs its bytes at hand. */
async function readContent(content: TextFile | InputFile, reading: Reading, layers: number): Promise<Source> {
  const start = (await firstBytes(content.chunks(), 512)).bytes.toString('latin1', 0, 512);
  if (start === '') throw new InputError('The file is empty. Export or save it again.');
  const reader = READERS.find(([pattern]) => pattern.test(start))?.[1];
  if (reader) return orDamaged(reading, reader('size' in content ? content : await inMemory(content), reading, layers));
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw new InputError(`The file is ${other[1]}, which Kindred cannot import. ${other[2]}`);
  return readText(content, reading);
}

async function readPacked(content: TextFile, packing: string, reading: Reading, layers: number): Promise<Source> {
  if (layers >= MOST_LAYERS)
    throw new InputError('The file holds archives within archives. Unpack it, and import the table inside.');
  const source = await readContent(content, reading, layers + 1);
  // R compresses its own files.
  if (reading.format !== 'R data file') reading.format += `, ${packing}`;
  return source;
}

/** Reads a file by what its first bytes say that it is, since extensions often lie. */
export function readSource(file: InputFile, reading: Reading): Promise<Source> {
  checkBytes(file.size);
  return readContent(file, reading, 0);
}
