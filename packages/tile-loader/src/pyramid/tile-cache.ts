import type { LoadedTile } from '../loaded-tile.js';
import type { TileError } from '../tile-error.js';

/** All that is known of one tile address. */
export interface Entry {
  readonly key: number;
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

/** Tiles by key, the least recently wanted first, with a count of their bytes. */
export class TileCache {
  bytes = 0;
  readonly #entries = new Map<number, Entry>();
  /** Tiles that have left the cache, which a tileset may still hold. */
  readonly #retired: LoadedTile[] = [];

  get(key: number): Entry | undefined {
    return this.#entries.get(key);
  }

  entries(): Iterable<Entry> {
    return this.#entries.values();
  }

  /** The entry for a key, new if need be, and now the last to be evicted. */
  touch(key: number): Entry {
    const entry = this.#entries.get(key) ?? { key, rank: 0, wantedIn: -1, refreshAt: Infinity };
    if (!this.#entries.delete(key)) this.bytes += ENTRY_BYTES;
    this.#entries.set(key, entry);
    return entry;
  }

  setTile(entry: Entry, tile: LoadedTile | undefined): void {
    if (entry.tile) this.#retired.push(entry.tile);
    this.bytes += (tile?.content.byteLength ?? 0) - (entry.tile?.content.byteLength ?? 0);
    entry.tile = tile;
  }

  drop(entry: Entry): void {
    this.setTile(entry, undefined);
    if (this.#entries.delete(entry.key)) this.bytes -= ENTRY_BYTES;
  }

  /** Drops the oldest entries that are not in use, until the rest fit. */
  trim(budget: number, isInUse: (entry: Entry) => boolean): void {
    for (const entry of this.#entries.values()) {
      if (this.bytes <= budget) return;
      if (!isInUse(entry)) this.drop(entry);
    }
  }

  /** Hands over the tiles that were replaced or dropped, for unloading. */
  takeRetired(): LoadedTile[] {
    return this.#retired.splice(0);
  }
}
