import type { TileCoords } from '@tilewright/gl-batch/serializer';
import type { Download } from '../../network/network.js';
import { until, type Job } from '../../scheduling/job.js';
import { hasCode } from '../../tile-error.js';
import type { TileStore } from '../tile-store.js';

interface Shared {
  result: Promise<Download>;
  controller: AbortController;
  /** Those who wait for it. */
  jobs: Set<Job>;
  download?: Download;
}

const KEPT_BYTES = 8 * 2 ** 20;
const KEPT_TILES = 64;

const keyOf = ({ z, x, y }: TileCoords): string => `${z}/${x}/${y}`;

/** Downloads a tile once for all the tiles that are cut from it, and keeps the latest for those to come. */
export class SharedDownloads {
  readonly #store: TileStore;
  /** The least recently used first. */
  readonly #shared = new Map<string, Shared>();

  constructor(store: TileStore) {
    this.#store = store;
  }

  async read(coords: TileCoords, job: Job): Promise<Download> {
    job.signal.throwIfAborted();
    const key = keyOf(coords);
    const known = this.#shared.get(key);
    const isFresh = known && (known.download?.expires ?? Infinity) > Date.now();
    const shared = isFresh ? known : this.#start(coords, job);
    this.#shared.delete(key);
    this.#shared.set(key, shared);
    shared.jobs.add(job);
    try {
      return await until(job.signal, shared.result);
    } catch (error) {
      const isWorthKeeping = job.signal.aborted ? shared.jobs.size > 1 || shared.download : hasCode(error, 'NOT_FOUND');
      if (!isWorthKeeping) {
        shared.controller.abort(error);
        if (this.#shared.get(key) === shared) this.#shared.delete(key);
      }
      throw error;
    } finally {
      shared.jobs.delete(job);
      this.#trim();
    }
  }

  /** Drops a download that turned out to be bad. */
  forget(download: Download): void {
    for (const [key, shared] of this.#shared) if (shared.download === download) this.#shared.delete(key);
  }

  #start(coords: TileCoords, { attempt }: Job): Shared {
    const controller = new AbortController();
    const jobs = new Set<Job>();
    const getPriority = (): number => Math.min(...[...jobs].map((job) => job.getPriority?.() ?? 0));
    const result = this.#store.read(coords, { signal: controller.signal, getPriority, attempt });
    const shared: Shared = { controller, jobs, result: result.then((download) => (shared.download = download)) };
    return shared;
  }

  #trim(): void {
    let bytes = 0;
    [...this.#shared].reverse().forEach(([key, { download, jobs }], newer) => {
      if (jobs.size === 0 && (bytes > KEPT_BYTES || newer >= KEPT_TILES)) this.#shared.delete(key);
      bytes += download?.bytes.length ?? 0;
    });
  }
}
