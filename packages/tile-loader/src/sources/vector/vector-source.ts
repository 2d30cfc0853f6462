import type { FeatureReader, TileCoords } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import type { Download } from '../../network/network.js';
import type { Job } from '../../scheduling/job.js';
import { TileError, hasCode } from '../../tile-error.js';
import type { SourceHost } from '../source-host.js';
import { emptyTile, type Source, type SourceInfo, type TileContent } from '../source.js';
import { infoOf, type TileStore } from '../tile-store.js';
import { loadDecoder, readLayer, type Recipe } from './read-layer.js';
import { SharedDownloads } from './shared-downloads.js';

/** Tiles are cut from their ancestors down to here, and enlarged beyond. */
const DEEPEST_CUT = 20;

/** MVT or MLT tiles from any store. */
export class VectorSource implements Source {
  readonly info: SourceInfo;
  readonly #definition: SourceDefinition;
  readonly #host: SourceHost;
  readonly #store: TileStore;
  readonly #deepest: SharedDownloads;
  readonly #deepestZ: number;
  readonly #encoding: string;

  constructor(definition: SourceDefinition, host: SourceHost, store: TileStore) {
    const info = infoOf('floor', definition, store.tileJSON);
    this.info = { ...info, tileSize: 512, maxzoom: Math.max(info.maxzoom, DEEPEST_CUT) };
    this.#definition = definition;
    this.#host = host;
    this.#store = store;
    this.#deepest = new SharedDownloads(store);
    this.#deepestZ = info.maxzoom;
    this.#encoding = definition.encoding ?? store.tileJSON?.encoding ?? 'mvt';
    if (!['mvt', 'mlt', 'pbf'].includes(this.#encoding)) {
      throw new TileError('INVALID_SOURCE', `"encoding" must be "mvt" or "mlt", not "${this.#encoding}"`);
    }
  }

  async load(coords: TileCoords, job: Job, previous?: TileContent): Promise<TileContent> {
    const levels = Math.max(0, coords.z - this.#deepestZ);
    const download = previous?.download ?? (await this.#download(coords, levels, job));
    if (!download?.bytes.length) return emptyTile(download?.expires);

    const recipe: Recipe = { coords, levels, encoding: this.#encoding, promoteId: this.#definition.promoteId };
    const [{ unpacked, ...built }, Decoder] = await Promise.all([
      this.#host.run(download.name, job, (call) => call('vector', { ...recipe, bytes: download.bytes })),
      loadDecoder(this.#encoding),
    ]).catch((error) => {
      if (!job.signal.aborted) this.#deepest.forget(download);
      throw error;
    });
    if (unpacked) download.bytes = unpacked;

    const openFeatures = (): FeatureReader => {
      const tile = new Decoder(download.bytes);
      return (name) => readLayer(tile, name, recipe);
    };
    const listLayers = (): string[] => new Decoder(download.bytes).layerNames;
    const byteLength = built.byteLength + download.bytes.length;
    return { ...built, byteLength, expires: download.expires, download, openFeatures, listLayers };
  }

  async #download({ z, x, y }: TileCoords, levels: number, job: Job): Promise<Download | undefined> {
    const store = z >= this.#deepestZ ? this.#deepest : this.#store;
    try {
      return await store.read({ z: z - levels, x: x >> levels, y: y >> levels }, job);
    } catch (error) {
      // A source that says it has no gaps leaves out only the tiles that would be empty.
      if (!hasCode(error, 'NOT_FOUND') || this.#definition.sparse !== false) throw error;
    }
  }
}
