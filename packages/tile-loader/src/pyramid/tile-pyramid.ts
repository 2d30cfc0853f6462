import type { TileCoords } from '@tilewright/gl-batch/serializer';
import { LIMITS } from '../limits.js';
import type { LoadedTile } from '../loaded-tile.js';
import { TileError, hasCode } from '../tile-error.js';
import type { TileLoader } from '../tile-loader.js';
import { CatchUp } from './catch-up.js';
import { LEVELS_DOWN, LEVELS_UP, areSame, arrange, cover, type LoadedBox, type TileFinder } from './cover.js';
import { keyOf } from './grid.js';
import { TileCache, type Entry } from './tile-cache.js';
import { WantedTiles, type WantedTile } from './wanted-tiles.js';

export interface PyramidOptions {
  /** Called when `update` would give another tileset, and when the pyramid settles. */
  onChange?: () => void;
  /** Hears once of each tile that fails, and of a source that cannot be opened. */
  onError?: (error: TileError) => void;
  /** The most bytes of tiles to keep, unless those in use are more. The default is 64 MiB. */
  cacheBytes?: number;
}

/** Milliseconds. A tile that arrives with less to live is not fetched again while it stays in view. */
const SHORTEST_LIFE = 500;
/** How long a stale tile that could not be refreshed is left alone. */
const REFRESH_RETRY = 30_000;
const LONGEST_TIMER = 2 ** 31 - 1;

const isMissing = (entry: Entry): boolean => hasCode(entry.error, 'NOT_FOUND');

/** Keeps the tiles of one source that a moving camera needs, and says which to paint while others load. */
export class TilePyramid {
  readonly #loader: TileLoader;
  readonly #options: PyramidOptions;
  readonly #wanted = new WantedTiles();
  readonly #cache = new TileCache();
  readonly #catchUp: CatchUp;
  readonly #loading = new Set<Entry>();
  /** What the next `update` will give, unless the camera moves. */
  #planned: readonly LoadedBox[] = [];
  /** What the last one gave. Its tiles stay loaded until the next. */
  #shown = this.#planned;
  #plans = 0;
  /** Tiles that were built for an earlier revision of the layers are outdated. */
  #revision = 0;
  #isTidy = true;
  /** Whether no tile has loaded yet, and that has not been reported. */
  #isSuspect = true;
  #state: 'opening' | 'open' | 'closed' = 'opening';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(loader: TileLoader, options: PyramidOptions = {}) {
    this.#loader = loader;
    this.#options = options;
    this.#catchUp = new CatchUp(loader, () => this.#replan());
    if (!((options.cacheBytes ?? 0) >= 0)) {
      throw new TileError('INVALID_ARGUMENT', `"cacheBytes" must be 0 or more, not ${options.cacheBytes}`);
    }
    const finishOpening = (error?: TileError | void): void => {
      if (this.#state === 'closed') return;
      this.#state = error ? 'closed' : 'open';
      if (error) this.#report(error);
      this.#plan();
      options.onChange?.();
    };
    if (loader.info) this.#state = 'open';
    else loader.ready.then(finishOpening, finishOpening);
  }

  /** Whether nothing is loading, or waiting for a retry or for edits to pause. */
  get isSettled(): boolean {
    return (
      this.#state !== 'opening' && this.#loading.size === 0 && (this.#state === 'closed' || this.#catchUp.isSettled)
    );
  }

  get cachedBytes(): number {
    return this.#cache.bytes;
  }

  /** Takes the tiles in view, nearest first, and gives the boxes to paint: the same array while they stay the same. */
  update(tiles: readonly WantedTile[]): readonly LoadedBox[] {
    if (this.#wanted.replace(tiles)) this.#plan();
    if (!this.#isTidy) this.#tidy();
    if (this.#state === 'open' && this.#catchUp.update(this.#shown)) this.#plan();
    return this.#shown;
  }

  /** Builds the tiles again after the loader's `setLayers`. Each stays until its replacement is there. */
  relayout(): void {
    this.#revision = this.#loader.revision;
    const inUse = new Set(this.#planned.map((box) => box.tile));
    for (const entry of this.#cache.entries()) {
      // The fault may have lain with the layers, unless the tile never arrived.
      if (entry.tile || hasCode(entry.error, 'WORKER_DIED') || hasCode(entry.error, 'UNREADABLE'))
        entry.error = undefined;
      if (entry.tile && this.#isOutdated(entry.tile) && !inUse.has(entry.tile)) this.#drop(entry);
    }
    this.#replan();
  }

  /** Aborts its requests and unloads its tiles. The loader lives on. */
  destroy(): void {
    this.#state = 'closed';
    clearTimeout(this.#timer);
    this.#catchUp.stop();
    for (const entry of this.#cache.entries()) this.#drop(entry);
    this.#planned = [];
    this.#tidy();
  }

  /** Requests what is missing, aborts what is not wanted, and works out the boxes. */
  #plan(): void {
    if (this.#state !== 'open') return;
    const plan = ++this.#plans;
    const info = this.#loader.info!;
    const find: TileFinder = (z, x, y) => this.#cache.get(keyOf(z, x, y))?.tile;
    let refreshAt = Infinity;

    const boxes = this.#wanted.within(info).flatMap((square, rank) => {
      const { z, x, y } = square;
      let entry = this.#want(square, rank);
      for (let up = 1; isMissing(entry) && up <= Math.min(z - info.minzoom, LEVELS_UP); up++) {
        // It stands in for good, so it is laid out with the layers of the zoom that shows.
        entry = this.#want({ z: z - up, x: x >> up, y: y >> up, zoom: square.zoom }, rank);
      }
      if (!entry.request) refreshAt = Math.min(refreshAt, entry.refreshAt);
      // Descendants stand in only for a while, so that a settled picture does not depend on where the camera was.
      return cover(square, entry.request && !entry.tile ? Math.min(LEVELS_DOWN, LIMITS.zoom - z) : 0, find);
    });
    for (const entry of this.#loading) {
      if (entry.wantedIn === plan) continue;
      if (entry.tile) this.#abort(entry);
      else this.#drop(entry);
    }

    const next = arrange(boxes);
    this.#planned = [this.#shown, this.#planned].find((known) => areSame(known, next)) ?? next;
    this.#isTidy = false;

    clearTimeout(this.#timer);
    if (refreshAt === Infinity) return;
    this.#timer = setTimeout(() => this.#replan(), Math.min(refreshAt - Date.now(), LONGEST_TIMER));
    this.#timer.unref?.();
  }

  #replan(): void {
    this.#plan();
    if (this.#state === 'open' && (this.#planned !== this.#shown || this.isSettled)) this.#options.onChange?.();
  }

  #want(coords: Required<TileCoords>, rank: number): Entry {
    const entry = this.#cache.touch(keyOf(coords.z, coords.x, coords.y));
    if (entry.wantedIn === this.#plans) return entry;
    const { tile } = entry;
    const isBackInView = entry.wantedIn !== this.#plans - 1;
    const isExpired = Date.now() >= (isBackInView ? (tile?.content.expires ?? Infinity) : entry.refreshAt);
    if (isExpired || (isBackInView && !isMissing(entry))) entry.error = undefined;
    entry.rank = rank;
    entry.wantedIn = this.#plans;

    const fits =
      tile &&
      !this.#isOutdated(tile) &&
      !this.#catchUp.isDue(tile) &&
      (tile.zoom === coords.zoom || tile.content.revision === undefined);
    if (!entry.request && !entry.error && (!fits || isExpired))
      void this.#load(entry, coords, isExpired ? undefined : tile);
    return entry;
  }

  async #load(entry: Entry, coords: TileCoords, reuse?: LoadedTile): Promise<void> {
    const { signal } = (entry.request = new AbortController());
    this.#loading.add(entry);
    try {
      const tile = await this.#loader.load(coords, { signal, reuse, getPriority: () => entry.rank });
      if (signal.aborted) return this.#loader.unload(tile);
      const { expires = Infinity } = tile.content;
      if (!reuse) entry.refreshAt = expires - Date.now() >= SHORTEST_LIFE ? expires : Infinity;
      this.#cache.setTile(entry, tile);
      this.#isSuspect = false;
    } catch (error) {
      if (signal.aborted) return;
      this.#fail(entry, error as TileError);
      entry.refreshAt = entry.tile && !reuse ? Date.now() + REFRESH_RETRY : Infinity;
    }
    entry.request = undefined;
    this.#loading.delete(entry);
    this.#replan();
    if (this.#isSuspect && this.isSettled && isMissing(entry)) this.#reportAllMissing(entry.error!);
  }

  /** Gaps are normal in a tileset, but nothing but gaps is more likely a wrong address. */
  #reportAllMissing({ code, message }: TileError): void {
    this.#isSuspect = false;
    this.#report(new TileError(code, `no tile has been found: ${message}`, { status: 404 }));
  }

  #fail(entry: Entry, error: TileError): void {
    if (error.code === 'NOT_FOUND') this.#cache.setTile(entry, undefined);
    // Tiles that are cut from one ancestor fail alike. The listener is called later, since it may change the map.
    else if (![...this.#cache.entries()].some((other) => other.error?.message === error.message)) {
      queueMicrotask(() => this.#report(error));
    }
    entry.error = error;
  }

  /** Hands over the planned boxes, and frees what they no longer need. */
  #tidy(): void {
    const inUse = new Set<LoadedTile | undefined>(this.#planned.map((box) => box.tile));
    const isInUse = (entry: Entry): boolean => entry.wantedIn === this.#plans || inUse.has(entry.tile);
    for (const { tile } of this.#shown) {
      if (inUse.has(tile)) continue;
      tile.forgetFeatures();
      const entry = this.#cache.get(keyOf(tile.z, tile.x, tile.y));
      if (entry?.tile === tile && this.#isOutdated(tile) && !isInUse(entry)) this.#drop(entry);
    }
    this.#shown = this.#planned;
    this.#cache.trim(this.#options.cacheBytes ?? 64 * 2 ** 20, isInUse);
    for (const tile of this.#cache.takeRetired()) this.#loader.unload(tile);
    this.#isTidy = true;
  }

  #isOutdated(tile: LoadedTile): boolean {
    return (tile.content.revision ?? Infinity) < this.#revision;
  }

  #abort(entry: Entry): void {
    entry.request?.abort();
    entry.request = undefined;
    this.#loading.delete(entry);
  }

  #drop(entry: Entry): void {
    this.#abort(entry);
    this.#cache.drop(entry);
  }

  #report(error: TileError): void {
    if (error.code !== 'ABORTED') (this.#options.onError ?? console.error)(error);
  }
}
