import type { FeatureReader, TileCoords, TileFeature } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import { LIMITS, tooLarge } from '../../limits.js';
import type { Download } from '../../network/network.js';
import type { Thread } from '../../pool/thread.js';
import type { Job } from '../../scheduling/job.js';
import { inSlices } from '../../scheduling/slices.js';
import { TileError, blame, messageOf } from '../../tile-error.js';
import type { Call, SourceHost } from '../source-host.js';
import type { Source, SourceInfo, TileContent } from '../source.js';
import { infoOf } from '../tile-store.js';
import type { IndexOptions } from './feature-index.js';
import { fromTable, identify, type Identity } from './geojson-feature.js';
import { normalize, type SourceFeature } from './normalize.js';
import type { ClusterQuestion } from './tasks.js';

const DEEPEST = 24;

/** JSON, which is faster to make than a structured clone, and sees through the proxies of reactive frameworks. */
function toJSON({ id, properties, geometry }: SourceFeature, key: number): string {
  try {
    return JSON.stringify({ id, properties, geometry });
  } catch {
    try {
      return JSON.stringify({ id, properties, geometry }, (_, value) =>
        typeof value === 'bigint' ? `${value}` : value,
      );
    } catch (cause) {
      throw new TileError('INVALID_GEOJSON', `has a feature, number ${key}, that is not JSON: ${messageOf(cause)}`, {
        cause,
      });
    }
  }
}

/** The main thread keeps the features as they were given, and one worker keeps their index and cuts the tiles. */
export class GeoJSONSource implements Source {
  readonly info: SourceInfo;
  readonly features: SourceFeature[] = [];
  /** The source's members, without its data. */
  readonly options: IndexOptions;
  readonly #host: SourceHost;
  /** A worker that takes the place of a dead one is sent the features again. */
  readonly #indexed = new WeakMap<Thread, Promise<void>>();
  #name = 'the GeoJSON';

  private constructor(definition: SourceDefinition, host: SourceHost) {
    const info = infoOf('floor', definition, { maxzoom: DEEPEST });
    this.info = { ...info, tileSize: 512, maxzoom: Math.min(info.maxzoom, DEEPEST) };
    this.options = JSON.parse(JSON.stringify({ ...definition, data: undefined }));
    this.#host = host;
  }

  /** `data` is GeoJSON, its text, its address or a file. */
  static async open(definition: SourceDefinition, host: SourceHost): Promise<GeoJSONSource> {
    const source = new GeoJSONSource(definition, host);
    const { data } = definition;
    const job = { signal: host.signal, getPriority: () => -Infinity };
    if (data == null) throw new TileError('INVALID_SOURCE', '"data" must be GeoJSON or its address');
    if (typeof data === 'string' && !/^\s*[[{]/.test(data)) {
      const options = { kind: 'geojson', limit: LIMITS.geojsonBytes } as const;
      await host.network.retry(job, async (each) =>
        source.#readFile(await host.network.download(data, options, each), each),
      );
    } else if (typeof data === 'string' || data instanceof Blob) {
      const file = data instanceof Blob ? data : new Blob([data]);
      const { name = source.#name } = file as File;
      if (file.size > LIMITS.geojsonBytes) throw blame(name, tooLarge(LIMITS.geojsonBytes, 'bytes'));
      await source.#readFile({ name, bytes: new Uint8Array(await file.arrayBuffer()) }, job);
    } else await source.#readObject(data, job);
    return source;
  }

  /** A feature's id, as promoted or generated, and its properties. */
  identify(key: number): Identity {
    return identify(this.features[key], key, this.options);
  }

  async load(coords: TileCoords, job: Job): Promise<TileContent> {
    const { table, ...built } = await this.#withIndex(job, (call) => call('geojson.tile', coords));
    const openFeatures = (): FeatureReader => {
      let features: TileFeature[] | undefined;
      return () => (features ??= fromTable(table, coords, (key) => this.identify(key)));
    };
    const tableBytes = Object.values(table).reduce((sum, part) => sum + (part.byteLength ?? part.length), 0);
    return { ...built, byteLength: built.byteLength + tableBytes, openFeatures };
  }

  /** The zoom at which a cluster falls apart. */
  async getClusterExpansionZoom(id: number): Promise<number> {
    return (await this.#ask({ id })).expansionZoom;
  }

  /** The clusters and points that a cluster holds at the next zoom. */
  async getClusterChildren(id: number): Promise<SourceFeature[]> {
    return (await this.#ask({ id })).members;
  }

  async getClusterLeaves(id: number, limit = 10, offset = 0): Promise<SourceFeature[]> {
    return (await this.#ask({ id, leaves: [limit, offset] })).members;
  }

  async #ask(question: ClusterQuestion): Promise<{ expansionZoom: number; members: SourceFeature[] }> {
    const job = { signal: this.#host.signal };
    const { expansionZoom, members } = await this.#withIndex(job, (call) => call('geojson.cluster', question));
    return { expansionZoom, members: members.map((each) => (typeof each === 'number' ? this.features[each] : each)) };
  }

  async #readObject(data: unknown, job: Job): Promise<void> {
    // Starts the worker's imports while the features are checked.
    this.#run(job, (call) => call('geojson.gather', '[]')).catch(() => {});
    const features = normalize(data, (faults) => this.#warn(faults));
    await inSlices(features, job.signal, (feature) => this.features.push(feature)).catch((error) => {
      throw blame(this.#name, error);
    });
    await this.#withIndex(job, async () => {});
  }

  async #readFile({ name, bytes }: Download, job: Job): Promise<void> {
    this.#name = name;
    await this.#run(job, async (call, thread) => {
      const { chunks, faults } = await call('geojson.parse', bytes);
      const decoder = new TextDecoder();
      const indexing = call('geojson.index', this.options);
      indexing.catch(() => {});
      this.features.length = 0;
      await inSlices(chunks, job.signal, (chunk) => this.features.push(...JSON.parse(decoder.decode(chunk))));
      await indexing;
      this.#indexed.set(thread, indexing);
      if (faults) this.#warn(faults);
    });
  }

  #withIndex<Value>(job: Job, work: (call: Call) => Promise<Value>): Promise<Value> {
    return this.#run(job, async (call, thread) => {
      if (!this.#indexed.has(thread)) this.#indexed.set(thread, this.#send(thread));
      await this.#indexed.get(thread);
      return work(call);
    });
  }

  /** Not part of any one tile's job, since the tile may be aborted while others still need the index. */
  async #send(thread: Thread): Promise<void> {
    const { session, signal } = this.#host;
    let texts: string[] = [];
    const flush = (): void => {
      if (thread.fault) throw thread.fault;
      if (texts.length > 0) thread.call(session, 'geojson.gather', `[${texts.join()}]`).catch(() => {});
      texts = [];
    };
    await inSlices(this.features.keys(), signal, (key) => texts.push(toJSON(this.features[key], key)), flush);
    await thread.call(session, 'geojson.index', this.options, signal);
  }

  /** Each source keeps to one of the pool's threads. */
  #run<Value>(job: Job, work: (call: Call, thread: Thread) => Promise<Value>): Promise<Value> {
    return this.#host.run(this.#name, job, work, this.#host.session);
  }

  #warn(faults: string): void {
    this.#host.warn(new TileError('INVALID_GEOJSON', `${this.#name} ${faults}`));
  }
}
