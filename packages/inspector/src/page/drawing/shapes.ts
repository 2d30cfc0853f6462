// Reading and changing geometry. Every change gives a new geometry, so that the old one can be kept for undo.
import { latitudeAt, longitudeAt, mercatorX, mercatorY } from '@tilewright/projection';
import type { Feature, Geometry, Position } from 'geojson';
import type { Bounds } from '../../catalog.js';

/** A run of positions within a geometry. A ring repeats its first at the end. */
interface Part {
  kind: 'points' | 'line' | 'ring';
  positions: Position[];
}

/** A place in a geometry: a vertex, or the middle of the edge that ends at that index. */
export interface Handle {
  part: number;
  index: number;
  position: Position;
  isMiddle?: boolean;
}

const FEWEST_POSITIONS = { points: 1, line: 2, ring: 4 };

function partsOf(geometry: Geometry): Part[] {
  const parts = (kind: Part['kind'], runs: Position[][]): Part[] => runs.map((positions) => ({ kind, positions }));
  switch (geometry.type) {
    case 'Point':
      return parts('points', [[geometry.coordinates]]);
    case 'MultiPoint':
      return parts('points', [geometry.coordinates]);
    case 'LineString':
      return parts('line', [geometry.coordinates]);
    case 'MultiLineString':
      return parts('line', geometry.coordinates);
    case 'Polygon':
      return parts('ring', geometry.coordinates);
    case 'MultiPolygon':
      return parts('ring', geometry.coordinates.flat());
    case 'GeometryCollection':
      return geometry.geometries.flatMap(partsOf);
  }
}

/** Undefined where there is no position. */
export function boundsOf(features: Iterable<Feature | undefined>): Bounds | undefined {
  const min: Bounds[0] = [Infinity, Infinity];
  const max: Bounds[1] = [-Infinity, -Infinity];
  for (const feature of features) {
    for (const { positions } of feature?.geometry ? partsOf(feature.geometry) : []) {
      for (const [longitude, latitude] of positions) {
        min[0] = Math.min(min[0], longitude);
        min[1] = Math.min(min[1], Math.max(-90, latitude), 90);
        max[0] = Math.max(max[0], longitude);
        max[1] = Math.max(max[1], Math.min(90, latitude), -90);
      }
    }
  }
  return min[0] <= max[0] ? [min, max] : undefined;
}

export function verticesOf(geometry: Geometry): Handle[] {
  return partsOf(geometry).flatMap(({ kind, positions }, part) =>
    (kind === 'ring' ? positions.slice(0, -1) : positions).map((position, index) => ({ part, index, position })),
  );
}

/** Edges are straight in Mercator, so that is where their middles are found. */
export function middlesOf(geometry: Geometry): Handle[] {
  return partsOf(geometry).flatMap(({ kind, positions }, part) =>
    (kind === 'points' ? [] : positions.slice(1)).map((to, before) => {
      const from = positions[before];
      const position = [(from[0] + to[0]) / 2, latitudeAt((mercatorY(from[1]) + mercatorY(to[1])) / 2)];
      return { part, index: before + 1, position, isMiddle: true };
    }),
  );
}

function change(geometry: Geometry, edit: (parts: Part[]) => void): Geometry {
  // Through JSON, because a structured clone would keep one position shared between two places.
  const copy: Geometry = JSON.parse(JSON.stringify({ ...geometry, bbox: undefined }));
  edit(partsOf(copy));
  return copy;
}

function close({ kind, positions }: Part): void {
  if (kind === 'ring') positions[positions.length - 1] = [...positions[0]];
}

/** Moves a vertex, which keeps its height, or makes a new one out of a middle. */
export function placeHandle(geometry: Geometry, { part, index, isMiddle }: Handle, [x, y]: Position): Geometry {
  return change(geometry, (parts) => {
    const { positions } = parts[part];
    if (isMiddle) positions.splice(index, 0, [x, y]);
    else positions[index].splice(0, 2, x, y);
    close(parts[part]);
  });
}

/** Undefined where too few vertices would be left. */
export function removeVertex(geometry: Geometry, { part, index }: Handle): Geometry | undefined {
  const { kind, positions } = partsOf(geometry)[part];
  if (positions.length <= FEWEST_POSITIONS[kind]) return undefined;
  return change(geometry, (parts) => {
    parts[part].positions.splice(index, 1);
    close(parts[part]);
  });
}

/** Slides a geometry over the map, so that it looks the same. */
export function slide(geometry: Geometry, from: Position, to: Position): Geometry {
  const east = mercatorX(to[0]) - mercatorX(from[0]);
  const south = mercatorY(to[1]) - mercatorY(from[1]);
  return change(geometry, (parts) => {
    for (const position of parts.flatMap(({ positions }) => positions)) {
      const moved = [longitudeAt(mercatorX(position[0]) + east), latitudeAt(mercatorY(position[1]) + south)];
      position.splice(0, 2, ...moved.map((degrees) => Number(degrees.toFixed(9))));
    }
  });
}

function isAnticlockwise(ring: Position[]): boolean {
  return ring.slice(1).reduce((sum, [x, y], before) => sum + (ring[before][0] - x) * (ring[before][1] + y), 0) > 0;
}

/** Outer rings anticlockwise and holes clockwise, as RFC 7946 asks. */
export function rewind(geometry: Geometry): Geometry {
  const wind = (rings: Position[][]): Position[][] =>
    rings.map((ring, index) => (isAnticlockwise(ring) === (index === 0) ? ring : ring.toReversed()));
  if (geometry.type === 'GeometryCollection') return { ...geometry, geometries: geometry.geometries.map(rewind) };
  if (geometry.type === 'MultiPolygon') return { ...geometry, coordinates: geometry.coordinates.map(wind) };
  return geometry.type === 'Polygon' ? { ...geometry, coordinates: wind(geometry.coordinates) } : geometry;
}
