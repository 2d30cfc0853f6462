import { latitudeAt, longitudeAt } from '@tilewright/projection';
import type { Geometry, Position } from 'geojson';
import { groupRings } from './polygons.js';
import { EXTENT, type Path, type TileCoords, type TileFeature } from './tile-feature.js';

/** A tile feature's geometry as GeoJSON, in degrees. */
export function geometryInDegrees(
  kind: TileFeature['kind'],
  paths: readonly Path[],
  { z, x, y }: TileCoords,
): Geometry {
  const toPositions = (path: Path): Position[] =>
    Array.from({ length: path.length / 2 }, (_, point) => [
      longitudeAt((x + path[2 * point] / EXTENT) / 2 ** z),
      latitudeAt((y + path[2 * point + 1] / EXTENT) / 2 ** z),
    ]);
  const members = {
    Point: () => paths.flatMap(toPositions),
    LineString: () => paths.map(toPositions),
    Polygon: () => groupRings(paths).map((rings) => rings.map(toPositions)),
  }[kind]();
  const isSingle = members.length === 1;
  return { type: isSingle ? kind : `Multi${kind}`, coordinates: isSingle ? members[0] : members } as Geometry;
}
