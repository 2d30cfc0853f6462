import earcut from 'earcut';
import { openLength, signedArea } from './polygons.js';
import type { Path } from './tile-feature.js';

/** Triangulation slows down badly with holes, and beyond this many the smallest are too small to miss. */
const MOST_HOLES = 499;

export interface Triangulation {
  /** The rings' points in order, with none repeated to close a ring. */
  points: Path;
  /** Where each ring ends, counted in points. */
  ringEnds: number[];
  triangles: number[];
}

function withLargestHoles([outer, ...holes]: readonly Path[]): Path[] {
  const bySize = holes.map((ring) => ({ ring, size: Math.abs(signedArea(ring)) })).sort((a, b) => b.size - a.size);
  return [outer, ...bySize.slice(0, MOST_HOLES).map(({ ring }) => ring)];
}

export function triangulate(polygon: readonly Path[]): Triangulation {
  const points: Path = [];
  const ringEnds: number[] = [];
  for (const ring of polygon.length > MOST_HOLES + 1 ? withLargestHoles(polygon) : polygon) {
    const length = openLength(ring);
    for (let at = 0; at < length; at++) points.push(ring[at]);
    if (length > 0) ringEnds.push(points.length / 2);
  }
  return { points, ringEnds, triangles: earcut(points, ringEnds.slice(0, -1)) };
}
