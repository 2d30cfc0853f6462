import type { FeatureState, TileFeature } from '@tilewright/gl-batch';
import type { LayerDefinition, StyleFeature } from '@tilewright/style';
import type { LoadedTile } from '@tilewright/tile-loader';
import type { Feature, Geometry } from 'geojson';
import { copyOf } from '../editing/copy-of.js';
import type { LiveSource } from '../scene/live-source.js';

/** Plain GeoJSON, and the caller's to change. From a GeoJSON source it is the whole feature, as it was stored. */
export interface FoundFeature<Shape extends Geometry | null = Geometry> extends Feature<
  Shape,
  Record<string, unknown>
> {
  source: string;
  sourceLayer?: string;
  state: FeatureState;
}

export interface RenderedFeature extends FoundFeature {
  /** As the style states it. */
  layer: LayerDefinition;
}

/** A filter that lets each feature through once. A key holds for a whole GeoJSON source, but for one vector tile. */
export function onceEach(source: LiveSource): (found: { tile: LoadedTile; feature: TileFeature }) => boolean {
  const seen = new Set<string | number>();
  return ({ tile: { z, x, y }, feature: { key } }) =>
    seen.size < seen.add(source.geojson ? key : `${z}/${x}/${y} ${key}`).size;
}

export function toResult(
  source: LiveSource,
  sourceLayer: string | undefined,
  { key, id, properties, geometry }: StyleFeature & { key: number },
): FoundFeature {
  const whole = source.geojson?.features[key] ?? { geometry: JSON.parse(JSON.stringify(geometry)) as Geometry };
  return copyOf({
    type: 'Feature',
    ...whole,
    ...(id != null && { id }),
    properties,
    source: source.id,
    ...(sourceLayer && !source.geojson && { sourceLayer }),
    state: id == null ? {} : source.statesOf(sourceLayer).get(id),
  }) as FoundFeature;
}
