import type { StyleLayer } from '@tilewright/style';
import type { Frame } from '../../frame/frame.js';
import type { TileRow } from '../../frame/tile-rows.js';
import type { Tile } from '../../frame/tileset.js';
import type { LayerWriter, TextureLayer } from '../../gpu/texture-array.js';
import type { ElevationData } from '../../serializer/tile-data.js';
import { QuadPainter } from '../quads/quad-painter.js';
import { fillSquare, withinTile, type Quad } from '../quads/quad.js';
import { MIDDLE, type Region, type Surroundings } from './surroundings.js';

/** What a layer type makes of heights, and how a texture holds that. */
export interface ElevationTexels {
  formats: [sized: GLenum, base: GLenum, type: GLenum];
  texelBytes: number;
  make(tiles: Surroundings, region: Region, zoom: number): ArrayBufferView;
}

/** A writer, and the tiles that it reads. */
type ElevationWriter = LayerWriter & { tiles: Surroundings };

const addressOf = (z: number, x: number, y: number): string => [z, x & (2 ** z - 1), y].join();

/** In radians. */
const latitudeOfRow = (y: number, z: number): number => Math.atan(Math.sinh(Math.PI * (1 - y / 2 ** (z - 1))));

/**
 * Draws elevation tiles, each inside a one-texel border taken from its neighbours, so that no seam shows.
 * `v_sample` holds the place in the texture and the latitude.
 */
export abstract class ElevationPainter<Layer extends StyleLayer> extends QuadPainter<Layer> {
  protected abstract readonly texels: ElevationTexels;

  protected quadsOf(given: readonly TileRow[], { anchor }: Frame): Quad[] {
    const rows = given.filter(({ data }) => data.elevation && this.#accepts(data.elevation));
    const inView = new Map(rows.map(({ tile: { z, x, y, data } }) => [addressOf(z, x, y), data.elevation!]));
    return rows.map((row) => {
      const { tile } = row;
      const { size } = row.data.elevation!;
      const north = latitudeOfRow(tile.y, tile.z);
      const south = latitudeOfRow(tile.y + 1, tile.z);
      const sampleAt = (across: number, down: number): number[] => {
        const place = withinTile(row, tile, across, down);
        return [...place.map((share) => (share * size + 1) / (size + 2)), north + (south - north) * place[1]];
      };
      return { layer: this.#holdTexels(tile, inView), details: [size + 2], ...fillSquare(row, anchor, sampleAt) };
    });
  }

  #accepts({ size, heights }: ElevationData): boolean | undefined {
    const limit = this.gpu.maxTextureSize - 2;
    if (size > limit)
      return this.refuse('GPU_LIMIT', `an elevation tile ${size} samples wide, and this GPU allows ${limit}`);
    if (size > 0 && heights.length === size * size) return true;
    return this.refuse('INVALID_ARGUMENT', 'an elevation tile whose "heights" are not "size" × "size"');
  }

  #holdTexels(tile: Tile, inView: Map<string, ElevationData>): TextureLayer {
    const { z, x, y, data } = tile;
    const { size } = data.elevation!;
    const { formats, texelBytes } = this.texels;
    const shape = { format: formats[0], texelBytes, width: size + 2, height: size + 2, levels: 1 };
    const layer = this.hold(data, shape, this.#writerFor(tile));
    // The layer may have an earlier writer, which keeps the neighbours that have since left the view.
    const { tiles } = layer.write as ElevationWriter;
    for (let at = 0; at < 9; at++) {
      const neighbour = inView.get(addressOf(z, x + (at % 3) - 1, y + Math.floor(at / 3) - 1));
      if (neighbour?.size !== size || neighbour === tiles[at]) continue;
      tiles[at] = neighbour;
      layer.needs ??= 'update';
    }
    return layer;
  }

  #writerFor({ z, data }: Tile): ElevationWriter {
    const { gl } = this.gpu;
    const { formats, make } = this.texels;
    const { size } = data.elevation!;
    const side = size + 2;
    const tiles: Surroundings = [];
    tiles[MIDDLE] = data.elevation;
    const write: LayerWriter = (index, isBlank) => {
      // A new neighbour changes only the border and the samples beside it.
      const rim = [-1, size - 1].flatMap((at): Region[] => [
        [at, -1, 2, side],
        [-1, at, side, 2],
      ]);
      for (const region of isBlank ? [[-1, -1, side, side] as Region] : rim) {
        const [left, top, width, height] = region;
        const texels = make(tiles, region, z);
        gl.texSubImage3D(
          gl.TEXTURE_2D_ARRAY,
          0,
          left + 1,
          top + 1,
          index,
          width,
          height,
          1,
          formats[1],
          formats[2],
          texels,
        );
      }
    };
    return Object.assign(write, { tiles });
  }
}
