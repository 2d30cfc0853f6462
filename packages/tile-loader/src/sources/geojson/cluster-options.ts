import type { SuperclusterOptions } from '@maplibre/geojson-vt';
import { EXTENT, TILE_SIZE } from '@tilewright/gl-batch/serializer';
import { compileExpression, type Getter } from '@tilewright/style';
import type { Properties } from '../lazy-feature.js';
import type { IndexOptions } from './feature-index.js';

/** The style specification's default `maxzoom`, one short of which clusters end. */
const USUAL_MAXZOOM = 18;

/** An expression that fails on a feature gives null, as it does in a layer. */
function evaluate(getter: Getter<unknown>, properties: Properties, accumulated?: unknown): unknown {
  try {
    return getter(0, { properties }, { accumulated });
  } catch {
    return null;
  }
}

/** The points that are given to the library have one property, `key`. */
export function clusterOptionsOf(
  options: IndexOptions,
  propertiesOf: (key: number) => Properties,
): SuperclusterOptions {
  const { maxzoom = USUAL_MAXZOOM, clusterMaxZoom = maxzoom - 1, clusterRadius, clusterMinPoints = 2 } = options;
  const sums = Object.entries(options.clusterProperties ?? {}).map(([name, [reduce, map]]) => ({
    name,
    map: compileExpression(map),
    reduce: compileExpression(typeof reduce === 'string' ? [reduce, ['accumulated'], ['get', name]] : reduce),
  }));
  const reduce = (total: Properties, properties: Properties): void => {
    for (const sum of sums) total[sum.name] = evaluate(sum.reduce, properties, total[sum.name]);
  };
  return {
    extent: EXTENT,
    radius: ((clusterRadius || 50) * EXTENT) / TILE_SIZE,
    maxZoom: Math.max(0, Math.min(24, Math.round(clusterMaxZoom))),
    minPoints: Math.max(2, clusterMinPoints),
    map: (point) => Object.fromEntries(sums.map(({ name, map }) => [name, evaluate(map, propertiesOf(point!.key))])),
    reduce: sums.length > 0 ? reduce : undefined,
  };
}
