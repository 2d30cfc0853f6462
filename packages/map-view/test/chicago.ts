import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { latitudeAt, longitudeAt } from '@tilewright/projection';
import { packageFolder } from '@tilewright/test-kit';

const bright = JSON.parse(
  readFileSync(join(packageFolder('@mapbox/mapbox-gl-styles'), 'styles/bright-v9.json'), 'utf8'),
);

/** The place at `x, y` in tiles of zoom 13. Chicago's tiles run from 2098, 3042 to 2102, 3047. */
export const tilePoint = (x: number, y: number) => [longitudeAt(x / 2 ** 13), latitudeAt(y / 2 ** 13)];

/** Chicago in the Bright style, without what needs glyphs or a sprite. */
export function chicago(origin: string, camera = {}) {
  const needsNoAssets = (layer) => layer.type !== 'symbol' && !layer.paint?.['fill-pattern'];
  return {
    version: 8,
    center: tilePoint(2101, 3044.6),
    zoom: 13.3,
    ...camera,
    sources: {
      mapbox: { type: 'vector', tiles: [`${origin}/real-world/chicago/{z}-{x}-{y}.mvt`], minzoom: 13, maxzoom: 13 },
    },
    layers: bright.layers.filter(needsNoAssets),
  };
}
