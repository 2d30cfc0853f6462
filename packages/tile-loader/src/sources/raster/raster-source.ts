import type { TileCoords } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import type { Download } from '../../network/network.js';
import type { Job } from '../../scheduling/job.js';
import type { SourceHost } from '../source-host.js';
import { emptyTile, type Source, type SourceInfo, type TileContent } from '../source.js';
import { infoOf, type TileStore } from '../tile-store.js';

export async function buildRasterTile(
  host: SourceHost,
  { name, bytes, expires }: Download,
  job: Job,
): Promise<TileContent> {
  const tile = emptyTile(expires);
  if (bytes.length === 0) return tile;
  const image = await host.run(name, job, (call) => call('raster.decode', bytes));
  return { ...tile, data: { ...tile.data, raster: { image } }, byteLength: 4 * image.width * image.height };
}

/** Picture tiles from any store. */
export class RasterSource implements Source {
  readonly info: SourceInfo;
  readonly #host: SourceHost;
  readonly #store: TileStore;

  constructor(definition: SourceDefinition, host: SourceHost, store: TileStore) {
    this.info = infoOf('round', definition, store.tileJSON);
    this.#host = host;
    this.#store = store;
  }

  async load(coords: TileCoords, job: Job): Promise<TileContent> {
    return buildRasterTile(this.#host, await this.#store.read(coords, job), job);
  }
}
