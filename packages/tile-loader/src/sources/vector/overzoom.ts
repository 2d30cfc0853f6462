import { EXTENT, type Path, type TileCoords } from '@tilewright/gl-batch/serializer';
import { LazyFeature, type Properties } from '../lazy-feature.js';
import { clipPaths } from './clip.js';
import type { VectorLayer } from './vector-tile.js';

class CutFeature extends LazyFeature {
  readonly #whole: LazyFeature;
  readonly #paths: Path[];

  constructor(whole: LazyFeature, tile: TileCoords, paths: Path[]) {
    super(whole.key, whole.kind, tile, whole.id);
    this.#whole = whole;
    this.#paths = paths;
  }

  readProperties(): Properties {
    return this.#whole.properties;
  }

  readPaths(): Path[] {
    return this.#paths;
  }
}

/** The features of a tile, cut from the layer of its ancestor `levels` above. They keep their keys. */
export function cutFromAncestor({ extent, features }: VectorLayer, tile: TileCoords, levels: number): LazyFeature[] {
  const scale = 2 ** levels;
  const left = (tile.x % scale) * EXTENT;
  const top = (tile.y % scale) * EXTENT;
  // MapLibre's margin: 16 pixels, or 128 of the layer's own units where that is more.
  const margin = (128 * EXTENT) / Math.min(extent, 4096);
  const cut: LazyFeature[] = [];
  for (const feature of features) {
    const paths = feature.readPaths();
    let [west, north, east, south] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const path of paths) {
      for (let at = 0; at < path.length; at += 2) {
        const x = (path[at] = path[at] * scale - left);
        const y = (path[at + 1] = path[at + 1] * scale - top);
        west = Math.min(west, x);
        east = Math.max(east, x);
        north = Math.min(north, y);
        south = Math.max(south, y);
      }
    }
    if (Math.min(east, south) < -margin || Math.max(west, north) > EXTENT + margin) continue;
    const isInside = Math.min(west, north) >= -margin && Math.max(east, south) <= EXTENT + margin;
    const kept = isInside ? paths : clipPaths(paths, feature.kind, -margin, EXTENT + margin);
    if (kept.length > 0) cut.push(new CutFeature(feature, tile, kept));
  }
  return cut;
}
