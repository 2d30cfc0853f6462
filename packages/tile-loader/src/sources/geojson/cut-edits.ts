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

function measure(geometry: Geometry | null): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  const visit = (part: Geometry | unknown[]): void => {
    if (!Array.isArray(part)) return visit('geometries' in part ? part.geometries : part.coordinates);
    if (typeof part[0] !== 'number') return (part as unknown[][]).forEach(visit);
    const [longitude, latitude] = part as Position;
    west = Math.min(west, longitude);
    east = Math.max(east, longitude);
    south = Math.min(south, latitude);
    north = Math.max(north, latitude);
  };
  if (geometry) visit(geometry);
  const [top, bottom] = [north, south].map((latitude) => Math.min(Math.max(mercatorY(latitude), 0), 1));
  return [mercatorX(west), top, mercatorX(east), bottom];
}

/** Whether a feature may show in a tile or its buffer, if only in a copy of the world. */
function touches(edit: Edit, { z, x, y }: TileCoords, buffer: number): boolean {
  const [left, top, right, bottom] = (edit.bounds ??= measure(edit.feature.geometry));
  const size = 2 ** z;
  if (bottom * size < y - buffer || top * size > y + 1 + buffer) return false;
  return [0, -1, 1].some((wrap) => (right + wrap) * size >= x - buffer && (left + wrap) * size <= x + 1 + buffer);
}

/** For each tile, the edited features in it by ascending key. Points are not clustered. */
export function cutEdits(edits: readonly Edit[], tiles: readonly TileCoords[], options: IndexOptions): TileFeature[][] {
  // One pixel more, against rounding.
  const buffer = ((options.buffer ?? USUAL_BUFFER) + 1) / TILE_SIZE;
  const near = edits.filter((edit) => tiles.some((tile) => touches(edit, tile, buffer)));
  const index = new FeatureIndex(
    near.map(({ feature }) => feature),
    { ...options, cluster: false },
    near.map(({ key }) => key),
  );
  return tiles.map((tile) => index.featuresIn(tile).filter(({ kind }) => !options.cluster || kind === 'Point'));
}
