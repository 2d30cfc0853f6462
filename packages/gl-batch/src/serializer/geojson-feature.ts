import type { Feature, Geometry, Position } from 'geojson';
import { BatchError } from '../batch-error.js';
import { openLength, signedArea } from './polygons.js';
import { EXTENT, toTileUnit, type Path, type TileCoords, type TileFeature } from './tile-feature.js';
import { geometryInDegrees } from './tile-geometry.js';

/** Features whose coordinates are tile units from 0 to `extent`, with y down. */
export interface GeoJSONLayer {
  extent: number;
  features: readonly Feature<Geometry | null>[];
}

/** A tile's features, by the id of the style layer that draws them. */
export type GeoJSONTile = Record<string, GeoJSONLayer>;

type Shape = [kind: TileFeature['kind'], paths: Path[]];

function shapesOf(geometry: Geometry | null, scale: number): Shape[] {
  const toPath = (line: Position[]): Path => line.flatMap(([x, y]) => [toTileUnit(x * scale), toTileUnit(y * scale)]);
  // GeoJSON marks holes by their place in the list, and tiles by their winding.
  const toRing = (positions: Position[], index: number): Path => {
    const given = toPath(positions);
    const ring = signedArea(given) < 0 === (index === 0) ? toPath(positions.toReversed()) : given;
    return openLength(ring) < ring.length ? ring : [...ring, ...ring.slice(0, 2)];
  };
  switch (geometry?.type) {
    case 'Point':
      return [['Point', [toPath([geometry.coordinates])]]];
    case 'MultiPoint':
      return [['Point', geometry.coordinates.map((point) => toPath([point]))]];
    case 'LineString':
      return [['LineString', [toPath(geometry.coordinates)]]];
    case 'MultiLineString':
      return [['LineString', geometry.coordinates.map(toPath)]];
    case 'Polygon':
      return [['Polygon', geometry.coordinates.map(toRing)]];
    case 'MultiPolygon':
      return [['Polygon', geometry.coordinates.flatMap((rings) => rings.map(toRing))]];
    case 'GeometryCollection':
      return geometry.geometries.flatMap((member) => shapesOf(member, scale));
    default:
      return [];
  }
}

export function readGeoJSONLayer(layerId: string, layer: GeoJSONLayer, coords: TileCoords): TileFeature[] {
  if (!(layer?.extent > 0) || !Array.isArray(layer.features)) {
    throw new BatchError('INVALID_ARGUMENT', `the data for layer "${layerId}" must be { extent, features }`);
  }
  return layer.features.flatMap(({ id, properties, geometry }, key) =>
    shapesOf(geometry, EXTENT / layer.extent).map(([kind, paths]) => {
      let inDegrees: Geometry | undefined;
      return {
        id,
        key,
        kind,
        properties: properties ?? {},
        paths: () => paths,
        get geometry() {
          return (inDegrees ??= geometryInDegrees(kind, paths, coords));
        },
      };
    }),
  );
}
