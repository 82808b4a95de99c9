import { buffer } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { checkBytes } from '../size-limits';

/** A file inside a zip archive. Its stream fails if it outgrows the declared size. */
export interface Part {
  size: number;
  open(): Promise<AsyncIterable<Buffer>>;
}

export type Archive = Map<string, Part>;

const ODS_CONTENT = 'content.xml';
/** A repeated cell costs the workbook library about as much memory as one written out in this many bytes. */
const BYTES_PER_CELL = 40;

export function checkWorkbookBytes(bytes: number): void {
  checkBytes(bytes, LIMITS.workbookBytes, 'Save the sheet as CSV, which may be far larger.');
}

export const unpack = async (part: Part): Promise<Buffer> => buffer(await part.open());

/** Lists a workbook's parts, and refuses one that is too large before anything is unpacked. */
export async function openArchive(bytes: Buffer): Promise<Archive> {
  const zip = await fromBufferPromise(bytes, { lazyEntries: true });
  const archive: Archive = new Map();
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    checkWorkbookBytes((unpacked += entry.uncompressedSize));
    archive.set(entry.fileName, { size: entry.uncompressedSize, open: () => zip.openReadStreamPromise(entry) });
  }
  if (!archive.has(ODS_CONTENT) && ![...archive.keys()].some((name) => /^xl\//i.test(name))) {
    throw new InputError('The file is a zip archive but not a workbook. Unpack it, and import the table inside.');
  }
  return archive;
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
