import { EXTENT, type Path } from '@tilewright/gl-batch';
import { latitudeAt, longitudeAt, mercatorX, mercatorY } from '@tilewright/projection';
import type { Geometry, Position } from 'geojson';
import type { Hit, LayerSearch } from './layer-search.js';
import type { PlacedTile } from './placed-tile.js';
import { distance, nearestOnSegment, type Spot } from './plane.js';
import type { Probe } from './probe.js';

export type SnapKind = 'vertex' | 'edge';

interface Offer {
  kind: SnapKind;
  position: Position;
  hit: Hit;
  /** From the pointer, in pixels. */
  gap: number;
}

/** Simplification moves a tile's geometry by less than this from what is stored, in pixels. */
const SLACK = 2;

/** A geometry as lines, with each ring closed and each point a line of its own. */
function linesOf(geometry: Geometry): Position[][] {
  if (geometry.type === 'GeometryCollection') return geometry.geometries.flatMap(linesOf);
  const { type, coordinates } = geometry;
  const parts = (type.startsWith('Multi') ? coordinates : [coordinates]) as unknown[];
  if (type.endsWith('Point')) return (parts as Position[]).map((point) => [point]);
  if (type.endsWith('String')) return parts as Position[][];
  return (parts as Position[][][]).flat().map((ring) => ring.concat(ring.slice(0, 1)));
}

/** Whether the edge that ends at a place in a path runs along the tile's border or beyond it, as cuts do. */
function isCut(path: Path, to: number): boolean {
  return [to, to + 1].some((at) => path[at] === path[at - 2] && (path[at] <= 0 || path[at] >= EXTENT));
}

/** Cutting leaves vertices outside a tile, or on its border where a line ends or a ring turns to follow it. */
function isOwnVertex(path: Path, at: number): boolean {
  const inset = Math.min(path[at], path[at + 1], EXTENT - path[at], EXTENT - path[at + 1]);
  if (inset !== 0 || path.length === 2) return inset >= 0;
  return at > 0 && at < path.length - 2 && !isCut(path, at) && !isCut(path, at + 2);
}

/** Finds the vertex nearest to a pointer, or else the nearest point on an edge. Of two as near, the first one wins. */
export class Snapper {
  readonly #probe: Probe;
  readonly #radius: number;
  /** The radius on the ground, at most. */
  readonly #reach: number;
  readonly #best: Partial<Record<SnapKind, Offer>> = {};

  constructor(probe: Probe, radius: number) {
    this.#probe = probe;
    this.#radius = radius;
    this.#reach = (radius + SLACK) * probe.stretch;
  }

  get best(): Offer | undefined {
    return this.#best.vertex ?? this.#best.edge;
  }

  search(search: LayerSearch): void {
    const found = new Map<Hit, PlacedTile>();
    for (const [placed, features] of search.near(this.#probe.bounds, { most: this.#reach }, this.#reach)) {
      for (const feature of features) found.set({ search, tile: placed.tile, feature }, placed);
    }
    const storedOf = ({ feature }: Hit) => search.source.geojson?.features[feature.key]?.geometry;
    for (const hit of search.arrange([...found.keys()].filter(storedOf))) this.#tryStored(hit, storedOf(hit)!);
    for (const [hit, placed] of [...found].reverse()) if (!storedOf(hit)) this.#tryTiled(hit, placed);
  }

  #tryTiled(hit: Hit, placed: PlacedTile): void {
    for (const path of hit.feature.paths()) {
      placed.toWorld(path).forEach((spot, index, spots) => {
        if (isOwnVertex(path, 2 * index)) this.#offer(hit, 'vertex', [spot]);
        if (index > 0 && !isCut(path, 2 * index)) this.#offer(hit, 'edge', [spots[index - 1], spot]);
      });
    }
  }

  #tryStored(hit: Hit, geometry: Geometry): void {
    const { camera, bounds } = this.#probe;
    const reach = this.#reach;
    const [west, north] = this.#toDegrees([bounds[0] - reach, bounds[1] - reach]);
    const [east, south] = this.#toDegrees([bounds[2] + reach, bounds[3] + reach]);
    const [pointer] = this.#toDegrees(bounds);
    for (const line of linesOf(geometry)) {
      line.forEach((b, index) => {
        const a = line[index - 1] ?? b;
        // The copy of the world in which this edge is nearest.
        const shift = 360 * Math.round((pointer - (a[0] + b[0]) / 2) / 360);
        if (Math.max(a[0], b[0]) + shift < west || Math.min(a[0], b[0]) + shift > east) return;
        if (Math.max(a[1], b[1]) < south || Math.min(a[1], b[1]) > north) return;
        const ends = [a, b].map(([longitude, latitude]) => [
          (mercatorX(longitude + shift) - camera.centerX) * camera.worldSize,
          (mercatorY(latitude) - camera.centerY) * camera.worldSize,
        ]);
        this.#offer(hit, 'vertex', [ends[1]], () => [...b]);
        if (index > 0) this.#offer(hit, 'edge', ends, ([longitude, latitude]) => [longitude - shift, latitude]);
      });
    }
  }

  /** `ends` are in the world. `place` may correct the position that is worked out from them. */
  #offer(hit: Hit, kind: SnapKind, ends: Spot[], place = (position: Position) => position): void {
    const probe = this.#probe;
    const [pointer] = probe.onScreen;
    const seen = probe.inFront(ends).map(probe.toScreen);
    seen.forEach((end, at) => {
      const [x, y] = nearestOnSegment(pointer, seen[at - 1] ?? end, end);
      const gap = distance(pointer, [x, y]);
      if (gap > this.#radius || gap >= (this.#best[kind]?.gap ?? Infinity)) return;
      this.#best[kind] = { kind, hit, gap, position: place(this.#toDegrees(probe.camera.toGround(x, y))) };
    });
  }

  #toDegrees([x, y]: Spot): Position {
    const { centerX, centerY, worldSize } = this.#probe.camera;
    return [longitudeAt(centerX + x / worldSize), latitudeAt(centerY + y / worldSize)];
  }
}
