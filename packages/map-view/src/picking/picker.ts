import { LabelPlacement } from '@tilewright/gl-batch';
import { buildFeatureFilter, isLayerVisible } from '@tilewright/style';
import type { Geometry, Position } from 'geojson';
import { copyOf } from '../editing/copy-of.js';
import { MapViewError } from '../map-view-error.js';
import type { Scene } from '../scene/scene.js';
import { LayerSearch, type Hit } from './layer-search.js';
import { currentFeatures } from './placed-tile.js';
import { Probe, type Pixel, type PixelOrBox } from './probe.js';
import { onceEach, toResult, type FoundFeature, type RenderedFeature } from './results.js';
import { Snapper, type SnapKind } from './snapper.js';

export interface QueryOptions {
  /** The ids of the layers to look in. The default is all of them. */
  layers?: readonly string[] | ReadonlySet<string>;
  /** A filter, as a layer has one. `['!=', ['id'], id]` keeps a dragged feature from snapping to itself. */
  filter?: unknown;
}

export interface SnapOptions extends QueryOptions {
  /** In pixels. The default is 10. */
  radius?: number;
}

export interface Snap {
  kind: SnapKind;
  /** A stored vertex is exact, with its height if it has one. */
  position: Position;
  feature: RenderedFeature;
}

export interface SourceQueryOptions {
  /** Needed in a vector source. */
  sourceLayer?: string;
  filter?: unknown;
}

function present({ search: { source, layer }, feature }: Hit, definition = copyOf(layer.definition)): RenderedFeature {
  return { ...toResult(source, layer['source-layer'], feature), layer: definition };
}

/** Solids hide each other by depth, whatever their layers, so each sinks to the lowest layer of those before it. */
function stack(layers: Hit[][]): Hit[] {
  const levels = new Map(layers.flatMap((hits, level) => hits.map((hit) => [hit, level])));
  const solids = [...levels.keys()].filter(({ depth }) => depth).sort((a, b) => a.depth! - b.depth!);
  let lowest = 0;
  for (const solid of solids) levels.set(solid, (lowest = Math.max(lowest, levels.get(solid)!)));
  return [...levels.keys()].sort((a, b) => levels.get(a)! - levels.get(b)! || a.depth! - b.depth! || 0);
}

/** Every stored feature of a GeoJSON source. Of a vector or a clustered source, those in the tiles that show. */
export function querySource(scene: Scene, id: string, options: SourceQueryOptions): FoundFeature<Geometry | null>[] {
  const source = scene.source(id);
  const { geojson, definition } = source;
  const { sourceLayer } = options;
  if (definition.type === 'vector' && !sourceLayer)
    throw new MapViewError('INVALID_ARGUMENT', `a query of the vector source "${id}" needs a "sourceLayer"`);
  const wanted = buildFeatureFilter(options.filter, scene.style);
  source.update();
  const features =
    geojson && !definition.cluster
      ? geojson.list()
      : source.tileset
          .flatMap(({ tile }) => currentFeatures(tile, sourceLayer).map((feature) => ({ tile, feature })))
          .filter(onceEach(source))
          .map(({ feature }) => feature);
  const isWanted = wanted.at(scene.context.projection.camera().zoom);
  return features.filter(isWanted).map((feature) => toResult(source, sourceLayer, feature));
}

/** Answers what lies under a pixel, in scenes that are drawn one on the other. */
export class Picker {
  readonly #scenes: readonly Scene[];

  /** From the bottom up. */
  constructor(scenes: readonly Scene[]) {
    this.#scenes = scenes;
  }

  hasLayer(id: string): boolean {
    return this.#scenes.some(({ style }) => style.getLayer(id));
  }

  query(where: PixelOrBox | undefined, options: QueryOptions): RenderedFeature[] {
    const { projection, painter } = this.#scenes[0].context;
    const probe = new Probe(projection, where);
    const searches = this.#searches(probe, options);
    const definitions = new Map<LayerSearch, RenderedFeature['layer']>();
    const hasLabels = searches.some(({ layer }) => layer.type === 'symbol');
    const labels = hasLabels ? painter.service(LabelPlacement).query(probe.box) : [];
    return stack(searches.map((search) => search.hits(labels))).map((hit) => {
      const feature = present(hit, definitions.get(hit.search));
      definitions.set(hit.search, feature.layer);
      return feature;
    });
  }

  snap(pixel: Pixel, { radius = 10, ...options }: SnapOptions): Snap | undefined {
    const probe = new Probe(this.#scenes[0].context.projection, [pixel ?? []]);
    if (!(Number.isFinite(radius) && radius >= 0))
      throw new MapViewError('INVALID_ARGUMENT', `"radius" must be 0 or more pixels, not ${radius}`);
    const snapper = new Snapper(probe, radius);
    for (const search of this.#searches(probe, options)) snapper.search(search);
    const { best } = snapper;
    return best && { kind: best.kind, position: best.position, feature: present(best.hit) };
  }

  /** One for each layer that shows features and is asked for, from the top down. */
  #searches(probe: Probe, { layers, filter }: QueryOptions): LayerSearch[] {
    const ids = layers && new Set(layers);
    const searches = this.#scenes.flatMap((scene) => {
      // The tiles follow the camera and the edits now, without waiting for a frame.
      scene.update();
      const wanted = buildFeatureFilter(filter, scene.style);
      return scene.layers
        .filter((layer) => scene.sources.has(layer.source!) && isLayerVisible(layer, probe.camera.zoom))
        .filter(({ id }) => ids?.has(id) ?? true)
        .map((layer) => new LayerSearch(scene, layer, probe, wanted));
    });
    return searches.reverse();
  }
}
