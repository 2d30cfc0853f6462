import type { TileData } from '../serializer/tile-data.js';

/** Changes that a tile's data does not hold yet. Replace the object to change it. */
export interface TileEdits {
  /** The keys of features to leave out. */
  hidden: ReadonlySet<number>;
  /** Features to draw among the tile's own, in the order of their keys. */
  data: TileData;
}

export interface Tile {
  z: number;
  x: number;
  y: number;
  data: TileData;
  edits?: TileEdits;
}

/** A square of the map and the tile that fills it, which may be an ancestor. Boxes do not overlap. */
export interface TileBox {
  z: number;
  x: number;
  y: number;
  /** The world copy: 1 is the first to the east. An `x` beyond the world's width says the same. */
  wrap?: number;
  tile?: Tile;
}

/**
 * What one source shows. Without a projection, a box's left edge lies at `(x + translate[0]) × scale` pixels, as in
 * d3-tile. Painting is cheapest while the boxes stay the same from frame to frame.
 */
export type Tileset = readonly TileBox[] & { translate?: readonly number[]; scale?: number };
