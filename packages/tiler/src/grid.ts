import { Extent, latitudeAt, longitudeAt } from '@tilewright/projection';
import { feature } from '@turf/helpers';
import type { Feature, Polygon } from 'geojson';
import { requireNumber } from './limits.js';

/** A tile's address, as `[x, y, z]`. */
export type TileCoord = [x: number, y: number, z: number];

export interface Tile {
  /** `"x,y,z"`. The copies of a tile in other worlds share it, and its extents too. */
  id: string;
  /** Always a real address. */
  xyz: TileCoord;
  /** In pixels from the world's north-west corner, with the tile at its natural size. */
  pxExtent: Extent;
  wgs84Extent: Extent;
  /** False where the tile's ground is outside the view. */
  isVisible: boolean;
  /** Which copy of the world it lies in: 0 is the real one, and 1 the next to the east. */
  wrap: number;
  /** The whole zoom that it stands for. That is more than z where the zoom range ends sooner. */
  zoom: number;
  /** In whole pixels along the ground, from below the camera to its nearest point. It suits a loader as a priority. */
  distance: number;
}

export type GridFeature = Feature<Polygon, { id: string; name: string }>;

/** The longitudes and latitudes of a tile, from its south-west corner to its north-east. */
export function tileExtent(xyz: Readonly<TileCoord>): Extent {
  const [x, y, z] = ['tile x', 'tile y', 'tile z'].map((name, index) => requireNumber(name, xyz?.[index]));
  const size = 2 ** z;
  return new Extent(
    longitudeAt(x / size),
    latitudeAt((y + 1) / size),
    longitudeAt((x + 1) / size),
    latitudeAt(y / size),
  );
}

/** RFC 7946 winds an outer ring anticlockwise. */
export function gridFeature(id: string, extent: Extent): GridFeature {
  return feature({ type: 'Polygon', coordinates: [extent.polygon().reverse()] }, { id, name: id });
}

export function isNearNullIsland(x: number, y: number, z: number): boolean {
  const middle = 2 ** z / 2 - 0.5;
  return z >= 7 && Math.max(Math.abs(x - middle), Math.abs(y - middle)) < 2 ** (z - 7);
}
