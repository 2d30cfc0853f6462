import type { ElevationData } from '../../serializer/tile-data.js';

/** A tile and its eight neighbours, row by row from the north-west, with gaps for those that are not known. */
export type Surroundings = (ElevationData | undefined)[];

/** Samples, counted from a tile's first. */
export type Region = [left: number, top: number, width: number, height: number];

export const MIDDLE = 4;

/** The heights of a region that may reach into the neighbours. Where one is not known, the tile's edge goes on. */
export function readHeights(tiles: Surroundings, [left, top, width, height]: Region): Float32Array {
  const own = tiles[MIDDLE]!;
  const { size } = own;
  const sideOf = (at: number): number => (at < 0 ? -1 : at < size ? 0 : 1);
  const clamp = (at: number): number => Math.max(0, Math.min(size - 1, at));
  const heights = new Float32Array(width * height);
  for (let y = top, to = 0; y < top + height; y++) {
    for (let x = left; x < left + width;) {
      const [column, row] = [sideOf(x), sideOf(y)];
      const tile = tiles[MIDDLE + 3 * row + column];
      const step = tile ? size : 0;
      const from = clamp(y - row * step) * size + clamp(x - column * step);
      const count = column ? 1 : Math.min(size, left + width) - x;
      heights.set((tile ?? own).heights.subarray(from, from + count), to);
      to += count;
      x += count;
    }
  }
  return heights;
}
