import { Extent, latitudeAt, longitudeAt } from '@tilewright/projection';
import { feature } from '@turf/helpers';
import type { Feature, Polygon } from 'geojson';

/** A tile's address, as `[x, y, z]`. */
export type TileCoord = [x: number, y: number, z: number];

export type GridFeature = Feature<Polygon, { id: string; name: string }>;

/** The longitudes and latitudes of a tile, from its south-west corner to its north-east. */
export function tileExtent([x, y, z]: Readonly<TileCoord>): Extent {
  const size = 2 ** z;
  return new Extent(
    [longitudeAt(x / size), latitudeAt((y + 1) / size)],
    [longitudeAt((x + 1) / size), latitudeAt(y / size)],
  );
}

/** RFC 7946 winds an outer ring anticlockwise. */
export function gridFeature(id: string, extent: Extent): GridFeature {
  return feature({ type: 'Polygon', coordinates: [extent.polygon().reverse()] }, { id, name: id });
}
