import type { TileCoords } from '@tilewright/gl-batch/serializer';
import { mercatorX, mercatorY } from '@tilewright/projection';
import type { SourceDefinition } from '@tilewright/style';
import type { Job } from '../../scheduling/job.js';
import { TileError, hasCode } from '../../tile-error.js';
import { buildRasterTile } from '../raster/raster-source.js';
import type { SourceHost } from '../source-host.js';
import type { Source, SourceInfo, TileContent } from '../source.js';

const isPosition = (corner: unknown): boolean =>
  Array.isArray(corner) && Number.isFinite(corner[0]) && Number.isFinite(corner[1]);

/** One picture between four corners. It is the source's only tile, 0/0/0. */
export class ImageSource implements Source {
  readonly info: SourceInfo;
  readonly #host: SourceHost;
  readonly #url: string;
  readonly #corners: [number, number][];

  constructor({ url, coordinates, attribution }: SourceDefinition, host: SourceHost) {
    if (typeof url !== 'string') throw new TileError('INVALID_SOURCE', '"url" must be the address of an image');
    if (!Array.isArray(coordinates) || coordinates.length !== 4 || !coordinates.every(isPosition)) {
      throw new TileError('INVALID_SOURCE', '"coordinates" must be four corners, each [longitude, latitude]');
    }
    this.info = { minzoom: 0, maxzoom: 0, tileSize: 512, rounding: 'floor', attribution };
    this.#host = host;
    this.#url = url;
    this.#corners = coordinates.map(([longitude, latitude]) => [mercatorX(longitude), mercatorY(latitude)]);
  }

  async load(_coords: TileCoords, job: Job): Promise<TileContent> {
    const download = await this.#host.network.download(this.#url, { kind: 'image' }, job).catch((error) => {
      // No ancestor can stand in for it, so its absence is a fault.
      throw hasCode(error, 'NOT_FOUND') ? new TileError('HTTP', error.message, error) : error;
    });
    const tile = await buildRasterTile(this.#host, download, job);
    if (tile.data.raster) tile.data.raster.corners = this.#corners;
    return tile;
  }
}
