// A compressed file, or a file in an archive, as chunks that can be read from the start any number of times.
import { Readable } from 'node:stream';
import { InputError } from '@shared/errors';
import type { Part } from './binary/archive';
import { Cursor } from './binary/cursor';
import { CHUNK_BYTES, fileInMemory } from './input-file';
import type { Chunk, InputFile } from './input-file';
import { checkBytes } from './size-limits';
import type { TextFile } from './text/chunks';

/** The mark at the end of a bzip2 stream, which need not start at a whole byte. */
const BZIP2_END = (0x177245385090).toString(2);

/** Keeps to the size limit, and words a library's complaint. */
function checked(kind: string, chunks: () => AsyncIterable<Chunk>): TextFile {
  return {
    async *chunks() {
      let unpacked = 0;
      try {
        for await (const chunk of chunks()) {
          checkBytes((unpacked += chunk.bytes.length));
          yield chunk;
        }
      } catch (error) {
        if (error instanceof InputError) throw error;
        throw new InputError(
          `The ${kind} file is damaged, cut short or protected by a password (${(error as Error).message}). ` +
            'Unpack it with another program, or get a new copy of it.',
        );
      }
    },
  };
}

export async function inMemory(file: TextFile): Promise<InputFile> {
  const parts: Buffer[] = [];
  for await (const { bytes } of file.chunks()) parts.push(Buffer.from(bytes));
  return fileInMemory(Buffer.concat(parts));
}

export function gunzipped(file: InputFile): TextFile {
  // Small packed pieces keep `bytesWritten` in step with the output, even when the file packs a thousandfold.
  async function* pieces(): AsyncGenerator<Buffer> {
    for await (const { bytes } of file.chunks(Math.min(2 ** 16, 256 + (file.size >>> 8)))) yield Buffer.from(bytes);
  }
  return checked('gzip', async function* () {
    const { createGunzip } = await import('node:zlib');
    const packed = Readable.from(pieces(), { objectMode: false });
    const gunzip = packed.pipe(createGunzip({ chunkSize: CHUNK_BYTES }));
    packed.on('error', (error) => gunzip.destroy(error));
    try {
      for await (const bytes of gunzip as AsyncIterable<Buffer>)
        yield { bytes, share: Math.min(1, gunzip.bytesWritten / file.size) };
    } finally {
      packed.destroy();
    }
  });
}

export function unzipped(member: Part): TextFile {
  return checked('zip', async function* () {
    // The library does not compare checksums. Node can from version 20.15.
    const { crc32 } = (await import('node:zlib')) as Partial<typeof import('node:zlib')>;
    let [read, sum] = [0, 0];
    for await (const bytes of await member.open()) {
      if (crc32) sum = crc32(bytes, sum);
      yield { bytes, share: (read += bytes.length) / member.size };
    }
    if (crc32 && sum !== member.checksum) throw new Error('its checksum is wrong');
  });
}

/** The libraries for xz and bzip2 are slow and tell no progress, so these files are unpacked once, into memory. */
export function unpackXz(file: InputFile): Promise<InputFile> {
  return inMemory(
    checked('xz', async function* () {
      const { default: xz } = await import('xz-decompress');
      const stream = new xz.XzReadableStream(new Blob([new Uint8Array(await file.slice(0, file.size))]).stream());
      for await (const bytes of stream) yield { bytes: Buffer.from(bytes), share: 0 };
    }),
  );
}

export function unpackBzip2(file: InputFile): Promise<InputFile> {
  return inMemory(
    checked('bzip2', async function* () {
      const { default: bunzip } = await import('seek-bzip');
      const cursor = new Cursor(await file.slice(0, file.size), false);
      if (
        !BigInt(`0x${cursor.bytes.subarray(-11).toString('hex')}`)
          .toString(2)
          .includes(BZIP2_END)
      )
        throw new Error('it ends too soon');
      const parts: Buffer[] = [];
      let filled = CHUNK_BYTES;
      const writeByte = (byte: number): void => {
        if (filled === CHUNK_BYTES) {
          checkBytes(parts.length * CHUNK_BYTES);
          parts.push(Buffer.allocUnsafe(CHUNK_BYTES));
          filled = 0;
        }
        parts[parts.length - 1][filled++] = byte;
      };
      const input = {
        readByte: () => cursor.bytes[cursor.skip(1)],
        read: (buffer: Buffer, offset: number, length: number) => cursor.take(length).copy(buffer, offset),
        eof: () => cursor.position === file.size,
      };
      // The library calls Buffer's old constructor, about which Node would warn the user.
      const wasQuiet = process.noDeprecation;
      try {
        if (!wasQuiet) process.noDeprecation = true;
        bunzip.decode(input, { writeByte }, true);
      } finally {
        if (!wasQuiet) process.noDeprecation = false;
      }
      for (const bytes of parts) yield { bytes: bytes === parts.at(-1) ? bytes.subarray(0, filled) : bytes, share: 0 };
    }),
  );
}
