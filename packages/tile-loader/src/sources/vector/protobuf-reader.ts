import { TileError } from '../../tile-error.js';

export const VARINT = 0;
export const FIXED_64 = 1;
export const DELIMITED = 2;
export const FIXED_32 = 5;

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads Protocol Buffers with 64-bit integers exact, and never trusts a length. */
export class ProtobufReader {
  readonly bytes: Uint8Array;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** The low 32 bits of a varint. */
  uint32(): number {
    const { bytes } = this;
    let byte = bytes[this.at++];
    if (byte < 0x80) return byte;
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = bytes[this.at++];
      if (shift < 32) value |= (byte & 0x7f) << shift;
    }
    return value >>> 0;
  }

  sint32(): number {
    const value = this.uint32();
    return (value >>> 1) ^ -(value & 1);
  }

  /** A number where a double holds it exactly, and otherwise its digits. */
  int64(encoding: 'unsigned' | 'signed' | 'zigzag'): number | string {
    const start = this.at;
    this.uint32();
    const end = Math.min(this.at, start + 10);
    // Seven bytes hold 49 bits.
    if (end - start <= 7) {
      let value = 0;
      for (let at = end - 1; at >= start; at--) value = value * 128 + (this.bytes[at] & 0x7f);
      if (encoding !== 'zigzag') return value;
      return value % 2 ? -(value + 1) / 2 : value / 2;
    }
    let bits = 0n;
    for (let at = end - 1; at >= start; at--) bits = (bits << 7n) | BigInt(this.bytes[at] & 0x7f);
    bits = BigInt.asUintN(64, bits);
    if (encoding === 'zigzag') return exact((bits >> 1n) ^ -(bits & 1n));
    return exact(encoding === 'signed' ? BigInt.asIntN(64, bits) : bits);
  }

  float(size: 4 | 8): number {
    const view = new DataView(this.bytes.buffer, this.bytes.byteOffset + this.at, size);
    this.at += size;
    return size === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true);
  }

  string(): string {
    const end = this.fieldEnd();
    const start = this.at;
    this.at = end;
    // Most strings are short and ASCII, which is faster read here than by a call to the decoder.
    let text = '';
    for (let at = start; at < end; at++) {
      if (this.bytes[at] >= 0x80 || end - start > 12) return utf8.decode(this.bytes.subarray(start, end));
      text += String.fromCharCode(this.bytes[at]);
    }
    return text;
  }

  /** Reads a field's length, and gives the place where the field ends. */
  fieldEnd(): number {
    const length = this.uint32();
    return this.at + length;
  }

  /** Passes over a field's value, which must end within its message. */
  skip(tag: number, messageEnd: number): void {
    const wireType = tag >= 8 ? tag & 7 : -1;
    if (wireType === DELIMITED) this.at = this.fieldEnd();
    else if (wireType === VARINT) this.uint32();
    else if (wireType === FIXED_64) this.at += 8;
    else if (wireType === FIXED_32) this.at += 4;
    else throw damaged(`has an unknown kind of field at byte ${this.at}`);
    if (this.at > messageEnd) throw damaged(`has a field that runs past the end of its message, at byte ${messageEnd}`);
  }
}

export function exact(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

export function damaged(fault: string): TileError {
  return new TileError('UNREADABLE', `is not a valid vector tile: it ${fault}`);
}
