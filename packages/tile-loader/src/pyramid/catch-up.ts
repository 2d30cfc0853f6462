import type { LoadedTile } from '../loaded-tile.js';
import type { TileLoader } from '../tile-loader.js';
import type { LoadedBox } from './cover.js';

/** Milliseconds without an edit after which patched tiles are built again. A drag then costs the workers nothing. */
const QUIET = 100;
/** A patch of more features makes each further edit slow, so its tile is built again without waiting. */
const LARGE_PATCH = 100;

/** Patches the tiles that show with their source's edits, and says when a patched tile is to be built again. */
export class CatchUp {
  readonly #loader: TileLoader;
  readonly #onQuiet: () => void;
  #boxes?: readonly LoadedBox[];
  /** The source's version that the tiles show. */
  #version = 0;
  /** Patched tiles that were built before this version are due. */
  #dueVersion = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(loader: TileLoader, onQuiet: () => void) {
    this.#loader = loader;
    this.#onQuiet = onQuiet;
  }

  get isSettled(): boolean {
    return this.#dueVersion === (this.#loader.source?.version ?? 0);
  }

  isDue({ edits, content }: LoadedTile): boolean {
    if (!edits) return false;
    return content.version! < this.#dueVersion || Math.max(edits.hidden.size, edits.features.length) > LARGE_PATCH;
  }

  /** Patches the boxes' tiles, which may come from the cache or have been on their way, and says whether any is due. */
  update(boxes: readonly LoadedBox[]): boolean {
    const { source } = this.#loader;
    if (!source?.version || (boxes === this.#boxes && source.version === this.#version)) return false;
    const tiles = [...new Set(boxes.map((box) => box.tile))];
    const earlier = tiles.map((tile) => tile.edits);
    source.patch?.(tiles);
    earlier.forEach((edits, at) => edits && edits !== tiles[at].edits && this.#loader.unload(edits));
    if (source.version !== this.#version) {
      this.stop();
      this.#timer = setTimeout(() => {
        this.#dueVersion = this.#version;
        this.#onQuiet();
      }, QUIET);
    }
    this.#boxes = boxes;
    this.#version = source.version;
    return tiles.some((tile) => this.isDue(tile));
  }

  stop(): void {
    clearTimeout(this.#timer);
  }
}
