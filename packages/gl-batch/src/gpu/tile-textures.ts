import type { Frame } from '../frame/frame.js';
import type { TileData } from '../serializer/tile-data.js';
import type { Gpu, Service } from './gpu.js';
import { TextureArray, type LayerShape, type LayerWriter, type TextureLayer } from './texture-array.js';

const keyOf = (shape: LayerShape): string => Object.values(shape).join();

/** The texture arrays of all raster and elevation tiles. Layers that draw the same tile share its texels. */
export class TileTextures implements Service {
  readonly #gpu: Gpu;
  #arrays: TextureArray[] = [];
  #isChanged = false;
  #releases = 0;
  #framebuffers: WebGLFramebuffer[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  get bytes(): number {
    return this.#arrays.reduce((sum, array) => sum + array.bytes, 0);
  }

  /** A tile's layer, until it is released. If the tile has none yet, `write` will fill one before it is drawn. */
  acquire(data: TileData, shape: LayerShape, write: LayerWriter): TextureLayer {
    const arrays = this.#arrays.filter((array) => keyOf(array.shape) === keyOf(shape));
    let layer: TextureLayer | undefined;
    for (const { layers } of arrays) layer ??= layers.find((each) => each.data === data);
    if (!layer) {
      for (const array of arrays) layer ??= array.vacancy();
      layer ??= (this.#arrays[this.#arrays.length] = new TextureArray(this.#gpu, shape)).vacancy()!;
      Object.assign(layer, { data, write, needs: 'all' });
    }
    layer.users++;
    this.#isChanged = true;
    return layer;
  }

  release(layer: TextureLayer): void {
    layer.users--;
    layer.releasedAt = ++this.#releases;
    this.#isChanged = true;
  }

  /** A tile that is still fading out keeps its layer until another tile needs it. */
  unload(data: TileData): void {
    for (const layer of this.#arrays.flatMap(({ layers }) => layers)) {
      if (layer.data !== data || layer.users) continue;
      layer.data = layer.write = undefined;
      layer.releasedAt = 0;
    }
  }

  prepare(frame: Frame): void {
    if (!this.#isChanged) return;
    this.#isChanged = false;
    this.#arrays = this.#arrays.filter((array) => {
      const isInUse = array.layers.some(({ users }) => users);
      if (isInUse) array.sync(this.#makeMipmaps);
      else array.destroy();
      return isInUse;
    });
    this.#gpu.state.drawTo(frame.target);
  }

  destroy(): void {
    for (const array of this.#arrays) array.destroy();
    for (const framebuffer of this.#framebuffers) this.#gpu.gl.deleteFramebuffer(framebuffer);
  }

  /** Halves one layer again and again. `generateMipmap` would redo every layer of the array for each new tile. */
  readonly #makeMipmaps = (texture: WebGLTexture, { array, index }: TextureLayer): void => {
    const { gl } = this.#gpu;
    const { width, height, levels } = array.shape;
    const corners = (level: number): [number, number, number, number] => [
      0,
      0,
      width >> level || 1,
      height >> level || 1,
    ];
    // The last round only detaches, since an attached texture outlives its deletion.
    for (let level = 1; levels > 1 && level <= levels; level++) {
      [gl.READ_FRAMEBUFFER, gl.DRAW_FRAMEBUFFER].forEach((target, side) => {
        gl.bindFramebuffer(target, (this.#framebuffers[side] ??= gl.createFramebuffer()));
        gl.framebufferTextureLayer(
          target,
          gl.COLOR_ATTACHMENT0,
          level < levels ? texture : null,
          level - 1 + side,
          index,
        );
      });
      if (level < levels) gl.blitFramebuffer(...corners(level - 1), ...corners(level), gl.COLOR_BUFFER_BIT, gl.LINEAR);
    }
  };
}
