import type { StyleFeature } from '@tilewright/style';

/** Units along a tile's side, in all that the serializer reads and writes. */
export const EXTENT = 8192;

/** Pixels along a tile's side at its own zoom. */
export const TILE_SIZE = 512;

/** A run of points as `x0, y0, x1, y1, …` in whole tile units, with y down. A ring ends on its first point. */
export type Path = number[];

export interface TileCoords {
  z: number;
  x: number;
  y: number;
  /** The zoom to lay the tile out for, where it is shown enlarged. Defaults to `z`. */
  zoom?: number;
}

/** A feature as the serializer reads it. The style reads it as GeoJSON, so `geometry` is in degrees. */
export interface TileFeature extends StyleFeature {
  /** Its place in the drawing order of its source layer, by which picking and edits find it again. */
  readonly key: number;
  readonly kind: 'Point' | 'LineString' | 'Polygon';
  /** The part of the whole line that lies in this tile, from 0 to 1, where the source keeps line metrics. */
  readonly progress?: readonly [start: number, end: number];
  /** One path for each point, line or ring. Outer rings wind as the first does, and holes the other way. */
  paths(): readonly Path[];
}

/** A coordinate as vertices hold it: whole, and within two tiles of the origin. */
export function toTileUnit(value: number): number {
  return Math.max(-2 * EXTENT, Math.min(2 * EXTENT - 1, Math.round(value)));
}
