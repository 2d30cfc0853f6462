import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { TileRow, TileRows } from '../../frame/tile-rows.js';
import type { ElevationData } from '../../serializer/tile-data.js';
import { QuadPainter } from '../quads/quad-painter.js';
import { fillSquare, withinTile, type Quad } from '../quads/quad.js';
import type { ElevationTexels } from './elevation-tiles.js';
import type * as shading from './shading.js';

export type Shading = typeof shading;

let loaded: Shading | undefined;

/**
 * What the painters of elevation tiles share. Most maps have none, so most of the code is fetched while the first
 * such tiles are. If they come first, the picture counts as still changing.
 */
export abstract class ElevationPainter<Layer extends StyleLayer> extends QuadPainter<Layer> {
  #isLoading = false;
  #failure?: Error;

  override prepare(frame: Frame, tiles: TileRows): boolean {
    if (loaded) return super.prepare(frame, tiles) && this.shade(loaded, frame);
    if (this.#failure) throw this.#failure;
    if (!this.#isLoading) void this.#load();
    frame.isAnimating ||= tiles.rows.length > 0;
    return false;
  }

  protected abstract texels(code: Shading): ElevationTexels;

  /** Sets the layer's own values and its program, and says whether it shows. */
  protected abstract shade(code: Shading, frame: Frame): boolean;

  protected quadsOf(given: readonly TileRow[], { anchor }: Frame): Quad[] {
    const rows = given.filter(({ data }) => data.elevation && this.#accepts(data.elevation));
    const inView = new loaded!.ElevationTiles(
      this.gpu.gl,
      this.texels(loaded!),
      rows.map(({ tile }) => tile),
    );
    return rows.map((row) => ({
      layer: inView.layerOf(row.tile, this.hold.bind(this)),
      details: [],
      ...fillSquare(row, anchor, (...at) => inView.sampleAt(row.tile, ...withinTile(row, row.tile, ...at))),
    }));
  }

  async #load(): Promise<void> {
    this.#isLoading = true;
    try {
      loaded = await import('./shading.js');
    } catch (error) {
      this.#failure = error as Error;
    }
  }

  #accepts({ size, heights }: ElevationData): boolean | undefined {
    const limit = this.gpu.maxTextureSize - 2;
    if (size > limit)
      return this.refuse('GPU_LIMIT', `an elevation tile ${size} samples wide, and this GPU allows ${limit}`);
    if (size > 0 && heights.length === size * size) return true;
    return this.refuse('INVALID_ARGUMENT', 'an elevation tile whose "heights" are not "size" × "size"');
  }
}
