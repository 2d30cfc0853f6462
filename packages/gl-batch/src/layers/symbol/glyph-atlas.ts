import { UNITS } from '../../gpu/gl-state.js';
import type { Gpu, Service } from '../../gpu/gpu.js';
import type { AtlasLease } from '../../images/atlas-lease.js';
import { Atlas, type AtlasImage } from '../../images/atlas.js';
import type { Pixels, TileAtlas } from '../../serializer/tile-data.js';

/** A copy inside a clear border, which also frees the tile that the glyph came with. */
function frameGlyph({ width, height, data }: Pixels): AtlasImage {
  const framed = new Uint8Array((width + 2) * (height + 2));
  for (let row = 0; row < height; row++) {
    framed.set(data.subarray(row * width, (row + 1) * width), (row + 1) * (width + 2) + 1);
  }
  return { width: width + 2, height: height + 2, data: framed, margin: 1, pixelRatio: 1, isSdf: true };
}

/** The glyphs of all labels that show, in one texture. Others stay until their room is needed. */
export class GlyphAtlas implements Service {
  readonly atlas: Atlas;
  /** The glyph that is being asked for. */
  #offered?: Pixels;

  constructor(gpu: Gpu) {
    this.atlas = new Atlas(gpu, UNITS.u_first, 1, () => this.#offered && frameGlyph(this.#offered));
  }

  get bytes(): number {
    return this.atlas.bytes;
  }

  /** Takes a tile's glyphs in ahead of their first frame. */
  load({ glyphs }: TileAtlas): WebGLTexture {
    const lease = this.atlas.lease();
    for (const key in glyphs) this.address(lease, key, glyphs);
    lease.release();
    return this.atlas.texture;
  }

  /** Where the heap describes one of a tile's glyphs, for as long as the lease is held. */
  address(lease: AtlasLease, key: string, glyphs: TileAtlas['glyphs']): number {
    this.#offered = glyphs[key];
    const address = lease.address(key);
    this.#offered = undefined;
    return address;
  }

  destroy(): void {
    this.atlas.destroy();
  }
}
