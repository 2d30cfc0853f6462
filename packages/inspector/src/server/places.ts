import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceDefinition } from '@tilewright/style';
import { tileExtent } from '@tilewright/tiler';
import type { Place } from '../catalog.js';
import { packagePath } from './package-path.js';

export const TILE_FOLDER = packagePath('@mapbox/mvt-fixtures', 'real-world');

const CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap contributors</a>, ' +
  'tiles from <a href="https://github.com/mapbox/mvt-fixtures">Mapbox</a>';

/** The tiles' file names, such as 13-2098-3042.mvt, tell what a place covers. */
function survey(id: string, name: string, center?: Place['center']): Place {
  const addresses = readdirSync(join(TILE_FOLDER, id)).map((file) => file.split('-').map((part) => parseInt(part)));
  const extents = addresses.map(([z, x, y]) => tileExtent([x, y, z]));
  const [west, south] = [0, 1].map((axis) => Math.min(...extents.map(({ min }) => min[axis])));
  const [east, north] = [0, 1].map((axis) => Math.max(...extents.map(({ max }) => max[axis])));
  return {
    ...{ id, name, zoom: addresses[0][0] },
    center: center ?? [(west + east) / 2, (south + north) / 2],
    bounds: [
      [west, south],
      [east, north],
    ],
  };
}

/** The first is the default. */
export const PLACES: readonly Place[] = [
  survey('chicago', 'Chicago', [-87.655, 41.895]),
  survey('sanfrancisco', 'San Francisco'),
  survey('bangkok', 'Bangkok', [100.52, 13.75]),
  survey('nepal', 'Nepal', [85.315, 28.125]),
  survey('norway', 'Norway'),
  survey('uruguay', 'Uruguay'),
];

export function sourceOf({ id, zoom, bounds }: Place): SourceDefinition {
  const tiles = [`/tiles/${id}/{z}-{x}-{y}.mvt`];
  return { type: 'vector', tiles, minzoom: zoom, maxzoom: zoom, bounds: bounds.flat(), attribution: CREDIT };
}
