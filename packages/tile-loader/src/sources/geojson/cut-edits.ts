import { TILE_SIZE, type TileCoords, type TileFeature } from '@tilewright/gl-batch/serializer';
import { mercatorX, mercatorY } from '@tilewright/projection';
import type { Geometry, Position } from 'geojson';
import { FeatureIndex, USUAL_BUFFER, type IndexOptions } from './feature-index.js';
import type { SourceFeature } from './normalize.js';

/** In Mercator units, from 0 to 1 across the world. */
type Bounds = [left: number, top: number, right: number, bottom: number];

/** What the feature with this key has become. One that was removed has no geometry. */
export interface Edit {
  readonly key: number;
  readonly feature: SourceFeature;
  /** Kept from the first time that it is cut. */
  bounds?: Bounds;
}

/** Widens west, south, east and north to hold a geometry, or coordinates of any depth. */
function widen(box: number[], part: Geometry | unknown[]): void {
  if (!Array.isArray(part)) return widen(box, 'geometries' in part ? part.geometries : part.coordinates);
  if (typeof part[0] !== 'number') {
    for (let at = 0; at < part.length; at++) widen(box, part[at] as unknown[]);
    return;
  }
  const position = part as Position;
  box[0] = Math.min(box[0], position[0]);
  box[1] = Math.min(box[1], position[1]);
  box[2] = Math.max(box[2], position[0]);
  box[3] = Math.max(box[3], position[1]);
}

const clampedY = (latitude: number): number => Math.min(Math.max(mercatorY(latitude), 0), 1);

function measure(geometry: Geometry | null): Bounds {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  if (geometry) widen(box, geometry);
  return [mercatorX(box[0]), clampedY(box[3]), mercatorX(box[2]), clampedY(box[1])];
}

/** A tile with its buffer. */
function reachOf({ z, x, y }: TileCoords, buffer: number): Bounds {
  const size = 2 ** z;
  return [(x - buffer) / size, (y - buffer) / size, (x + 1 + buffer) / size, (y + 1 + buffer) / size];
}

/** Whether a feature may show in any of these places, if only in a copy of the world. */
function touches(edit: Edit, reaches: readonly Bounds[]): boolean {
  const bounds = (edit.bounds ??= measure(edit.feature.geometry));
  for (const reach of reaches) {
    if (bounds[3] < reach[1] || bounds[1] > reach[3]) continue;
    for (let wrap = -1; wrap <= 1; wrap++)
      if (bounds[2] + wrap >= reach[0] && bounds[0] + wrap <= reach[2]) return true;
  }
  return false;
}

/** For each tile, the edited features in it by ascending key. Points are not clustered. */
export function cutEdits(edits: readonly Edit[], tiles: readonly TileCoords[], options: IndexOptions): TileFeature[][] {
  // One pixel more, against rounding.
  const buffer = ((options.buffer ?? USUAL_BUFFER) + 1) / TILE_SIZE;
  const reaches = tiles.map((tile) => reachOf(tile, buffer));
  const near = edits.filter((edit) => touches(edit, reaches));
  const index = new FeatureIndex(
    near.map(({ feature }) => feature),
    { ...options, cluster: false },
    near.map(({ key }) => key),
  );
  return tiles.map((tile) => index.featuresIn(tile).filter(({ kind }) => !options.cluster || kind === 'Point'));
}
