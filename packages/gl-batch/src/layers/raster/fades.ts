import type { TileRow } from '../../frame/tile-rows.js';
import type { Tile } from '../../frame/tileset.js';
import type { TileData } from '../../serializer/tile-data.js';
import type { Square } from '../quads/quad.js';

/** A square that shows one tile, which fades in from another or from nothing. */
export interface Patch extends Square {
  tile: Tile;
  from?: Tile;
  /** When the fade began, in the frame's time. */
  start: number;
}

/** How many levels of smaller tiles a tile fades in over. */
const DEEPEST = 3;

function contains(outer: Square, { z, x, y }: Square): boolean {
  const levels = z - outer.z;
  return levels >= 0 && Math.floor(x / 2 ** levels) === outer.x && y >> levels === outer.y;
}

/** Works out what each tile replaces. Patches never overlap, so a translucent layer is drawn once even while it fades. */
export class Fades {
  #patches: Patch[] = [];
  /** When each tile first showed on empty ground. One that comes back later shows at once. */
  readonly #arrivals: WeakMap<TileData, number>;

  constructor(arrivals: WeakMap<TileData, number>) {
    this.#arrivals = arrivals;
  }

  /** The patches that fill these rows now. */
  follow(rows: readonly TileRow[], time: number, duration: number): Patch[] {
    const isFading = ({ start }: Patch): boolean => time - start < duration;
    const arrivals = this.#arrivals;
    const fill = (square: Square, tile: Tile, levels: number): Patch[] => {
      const { z, x, y } = square;
      const { data } = tile;
      const under = this.#patches.find((patch) => contains(patch, square));
      const isMixed = (patch: Patch): boolean =>
        patch.z <= z + levels && contains(square, patch) && (patch.tile.data !== data || isFading(patch));
      if (!under && this.#patches.some(isMixed)) {
        return [0, 1, 2, 3].flatMap((at) =>
          fill({ z: z + 1, x: 2 * x + (at & 1), y: 2 * y + (at >> 1) }, tile, levels - 1),
        );
      }
      if (!arrivals.has(data)) arrivals.set(data, under || !duration ? -Infinity : time);
      if (under?.tile.data === data) return [{ ...under, z, x, y }];
      return [{ z, x, y, tile, from: under?.tile, start: under ? time : arrivals.get(data)! }];
    };
    this.#patches = rows.flatMap((row) => fill(row, row.tile, duration ? DEEPEST : 0));
    for (const patch of this.#patches)
      if (!isFading(patch)) Object.assign(patch, { from: undefined, start: -Infinity });
    return this.#patches;
  }
}
