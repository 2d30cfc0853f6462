import { LIMITS } from '../limits.js';
import { Network, type NetworkOptions } from '../network/network.js';
import type { Bytes } from '../packing/collector.js';
import { unpack } from '../packing/unpack.js';
import type { Job } from '../scheduling/job.js';
import { TaskQueue } from '../scheduling/task-queue.js';
import { Waitlist } from '../scheduling/waitlist.js';
import type { SourceType } from '../sources/source.js';
import { TileError, blame, hasCode } from '../tile-error.js';
import { Thread, type ThreadOwner } from './thread.js';

export interface PoolOptions extends NetworkOptions {
  /** The default is 2. */
  threads?: number;
  /** Where this package's worker.js is served, if not beside the bundle. */
  workerUrl?: string | URL;
  /** Milliseconds that a busy worker may be silent before it is replaced. The default is 120,000. */
  workerTimeout?: number;
  /** The app's own kinds of source, by the name in a source's `type`. */
  sourceTypes?: Record<string, SourceType>;
}

/** A job that has been on this many dying workers is taken to be the cause. */
const MAX_DEATHS = 3;
const MAX_THREADS = 64;

/** What all sources of a map share: workers, connections, the main thread's time, and glyph files. */
export class WorkerPool {
  readonly network: Network;
  readonly queue = new TaskQueue();
  readonly sourceTypes: Record<string, SourceType>;
  readonly #owner: ThreadOwner;
  readonly #threads: Thread[];
  readonly #waitlist = new Waitlist(() => this.threads.some((thread) => thread.hasRoom));
  readonly #files = new Map<string, Bytes | Promise<Bytes>>();
  readonly #listeners = new Map<number, (error: Error) => void>();
  readonly #life = new AbortController();
  #lastSession = 0;

  constructor(options: PoolOptions = {}) {
    const { threads = 2, workerUrl, workerTimeout = 120_000 } = options;
    if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
      throw new TileError(
        'INVALID_ARGUMENT',
        `"threads" must be a whole number from 1 to ${MAX_THREADS}, not ${threads}`,
      );
    }
    this.network = new Network(options);
    this.sourceTypes = options.sourceTypes ?? {};
    this.#owner = {
      workerUrl,
      patience: workerTimeout,
      loadFile: (url) => this.loadFile(url),
      onWarning: (session, error) => this.#listeners.get(session)?.(error),
      onRoom: () => this.#waitlist.advance(),
    };
    this.#threads = Array.from({ length: threads }, () => new Thread(this.#owner));
  }

  /** Aborts when the pool is terminated. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** The threads, with new ones in place of those that died. */
  get threads(): readonly Thread[] {
    this.#threads.forEach((thread, slot) => {
      if (hasCode(thread.fault, 'WORKER_DIED') && !this.signal.aborted) this.#threads[slot] = new Thread(this.#owner);
    });
    return this.#threads;
  }

  /** `fetch` through the pool's hook, protocols and retries, as `loadStyle` takes it. */
  readonly fetch = (url: string, init: RequestInit = {}): Promise<Response> => this.network.fetchDocument(url, init);

  /** A glyph range or a font. It is downloaded once, and comes back at once from then on. */
  loadFile(url: string): Bytes | Promise<Bytes> {
    const known = this.#files.get(url);
    if (known) return known;
    // Whole tiles wait for these files, so they go before any tile.
    const loading = this.network.retry({ signal: this.signal, getPriority: () => -Infinity }, async (job) => {
      const { name, bytes } = await this.network.download(url, { kind: 'file' }, job);
      return unpack(bytes, LIMITS.unpackedBytes).catch((error) => Promise.reject(blame(name, error)));
    });
    this.#files.set(url, loading);
    loading.then(
      (bytes) => this.#files.set(url, bytes),
      (error) => hasCode(error, 'NOT_FOUND') || this.#files.delete(url),
    );
    return loading;
  }

  /** Gives a number under which the workers keep one source's state. */
  openSession(onWarning: (error: Error) => void): number {
    this.#listeners.set(++this.#lastSession, onWarning);
    return this.#lastSession;
  }

  closeSession(session: number): void {
    this.#listeners.delete(session);
    for (const thread of this.#threads) thread.call(session, 'close', undefined).catch(() => {});
  }

  /** Runs work on the least busy thread, or on the one at `slot`, and again on a new one if that dies. */
  async run<Value>(job: Job, work: (thread: Thread) => Promise<Value>, slot?: number): Promise<Value> {
    for (let deaths = 1; ; deaths++) {
      try {
        return await this.#waitlist.run(job, () => {
          const { threads } = this;
          const thread =
            slot === undefined
              ? threads.filter((each) => each.hasRoom).sort((a, b) => a.jobs - b.jobs)[0]
              : threads[slot % threads.length];
          if (!thread.hasRoom) return;
          thread.jobs++;
          return work(thread).finally(() => thread.jobs--);
        });
      } catch (error) {
        if (!hasCode(error, 'WORKER_DIED') || deaths === MAX_DEATHS) throw error;
      }
    }
  }

  /** Ends the workers, and all requests of the loaders that use them. */
  terminate(): void {
    const reason = new TileError('ABORTED', 'the worker pool was terminated');
    this.#life.abort(reason);
    for (const thread of this.#threads) thread.end(reason);
    this.#files.clear();
  }
}
