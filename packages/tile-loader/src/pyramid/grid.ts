import type { TileCoords } from '@tilewright/gl-batch/serializer';
import { mercatorX, mercatorY } from '@tilewright/projection';

/** A number for each tile address: its place in its level, after all tiles of the levels above. */
export function keyOf(z: number, x: number, y: number): number {
  const size = 2 ** z;
  return (size + y) * size + x;
}

/** Whether a tile overlaps `[west, south, east, north]`, which may cross the antimeridian. */
export function isInBounds({ z, x, y }: TileCoords, bounds: readonly number[] | undefined): boolean {
  if (!bounds) return true;
  const [west, south, east, north] = bounds;
  const size = 2 ** z;
  const overlaps = (tile: number, from: number, to: number): boolean =>
    tile >= Math.floor(from * size) && tile < Math.max(Math.ceil(to * size), Math.floor(from * size) + 1);
  const left = mercatorX(west);
  const right = mercatorX(east < west ? east + 360 : east);
  return (
    overlaps(y, mercatorY(north), mercatorY(south)) &&
    [x, x + size, x - size].some((column) => overlaps(column, left, right))
  );
}
