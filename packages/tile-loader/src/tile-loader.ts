import {
  VERSION,
  type LayerBuffers,
  type TileAtlas,
  type TileCoords,
  type TileData,
} from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import { LIMITS } from './limits.js';
import { LoadedTile } from './loaded-tile.js';
import { WorkerPool, type PoolOptions } from './pool/worker-pool.js';
import { abortable, onAbort, until, type Job } from './scheduling/job.js';
import type { ChunkedQueue } from './scheduling/task-queue.js';
import { SourceHost } from './sources/source-host.js';
import { SOURCE_TYPES } from './sources/source-types.js';
import type { Source, SourceInfo } from './sources/source.js';
import { TileError, blame, isSetUpFault, messageOf } from './tile-error.js';
import type { LayoutOptions } from './worker/session.js';

/** Takes tiles to the GPU: whole, as a `BatchPainter` does, or else layer by layer. */
export interface UploadContext {
  readonly batchVersion?: string;
  loadTile?(data: TileData): unknown;
  unloadTile?(data: TileData): unknown;
  loadBuffers?(buffers: LayerBuffers): unknown;
  loadAtlas?(atlas: TileAtlas): unknown;
}

/** The options of a pool apply where the loader makes its own. */
export interface LoaderOptions extends LayoutOptions, PoolOptions {
  source: SourceDefinition;
  /** The source's name in the style, for errors. */
  id?: string;
  pool?: WorkerPool;
  context?: UploadContext;
  queue?: ChunkedQueue;
  /** Hears, once each, of faults that cost a layer, a label or a feature but not a tile. */
  onError?: (error: Error) => void;
}

export interface LoadOptions extends Partial<Omit<Job, 'attempt'>> {
  /** An earlier version of the tile, whose bytes spare the download. */
  reuse?: LoadedTile;
}

export interface TileRequest extends TileCoords, Pick<Job, 'getPriority'> {
  callback: (error: TileError | null, data?: TileData) => void;
}

function checkCoords({ z, x, y, zoom = z }: TileCoords): Required<TileCoords> {
  const isWithin = (value: number, end: number): boolean => Number.isInteger(value) && value >= 0 && value < end;
  if (isWithin(z, LIMITS.zoom + 1) && isWithin(x, 2 ** z) && isWithin(y, 2 ** z) && isWithin(zoom, 64))
    return { z, x, y, zoom };
  throw new TileError('INVALID_ARGUMENT', `there is no tile ${z}/${x}/${y}${zoom === z ? '' : ` for zoom ${zoom}`}`);
}

/** Loads the tiles of one source: downloads them, has workers build them, and uploads them in slices. */
export class TileLoader {
  /** Resolves once `info` is known. It rejects if the source cannot be opened, and then so does every request. */
  readonly ready: Promise<void>;
  readonly #id?: string;
  readonly #context?: UploadContext;
  readonly #queue: ChunkedQueue;
  readonly #pool: WorkerPool;
  readonly #ownsPool: boolean;
  readonly #host: SourceHost;
  readonly #active = new Set<AbortController>();
  readonly #uploading = new Set<AbortSignal>();
  readonly #leavePool: () => void;
  #source?: Source;

  constructor(options: LoaderOptions) {
    const { source, layers, pool, onError = console.warn } = options ?? {};
    const types = { ...SOURCE_TYPES, ...(pool ?? options)?.sourceTypes };
    this.#id = options?.id;
    if (!source) throw new TileError('INVALID_ARGUMENT', '"source" must be one of a style\'s sources');
    if (!Array.isArray(layers)) throw new TileError('INVALID_ARGUMENT', '"layers" must be an array of style layers');
    if (!Object.hasOwn(types, source.type)) {
      throw this.#named(new TileError('UNSUPPORTED', `there is no source type "${source.type}"`));
    }

    const { batchVersion = VERSION } = options.context ?? {};
    if (batchVersion !== VERSION) {
      const fault = `"context" is from @tilewright/gl-batch ${batchVersion}, but the loader builds tiles for ${VERSION}`;
      throw new TileError('VERSION_MISMATCH', `${fault}. Install the same version of every @tilewright package`);
    }

    this.#pool = pool ?? new WorkerPool(options);
    this.#ownsPool = !pool;
    this.#context = options.context;
    this.#queue = options.queue ?? this.#pool.queue;
    const reported = new Set<string>();
    this.#host = new SourceHost(this.#pool, (error) => {
      // Every worker finds the same faults in a style.
      if (reported.size < reported.add(error.message).size)
        onError(error instanceof TileError ? this.#named(error) : error);
    });
    this.#host.setLayout(options);
    this.#leavePool = onAbort(this.#pool.signal, () => this.terminate());
    if (this.#pool.signal.aborted) this.terminate();

    const open = async (): Promise<Source> => types[source.type](source, this.#host);
    this.ready = until(this.#host.signal, open()).then(
      (opened) => void (this.#source = opened),
      (error) => Promise.reject(this.#named(error)),
    );
    this.ready.catch(() => {});
  }

  /** The opened source, once `ready`. */
  get source(): Source | undefined {
    return this.#source;
  }

  get info(): SourceInfo | undefined {
    return this.#source?.info;
  }

  /** A GeoJSON source's features by key, once `ready`. They are the caller's own objects unless they needed repair. */
  get features(): Source['features'] {
    return this.#source?.features;
  }

  /** Rises with each `setLayers`. A tile's `content.revision` tells which one it was built for. */
  get revision(): number {
    return this.#host.revision;
  }

  /** Changes the given options for all tiles that are built from now on. */
  setLayers(changes: Partial<LayoutOptions>): void {
    this.#host.setLayout(changes);
  }

  /** A request ends once: in its callback, or silently by `abort` or `terminate`. */
  request(request: TileRequest): { abort(): void } {
    const { callback, getPriority } = request ?? {};
    if (typeof callback !== 'function') throw new TileError('INVALID_ARGUMENT', '"callback" must be a function');
    const controller = new AbortController();
    const { signal } = controller;
    const wasOpen = !this.#host.signal.aborted;
    const isCancelled = (): boolean => signal.aborted || (wasOpen && this.#host.signal.aborted);
    this.load(request, { signal, getPriority }).then(
      (tile) => (isCancelled() ? this.unload(tile) : callback(null, tile.data)),
      (error) => isCancelled() || callback(error),
    );
    return { abort: () => controller.abort() };
  }

  /** Rejects with the signal's reason when it aborts, and with a `TileError` otherwise. */
  async load(tileCoords: TileCoords, { signal, getPriority, reuse }: LoadOptions = {}): Promise<LoadedTile> {
    const coords = checkCoords(tileCoords ?? {});
    signal?.throwIfAborted();
    this.#host.signal.throwIfAborted();
    const start = performance.now();
    const controller = new AbortController();
    const job = { signal: controller.signal, getPriority };
    const stopListening = signal && onAbort(signal, () => this.#abort(controller, signal.reason));
    this.#active.add(controller);

    let tile: LoadedTile | undefined;
    try {
      if (!this.#source) await until(job.signal, this.ready);
      const loading = this.#pool.network.retry(job, (each) => this.#source!.load(coords, each, reuse?.content));
      const content = await until(job.signal, loading);
      const name = content.download?.name ?? `tile ${coords.z}/${coords.x}/${coords.y}`;
      tile = new LoadedTile(coords, content, performance.now() - start, (error) => this.#host.warn(blame(name, error)));
      if (this.#context) await this.#upload(tile.data, this.#context, job);
      job.signal.throwIfAborted();
      return tile;
    } catch (error) {
      if (tile) this.unload(tile);
      job.signal.throwIfAborted();
      throw this.#source ? this.#named(error) : error;
    } finally {
      this.#active.delete(controller);
      this.#uploading.delete(job.signal);
      stopListening?.();
    }
  }

  /** Frees a tile's room on the GPU, and its bitmap. */
  unload({ data, edits }: Pick<LoadedTile, 'data' | 'edits'>): void {
    if (edits) this.unload(edits);
    this.#context?.unloadTile?.(data);
    const image = data.raster?.image;
    if (image && 'close' in image) image.close();
  }

  /** How many requests have not ended. */
  activeTasks(): number {
    return this.#active.size;
  }

  /** How many requests are being downloaded or built, or wait for that. */
  workerTasks(): number {
    return this.#active.size - this.#uploading.size;
  }

  /** How many requests wait for their upload on the main thread. */
  queuedTasks(): number {
    return this.#uploading.size;
  }

  /** Cancels all requests. The workers end too, unless they belong to a pool that was passed in. */
  terminate(): void {
    if (this.#host.signal.aborted) return;
    const reason = new TileError('ABORTED', 'the tile loader was terminated');
    for (const controller of this.#active) this.#abort(controller, reason);
    this.#host.close(reason);
    this.#leavePool();
    if (this.#ownsPool) this.#pool.terminate();
  }

  #abort(controller: AbortController, reason: unknown): void {
    this.#active.delete(controller);
    this.#uploading.delete(controller.signal);
    controller.abort(reason);
  }

  #upload(data: TileData, context: UploadContext, { signal, getPriority }: Job): Promise<void> {
    // A painter that was given only a sprite's picture learns its index from the buffers.
    const sprite = this.#host.layout.spriteData?.meta;
    if (sprite) for (const { buffers } of Object.values(data.layers)) buffers.sprite = sprite;
    const steps: (() => unknown)[] = context.loadTile
      ? [() => context.loadTile?.(data)]
      : [
          ...Object.values(data.layers).map(
            (layer) => () => Object.assign(layer, { buffers: context.loadBuffers?.(layer.buffers) ?? layer.buffers }),
          ),
          () => Object.assign(data, { atlas: context.loadAtlas?.(data.atlas) ?? data.atlas }),
        ];
    return abortable(signal, (resolve, reject) => {
      const chunks = steps.map((step, index) => () => {
        try {
          step();
          if (index === steps.length - 1) resolve();
        } catch (error) {
          this.#queue.cancelTask(id);
          reject(error);
        }
      });
      this.#uploading.add(signal);
      const id = this.#queue.enqueueTask({ getPriority: getPriority ?? (() => 0), chunks });
      return () => this.#queue.cancelTask(id);
    });
  }

  #named(cause: unknown): TileError {
    const isOurs = cause instanceof TileError;
    const suffix = this.#id === undefined || isSetUpFault(cause) ? '' : ` (source "${this.#id}")`;
    return new TileError(isOurs ? cause.code : 'UNREADABLE', messageOf(cause) + suffix, isOurs ? cause : { cause });
  }
}

export function init(options: LoaderOptions): TileLoader {
  return new TileLoader(options);
}
