import type { TileCoords } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import { PMTiles, SharedPromiseCache, type Header } from 'pmtiles';
import { LIMITS } from '../../limits.js';
import type { Download } from '../../network/network.js';
import { decompress, type Packing } from '../../packing/unpack.js';
import type { Job } from '../../scheduling/job.js';
import { TileError, blame, hasCode, messageOf } from '../../tile-error.js';
import type { SourceHost } from '../source-host.js';
import type { TileStore } from '../tile-store.js';
import { ProtobufReader } from '../vector/protobuf-reader.js';
import { Ranges } from './ranges.js';

// The codes of the PMTiles specification, version 3.
const PACKINGS: Partial<Record<number, Packing>> = { 2: 'gzip', 3: 'brotli', 4: 'zstd' };
const MLT = 6;

async function unpackPart(buffer: ArrayBuffer, compression: number): Promise<Uint8Array<ArrayBuffer>> {
  const packing = PACKINGS[compression];
  const bytes = new Uint8Array(buffer);
  return packing ? decompress(bytes, packing, LIMITS.unpackedBytes) : bytes;
}

/** The library believes a directory's count of entries, of which each takes at least four bytes. */
async function unpackDirectory(buffer: ArrayBuffer, compression: number): Promise<ArrayBuffer> {
  const bytes = await unpackPart(buffer, compression).catch((error) => {
    throw new Error(`a directory ${messageOf(error)}`);
  });
  if (Number(new ProtobufReader(bytes).int64('unsigned')) > bytes.length / 4) throw new Error('a directory is damaged');
  return bytes.buffer;
}

/** A PMTiles archive. */
export class Archive implements TileStore {
  tileJSON?: Partial<SourceDefinition>;
  readonly #ranges: Ranges;
  #reader: PMTiles;

  private constructor(ranges: Ranges) {
    this.#ranges = ranges;
    this.#reader = this.#newReader();
  }

  /** `place` is a file, or `pmtiles://` and the archive's address, with or without `/{z}/{x}/{y}`. */
  static async open(place: Blob | string, host: SourceHost): Promise<Archive> {
    const url = typeof place === 'string' && place.replace(/^pmtiles:\/\/|\/\{z\}\/\{x\}\/\{y\}(\.\w+)?$/g, '');
    const archive = new Archive(new Ranges(url || place, host.network, host.signal));
    const header = await archive.#reader.getHeader().catch((error) => Promise.reject(archive.#explain(error)));
    const { attribution, encoding } = await archive.#readMetadata(header).catch((error): Partial<SourceDefinition> => {
      if (!host.signal.aborted) host.warn(blame(`the metadata of ${archive.#ranges.name}`, error));
      return {};
    });
    const { minZoom, maxZoom, minLon, minLat, maxLon, maxLat, tileType } = header;
    archive.tileJSON = {
      minzoom: minZoom,
      maxzoom: maxZoom,
      bounds: minLon !== maxLon && minLat < maxLat ? [minLon, minLat, maxLon, maxLat] : undefined,
      attribution,
      encoding: tileType === MLT ? 'mlt' : encoding,
    };
    return archive;
  }

  async read({ z, x, y }: TileCoords, job: Job): Promise<Download> {
    const name = `${this.#ranges.name}/${z}/${x}/${y}`;
    this.#ranges.jobs.set(job.signal, job);
    const tile = await this.#reader.getZxy(z, x, y, job.signal).catch((error) => {
      job.signal.throwIfAborted();
      // The library's cache would keep a failed directory for good.
      this.#reader = this.#newReader();
      throw this.#explain(error);
    });
    if (!tile) throw new TileError('NOT_FOUND', `${name} is not in the archive`);
    return { name, bytes: new Uint8Array(tile.data), expires: this.#ranges.expires };
  }

  /** Tiles stay packed until they reach a worker. */
  #newReader(): PMTiles {
    return new PMTiles(this.#ranges, new SharedPromiseCache(100, true, unpackDirectory), async (buffer) => buffer);
  }

  async #readMetadata(header: Header): Promise<Partial<SourceDefinition>> {
    if (header.jsonMetadataLength === 0) return {};
    const { data } = await this.#ranges.getBytes(header.jsonMetadataOffset, header.jsonMetadataLength);
    return JSON.parse(new TextDecoder().decode(await unpackPart(data, header.internalCompression))) ?? {};
  }

  #explain(cause: unknown): TileError {
    if (cause instanceof TileError && !hasCode(cause, 'ABORTED')) return cause;
    const message = `${this.#ranges.name} cannot be read as a PMTiles archive: ${messageOf(cause)}`;
    return new TileError('UNREADABLE', message, { cause });
  }
}
