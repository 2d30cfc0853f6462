import { isArray, isObject } from '../json.js';

export type Position = readonly number[];
/** A line, a closed ring, or a point as a path of one position. */
export type Path = Position[];

/** Any GeoJSON, flattened. */
export interface Shape {
  /** Every point, line and ring. */
  paths: Path[];
  polygons: Path[][];
}

const isPosition = (value: unknown): boolean =>
  isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
const isPath = (value: unknown): value is Path => isArray(value) && value.length > 0 && value.every(isPosition);

function addPart(shape: Shape, type: string, coordinates: unknown): boolean {
  const paths =
    type === 'Polygon' ? coordinates : type === 'Point' ? [[coordinates]] : type === 'LineString' && [coordinates];
  if (!isArray(paths) || !paths.every(isPath)) return false;
  const parts = type === 'Polygon' ? paths.map((ring) => [...ring, ring[0]]) : paths;
  if (type === 'Polygon') shape.polygons.push(parts);
  for (const part of parts) shape.paths.push(part);
  return true;
}

function addGeoJson(shape: Shape, json: unknown): boolean {
  if (!isObject(json)) return false;
  const type = String(json.type);
  if (type === 'Feature') return json.geometry === null || addGeoJson(shape, json.geometry);
  if (type.endsWith('Collection')) {
    const members = json.features ?? json.geometries;
    return isArray(members) && members.every((member) => addGeoJson(shape, member));
  }
  const { coordinates } = json;
  if (!type.startsWith('Multi')) return addPart(shape, type, coordinates);
  return isArray(coordinates) && coordinates.every((part) => addPart(shape, type.slice(5), part));
}

/** Gives undefined for what is not GeoJSON. */
export function readShape(json: unknown): Shape | undefined {
  const shape: Shape = { paths: [], polygons: [] };
  return addGeoJson(shape, json) ? shape : undefined;
}

/** Positive on one side of the line from `a` to `b`, negative on the other, and 0 on it. */
function side(a: Position, b: Position, point: Position): number {
  return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
}

/** Whether two segments cross at a point inside both. */
export function segmentsCross(a: Position, b: Position, c: Position, d: Position): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** By the even-odd rule. A point on the boundary is outside. */
export function isInside(point: Position, rings: Path[]): boolean {
  const [x, y] = point;
  let inside = false;
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const a = ring[i - 1];
      const b = ring[i];
      const turn = side(a, b, point);
      if (turn === 0 && (a[0] - x) * (b[0] - x) <= 0 && (a[1] - y) * (b[1] - y) <= 0) return false;
      if (a[1] > y !== b[1] > y && turn > 0 === b[1] > a[1]) inside = !inside;
    }
  }
  return inside;
}

export function boundsOf(positions: Path): [west: number, south: number, east: number, north: number] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of positions) {
    west = Math.min(west, x);
    south = Math.min(south, y);
    east = Math.max(east, x);
    north = Math.max(north, y);
  }
  return [west, south, east, north];
}
