import { TILE_SIZE, type PlacedLabel, type TileFeature } from '@tilewright/gl-batch';
import { buildFeatureFilter, type FeatureFilter, type Getter, type StyleLayer } from '@tilewright/style';
import type { LoadedTile } from '@tilewright/tile-loader';
import type { LiveSource } from '../scene/live-source.js';
import type { Scene } from '../scene/scene.js';
import { FOOTPRINTS, type Paint } from './footprints.js';
import { PlacedTile, type Reach } from './placed-tile.js';
import { clipToBounds, type Bounds, type Spot } from './plane.js';
import type { Probe } from './probe.js';
import { onceEach } from './results.js';

export interface Hit {
  search: LayerSearch;
  tile: LoadedTile;
  feature: TileFeature;
  /** From the eye, for a solid. */
  depth?: number;
}

type Getters = Partial<Record<string, Getter>>;

/** How far from its geometry a feature is looked for where each has its own width, in pixels. */
const FURTHEST_REACH = TILE_SIZE;

const filters = new WeakMap<StyleLayer, FeatureFilter>();

/** In a list by ascending key. */
function findByKey(features: readonly TileFeature[], key: number): TileFeature | undefined {
  for (let low = 0, high = features.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    if (features[middle].key === key) return features[middle];
    if (features[middle].key < key) low = middle + 1;
    else high = middle - 1;
  }
}

/** Looks for the features of one layer near a probe. */
export class LayerSearch {
  readonly layer: StyleLayer;
  readonly source: LiveSource;
  readonly #scene: Scene;
  readonly #probe: Probe;
  readonly #wanted: FeatureFilter;

  /** `wanted` is the query's own filter. */
  constructor(scene: Scene, layer: StyleLayer, probe: Probe, wanted: FeatureFilter) {
    this.layer = layer;
    this.source = scene.source(layer.source!);
    this.#scene = scene;
    this.#probe = probe;
    this.#wanted = wanted;
  }

  /** The features that pass both filters, and whose bounds are within `reach` of the given ones. */
  *near(bounds: Bounds, reach: Reach, tileReach: number, shift?: Spot): Generator<[PlacedTile, TileFeature[]]> {
    const { layer } = this;
    for (const box of this.source.tileset) {
      const { data, edits, zoom } = box.tile;
      if (!Object.hasOwn(data.layers, layer.id) && !edits) continue;
      const placed = new PlacedTile(box, this.#probe.camera, shift);
      if (!placed.isNear(bounds, tileReach)) continue;
      const { globalState } = this.#scene.style;
      if (!filters.has(layer)) filters.set(layer, buildFeatureFilter(layer.filter, { globalState, onError() {} }));
      const features = placed.featuresNear(layer['source-layer'], bounds, reach);
      yield [placed, features.filter(filters.get(layer)!.at(zoom)).filter(this.#wanted.at(zoom))];
    }
  }

  /** The features whose picture the probe sees, topmost first. `labels` are the placed ones that it sees, of any layer. */
  hits(labels: readonly PlacedLabel[]): Hit[] {
    const { layer, source } = this;
    if (layer.type !== 'symbol') return this.arrange(this.#shapes());
    // An edited feature has no label until the next frame, and is found by its geometry meanwhile.
    const unplaced = source.isDrawn() ? [] : this.#shapes().filter(({ feature }) => !source.isDrawn(feature.key));
    return [...this.arrange(unplaced), ...labels.flatMap((label) => this.#labelled(label))].filter(onceEach(source));
  }

  /** Hits in the order in which they lie on each other, the topmost first, and each feature once. */
  arrange(hits: Hit[]): Hit[] {
    const sortKey = (this.layer.layout as Getters)[`${this.layer.type}-sort-key`];
    const heightOf = ({ tile, feature }: Hit): number => (sortKey?.isSet && Number(sortKey(tile.zoom, feature))) || 0;
    hits.sort((a, b) => a.depth! - b.depth! || heightOf(b) - heightOf(a) || b.feature.key - a.feature.key);
    return hits.filter(onceEach(this.source));
  }

  #labelled({ layer, row, key }: PlacedLabel): Hit[] {
    if (layer.id !== this.layer.id || layer.source !== this.source.id || !this.source.isDrawn(key)) return [];
    const tile = row.tile as LoadedTile;
    const feature = findByKey(tile.edits?.features ?? [], key) ?? findByKey(tile.features(layer['source-layer']), key);
    return feature && this.#wanted.at(tile.zoom)(feature) ? [{ search: this, tile, feature }] : [];
  }

  #shapes(): Hit[] {
    const probe = this.#probe;
    const footprint = FOOTPRINTS[this.layer.type];
    if (!footprint) return [];
    const { widths, overhangs, margin = 0 } = footprint;
    const reachOf = (feature?: TileFeature): number => {
      const paint = this.#paintOf(feature);
      return widths.reduce((sum, name) => sum + Math.abs(paint(name)), margin) * 2 * (overhangs ? probe.stretch : 1);
    };
    const varies = widths.some((name) => this.#getter(name)?.type === 'property');
    const most = varies ? FURTHEST_REACH * probe.stretch : reachOf();
    const reach = { most, of: varies ? reachOf : undefined };
    const bounds = footprint.bounds?.(probe) ?? probe.bounds;

    const hits: Hit[] = [];
    for (const [placed, features] of this.near(bounds, reach, overhangs ? most : 0, this.#translation())) {
      const { tile, box } = placed;
      const area = overhangs ? probe.onGround : clipToBounds(probe.onGround, box);
      for (const feature of features) {
        if (!overhangs && feature.kind === 'Point') continue;
        const paint = this.#paintOf(feature);
        const paths = feature.paths().map(placed.toWorld);
        const isPolygon = feature.kind === 'Polygon';
        const found = footprint.test({ probe, area, box, paths, isPolygon, paint });
        if (found) hits.push({ search: this, tile, feature, depth: found === true ? undefined : found });
      }
    }
    return hits;
  }

  #getter(name: string): Getter | undefined {
    return (this.layer.paint as Getters)[`${this.layer.type}-${name}`];
  }

  #paintOf(feature?: TileFeature): Paint {
    const featureState = feature?.id == null ? {} : this.source.statesOf(this.layer['source-layer']).get(feature.id);
    return <Value>(name: string) => this.#getter(name)?.(this.#probe.camera.zoom, feature, { featureState }) as Value;
  }

  #translation(): Spot {
    const paint = this.#paintOf();
    const [x, y] = paint<Spot | undefined>('translate') ?? [0, 0];
    const angle = paint<string>('translate-anchor') === 'viewport' ? (this.#probe.camera.bearing * Math.PI) / 180 : 0;
    return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
  }
}
