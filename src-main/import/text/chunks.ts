import { LIMITS } from '@shared/limits';
import type { Chunk } from '../input-file';
import { beyondLimit } from '../size-limits';

export const LF = 10;
export const CR = 13;

/** Text that can be read from its start any number of times. */
export interface TextFile {
  chunks(): AsyncGenerator<Chunk>;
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
