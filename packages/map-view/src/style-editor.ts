import type { FeatureState, FeatureStates } from '@tilewright/gl-batch';
import type { LayerDefinition, SourceDefinition, Style, StyleChange, StyleDocument } from '@tilewright/style';
import type { FeatureUpdate, GeoJSONSource, LoadedTile } from '@tilewright/tile-loader';
import type { Feature, GeoJSON, Geometry } from 'geojson';
import { copyOf } from './editing/copy-of.js';
import { snapshotOf } from './editing/feature-update.js';
import { MapViewError } from './map-view-error.js';
import {
  Picker,
  querySource,
  type QueryOptions,
  type Snap,
  type SnapOptions,
  type SourceQueryOptions,
} from './picking/picker.js';
import type { Pixel, PixelOrBox } from './picking/probe.js';
import type { FoundFeature, RenderedFeature } from './picking/results.js';
import type { Scene } from './scene/scene.js';

/** Names a feature, or without an `id` all features of a source layer. */
export interface FeatureTarget {
  source: string;
  /** Needed in a vector source. */
  sourceLayer?: string;
  id?: string | number;
}

/** The layer or source that a call is about, which decides whether it goes to the style or to the overlay. */
export interface Subject {
  layer?: string;
  source?: string;
}

/** How an editor reaches its scene. */
export interface SceneAccess {
  /** The scene as it is now. */
  read(subject: Subject): Scene;
  /** Runs an action on the scene, now or when its style is there. */
  write(subject: Subject, action: (scene: Scene) => void): void;
  /** The same for an action on features, which must show at once, and so also runs while another style loads. It gives false if it changed nothing. */
  edit(source: string, action: (scene: Scene) => boolean | void): void;
}

function statesOf(scene: Scene, { source: id, sourceLayer }: FeatureTarget): FeatureStates {
  const source = scene.source(id);
  if (source.definition.type === 'vector' && !sourceLayer) {
    throw new MapViewError(
      'INVALID_ARGUMENT',
      `the state of a feature in the vector source "${id}" needs a "sourceLayer"`,
    );
  }
  return source.statesOf(sourceLayer);
}

/** Inline data may be huge, so it is shared. */
function withoutCopyingData<Source>(source: Source): Source {
  return typeof source === 'object' && source !== null ? { ...source } : source;
}

/**
 * Changes and queries layers, sources and features, with MapLibre's names. Both `MapView` and its `overlay` are one of
 * these. Arguments are copied at the call, since it may have to wait for the style.
 */
export class StyleEditor {
  readonly #access: SceneAccess;
  readonly #picker: Picker;

  /** Queries look in `scenes`, which are given from the bottom up. */
  constructor(access: SceneAccess, scenes: readonly Scene[]) {
    this.#picker = new Picker(scenes);
    this.#access = access;
  }

  /** The style as it is now, with edits and new data. Its GeoJSON is shared with the map: do not change that. */
  getStyle(): StyleDocument {
    return this.#access.read({}).toJSON();
  }

  getLayer(id: string): LayerDefinition | undefined {
    return structuredClone(this.#access.read({ layer: id }).style.getLayer(id)?.definition);
  }

  getPaintProperty(layer: string, name: string): unknown {
    return this.getLayer(layer)?.paint?.[name];
  }

  getLayoutProperty(layer: string, name: string): unknown {
    return this.getLayer(layer)?.layout?.[name];
  }

  getFilter(layer: string): unknown {
    return this.getLayer(layer)?.filter;
  }

  getSource(id: string): Readonly<SourceDefinition> | undefined {
    return this.#access.read({ source: id }).sources.get(id)?.toJSON();
  }

  addSource(id: string, source: SourceDefinition): this {
    const copy = withoutCopyingData(source);
    return this.#change({}, (style) => style.addSource(id, copy));
  }

  removeSource(id: string): this {
    return this.#change({ source: id }, (style) => style.removeSource(id));
  }

  /** Adds a layer on top, or below the layer `beforeId`. */
  addLayer(layer: Parameters<Style['addLayer']>[0], beforeId?: string): this {
    const copy = layer && { ...copyOf({ ...layer, source: undefined }), source: withoutCopyingData(layer.source) };
    const subject = typeof copy?.source === 'string' ? { source: copy.source } : { layer: beforeId };
    return this.#change(subject, (style) => style.addLayer(copy, beforeId));
  }

  moveLayer(id: string, beforeId?: string): this {
    return this.#change({ layer: id }, (style) => style.moveLayer(id, beforeId));
  }

  removeLayer(id: string): this {
    return this.#change({ layer: id }, (style) => style.removeLayer(id));
  }

  setPaintProperty(layer: string, name: string, value: unknown): this {
    const copy = copyOf(value);
    return this.#change({ layer }, (style) => style.setPaintProperty(layer, name, copy));
  }

  setLayoutProperty(layer: string, name: string, value: unknown): this {
    const copy = copyOf(value);
    return this.#change({ layer }, (style) => style.setLayoutProperty(layer, name, copy));
  }

  setFilter(layer: string, filter: unknown): this {
    const copy = copyOf(filter);
    return this.#change({ layer }, (style) => style.setFilter(layer, copy));
  }

  setLayerZoomRange(layer: string, minzoom?: number, maxzoom?: number): this {
    return this.#change({ layer }, (style) => style.setLayerZoomRange(layer, minzoom, maxzoom));
  }

  setGlobalStateProperty(name: string, value: unknown): this {
    const copy = copyOf(value);
    return this.#change({}, (style) => style.setGlobalStateProperty(name, copy));
  }

  /**
   * Removes features of a GeoJSON source by their ids, and then adds or replaces others. The next frame shows that, and
   * queries see it at once. A replaced feature keeps its place in the order. If any part is bad, nothing changes.
   */
  updateFeatures(sourceId: string, update: FeatureUpdate): this {
    const snapshot = snapshotOf(update, sourceId);
    this.#access.edit(sourceId, (scene) => scene.source(sourceId).updateFeatures(snapshot));
    return this;
  }

  /**
   * Replaces all data of a GeoJSON source with an object, its text, its address or a file. The old data shows until
   * the new is ready, and stays if the new cannot be read, which is reported as an `error`.
   */
  setData(sourceId: string, data: GeoJSON | string | Blob): this {
    this.#access.write({ source: sourceId }, (scene) => scene.source(sourceId).setData(data));
    return this;
  }

  /** The features that are drawn at a pixel, in a box or else in the whole view, topmost first. */
  queryRenderedFeatures(options?: QueryOptions): RenderedFeature[];
  queryRenderedFeatures(where?: PixelOrBox, options?: QueryOptions): RenderedFeature[];
  queryRenderedFeatures(where?: PixelOrBox | QueryOptions, options?: QueryOptions): RenderedFeature[] {
    const isOptions = typeof where === 'object' && where !== null && !('length' in where || 'x' in where);
    if (isOptions && !options) return this.#picker.query(undefined, this.#checked(where));
    return this.#picker.query(where as PixelOrBox, this.#checked(options));
  }

  /** Every stored feature of a GeoJSON source. Of a vector or a clustered source, those in the tiles that show. */
  querySourceFeatures(sourceId: string, options?: SourceQueryOptions): FoundFeature<Geometry | null>[] {
    const id = String(sourceId);
    const scene = this.#sceneWith(id);
    return scene ? querySource(scene, id, options ?? {}) : [];
  }

  /** The nearest vertex within the radius, or else the nearest point on an edge. */
  snap(pixel: Pixel, options?: SnapOptions): Snap | undefined {
    return this.#picker.snap(pixel, this.#checked(options));
  }

  /** The tiles that a source shows now. */
  getTiles(sourceId: string): LoadedTile[] {
    return [
      ...new Set(
        this.#sceneWith(sourceId)
          ?.source(sourceId)
          .tileset.map(({ tile }) => tile),
      ),
    ];
  }

  /** The zoom at which a cluster falls apart. */
  async getClusterExpansionZoom(sourceId: string, clusterId: number): Promise<number> {
    return this.#clusters(sourceId).getClusterExpansionZoom(clusterId);
  }

  /** The clusters and points that a cluster holds at the next zoom. */
  async getClusterChildren(sourceId: string, clusterId: number): Promise<Feature<Geometry | null>[]> {
    return copyOf(await this.#clusters(sourceId).getClusterChildren(clusterId));
  }

  /** A page of a cluster's points, by default the first 10. */
  async getClusterLeaves(
    sourceId: string,
    clusterId: number,
    limit?: number,
    offset?: number,
  ): Promise<Feature<Geometry | null>[]> {
    return copyOf(await this.#clusters(sourceId).getClusterLeaves(clusterId, limit, offset));
  }

  getFeatureState(target: FeatureTarget & { id: string | number }): FeatureState {
    return copyOf(statesOf(this.#access.read({ source: target?.source }), target).get(target.id));
  }

  /** Adds to a feature's state. Only that feature's paint is worked out again. */
  setFeatureState(target: FeatureTarget & { id: string | number }, state: FeatureState): this {
    if ((target?.id ?? '') === '')
      throw new MapViewError('INVALID_ARGUMENT', 'setFeatureState needs the "id" of a feature');
    const [{ source, sourceLayer, id }, copy] = [target, copyOf(state)];
    this.#access.edit(source, (scene) => statesOf(scene, { source, sourceLayer }).set(id, copy));
    return this;
  }

  /** Removes one key of a feature's state, or all of it, or without an `id` the state of every feature. */
  removeFeatureState(target: FeatureTarget, key?: string): this {
    if (key !== undefined && target?.id === undefined) {
      throw new MapViewError('INVALID_ARGUMENT', `removing the state "${key}" needs the "id" of a feature`);
    }
    const { source, sourceLayer, id } = target ?? {};
    this.#access.edit(source, (scene) => statesOf(scene, { source, sourceLayer }).remove(id, key));
    return this;
  }

  #clusters(source: string): GeoJSONSource {
    const { geojson } = this.#access.read({ source }).source(source);
    if (geojson?.options.cluster) return geojson;
    throw new MapViewError('INVALID_ARGUMENT', `the source "${source}" has no clusters`);
  }

  /** An unknown source is an error: thrown now, or reported later if it is not in the style that is loading either. */
  #sceneWith(source: string): Scene | undefined {
    const scene = this.#access.read({ source });
    if (scene.sources.has(source)) return scene;
    this.#access.write({ source }, (loaded) => loaded.source(source));
  }

  /** The same goes for the layers that a query names. */
  #checked(options: SnapOptions | undefined): SnapOptions {
    const layers = options?.layers ?? [];
    if (!Array.isArray(layers) && !(layers instanceof Set))
      throw new MapViewError('INVALID_ARGUMENT', '"layers" must be an array or a set of layer ids');
    for (const layer of layers) {
      if (this.#picker.hasLayer(layer)) continue;
      this.#access.write({ layer }, () => {
        if (!this.#picker.hasLayer(layer)) throw new MapViewError('UNKNOWN_LAYER', `there is no layer "${layer}"`);
      });
    }
    return options ?? {};
  }

  #change(subject: Subject, change: (style: Style) => StyleChange[]): this {
    this.#access.write(subject, (scene) => scene.apply(change(scene.style)));
    return this;
  }
}
