import type { LoadedTile } from '../loaded-tile.js';

export interface Square {
  z: number;
  x: number;
  y: number;
  wrap: number;
}

export interface LoadedBox extends Square {
  tile: LoadedTile;
}

export type TileFinder = (z: number, x: number, y: number) => LoadedTile | undefined;

/** How many levels away a tile may be from the one that it stands in for. */
export const LEVELS_UP = 10;
export const LEVELS_DOWN = 3;

function nearestAncestor({ z, x, y }: Square, find: TileFinder): LoadedTile | undefined {
  for (let up = 1; up <= Math.min(z, LEVELS_UP); up++) {
    const tile = find(z - up, x >> up, y >> up);
    if (tile) return tile;
  }
}

/** Boxes for the loaded tiles at or below a square, with `filler` in the gaps. Undefined where there are none. */
function descend(square: Square, levels: number, find: TileFinder, filler?: LoadedTile): LoadedBox[] | undefined {
  const { z, x, y, wrap } = square;
  const tile = find(z, x, y);
  if (tile) return [{ z, x, y, wrap, tile }];
  if (levels === 0) return;
  const quarters = [0, 1, 2, 3].map((at) => ({ z: z + 1, x: 2 * x + (at & 1), y: 2 * y + (at >> 1), wrap }));
  const found = quarters.map((quarter) => descend(quarter, levels - 1, find, filler));
  if (found.some(Boolean))
    return found.flatMap((boxes, at) => boxes ?? (filler ? { ...quarters[at], tile: filler } : []));
}

/** Fills a square with its own tile, or else with descendants up to `levels` below and the nearest ancestor. */
export function cover(square: Square, levels: number, find: TileFinder): LoadedBox[] {
  const { z, x, y, wrap } = square;
  const ancestor = find(z, x, y) ? undefined : nearestAncestor(square, find);
  return descend(square, levels, find, ancestor) ?? (ancestor ? [{ z, x, y, wrap, tile: ancestor }] : []);
}

/** An image that reaches past the antimeridian shows in a world from that world's neighbour too. */
function withNeighbouringCopies(boxes: LoadedBox[]): LoadedBox[] {
  const xs = boxes[0]?.tile.data.raster?.corners?.map(([x]) => x);
  if (!xs) return boxes;
  const wraps = new Set<number>();
  for (const { wrap } of boxes) {
    wraps.add(wrap);
    if (Math.max(...xs) > 1) wraps.add(wrap - 1);
    if (Math.min(...xs) < 0) wraps.add(wrap + 1);
  }
  return [...wraps].map((wrap) => ({ ...boxes[0], wrap }));
}

function compareBoxes(a: Square, b: Square): number {
  return a.z - b.z || a.wrap - b.wrap || a.y - b.y || a.x - b.x;
}

/** Completes a list of boxes, and puts it in an order that does not change with the camera. */
export function arrange(boxes: LoadedBox[]): LoadedBox[] {
  return withNeighbouringCopies(boxes).sort(compareBoxes);
}

export function areSame(a: readonly LoadedBox[], b: readonly LoadedBox[]): boolean {
  return a.length === b.length && a.every((box, at) => box.tile === b[at].tile && compareBoxes(box, b[at]) === 0);
}
