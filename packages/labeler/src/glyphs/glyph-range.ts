import { PbfReader } from 'pbf';
import { BORDER, type GlyphDrawing } from './glyph.js';

/** Glyphs by code point. */
export type GlyphRange = Map<number, GlyphDrawing>;

const NO_TEXELS = new Uint8Array();

function readGlyphField(field: number, glyph: GlyphDrawing & { code: number }, pbf: PbfReader): void {
  if (field === 1) glyph.code = pbf.readVarint();
  else if (field === 2) glyph.data = pbf.readBytes();
  else if (field === 3) glyph.width += pbf.readVarint();
  else if (field === 4) glyph.height += pbf.readVarint();
  else if (field === 5) glyph.left = pbf.readSVarint();
  else if (field === 6) glyph.top = pbf.readSVarint();
  else if (field === 7) glyph.advance = pbf.readVarint();
}

function readStackField(field: number, range: GlyphRange, pbf: PbfReader): void {
  if (field !== 3) return;
  const side = 2 * BORDER;
  const blank = { code: 0, data: NO_TEXELS, width: side, height: side, left: 0, top: 0, advance: 0, resolution: 1 };
  const glyph = pbf.readMessage(readGlyphField, blank);
  const { width, height, data } = glyph;
  if (Math.min(width, height) > side && data.length !== width * height) throw new Error();
  range.set(glyph.code, glyph);
}

/** Reads a file of 256 glyphs, gzipped or not. */
export function readGlyphRange(bytes: Uint8Array): GlyphRange | Promise<GlyphRange> {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    const stream = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream('gzip'));
    return new Response(stream).arrayBuffer().then((buffer) => readGlyphRange(new Uint8Array(buffer)));
  }
  const range: GlyphRange = new Map();
  const pbf = new PbfReader(bytes);
  try {
    pbf.readFields((field) => {
      if (field !== 1) return;
      const end = pbf.readVarint() + pbf.pos;
      if (end > bytes.length) throw new Error();
      pbf.readFields(readStackField, range, end);
    }, range);
    if (pbf.pos === bytes.length) return range;
  } catch {
    // Where the reader stumbled says nothing about what the file is instead.
  }
  throw new Error('it is cut short, or is no glyph range');
}
