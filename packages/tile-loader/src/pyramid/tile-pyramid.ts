import type { TileCoords } from '@tilewright/gl-batch/serializer';
import { LIMITS } from '../limits.js';
import type { LoadedTile } from '../loaded-tile.js';
import { TileError, hasCode } from '../tile-error.js';
import type { TileLoader } from '../tile-loader.js';
import { LEVELS_DOWN, LEVELS_UP, compareBoxes, cover, withNeighbouringCopies } from './cover.js';
import type { LoadedBox, Square, TileFinder } from './cover.js';
import { isInBounds, keyOf } from './grid.js';

/** A tile as a `Tiler` lists it. */
export interface WantedTile {
  xyz: readonly number[];
  wrap?: number;
  zoom?: number;
}

export interface PyramidOptions {
  /** Called when `update` would give another tileset, and when the pyramid settles. */
  onChange?: () => void;
  /** Hears once of each tile that fails, and of a source that cannot be opened. */
  onError?: (error: TileError) => void;
  /** The most bytes of tiles to keep, unless those in use are more. The default is 64 MiB. */
  cacheBytes?: number;
}

interface Entry {
  tile?: LoadedTile;
  /** How the latest request failed. */
  error?: TileError;
  request?: AbortController;
  /** Its place among the wanted tiles. */
  rank: number;
  /** The number of the latest plan that wanted it. */
  wantedIn: number;
  /** When to fetch it again although it stays in view, in milliseconds since 1970. */
  refreshAt: number;
}

/** What an entry costs besides its tile's arrays, so that empty and missing tiles are bounded too. */
const ENTRY_BYTES = 2048;
/** Milliseconds. A tile that arrives with less to live is not fetched again while it stays in view. */
const SHORTEST_LIFE = 500;
const REFRESH_RETRY = 30_000;
const LONGEST_TIMER = 2 ** 31 - 1;

const bytesOf = ({ tile }: Entry): number => ENTRY_BYTES + (tile?.content.byteLength ?? 0);

/** Keeps the tiles of one source that a moving camera needs, and says which to paint while others load. */
export class TilePyramid {
  readonly #loader: TileLoader;
  readonly #options: PyramidOptions;
  /** The least recently used first. */
  readonly #entries = new Map<number, Entry>();
  readonly #loading = new Set<Entry>();
  /** Replaced tiles, which the tileset that was last handed out may still hold. */
  #retired: LoadedTile[] = [];
  /** The latest `update`'s tiles, as x, y, z, wrap and zoom. */
  readonly #wanted: number[] = [];
  #planned: readonly LoadedBox[] = [];
  #shown = this.#planned;
  #plans = 0;
  #revision = 0;
  #bytes = 0;
  #isTidy = true;
  #state: 'opening' | 'open' | 'closed' = 'opening';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(loader: TileLoader, options: PyramidOptions = {}) {
    this.#loader = loader;
    this.#options = options;
    if (!((options.cacheBytes ?? 0) >= 0)) {
      throw new TileError('INVALID_ARGUMENT', `"cacheBytes" must be 0 or more, not ${options.cacheBytes}`);
    }
    const finishOpening = (error?: TileError): void => {
      if (this.#state === 'closed') return;
      this.#state = error ? 'closed' : 'open';
      if (error) this.#report(error);
      this.#plan();
      options.onChange?.();
    };
    if (loader.info) this.#state = 'open';
    else loader.ready.then(() => finishOpening(), finishOpening);
  }

  /** Whether nothing is loading or waiting for a retry. */
  get isSettled(): boolean {
    return this.#state !== 'opening' && this.#loading.size === 0;
  }

  get cachedBytes(): number {
    return this.#bytes;
  }

  /** Takes the tiles in view, nearest first, and gives the boxes to paint: the same array while they stay the same. */
  update(tiles: readonly WantedTile[]): readonly LoadedBox[] {
    if (this.#remember(tiles)) this.#plan();
    if (!this.#isTidy) this.#tidy();
    return this.#shown;
  }

  /** Builds the tiles again after the loader's `setLayers`. Each stays until its replacement is there. */
  relayout(): void {
    this.#revision = this.#loader.revision;
    for (const entry of this.#entries.values()) if (!hasCode(entry.error, 'NOT_FOUND')) entry.error = undefined;
    const inUse = new Set(this.#planned.map((box) => box.tile));
    for (const [key, entry] of this.#entries) {
      if (entry.tile && this.#isOutdated(entry.tile) && !inUse.has(entry.tile)) this.#drop(key, entry);
    }
    this.#replan();
  }

  /** Aborts its requests and unloads its tiles. The loader lives on. */
  destroy(): void {
    this.#state = 'closed';
    clearTimeout(this.#timer);
    for (const [key, entry] of this.#entries) this.#drop(key, entry);
    this.#planned = [];
    this.#tidy();
  }

  /** Notes the tiles, and says whether they differ from the last. It allocates nothing. */
  #remember(tiles: readonly WantedTile[]): boolean {
    const wanted = this.#wanted;
    let differs = wanted.length !== 5 * tiles.length;
    if (differs) wanted.length = 5 * tiles.length;
    for (let index = 0, at = 0; index < tiles.length; index++) {
      const { xyz, wrap = 0, zoom = xyz[2] } = tiles[index];
      for (let part = 0; part < 5; part++, at++) {
        const value = part < 3 ? xyz[part] : part === 3 ? wrap : zoom;
        differs ||= wanted[at] !== value;
        wanted[at] = value;
      }
    }
    return differs;
  }

  /** The wanted tiles that the source can have, with those beyond its range moved up to it. */
  #squares(): (Square & Required<TileCoords>)[] {
    const { minzoom, maxzoom, bounds } = this.#loader.info!;
    const squares = new Map<string, Square & Required<TileCoords>>();
    for (let at = 0; at < this.#wanted.length; at += 5) {
      const [x, y, z, wrap, zoom] = this.#wanted.slice(at, at + 5);
      const up = Math.max(0, z - maxzoom);
      const square = { z: z - up, x: x >> up, y: y >> up, wrap, zoom: Math.max(zoom, z) };
      if (z >= minzoom && isInBounds(square, bounds))
        squares.set(`${keyOf(square.z, square.x, square.y)} ${wrap}`, square);
    }
    return [...squares.values()];
  }

  /** Requests what is missing, aborts what is not wanted, and works out the boxes. */
  #plan(): void {
    if (this.#state !== 'open') return;
    const plan = ++this.#plans;
    const { minzoom } = this.#loader.info!;
    const find: TileFinder = (z, x, y) => this.#entries.get(keyOf(z, x, y))?.tile;
    let refreshAt = Infinity;

    const boxes = this.#squares().flatMap((square, rank) => {
      const { z, x, y } = square;
      let entry = this.#want(square, rank);
      for (let up = 1; hasCode(entry.error, 'NOT_FOUND') && up <= Math.min(z - minzoom, LEVELS_UP); up++) {
        entry = this.#want({ z: z - up, x: x >> up, y: y >> up, zoom: z - up }, rank);
      }
      if (!entry.request) refreshAt = Math.min(refreshAt, entry.refreshAt);
      return cover(square, entry.request && !entry.tile ? Math.min(LEVELS_DOWN, LIMITS.zoom - z) : 0, find);
    });
    for (const entry of this.#loading) if (entry.wantedIn !== plan) this.#abort(entry);

    const next = withNeighbouringCopies(boxes).sort(compareBoxes);
    const isSameAs = (other: readonly LoadedBox[]): boolean =>
      other.length === next.length &&
      next.every((box, at) => box.tile === other[at].tile && !compareBoxes(box, other[at]));
    this.#planned = [this.#shown, this.#planned].find(isSameAs) ?? next;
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
    const key = keyOf(coords.z, coords.x, coords.y);
    const known = this.#entries.get(key);
    if (known?.wantedIn === this.#plans) return known;
    const entry = known ?? { rank, wantedIn: 0, refreshAt: Infinity };
    if (!known) this.#bytes += ENTRY_BYTES;
    this.#entries.delete(key);
    this.#entries.set(key, entry);

    const { tile } = entry;
    const isBackInView = entry.wantedIn !== this.#plans - 1;
    const isExpired = Date.now() >= (isBackInView ? (tile?.content.expires ?? Infinity) : entry.refreshAt);
    if (isExpired || (isBackInView && !hasCode(entry.error, 'NOT_FOUND'))) entry.error = undefined;
    entry.rank = rank;
    entry.wantedIn = this.#plans;

    const fits = tile && !this.#isOutdated(tile) && (tile.zoom === coords.zoom || tile.content.revision === undefined);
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
      this.#setTile(entry, tile);
    } catch (caught) {
      if (signal.aborted) return;
      const error = caught as TileError;
      // Tiles that are cut from one ancestor fail alike.
      const isKnown = [...this.#entries.values()].some((other) => other.error?.message === error.message);
      entry.error = error;
      if (error.code === 'NOT_FOUND') this.#setTile(entry, undefined);
      entry.refreshAt = entry.tile && !reuse ? Date.now() + REFRESH_RETRY : Infinity;
      if (error.code !== 'NOT_FOUND' && !isKnown) queueMicrotask(() => this.#report(error));
    }
    entry.request = undefined;
    this.#loading.delete(entry);
    this.#replan();
  }

  /** Hands over the planned boxes, and frees what they no longer need. */
  #tidy(): void {
    const inUse = new Set(this.#planned.map((box) => box.tile));
    for (const { tile } of this.#shown) if (!inUse.has(tile)) tile.forgetFeatures();
    this.#shown = this.#planned;
    const { cacheBytes = 64 * 2 ** 20 } = this.#options;
    for (const [key, entry] of this.#entries) {
      const { tile } = entry;
      if (entry.wantedIn === this.#plans || (tile && inUse.has(tile))) continue;
      if (this.#bytes > cacheBytes || (tile ? this.#isOutdated(tile) : !entry.error)) this.#drop(key, entry);
    }
    for (const tile of this.#retired) this.#loader.unload(tile);
    this.#retired = [];
    this.#isTidy = true;
  }

  #isOutdated(tile: LoadedTile): boolean {
    return (tile.content.revision ?? Infinity) < this.#revision;
  }

  #setTile(entry: Entry, tile: LoadedTile | undefined): void {
    if (entry.tile) this.#retired.push(entry.tile);
    this.#bytes -= bytesOf(entry);
    entry.tile = tile;
    this.#bytes += bytesOf(entry);
  }

  #abort(entry: Entry): void {
    entry.request?.abort();
    entry.request = undefined;
    this.#loading.delete(entry);
  }

  #drop(key: number, entry: Entry): void {
    this.#abort(entry);
    this.#setTile(entry, undefined);
    this.#entries.delete(key);
    this.#bytes -= ENTRY_BYTES;
  }

  #report(error: TileError): void {
    if (error.code !== 'ABORTED') (this.#options.onError ?? console.error)(error);
  }
}
