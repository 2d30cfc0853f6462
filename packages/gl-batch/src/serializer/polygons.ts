import type { Path } from './tile-feature.js';

/** Positive for a ring that runs clockwise on screen. */
export function signedArea(ring: Path): number {
  let doubled = 0;
  for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2) {
    doubled += ring[before] * ring[at + 1] - ring[at] * ring[before + 1];
  }
  return doubled / 2;
}

/** Sorts rings into polygons, each an outer ring and its holes. The first ring's winding marks the outer ones. */
export function groupRings(rings: readonly Path[]): (readonly Path[])[] {
  if (rings.length === 1) return [rings];
  const polygons: Path[][] = [];
  let outerSign = 0;
  for (const ring of rings) {
    const sign = Math.sign(signedArea(ring));
    if (sign === 0) continue;
    outerSign ||= sign;
    if (sign === outerSign) polygons.push([ring]);
    else polygons[polygons.length - 1].push(ring);
  }
  return polygons;
}

/** The number of coordinates in a ring, leaving out a last point that repeats the first. */
export function openLength(ring: Path): number {
  const last = ring.length - 2;
  return last > 0 && ring[0] === ring[last] && ring[1] === ring[last + 1] ? last : ring.length;
}
