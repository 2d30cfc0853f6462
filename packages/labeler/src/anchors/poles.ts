import TinyQueue from 'tinyqueue';
import type { Offset, Path } from '../label.js';

/** Tile units by which a pole may fall short of the deepest point. */
const PRECISION = 16;

/** A square of the search, by its centre. */
interface Probe {
  x: number;
  y: number;
  half: number;
  /** The centre's distance from the outline, negative outside. */
  depth: number;
  /** No point of the square lies deeper. */
  limit: number;
}

/** Twice a ring's signed area, and its centre of mass. */
function weigh(ring: Path): [area: number, x: number, y: number] {
  let [area, x, y] = [0, 0, 0];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const cross = ring[j] * ring[i + 1] - ring[i] * ring[j + 1];
    area += cross;
    x += (ring[i] + ring[j]) * cross;
    y += (ring[i + 1] + ring[j + 1]) * cross;
  }
  return [area, x / (3 * area), y / (3 * area)];
}

function probe(rings: readonly Path[], x: number, y: number, half: number): Probe {
  let [nearest, side] = [Infinity, -1];
  for (const ring of rings) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const dx = ring[j] - ring[i];
      const dy = ring[j + 1] - ring[i + 1];
      const px = x - ring[i];
      const py = y - ring[i + 1];
      if (py < 0 !== py < dy && px < (dx * py) / dy) side = -side;
      const share = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      nearest = Math.min(nearest, (ring[i] + share * dx - x) ** 2 + (ring[i + 1] + share * dy - y) ** 2);
    }
  }
  const depth = side * Math.sqrt(nearest);
  return { x, y, half, depth, limit: depth + half * Math.SQRT2 };
}

/** The point of a polygon that is farthest from its outline, or its centre of mass where that is nearly as far. */
function poleOf(rings: readonly Path[]): Offset {
  const [outline] = rings;
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  outline.forEach((value, index) => {
    bounds[index % 2] = Math.min(bounds[index % 2], value);
    bounds[2 + (index % 2)] = Math.max(bounds[2 + (index % 2)], value);
  });
  const [left, top, right, bottom] = bounds;
  const side = Math.min(right - left, bottom - top);
  if (!(side > 0)) return [left, top];

  const squares = new TinyQueue<Probe>([], (a, b) => b.limit - a.limit);
  const cover = (x0: number, y0: number, x1: number, y1: number, half: number): void => {
    for (let y = y0; y < y1; y += 2 * half) {
      for (let x = x0; x < x1; x += 2 * half) squares.push(probe(rings, x + half, y + half, half));
    }
  };
  cover(left, top, right, bottom, side / 2);

  const [, centreX, centreY] = weigh(outline);
  const centre = probe(rings, centreX, centreY, 0);
  let best = centre;
  for (let square = squares.pop(); square; square = squares.pop()) {
    const { x, y, half, depth, limit } = square;
    if (!best.depth || depth > best.depth) best = square;
    if (limit - best.depth > PRECISION) cover(x - half, y - half, x + half, y + half, half / 2);
  }
  if (centre.depth > 0 && best.depth - centre.depth <= PRECISION) best = centre;
  return [best.x, best.y];
}

/** A point for each polygon among a feature's rings. */
export function findPoles(rings: readonly Path[]): Offset[] {
  const polygons: Path[][] = [];
  let outerWinding = 0;
  for (const ring of rings) {
    const winding = rings.length === 1 ? 1 : Math.sign(weigh(ring)[0]);
    if (winding === 0) continue;
    outerWinding ||= winding;
    if (winding === outerWinding) polygons.push([ring]);
    else polygons[polygons.length - 1].push(ring);
  }
  return polygons.map(poleOf);
}
