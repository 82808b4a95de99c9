/** Reads a buffer from start to end. A length in a file is never trusted: reading past the end throws. */
export class Cursor {
  position = 0;
  private readonly view: DataView;

  constructor(
    readonly bytes: Buffer,
    public littleEndian: boolean,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Returns where the bytes start. */
  skip(length: number): number {
    if (!(length >= 0 && this.position + length <= this.bytes.length)) throw new Error('it ends too soon');
    return (this.position += length) - length;
  }

  take(length: number): Buffer {
    return this.bytes.subarray(this.skip(length), this.position);
  }

  /** One character for each byte. */
  text(length: number): string {
    return this.bytes.toString('latin1', this.skip(length), this.position);
  }

  /** Of 1 to 6 bytes, or 8. */
  unsigned(length: number): number {
    const at = this.skip(length);
    if (length === 8) return Number(this.view.getBigUint64(at, this.littleEndian));
    return this.littleEndian ? this.bytes.readUIntLE(at, length) : this.bytes.readUIntBE(at, length);
  }

  int8 = (at = this.skip(1)): number => this.view.getInt8(at);
  int16 = (at = this.skip(2)): number => this.view.getInt16(at, this.littleEndian);
  int32 = (at = this.skip(4)): number => this.view.getInt32(at, this.littleEndian);
  int64 = (at = this.skip(8)): bigint => this.view.getBigInt64(at, this.littleEndian);
  float32 = (at = this.skip(4)): number => this.view.getFloat32(at, this.littleEndian);
  float64 = (at = this.skip(8)): number => this.view.getFloat64(at, this.littleEndian);
}
