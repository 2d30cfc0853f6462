import type { Geometry, Position } from 'geojson';
import { unprojectionOf, type Unproject } from './crs.js';

/** How many lists lie around a position. */
const DEPTHS = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };
const TYPES = new Map([...Object.keys(DEPTHS), 'GeometryCollection'].map((type) => [type.toLowerCase(), type]));

export const MAX_NESTING = 32;
/** Well beyond any world copy that data uses, and well below projected metres. */
const MAX_DEGREES = 3600;

/** A geometry type in its proper spelling, or undefined for anything else. */
export function geometryTypeOf(type: unknown): string | undefined {
  return typeof type === 'string' ? TYPES.get(type.trim().toLowerCase()) : undefined;
}

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);

/** Like `map`, but gives the same array where nothing changes, and drops what maps to undefined. */
function mapSparingly(list: ArrayLike<unknown>, change: (member: unknown) => unknown): unknown[] {
  let copy = Array.isArray(list) ? undefined : ([] as unknown[]);
  for (let at = 0; at < list.length; at++) {
    const member = change(list[at]);
    if (member !== list[at] || member === undefined) copy ??= Array.prototype.slice.call(list, 0, at);
    if (member !== undefined) copy?.push(member);
  }
  return copy ?? (list as unknown[]);
}

const toNumber = (value: unknown): unknown => (typeof value === 'string' && value.trim() ? Number(value) : value);

function repairPosition(given: ArrayLike<unknown>, unproject?: Unproject): Position {
  const isPlain = Array.isArray(given) && typeof given[0] === 'number' && typeof given[1] === 'number';
  let position = (isPlain ? given : Array.from(given, toNumber)) as Position;
  if (!Number.isFinite(position[0]) || !Number.isFinite(position[1])) {
    throw new Error(
      `has the position [${Array.from(given).slice(0, 3).map(String).join(', ')}], which is not two numbers`,
    );
  }
  if (unproject) position = unproject(position);
  if (Math.abs(position[0]) > MAX_DEGREES || Math.abs(position[1]) > MAX_DEGREES) {
    throw new Error(`has the position [${position.join(', ')}], which is not in degrees`);
  }
  return position;
}

function repairCoordinates(value: unknown, depth: number, unproject?: Unproject): unknown {
  if (!isList(value)) throw new Error('has coordinates that are not nested as its type needs');
  if (depth === 0) return value.length === 0 ? undefined : repairPosition(value, unproject);
  return mapSparingly(value, (member) => repairCoordinates(member, depth - 1, unproject));
}

/** How many lists lie around the first position. Undefined where there is none. */
function depthOf(coordinates: unknown): number | undefined {
  let depth = -1;
  for (let inner = coordinates; isList(inner) && depth < MAX_NESTING; inner = inner[0], depth++) {
    if (inner.length === 0) return undefined;
  }
  return depth;
}

/** The geometry itself where it follows RFC 7946, a repaired copy where its meaning is clear, or else an error. */
export function repairGeometry(given: unknown, inherited?: Unproject, nesting = 0): Geometry | null {
  if (given == null) return null;
  const geometry = given as { type?: unknown; crs?: unknown; coordinates?: unknown; geometries?: unknown };
  const unproject = unprojectionOf(geometry, inherited);
  let type = geometryTypeOf(geometry.type);
  if (!type) throw new Error(`has a geometry of the unknown type ${JSON.stringify(geometry.type)}`);

  if (type === 'GeometryCollection') {
    if (nesting > MAX_NESTING) throw new Error(`has collections nested more than ${MAX_NESTING} deep`);
    const members = Array.isArray(geometry.geometries) ? geometry.geometries : [];
    const geometries = mapSparingly(members, (member) => repairGeometry(member, unproject, nesting + 1) ?? undefined);
    return (type === geometry.type && geometries === geometry.geometries ? geometry : { type, geometries }) as Geometry;
  }

  let { coordinates } = geometry;
  if (coordinates == null) return null;
  // One list too few or too many is a common slip: a polygon's bare ring, or a multiple called a single.
  const needed = DEPTHS[type as keyof typeof DEPTHS];
  const surplus = (depthOf(coordinates) ?? needed) - needed;
  const isMultiple = surplus === 1 && !type.startsWith('Multi');
  if (isMultiple) type = `Multi${type}`;
  else if (surplus === -1 && needed > 0) coordinates = [coordinates];
  coordinates = repairCoordinates(coordinates, isMultiple ? needed + 1 : needed, unproject);
  if (!coordinates) return null;
  return (
    type === geometry.type && coordinates === geometry.coordinates ? geometry : { type, coordinates }
  ) as Geometry;
}
