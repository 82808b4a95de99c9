import { unzipSync } from 'fflate';
import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { checkBytes } from '../size-limits';

const ODS_CONTENT = 'content.xml';
/** A repeated cell costs the workbook library about as much memory as one written out in this many bytes. */
const BYTES_PER_CELL = 40;

export function checkWorkbookBytes(bytes: number): void {
  checkBytes(bytes, LIMITS.workbookBytes, 'Save the sheet as CSV, which may be far larger.');
}

/** OpenDocument writes a run of equal cells or rows once, so a small file can stand for billions of cells. */
function checkRepeats(content: Buffer): void {
  let cells = 0;
  let rowRepeats = 1;
  for (const [tag, kind] of content.toString('latin1').matchAll(/<table:table-(row|cell)(?:\s[^>]*)?>/g)) {
    const repeats = Number(/-repeated="(\d+)"/.exec(tag)?.[1] ?? 1);
    if (kind === 'row') rowRepeats = repeats;
    else if (tag.includes('value-type')) checkWorkbookBytes((cells += rowRepeats * repeats) * BYTES_PER_CELL);
  }
}

/** Tells what a zip archive is, and refuses one that is too large from its directory, before anything is unpacked. */
export function inspectArchive(bytes: Buffer): 'excel' | 'open-document' {
  const names: string[] = [];
  let unpacked = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.push(name);
      checkWorkbookBytes((unpacked += originalSize));
      return false;
    },
  });
  if (names.some((name) => /^xl[/\\]/i.test(name))) return 'excel';
  if (!names.includes(ODS_CONTENT)) {
    throw new InputError('The file is a zip archive but not a workbook. Unpack it, and import the table inside.');
  }
  const content = unzipSync(bytes, { filter: ({ name }) => name === ODS_CONTENT })[ODS_CONTENT];
  checkRepeats(Buffer.from(content.buffer, content.byteOffset, content.length));
  return 'open-document';
}
