import { type Extent, mercatorX, mercatorY, type Point, type Vec2 } from '@tilewright/projection';
import type { GeoJSON } from 'geojson';
import { refuse, requireNumber } from '../limits.js';

/**
 * GeoJSON, or a box as `[west, south, east, north]`, `[[west, south], [east, north]]` or an `Extent`.
 * A box whose west is greater than its east crosses the antimeridian.
 */
export type Area = GeoJSON | Extent | readonly number[] | readonly Point[];

/** A straight piece of an area's outline, in Mercator. A point is an edge of no length. */
export interface Edge {
  north: Vec2;
  south: Vec2;
  /** Which polygon it bounds. Lines and points have none. */
  polygon?: number;
}

/** Data that was quantised overshoots a pole by a rounding error. */
const POLE = 90.000001;

/** Geometry may run this many degrees east or west, to cross the antimeridian in one piece. */
const MAX_LONGITUDE = 720;

/** Checks an area, and gives its edges from north to south. */
export function edgesOf(area: Area): Edge[] {
  const edges: Edge[] = [];
  let polygons = 0;

  const addPath = (positions: readonly Point[], polygon?: number): void => {
    const points = listOf(positions).map((position): Vec2 => {
      const [longitude, latitude] = requirePosition('area', position);
      return [mercatorX(longitude), mercatorY(latitude)];
    });
    points.forEach((to, index) => {
      // A ring is closed, whether or not it repeats its first point.
      const from = points.at(polygon === undefined ? Math.max(0, index - 1) : index - 1)!;
      edges.push(from[1] > to[1] ? { north: to, south: from, polygon } : { north: from, south: to, polygon });
    });
  };
  const addPolygon = (rings: readonly Point[][]): void => {
    polygons++;
    for (const ring of listOf(rings)) addPath(ring, polygons);
  };
  const add = (object: GeoJSON): void => {
    switch (object?.type) {
      case 'FeatureCollection':
        return listOf(object.features).forEach(add);
      case 'GeometryCollection':
        return listOf(object.geometries).forEach(add);
      case 'Feature':
        return object.geometry ? add(object.geometry) : undefined;
      case 'Point':
        return addPath(listOf(object.coordinates).length > 0 ? [object.coordinates] : []);
      case 'MultiPoint':
        return listOf(object.coordinates).forEach((position) => addPath([position]));
      case 'LineString':
        return addPath(object.coordinates);
      case 'MultiLineString':
        return listOf(object.coordinates).forEach((line) => addPath(line));
      case 'Polygon':
        return addPolygon(object.coordinates);
      case 'MultiPolygon':
        return listOf(object.coordinates).forEach(addPolygon);
      default:
        refuse('area', 'a box or GeoJSON', (object as { type?: unknown } | null)?.type ?? object);
    }
  };

  if (Array.isArray(area)) add(boxToGeometry(area.flat()));
  else if ((area as Extent)?.min) add(boxToGeometry([(area as Extent).min, (area as Extent).max].flat()));
  else add(area as GeoJSON);
  return edges.sort((a, b) => a.north[1] - b.north[1]);
}

function boxToGeometry(box: number[]): GeoJSON {
  // RFC 7946 lets a box carry altitudes, which makes it six numbers.
  if (box.length !== 4 && box.length !== 6) refuse('box', 'west, south, east and north', box);
  const [west, south] = requirePosition('box', box);
  const [end, north] = requirePosition('box', box.slice(box.length / 2));
  if (south > north) refuse('box', 'west, south, east and north, with south below north', box);
  const east = end < west ? end + 360 : end;
  const corners = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
  const hasArea = west < east && south < north;
  return hasArea ? { type: 'Polygon', coordinates: [corners] } : { type: 'LineString', coordinates: corners };
}

function requirePosition(name: string, position: Point): Vec2 {
  const longitude = requireNumber(`${name} longitude`, position?.[0], -MAX_LONGITUDE, MAX_LONGITUDE);
  const latitude = requireNumber(`${name} latitude`, position[1]);
  return Math.abs(latitude) > POLE ? refuse(`${name} latitude`, 'from -90 to 90', latitude) : [longitude, latitude];
}

function listOf<Item>(items: readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? items : refuse('area', 'GeoJSON with its coordinates and members in arrays', items);
}
