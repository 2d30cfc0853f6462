import type { FeatureReader, TileCoords, TileFeature } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import { LIMITS, tooLarge } from '../../limits.js';
import type { LoadedTile } from '../../loaded-tile.js';
import type { Download } from '../../network/network.js';
import type { Thread } from '../../pool/thread.js';
import type { Job } from '../../scheduling/job.js';
import { inSlices } from '../../scheduling/slices.js';
import { TileError, blame, messageOf } from '../../tile-error.js';
import type { Call, SourceHost } from '../source-host.js';
import type { Source, SourceInfo, TileContent } from '../source.js';
import { infoOf } from '../tile-store.js';
import type { Edit } from './cut-edits.js';
import { FeatureStore, stringify } from './feature-store.js';
import { fromTable, tableHolds } from './geojson-feature.js';
import { normalize, type SourceFeature } from './normalize.js';
import type { ClusterQuestion } from './tasks.js';
import { TilePatcher } from './tile-patcher.js';

const DEEPEST = 24;

function textOf({ id, properties, geometry }: SourceFeature, key: number): string {
  try {
    return stringify({ id, properties, geometry });
  } catch (cause) {
    const message = `has a feature, number ${key}, that is not JSON: ${messageOf(cause)}`;
    throw new TileError('INVALID_GEOJSON', message, { cause });
  }
}

/** What a worker has been sent: all up to `version`, once `sent` resolves. */
interface Replica {
  version: number;
  sent: Promise<unknown>;
}

/** The main thread keeps the features as they were given, and one worker keeps their index and cuts the tiles. */
export class GeoJSONSource extends FeatureStore implements Source {
  readonly info: SourceInfo;
  readonly #host: SourceHost;
  /** A worker that takes the place of a dead one is sent the features again. */
  readonly #replicas = new WeakMap<Thread, Replica>();
  readonly #patcher: TilePatcher;
  #name = 'the GeoJSON';

  private constructor(definition: SourceDefinition, host: SourceHost) {
    super(JSON.parse(JSON.stringify({ ...definition, data: undefined })));
    const info = infoOf('floor', definition, { maxzoom: DEEPEST });
    this.info = { ...info, tileSize: 512, maxzoom: Math.min(info.maxzoom, DEEPEST) };
    this.#patcher = new TilePatcher(this, host);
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

  patch(tiles: readonly LoadedTile[]): void {
    this.#patcher.patch(tiles);
  }

  async load(coords: TileCoords, job: Job): Promise<TileContent> {
    const { table, ...built } = await this.#withIndex(job, async (call, version) => ({
      ...(await call('geojson.tile', coords)),
      version,
    }));
    const openFeatures = (): FeatureReader => {
      let features: TileFeature[] | undefined;
      return () => (features ??= fromTable(table, coords, (key) => this.identify(key)));
    };
    await this.#patcher.prime(built.data, coords, () => openFeatures()(''));
    const tableBytes = Object.values(table).reduce((sum, part) => sum + (part.byteLength ?? part.length), 0);
    return {
      ...built,
      byteLength: built.byteLength + tableBytes,
      openFeatures,
      holds: (key) => tableHolds(table, key),
    };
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
    await inSlices(features, job.signal, (feature) => this.add(feature)).catch((error) => {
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
      this.clear();
      await inSlices(chunks, job.signal, (chunk) => {
        for (const feature of JSON.parse(decoder.decode(chunk))) this.add(feature);
      });
      await indexing;
      this.#replicas.set(thread, { version: 0, sent: indexing });
      for (const fault of faults) this.#warn(fault);
    });
  }

  /** `work` is told the version that the index has reached, at least. */
  #withIndex<Value>(job: Job, work: (call: Call, version: number) => Promise<Value>): Promise<Value> {
    return this.#run(job, async (call, thread) => {
      const { version } = this;
      const replica = this.#replicas.get(thread) ?? { version, sent: this.#sendAll(thread) };
      if (replica.version < version) {
        const edits = this.editsSince(replica.version);
        const write = ({ key, feature }: Edit): string => `[${key},${textOf(feature, key)}]`;
        replica.sent = replica.sent.then(() => this.#send(thread, 'geojson.edit', edits, write));
        replica.version = version;
      }
      this.#replicas.set(thread, replica);
      await replica.sent;
      return work(call, version);
    });
  }

  async #sendAll(thread: Thread): Promise<void> {
    const { session, signal } = this.#host;
    await this.#send(thread, 'geojson.gather', this.features.entries(), ([key, feature]) => textOf(feature, key));
    await thread.call(session, 'geojson.index', this.options, signal);
  }

  /** Not part of any one tile's job, since the tile may be aborted while others still need what is sent. */
  #send<Item>(
    thread: Thread,
    task: 'geojson.gather' | 'geojson.edit',
    items: Iterable<Item>,
    write: (item: Item) => string,
  ): Promise<void> {
    const { session, signal } = this.#host;
    let texts: string[] = [];
    const flush = (): void => {
      if (thread.fault) throw thread.fault;
      if (texts.length > 0) thread.call(session, task, `[${texts.join()}]`).catch(() => {});
      texts = [];
    };
    return inSlices(items, signal, (item) => texts.push(write(item)), flush);
  }

  /** Each source keeps to one of the pool's threads. */
  #run<Value>(job: Job, work: (call: Call, thread: Thread) => Promise<Value>): Promise<Value> {
    return this.#host.run(this.#name, job, work, this.#host.session);
  }

  #warn(faults: string): void {
    this.#host.warn(new TileError('INVALID_GEOJSON', `${this.#name} ${faults}`));
  }
}
