import type { LabelTable } from '@tilewright/labeler';
import type { StyleFeature, StyleLayer } from '@tilewright/style';
import { colorChannel, numberChannel, type Channels } from '../../serializer/channel.js';
import type { TileAtlas } from '../../serializer/tile-data.js';

/** A tile's labels. The mesh has a row for each and no vertices, since only those that show ever reach the GPU. */
export interface SymbolDetails {
  table: LabelTable;
  /**
   * `QUAD_WORDS` for each quad: its top left corner and its two sides as floats; a glyph's place along the line and its
   * colour, or else an icon's two shifts; its first and last texel; its place in `images`; and its flags.
   */
  quads: Uint32Array;
  /** Atlas keys. */
  images: string[];
  glyphs: TileAtlas['glyphs'];
  missingImages: string[];
  /** Whether letters touch, so that no halo may be drawn after a letter. */
  lettersTouch: boolean;
  /** What a filter that reads the camera is run on. */
  filtering?: { features: StyleFeature[]; globalState?: Record<string, unknown> };
}

export const QUAD_WORDS = 12;

// A quad's flags, as symbol.vert.glsl has them too. The last two are set while drawing.
export const IS_IMAGE = 1;
export const IS_SDF = 2;
export const IS_CRISP = 4;
export const HAS_COLOR = 8;
export const DRAWS_FILL = 16;
export const DRAWS_HALO = 32;

export const PART_NAMES = ['text', 'icon'] as const;

export function symbolChannels({ paint }: StyleLayer<'symbol'>): Channels {
  const channels: Channels = {};
  for (const part of PART_NAMES) {
    channels[`${part}Color`] = colorChannel(paint, `${part}-color`);
    channels[`${part}Opacity`] = numberChannel(paint, `${part}-opacity`);
    channels[`${part}HaloColor`] = colorChannel(paint, `${part}-halo-color`);
    channels[`${part}HaloWidth`] = numberChannel(paint, `${part}-halo-width`);
    channels[`${part}HaloBlur`] = numberChannel(paint, `${part}-halo-blur`);
  }
  return channels;
}
