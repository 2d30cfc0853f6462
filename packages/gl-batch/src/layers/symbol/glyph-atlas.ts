import { UNITS } from '../../gpu/gl-state.js';
import type { Gpu, Service } from '../../gpu/gpu.js';
import { Atlas } from '../../images/atlas.js';
import type { Pixels, TileAtlas } from '../../serializer/tile-data.js';

/** The glyphs of all tiles, in one texture. */
export class GlyphAtlas implements Service {
  readonly atlas: Atlas;
  readonly #bitmaps = new Map<string, Pixels>();

  constructor(gpu: Gpu) {
    this.atlas = new Atlas(gpu, UNITS.u_first, 1, (key) => {
      const bitmap = this.#bitmaps.get(key);
      return bitmap && { ...bitmap, margin: 0, pixelRatio: 1, isSdf: true };
    });
  }

  get bytes(): number {
    return this.atlas.bytes;
  }

  load({ glyphs }: TileAtlas): WebGLTexture {
    for (const key in glyphs) this.#bitmaps.set(key, glyphs[key]);
    return this.atlas.texture;
  }

  prepare(): void {
    this.atlas.sync();
  }

  destroy(): void {
    this.atlas.destroy();
  }
}
