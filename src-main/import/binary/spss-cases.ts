import { inflateSync } from 'node:zlib';
import { checkBytes } from '../size-limits';
import { trimPadding } from './spss-dictionary';
import type { SpssVariable } from './spss-dictionary';

const [PADDING, END, LITERAL, SPACES, SYSTEM_MISSING] = [0, 252, 253, 254, 255];
const [UNCOMPRESSED, ZLIB] = [0, 2];
const SEGMENT_BYTES = 255;

/** A .zsav file holds its cases in zlib blocks, listed in a trailer. */
function inflateBlocks(file: Buffer, start: number): Buffer {
  const trailer = Number(file.readBigInt64LE(start + 8));
  const blocks = Array.from({ length: file.readInt32LE(trailer + 20) }, (_, index) => {
    const entry = trailer + 24 * (index + 1);
    return {
      offset: Number(file.readBigInt64LE(entry + 8)),
      size: file.readUInt32LE(entry + 16),
      packed: file.readUInt32LE(entry + 20),
    };
  });
  checkBytes(blocks.reduce((sum, { size }) => sum + size, 0));
  return Buffer.concat(
    blocks.map(({ offset, size, packed }) =>
      inflateSync(file.subarray(offset, offset + packed), { maxOutputLength: size }),
    ),
  );
}

/**
 * The values of an SPSS file in order, each a run of eight-byte slots. sav-reader's own rows are not used: it decodes
 * each slot of a string apart, which breaks any letter that spans two.
 */
export class SpssCases {
  private readonly bytes: Buffer;
  private readonly compressed: boolean;
  private readonly bias: number;
  private position = 0;
  /** Compressed slots are announced by codes, in blocks of eight. */
  private nextCode = 0;
  private codesEnd = 0;

  constructor(file: Buffer, start: number) {
    const compression = file.readInt32LE(72);
    this.compressed = compression !== UNCOMPRESSED;
    this.bias = file.readDoubleLE(84);
    this.bytes = compression === ZLIB ? inflateBlocks(file, start) : file.subarray(start);
  }

  get atEnd(): boolean {
    return this.peekCode() === END;
  }

  /** Null for SPSS's own missing value. A string is undecoded: one character for each byte. */
  next({ segments }: SpssVariable): number | string | null {
    if (segments.length > 0) {
      const parts = segments.map((slots) =>
        Array.from({ length: slots }, () => this.nextText())
          .join('')
          .slice(0, SEGMENT_BYTES),
      );
      return trimPadding(parts.join(''));
    }
    const code = this.takeCode();
    if (code !== LITERAL) return code >= SPACES ? null : code - this.bias;
    const value = this.bytes.readDoubleLE(this.takeSlot());
    return value === -Number.MAX_VALUE ? null : value;
  }

  private nextText(): string {
    const code = this.takeCode();
    if (code !== LITERAL) return (code === SPACES || code === SYSTEM_MISSING ? ' ' : '\0').repeat(8);
    const start = this.takeSlot();
    return this.bytes.toString('latin1', start, start + 8);
  }

  private takeSlot(): number {
    if (this.position + 8 > this.bytes.length) throw new Error('it ends within a case');
    return (this.position += 8) - 8;
  }

  private takeCode(): number {
    const code = this.peekCode();
    if (code === END) throw new Error('it ends within a case');
    this.nextCode++;
    return code;
  }

  private peekCode(): number {
    if (!this.compressed) return this.position < this.bytes.length ? LITERAL : END;
    for (; ; this.nextCode++) {
      if (this.nextCode === this.codesEnd) {
        if (this.position >= this.bytes.length) return END;
        this.nextCode = this.takeSlot();
        this.codesEnd = this.position;
      }
      if (this.bytes[this.nextCode] !== PADDING) return this.bytes[this.nextCode];
    }
  }
}
