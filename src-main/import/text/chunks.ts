import { Readable } from 'node:stream';
import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { CHUNK_BYTES } from '../input-file';
import type { Chunk, InputFile } from '../input-file';
import { beyondLimit, checkBytes } from '../size-limits';

export const LF = 10;
export const CR = 13;

/** Text that can be read from its start any number of times. */
export interface TextFile {
  chunks(): AsyncGenerator<Chunk>;
}

export async function* gunzippedChunks(file: InputFile): AsyncGenerator<Chunk> {
  const { size } = file;
  const { createGunzip } = await import('node:zlib');
  // Small packed pieces keep `bytesWritten` in step with the output, even when the file packs a thousandfold.
  async function* pieces(): AsyncGenerator<Buffer> {
    for await (const { bytes } of file.chunks(Math.min(2 ** 16, 256 + (size >>> 8)))) yield Buffer.from(bytes);
  }
  const packed = Readable.from(pieces(), { objectMode: false });
  const gunzip = packed.pipe(createGunzip({ chunkSize: CHUNK_BYTES }));
  packed.on('error', (error) => gunzip.destroy(error));
  let unpacked = 0;
  try {
    for await (const bytes of gunzip as AsyncIterable<Buffer>) {
      checkBytes((unpacked += bytes.length));
      yield { bytes, share: Math.min(1, gunzip.bytesWritten / size) };
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`The gzip file is damaged or cut short (${(error as Error).message}). Get a new copy of it.`);
  } finally {
    packed.destroy();
  }
}

/** Cuts chunks anew so that each ends with a line end, and none between a CR and its LF. */
export async function* wholeLines(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
  let buffer = Buffer.alloc(0);
  let held = 0;
  let seen = 0;
  for await (const { bytes, share } of chunks) {
    if (held + bytes.length >= buffer.length)
      buffer = Buffer.concat([buffer.subarray(0, held)], 2 * (held + bytes.length) + 1);
    const end = held + bytes.copy(buffer, held);
    const lastEnd = Math.max(bytes.lastIndexOf(LF), bytes.subarray(0, -1).lastIndexOf(CR));
    const cut = lastEnd < 0 ? 0 : held + lastEnd + 1;
    seen += bytes.length;
    held = end - cut;
    if (held > LIMITS.lineBytes) throw beyondLimit(`${LIMITS.lineBytes / 2 ** 20} MiB in one line`);
    if (cut === 0) continue;
    yield { bytes: buffer.subarray(0, cut), share: share * (1 - held / seen) };
    buffer.copyWithin(0, cut, end);
  }
  buffer[held] = LF;
  if (held > 0) yield { bytes: buffer.subarray(0, held + 1), share: 1 };
}

/** The first chunks as one, of at least `wanted` bytes if the file has them. */
export async function firstBytes(chunks: AsyncIterable<Chunk>, wanted: number): Promise<Chunk> {
  const parts: Buffer[] = [];
  let length = 0;
  for await (const { bytes, share } of chunks) {
    parts.push(Buffer.from(bytes));
    if ((length += bytes.length) >= wanted) return { bytes: Buffer.concat(parts), share };
  }
  return { bytes: Buffer.concat(parts), share: 1 };
}

/** Counts the lines that hold something, in bytes that end with a line end. */
export function countLines(bytes: Buffer): number {
  const end = bytes.includes(LF) ? LF : CR;
  let count = 0;
  for (let start = 0; start < bytes.length;) {
    if (bytes[start] === LF || bytes[start] === CR) start++;
    else {
      count++;
      start = bytes.indexOf(end, start) + 1 || bytes.length;
    }
  }
  return count;
}
