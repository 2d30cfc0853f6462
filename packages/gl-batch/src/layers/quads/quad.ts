import type { Anchor } from '../../frame/frame.js';
import type { Tile } from '../../frame/tileset.js';
import type { TextureLayer } from '../../gpu/texture-array.js';
import { TILE_SIZE } from '../../serializer/tile-feature.js';

/** A square of the tile grid, with `x` counted across world copies. */
export interface Square {
  z: number;
  x: number;
  y: number;
}

/** Map pixels, the corner's homogeneous weight, and up to four numbers for `v_sample`. */
export type Corner = [x: number, y: number, weight: number, ...sample: number[]];

/** A textured piece of the ground. */
export interface Quad {
  layer: TextureLayer;
  /** Up to three numbers, which follow the layer's index in `v_details`. */
  details: number[];
  /** What it is clipped to: left, top, right and bottom in map pixels. */
  box: number[];
  /** Takes 0 or 1 for each axis. */
  corner(across: number, down: number): Corner;
}

/** How far a quad reaches past its box, as a share of it. Clipping then leaves no crack where two levels meet. */
const OVERHANG = 1 / 64;

/** Map pixels, from a position in the tiles of level `z`. */
export function toMap(anchor: Anchor, z: number, x: number, y: number): [x: number, y: number] {
  const scale = 2 ** (anchor.z - z);
  return [(x * scale - anchor.x) * TILE_SIZE, (y * scale - anchor.y) * TILE_SIZE];
}

/** Where a point of a square lies in a tile that holds the square. Both run from 0 to 1. */
export function withinTile({ z, x, y }: Square, tile: Tile, across: number, down: number): [u: number, v: number] {
  const share = 2 ** (tile.z - z);
  return [(x + across) * share - Math.floor(x * share), (y + down) * share - Math.floor(y * share)];
}

/** The box and corners of a quad that fills a square. */
export function fillSquare(
  { z, x, y }: Square,
  anchor: Anchor,
  sampleAt: (across: number, down: number) => number[],
): Pick<Quad, 'box' | 'corner'> {
  return {
    box: [...toMap(anchor, z, x, y), ...toMap(anchor, z, x + 1, y + 1)],
    corner(...sides) {
      const [across, down] = sides.map((side) => (side ? 1 + OVERHANG : -OVERHANG));
      return [...toMap(anchor, z, x + across, y + down), 1, ...sampleAt(across, down)];
    },
  };
}
