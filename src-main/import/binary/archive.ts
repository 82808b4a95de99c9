import { buffer } from 'node:stream/consumers';
import { greatest } from 'd3-array';
import { fromBufferPromise } from 'yauzl';
import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { choosePart } from '../choose-part';
import { quoted } from '../reading';
import type { Reading } from '../reading';
import { checkBytes } from '../size-limits';

/** A file inside a zip archive. Its stream fails if it outgrows the declared size. */
export interface Part {
  size: number;
  checksum: number;
  open(): Promise<AsyncIterable<Buffer>>;
}

export type Archive = Map<string, Part>;

const TABLE_FILE = /\.([ct]sv|tab|dat|data|xls[xmb]?|ods|parquet|z?sav|dta|rds|rda|rdata)(\.(gz|bz2|xz))?$/i;
const NO_TABLE = /\.(pdf|docx?|pptx?|rtf|md|html?|xml|json|ya?ml|png|jpe?g|gif|svg|r|py|do|sps|sas|iwa|plist)$/i;
const DOCUMENTATION = /(^|\/)[^/]*(read.?me|licen[cs]e|citation|codebook|dictionary|meta.?data|\.names$)[^/]*$/i;
const ODS_CONTENT = 'content.xml';
/** A repeated cell costs the workbook library about as much memory as one written out in this many bytes. */
const BYTES_PER_CELL = 40;

export function checkWorkbookBytes(bytes: number): void {
  checkBytes(bytes, LIMITS.workbookBytes, 'Save the sheet as CSV, which may be far larger.');
}

export const unpack = async (part: Part): Promise<Buffer> => buffer(await part.open());

/** Lists an archive's files without unpacking any. */
export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await fromBufferPromise(bytes, { lazyEntries: true });
  const archive: Archive = new Map();
  for await (const entry of zip.eachEntry()) {
    archive.set(entry.fileName, {
      size: entry.uncompressedSize,
      checksum: entry.crc32,
      open: () => zip.openReadStreamPromise(entry),
    });
  }
  return archive;
}

/** An Office file lists its parts in one place, wherever it keeps them. */
export const isWorkbook = (archive: Archive): boolean =>
  [...archive.keys()].some((name) => /^(xl\/|\[content_types\]\.xml$|content\.xml$)/i.test(name));

/** The file of an archive that was asked for, or else the largest of those that are most like a table by name. */
export function chooseMember(archive: Archive, reading: Reading): Part {
  const names = [...archive.keys()].filter(
    (name) => !/(^|\/)(\.|__MACOSX\/|~\$)|\/$/.test(name) && !NO_TABLE.test(name),
  );
  if (names.length === 0) throw new InputError('The zip archive holds no table. Save the table as CSV.');
  const rank = (name: string): number => (DOCUMENTATION.test(name) ? 0 : TABLE_FILE.test(name) ? 2 : 1);
  const best = greatest(names, (a, b) => rank(a) - rank(b) || archive.get(a)!.size - archive.get(b)!.size)!;
  const hasRivals = names.some((name) => name !== best && (rank(name) > 0 || TABLE_FILE.test(name)));
  const member = choosePart('member', 'file', names, best, hasRivals, reading);
  if (!hasRivals && !reading.given.member)
    reading.tell('member', `The file ${quoted(member)} was read from the archive.`);
  checkBytes(archive.get(member)!.size);
  return archive.get(member)!;
}

export const isOpenDocument = (archive: Archive): boolean => archive.has(ODS_CONTENT);

/** OpenDocument writes a run of equal cells or rows once, so a small file can stand for billions of cells. */
export async function checkRepeats(archive: Archive): Promise<void> {
  const content = (await unpack(archive.get(ODS_CONTENT)!)).toString('latin1');
  let cells = 0;
  let rowRepeats = 1;
  for (const [tag, kind] of content.matchAll(/<table:table-(row|cell)(?:\s[^>]*)?>/g)) {
    const repeats = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (kind === 'row') rowRepeats = repeats;
    else if (tag.includes('value-type')) checkWorkbookBytes((cells += rowRepeats * repeats) * BYTES_PER_CELL);
  }
}
