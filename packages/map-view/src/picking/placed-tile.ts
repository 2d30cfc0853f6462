import { EXTENT, type Path, type TileFeature } from '@tilewright/gl-batch';
import type { Camera } from '@tilewright/projection';
import type { LoadedBox, LoadedTile } from '@tilewright/tile-loader';
import type { Bounds, Spot } from './plane.js';

/** How far features reach past their geometry: at most, and each of them where they differ. */
export interface Reach {
  most: number;
  of?: (feature: TileFeature) => number;
}

const measured = new WeakMap<readonly TileFeature[], Int16Array>();

/** The bounds of each feature in turn, in tile units. */
function measure(features: readonly TileFeature[]): Int16Array {
  const known = measured.get(features);
  if (known) return known;
  const bounds = new Int16Array(4 * features.length);
  features.forEach((feature, row) => {
    bounds.fill(2 * EXTENT, 4 * row, 4 * row + 2).fill(-2 * EXTENT, 4 * row + 2, 4 * row + 4);
    for (const path of feature.paths()) {
      for (let at = 0; at < path.length; at++) {
        const least = 4 * row + (at % 2);
        bounds[least] = Math.min(bounds[least], path[at]);
        bounds[least + 2] = Math.max(bounds[least + 2], path[at]);
      }
    }
  });
  measured.set(features, bounds);
  return bounds;
}

/** A tile's features as they are now, with its edits. `select` narrows each of the two lists that they come from. */
export function currentFeatures(
  tile: LoadedTile,
  sourceLayer: string | undefined,
  select = (features: readonly TileFeature[]) => features,
): TileFeature[] {
  const { hidden, features = [] } = tile.edits ?? {};
  return [...select(tile.features(sourceLayer)).filter(({ key }) => !hidden?.has(key)), ...select(features)];
}

/** One box of a tileset, in the camera's world. */
export class PlacedTile {
  readonly tile: LoadedTile;
  /** The square that it fills, which is only a part of a tile that stands in for its descendants. */
  readonly box: Bounds;
  readonly #origin: Spot;
  readonly #unit: number;

  /** `shift` moves the tile, as a layer's translation does. */
  constructor({ z, x, y, wrap, tile }: LoadedBox, { centerX, centerY, worldSize }: Camera, shift: Spot = [0, 0]) {
    const corner = (level: number, column: number, row: number): [number, number] => [
      (column / 2 ** level + wrap - centerX) * worldSize + shift[0],
      (row / 2 ** level - centerY) * worldSize + shift[1],
    ];
    this.tile = tile;
    this.box = [...corner(z, x, y), ...corner(z, x + 1, y + 1)];
    this.#origin = corner(tile.z, tile.x, tile.y);
    this.#unit = worldSize / 2 ** tile.z / EXTENT;
  }

  isNear(bounds: Bounds, reach: number): boolean {
    const { box } = this;
    return [0, 1].every((axis) => box[axis] - reach <= bounds[axis + 2] && box[axis + 2] + reach >= bounds[axis]);
  }

  /** The features whose bounds come within `reach` of the given ones. */
  featuresNear(sourceLayer: string | undefined, bounds: Bounds, { most, of }: Reach): TileFeature[] {
    const unit = this.#unit;
    const [left, top, right, bottom] = bounds.map((edge, at) => (edge - this.#origin[at % 2]) / unit);
    return currentFeatures(this.tile, sourceLayer, (features) => {
      const all = measure(features);
      return features.filter((feature, row) => {
        const at = 4 * row;
        const gap = unit * Math.max(all[at] - right, all[at + 1] - bottom, left - all[at + 2], top - all[at + 3]);
        return gap <= most && (!of || gap <= of(feature));
      });
    });
  }

  readonly toWorld = (path: Path): Spot[] => {
    const [left, top] = this.#origin;
    const spots: Spot[] = [];
    for (let at = 0; at < path.length; at += 2)
      spots.push([left + path[at] * this.#unit, top + path[at + 1] * this.#unit]);
    return spots;
  };
}
