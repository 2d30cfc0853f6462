import type { Tile } from '../../frame/tileset.js';
import type { LayerShape, LayerWriter, TextureLayer } from '../../gpu/texture-array.js';
import type { ElevationData, TileData } from '../../serializer/tile-data.js';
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

/** The elevation tiles in view. Each is stored inside a one-texel border from its neighbours, so that no seam shows. */
export class ElevationTiles {
  readonly #gl: WebGL2RenderingContext;
  readonly #texels: ElevationTexels;
  readonly #byAddress: Map<string, ElevationData | undefined>;

  constructor(gl: WebGL2RenderingContext, texels: ElevationTexels, tiles: readonly Tile[]) {
    this.#gl = gl;
    this.#texels = texels;
    this.#byAddress = new Map(tiles.map(({ z, x, y, data }) => [addressOf(z, x, y), data.elevation]));
  }

  /** For a point of a tile: its place in the texture, its latitude, and the texture's width. */
  sampleAt({ z, y, data }: Tile, u: number, v: number): number[] {
    const { size } = data.elevation!;
    const latitude = latitudeOfRow(y, z) * (1 - v) + latitudeOfRow(y + 1, z) * v;
    return [(u * size + 1) / (size + 2), (v * size + 1) / (size + 2), latitude, size + 2];
  }

  /** Gets a tile's layer through `hold`, and has it updated if the tile has new neighbours. */
  layerOf(tile: Tile, hold: (data: TileData, shape: LayerShape, write: LayerWriter) => TextureLayer): TextureLayer {
    const { z, x, y, data } = tile;
    const { size } = data.elevation!;
    const { formats, texelBytes } = this.#texels;
    const shape = { format: formats[0], texelBytes, width: size + 2, height: size + 2, levels: 1 };
    const layer = hold(data, shape, createWriter(this.#gl, this.#texels, tile));
    // The layer may have an earlier writer, which keeps the neighbours that have since left the view.
    const { tiles } = layer.write as ElevationWriter;
    for (let at = 0; at < 9; at++) {
      const neighbour = this.#byAddress.get(addressOf(z, x + (at % 3) - 1, y + Math.floor(at / 3) - 1));
      if (neighbour?.size !== size || neighbour === tiles[at]) continue;
      tiles[at] = neighbour;
      layer.needs ??= 'update';
    }
    return layer;
  }
}

function createWriter(
  gl: WebGL2RenderingContext,
  { formats, make }: ElevationTexels,
  { z, data }: Tile,
): ElevationWriter {
  const [, base, type] = formats;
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
      gl.texSubImage3D(gl.TEXTURE_2D_ARRAY, 0, left + 1, top + 1, index, width, height, 1, base, type, texels);
    }
  };
  return Object.assign(write, { tiles });
}
