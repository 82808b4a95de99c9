import { open } from 'node:fs/promises';
import { InputError } from '@shared/errors';

export const CHUNK_BYTES = 2 ** 20;

export interface Chunk {
  /** Overwritten by the next chunk: fresh memory for each costs more than reading it. */
  bytes: Buffer;
  /** How much of the file has been read, from 0 to 1. */
  share: number;
}

/** The bytes of a file, on disk or in memory. */
export interface InputFile {
  size: number;
  slice(start: number, end: number): Promise<Buffer>;
  chunks(length?: number): AsyncGenerator<Chunk>;
}

const OPEN_FAILURES = new Map([
  ['ENOENT', 'does not exist. Check its name and folder.'],
  ['ENOTDIR', 'does not exist. Check its name and folder.'],
  ['EISDIR', 'is a folder. Choose a file in it.'],
  ['EACCES', 'may not be read by you. Check its permissions.'],
  ['EPERM', 'may not be read by you. Check its permissions.'],
  ['EBUSY', 'is locked by another program. Close it there and try again.'],
  ['ESPIPE', 'is a pipe. Save its contents to a file first.'],
]);

export function fileInMemory(data: Uint8Array): InputFile {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  return {
    size: bytes.length,
    slice: (start, end) => Promise.resolve(bytes.subarray(start, end)),
    async *chunks(length = CHUNK_BYTES) {
      for (let start = 0; start < bytes.length; start += length) {
        yield { bytes: await this.slice(start, start + length), share: Math.min(1, (start + length) / bytes.length) };
      }
    },
  };
}

async function sizeOnDisk(path: string): Promise<number> {
  try {
    const file = await open(path);
    try {
      // A folder or a pipe opens, and fails only when it is read.
      await file.read(Buffer.alloc(1), 0, 1, 0);
      return (await file.stat()).size;
    } finally {
      await file.close();
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`${path} ${OPEN_FAILURES.get(code) ?? `cannot be read: ${message}`}`);
  }
}

export async function fileOnDisk(path: string): Promise<InputFile> {
  const size = await sizeOnDisk(path);
  return {
    size,
    async slice(start, end) {
      const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(end, size) - start));
      const file = await open(path);
      try {
        let filled = 0;
        for (let read = -1; read !== 0 && filled < bytes.length; filled += read) {
          read = (await file.read(bytes, filled, Math.min(2 ** 30, bytes.length - filled), start + filled)).bytesRead;
        }
        return bytes.subarray(0, filled);
      } finally {
        await file.close();
      }
    },
    async *chunks(length = CHUNK_BYTES) {
      const file = await open(path);
      const buffer = Buffer.allocUnsafe(Math.min(length, size));
      try {
        for (let position = 0; position < size;) {
          const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
          if (bytesRead === 0) return;
          position += bytesRead;
          yield { bytes: buffer.subarray(0, bytesRead), share: Math.min(1, position / size) };
        }
      } finally {
        await file.close();
      }
    },
  };
}
