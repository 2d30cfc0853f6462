import type { Box, GlyphBitmap } from '../label.js';

/** Glyph units of distance field around a glyph's outline. */
export const BORDER = 3;

/** What a pen draws in one step: a letter with its marks, or an image. Lengths are in glyph units. */
export interface Glyph {
  /** Its key in the atlas, or an image's name. */
  readonly key: string;
  /** Undefined for an image. */
  readonly bitmap: GlyphBitmap | undefined;
  readonly sdf: boolean;
  /** Undefined where there is nothing to draw, as for a space. */
  readonly texels: Box | undefined;
  /** Where `texels` lie, from the pen, which runs above the letters. */
  readonly bounds: Box;
  readonly advance: number;
}

/** A glyph as a range or a canvas gives it. `left` and `top` lead from the pen to its outline, with y up. */
export interface GlyphDrawing extends GlyphBitmap {
  left: number;
  top: number;
  advance: number;
  /** Texels in a glyph unit. */
  resolution: number;
}

export function toGlyph(key: string, { width, height, data, left, top, advance, resolution }: GlyphDrawing): Glyph {
  const [x, y] = [left - BORDER - 1, -top - BORDER - 1];
  const hasInk = Math.min(width, height) > 2 * BORDER * resolution;
  return {
    key,
    bitmap: { width, height, data },
    sdf: true,
    texels: hasInk ? [-1, -1, width + 1, height + 1] : undefined,
    bounds: [x, y, x + (width + 2) / resolution, y + (height + 2) / resolution],
    advance,
  };
}
