import { EXTENT, type Path, type TileCoords } from '@tilewright/gl-batch/serializer';
import { mercatorX, mercatorY } from '@tilewright/projection';
import type { Geometry, Position } from 'geojson';

/** How tiles are cut. Lengths are tile units. */
export interface Cutting {
  maxZoom: number;
  buffer: number;
  tolerance: number;
  lineMetrics?: boolean;
}

/** Up to here, simplifying a shape anew for each tile costs less than keeping it at every level. */
export const MAX_POSITIONS = 128;

/** How far two ways of projecting one position can differ, in widths of the world. */
const PROJECTION_NOISE = 1e-14;
/** How far geojson-vt's area of a ring can be off for each position, in areas of the world. */
const AREA_NOISE = 2e-16;

const xs = new Float64Array(MAX_POSITIONS);
const ys = new Float64Array(MAX_POSITIONS);
const isKept = new Uint8Array(MAX_POSITIONS);

/**
 * Brings into one tile the small shapes that need no clipping, which are nearly all. geojson-vt makes several typed
 * arrays for each shape, and that costs many times the arithmetic. The paths must be the very ones that it would give,
 * so a shape is refused wherever rounding errors could decide.
 */
export class WholeShapes {
  readonly #tile: TileCoords;
  readonly #cutting: Cutting;
  /** Tiles across the world. */
  readonly #count: number;
  /** These five are tile units. */
  readonly #noise: number;
  readonly #tolerance: number;
  readonly #finestTolerance: number;
  readonly #left: number;
  readonly #right: number;

  constructor(tile: TileCoords, cutting: Cutting) {
    const { maxZoom, buffer, tolerance } = cutting;
    this.#tile = tile;
    this.#cutting = cutting;
    this.#count = 2 ** tile.z;
    this.#noise = PROJECTION_NOISE * this.#count * EXTENT;
    this.#tolerance = tile.z === maxZoom ? 0 : tolerance;
    this.#finestTolerance = tolerance * 2 ** (tile.z - maxZoom);
    // Near the antimeridian, a shape's copy in the next world may show too.
    this.#left = Math.max(-buffer, buffer - tile.x * EXTENT);
    this.#right = Math.min(EXTENT + buffer, (this.#count - tile.x) * EXTENT - buffer);
  }

  /** The paths of a shape with closed rings: none if it is too small to see, and undefined if it is refused. */
  pathsOf(geometry: Geometry): Path[] | undefined {
    const paths: Path[] = [];
    // An array that has grown has room to spare, which a tile would keep for each feature.
    return this.#add(geometry, paths) ? paths.slice() : undefined;
  }

  #add(geometry: Geometry, paths: Path[]): boolean {
    switch (geometry.type) {
      case 'Point':
        return this.#addPoint(geometry.coordinates, paths);
      case 'MultiPoint':
        return geometry.coordinates.every((position) => this.#addPoint(position, paths));
      case 'LineString':
        return this.#addLine(geometry.coordinates, paths);
      case 'MultiLineString':
        return geometry.coordinates.every((line) => this.#addLine(line, paths));
      case 'Polygon':
        return this.#addPolygon(geometry.coordinates, paths);
      case 'MultiPolygon':
        return geometry.coordinates.every((rings) => this.#addPolygon(rings, paths));
      default:
        return false;
    }
  }

  #addPoint(position: Position, paths: Path[]): boolean {
    if (!this.#project(position, 0)) return false;
    paths.push([Math.round(xs[0]) | 0, Math.round(ys[0]) | 0]);
    return true;
  }

  #addLine(line: Position[], paths: Path[]): boolean {
    const count = line.length;
    if (this.#cutting.lineMetrics || count < 2 || !this.#projectAll(line)) return false;
    let length = 0;
    for (let at = 1; at < count; at++) length += Math.sqrt((xs[at] - xs[at - 1]) ** 2 + (ys[at] - ys[at - 1]) ** 2);
    if (Math.abs(length - this.#tolerance) < count * this.#noise) return false;
    if (length < this.#tolerance) return true;
    const kept = this.#simplify(count);
    if (kept > 0) paths.push(toPath(kept, false));
    return kept > 0;
  }

  #addPolygon(rings: Position[][], paths: Path[]): boolean {
    for (let at = 0; at < rings.length; at++) if (!this.#addRing(rings[at], at === 0, paths)) return false;
    return true;
  }

  #addRing(ring: Position[], isOuter: boolean, paths: Path[]): boolean {
    const count = ring.length;
    if (count < 4 || !this.#projectAll(ring)) return false;
    const world = this.#count * EXTENT;
    const areaNoise = count * (AREA_NOISE * world * world + this.#noise * EXTENT);
    const surplus = Math.abs(signedArea(count)) - this.#tolerance ** 2;
    if (Math.abs(surplus) < areaNoise) return false;
    if (surplus < 0) return true;
    const kept = this.#simplify(count);
    if (kept === 0) return false;
    const exactArea = signedArea(kept);
    // A ring of three positions is the same in both directions.
    if (kept > 3 && Math.abs(exactArea) < areaNoise) return false;
    for (let at = 0; at < kept; at++) {
      xs[at] = Math.round(xs[at]);
      ys[at] = Math.round(ys[at]);
    }
    const isClockwise = (signedArea(kept) || exactArea) > 0;
    paths.push(toPath(kept, isClockwise !== isOuter));
    return true;
  }

  #projectAll(line: Position[]): boolean {
    if (line.length > MAX_POSITIONS) return false;
    for (let at = 0; at < line.length; at++) if (!this.#project(line[at], at)) return false;
    return true;
  }

  /** Says whether the position lies clearly within the buffer, and clearly nearer to one whole unit than to the next. */
  #project(position: Position, at: number): boolean {
    const noise = this.#noise;
    const x = (xs[at] = (mercatorX(position[0]) * this.#count - this.#tile.x) * EXTENT);
    const y = (ys[at] = (mercatorY(position[1]) * this.#count - this.#tile.y) * EXTENT);
    return (
      x > this.#left + noise &&
      x < this.#right - noise &&
      Math.abs(y - EXTENT / 2) < EXTENT / 2 + this.#cutting.buffer - noise &&
      Math.abs(x - Math.floor(x) - 0.5) > noise &&
      Math.abs(y - Math.floor(y) - 0.5) > noise
    );
  }

  /** Moves the positions that matter to the front, and says how many they are, or 0 if that is in doubt. */
  #simplify(count: number): number {
    if (this.#tolerance === 0) return count;
    for (let at = 1; at < count - 1; at++) isKept[at] = 0;
    isKept[count - 1] = 1;
    if (!this.#markBetween(0, count - 1)) return 0;
    let kept = 1;
    for (let at = 1; at < count; at++) {
      if (!isKept[at]) continue;
      xs[kept] = xs[at];
      ys[kept++] = ys[at];
    }
    return kept;
  }

  /** Douglas and Peucker's method. It goes on below the tolerance, since geojson-vt ranks once for all levels. */
  #markBetween(first: number, last: number): boolean {
    if (last - first < 2) return true;
    const alongX = xs[last] - xs[first];
    const alongY = ys[last] - ys[first];
    const squaredLength = alongX * alongX + alongY * alongY || 1;
    let pivot = first;
    let farthest = 0;
    let runnerUp = 0;
    for (let at = first + 1; at < last; at++) {
      const x = xs[at] - xs[first];
      const y = ys[at] - ys[first];
      const share = Math.min(Math.max((x * alongX + y * alongY) / squaredLength, 0), 1);
      const distance = Math.sqrt((x - share * alongX) ** 2 + (y - share * alongY) ** 2);
      runnerUp = Math.max(runnerUp, Math.min(distance, farthest));
      if (distance <= farthest) continue;
      farthest = distance;
      pivot = at;
    }
    const noise = this.#noise;
    if (farthest < this.#finestTolerance - noise) return true;
    const lead = farthest - Math.max(runnerUp, this.#finestTolerance);
    if (lead < noise || Math.abs(farthest - this.#tolerance) < noise) return false;
    if (farthest > this.#tolerance) isKept[pivot] = 1;
    return this.#markBetween(first, pivot) && this.#markBetween(pivot, last);
  }
}

/** Positive where the ring runs clockwise on screen. */
function signedArea(count: number): number {
  let sum = 0;
  for (let at = 1; at < count; at++) sum += xs[at - 1] * ys[at] - xs[at] * ys[at - 1];
  return sum / 2;
}

function toPath(count: number, isReversed: boolean): Path {
  const path: Path = new Array(2 * count);
  for (let at = 0; at < count; at++) {
    const from = isReversed ? count - 1 - at : at;
    path[2 * at] = Math.round(xs[from]) | 0;
    path[2 * at + 1] = Math.round(ys[from]) | 0;
  }
  return path;
}
