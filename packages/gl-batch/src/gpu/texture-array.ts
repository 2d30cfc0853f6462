import type { TileData } from '../serializer/tile-data.js';
import { UNITS } from './gl-state.js';
import type { Gpu } from './gpu.js';

/** What all layers of one texture array have in common. */
export interface LayerShape {
  /** A sized internal format, and its bytes for each texel. */
  format: GLenum;
  texelBytes: number;
  width: number;
  height: number;
  /** Mipmap levels, counting the picture itself. */
  levels: number;
}

/** Writes a tile's texels to its layer of the bound array. Unless `isBlank`, the layer holds what it last wrote. */
export type LayerWriter = (index: number, isBlank: boolean) => void;

/** One tile's layer. It is not given to another tile while it has users. */
export interface TextureLayer {
  readonly array: TextureArray;
  readonly index: number;
  data?: TileData;
  write?: LayerWriter;
  users: number;
  /** When it was last released, by a count that only grows. */
  releasedAt: number;
  needs?: 'all' | 'update';
}

/** The fewest layers that WebGL2 may limit an array to. */
const MOST_LAYERS = 256;

/** Tiles' pictures of one shape, in one texture that grows only when every layer is in use. */
export class TextureArray {
  readonly shape: LayerShape;
  readonly layers: TextureLayer[] = [];
  readonly #gpu: Gpu;
  #texture?: WebGLTexture;
  #depth = 0;
  readonly #parameters = new Map<GLenum, number>();

  constructor(gpu: Gpu, shape: LayerShape) {
    this.#gpu = gpu;
    this.shape = shape;
  }

  get bytes(): number {
    const { width, height, texelBytes, levels } = this.shape;
    return Math.round(this.#depth * width * height * texelBytes * (levels > 1 ? 4 / 3 : 1));
  }

  /** The layer that has been idle for longest, or else a new one. Undefined where the array is full. */
  vacancy(): TextureLayer | undefined {
    const { layers } = this;
    const [idle] = layers.filter(({ users }) => !users).sort((a, b) => a.releasedAt - b.releasedAt);
    if (idle || layers.length === MOST_LAYERS) return idle;
    return (layers[layers.length] = { array: this, index: layers.length, users: 0, releasedAt: 0 });
  }

  /** Brings the layers in use up to date, and calls `onWritten` for each whose mipmaps are now stale. */
  sync(onWritten: (texture: WebGLTexture, layer: TextureLayer) => void): void {
    if (this.layers.length > this.#depth) this.#grow();
    for (const layer of this.layers) {
      if (!layer.needs || !layer.users) continue;
      this.#edit();
      layer.write?.(layer.index, layer.needs === 'all');
      layer.needs = undefined;
      onWritten(this.#texture!, layer);
    }
  }

  /** Binds it as `u_first`. */
  bind(): void {
    this.#gpu.state.bindTexture(UNITS.u_first, this.#texture!, this.#gpu.gl.TEXTURE_2D_ARRAY);
  }

  /** Sets a sampling parameter, unless it has that value. */
  set(parameter: GLenum, value: number): void {
    if (this.#parameters.get(parameter) === value) return;
    this.#parameters.set(parameter, value);
    this.#edit();
    this.#gpu.gl.texParameterf(this.#gpu.gl.TEXTURE_2D_ARRAY, parameter, value);
  }

  destroy(): void {
    this.#gpu.gl.deleteTexture(this.#texture ?? null);
  }

  #edit(): void {
    this.#gpu.state.editTexture(UNITS.u_first, this.#texture!, this.#gpu.gl.TEXTURE_2D_ARRAY);
  }

  #grow(): void {
    const { gl, state } = this.#gpu;
    const { format, width, height, levels } = this.shape;
    this.destroy();
    this.#texture = gl.createTexture();
    this.#depth = Math.min(MOST_LAYERS, Math.floor(1.5 * this.layers.length));
    this.#parameters.clear();
    this.#edit();
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, levels, format, width, height, this.#depth);
    state.setSampling(gl.NEAREST, gl.TEXTURE_2D_ARRAY);
    for (const layer of this.layers) layer.needs = 'all';
  }
}
