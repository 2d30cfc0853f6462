import { BORDER, type GlyphDrawing } from './glyph.js';

/** Glyphs by code point. */
export type GlyphRange = Map<number, GlyphDrawing>;

/** A protobuf message's numbers and nested parts, by field. The last number of a field wins. */
interface Message {
  numbers: number[];
  parts: Partial<Record<number, Uint8Array[]>>;
}

/** Ranges use only two of protobuf's wire types, which spares every map a general reader. */
function readMessage(bytes: Uint8Array): Message {
  const message: Message = { numbers: [], parts: {} };
  let at = 0;
  const varint = (): number => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = bytes[at++];
      value += (byte & 127) * weight;
      if (!(byte & 128)) return value;
    }
  };
  while (at < bytes.length) {
    const tag = varint();
    const [field, type] = [tag >> 3, tag & 7];
    if (type === 0) message.numbers[field] = varint();
    else if (type === 2) {
      const length = varint();
      (message.parts[field] ??= []).push(bytes.subarray(at, (at += length)));
    } else at += type === 1 ? 8 : type === 5 ? 4 : Infinity;
  }
  if (at !== bytes.length) throw new Error('it is cut short, or is no glyph range');
  return message;
}

const signed = (zigzag = 0): number => (zigzag >>> 1) ^ -(zigzag & 1);

/** Reads a file of 256 glyphs, gzipped or not. */
export function readGlyphRange(bytes: Uint8Array): GlyphRange | Promise<GlyphRange> {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    const stream = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream('gzip'));
    return new Response(stream).arrayBuffer().then((buffer) => readGlyphRange(new Uint8Array(buffer)));
  }
  const range: GlyphRange = new Map();
  for (const stack of readMessage(bytes).parts[1] ?? []) {
    for (const glyph of readMessage(stack).parts[3] ?? []) {
      const { numbers, parts } = readMessage(glyph);
      const [, code, , inkWidth = 0, inkHeight = 0, left, top, advance = 0] = numbers;
      const [width, height] = [inkWidth + 2 * BORDER, inkHeight + 2 * BORDER];
      const data = parts[2]?.[0] ?? glyph.subarray(0, 0);
      if (inkWidth && inkHeight && data.length !== width * height) throw new Error('a bitmap has the wrong size');
      range.set(code, { width, height, data, left: signed(left), top: signed(top), advance, resolution: 1 });
    }
  }
  return range;
}
