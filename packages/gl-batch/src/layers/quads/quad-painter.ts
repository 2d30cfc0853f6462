import type { StyleLayer } from '@tilewright/style';
import { BatchError, type BatchErrorCode } from '../../batch-error.js';
import type { Frame } from '../../frame/frame.js';
import { LayerValues } from '../../frame/layer-values.js';
import type { TileRow, TileRows } from '../../frame/tile-rows.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { Program } from '../../gpu/program.js';
import type { LayerShape, LayerWriter, TextureArray, TextureLayer } from '../../gpu/texture-array.js';
import { TileTextures } from '../../gpu/tile-textures.js';
import type { Channels } from '../../serializer/channel.js';
import type { TileData } from '../../serializer/tile-data.js';
import type { LayerPainter } from '../layer-painter.js';
import { PixelGrid } from './pixel-grid.js';
import { QuadList } from './quad-list.js';
import type { Quad } from './quad.js';
import vertex from './quad.vert.glsl';

/** What the painters of picture tiles share: one draw for all tiles of one size. */
export abstract class QuadPainter<Layer extends StyleLayer> implements LayerPainter {
  readonly values: LayerValues;
  protected readonly gpu: Gpu;
  protected readonly layer: Layer;
  /** The tiles that the quads were made for. Clearing it has them made again. */
  protected tiles?: TileRows;
  readonly #list: QuadList;
  readonly #grid = new PixelGrid();
  #held: TextureLayer[] = [];
  #program?: Program;
  #flag?: string;

  constructor(gpu: Gpu, layer: Layer, channels: Channels, ownSlots: number) {
    this.gpu = gpu;
    this.layer = layer;
    this.values = new LayerValues(gpu, layer, channels, { ownSlots });
    this.#list = new QuadList(gpu);
  }

  prepare(frame: Frame, tiles: TileRows): boolean {
    if (tiles !== this.tiles) {
      // What stays in view is held again before it is let go, so that no new tile takes its place.
      const earlier = this.#held.splice(0);
      this.tiles = tiles;
      this.#list.update(this.quadsOf(tiles.rows, frame));
      this.#release(earlier);
    }
    if (this.#list.ranges.length === 0) return false;
    this.values.update(frame);
    this.values.array[0] = this.#list.address;
    this.#grid.align(frame, this.values.array);
    return true;
  }

  draw(frame: Frame): void {
    const { gl, state } = this.gpu;
    state.blend(true);
    this.#program?.use(this.values.array);
    for (const { array, first, count } of this.#list.ranges) {
      this.setSampling(array, frame);
      array.bind();
      gl.drawArrays(gl.TRIANGLES, 6 * first, 6 * count);
      this.gpu.draws++;
    }
  }

  destroy(): void {
    this.#release(this.#held.splice(0));
    this.#list.destroy();
    this.values.destroy();
  }

  protected abstract quadsOf(rows: readonly TileRow[], frame: Frame): Quad[];

  protected abstract setSampling(array: TextureArray, frame: Frame): void;

  /** Chooses the program: the type's fragment shader, with `flag` defined. */
  protected shadeWith(fragment: string, flag = 'PLAIN'): void {
    if (flag === this.#flag) return;
    this.#flag = flag;
    this.#program = this.gpu.program(
      { name: this.layer.type, vertex, fragment },
      this.values.variant({ [flag]: true }),
    );
  }

  /** A tile's texels, for as long as the quads that are being made. */
  protected hold(data: TileData, shape: LayerShape, write: LayerWriter): TextureLayer {
    return (this.#held[this.#held.length] = this.gpu.service(TileTextures).acquire(data, shape, write));
  }

  /** Reports a tile that is left out. */
  protected refuse(code: BatchErrorCode, problem: string): undefined {
    this.gpu.report(new BatchError(code, `layer "${this.layer.id}" has ${problem}`));
  }

  #release(layers: TextureLayer[]): void {
    for (const layer of layers) this.gpu.service(TileTextures).release(layer);
  }
}
