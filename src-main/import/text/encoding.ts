import { InputError } from '@shared/errors';
import { choose } from '@shared/notes';
import type { Chunk } from '../input-file';
import { quoted } from '../reading';
import { firstBytes, wholeLines } from './chunks';
import type { TextFile } from './chunks';

export const UTF8 = 'utf-8';

const BYTE_ORDER_MARKS = [
  ['efbbbf', UTF8],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The encoding that the first bytes show, or null if they could be UTF-8 or a code page. */
export async function evidentEncoding(file: TextFile): Promise<string | null> {
  const start = (await firstBytes(file.chunks(), 4096)).bytes.subarray(0, 4096);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.toString('hex', 0, 4).startsWith(mark));
  if (marked) return marked[1];

  // In UTF-16, each digit and separator has a zero byte on the same side.
  const zeros = [0, 0];
  let controls = 0;
  start.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
    else if (byte < 9 || (byte > 13 && byte < 26)) controls++;
  });
  const [even, odd] = zeros;
  if (Math.max(even, odd) > start.length / 8 && Math.min(even, odd) < Math.max(even, odd) / 10) {
    return odd > even ? 'utf-16le' : 'utf-16be';
  }
  if (controls > start.length / 50 || even + odd > start.length / 2) {
    throw new InputError(
      'The file is not a table that Kindred can read. It reads CSV, TSV and space-separated text, and XLSX, XLS, ODS, ' +
        'Parquet, SPSS, Stata and R files, also in a zip archive. Save the table as one of those.',
    );
  }
  return null;
}

export const isUtf8Name = (encoding: string): boolean => /^utf-?8(-?(bom|sig))?$/i.test(encoding);

/** A function that decodes successive pieces of one text. */
export async function createDecoder(encoding: string): Promise<(bytes: Buffer) => string> {
  const { default: iconv } = await import('iconv-lite');
  const name = quoted(encoding);
  if (!iconv.encodingExists(encoding) || /^(hex|base64)$/i.test(encoding)) {
    throw new InputError(
      `${name} is not a known encoding.`,
      choose('Choose one such as utf-8, utf-16le or windows-1252', 'encoding'),
    );
  }
  const decoder = iconv.getDecoder(encoding);
  return (bytes) => decoder.write(bytes);
}

async function* recoded(file: TextFile, encoding: string): AsyncGenerator<Chunk> {
  const decode = await createDecoder(encoding);
  for await (const { bytes, share } of file.chunks()) yield { bytes: Buffer.from(decode(bytes)), share };
}

/** The file as UTF-8 without a byte-order mark, in chunks of whole lines. */
export async function* utf8Lines(file: TextFile, encoding: string): AsyncGenerator<Chunk> {
  let first = true;
  for await (const chunk of wholeLines(isUtf8Name(encoding) ? file.chunks() : recoded(file, encoding))) {
    const marked = first && chunk.bytes.toString('hex', 0, 3) === 'efbbbf';
    yield marked ? { ...chunk, bytes: chunk.bytes.subarray(3) } : chunk;
    first = false;
  }
}
