import type { FeatureState, FeatureStates } from '@tilewright/gl-batch';
import type { LayerDefinition, SourceDefinition, Style, StyleChange, StyleDocument } from '@tilewright/style';
import { MapViewError } from './map-view-error.js';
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

/** Changes layers, sources and features, with MapLibre's names. Both `MapView` and its `overlay` are one of these. */
export class StyleEditor {
  readonly #access: SceneAccess;

  constructor(access: SceneAccess) {
    this.#access = access;
  }

  getStyle(): StyleDocument {
    return this.#access.read({}).style.toJSON();
  }

  getLayer(id: string): LayerDefinition | undefined {
    return structuredClone(this.#access.read({ layer: id }).style.getLayer(id)?.definition);
  }

  getSource(id: string): Readonly<SourceDefinition> | undefined {
    return this.#access.read({ source: id }).sources.get(id)?.definition;
  }

  addSource(id: string, source: SourceDefinition): this {
    return this.#change({}, (style) => style.addSource(id, source));
  }

  removeSource(id: string): this {
    return this.#change({ source: id }, (style) => style.removeSource(id));
  }

  /** Adds a layer on top, or below the layer `beforeId`. */
  addLayer(layer: Parameters<Style['addLayer']>[0], beforeId?: string): this {
    return this.#change({}, (style) => style.addLayer(layer, beforeId));
  }

  moveLayer(id: string, beforeId?: string): this {
    return this.#change({ layer: id }, (style) => style.moveLayer(id, beforeId));
  }

  removeLayer(id: string): this {
    return this.#change({ layer: id }, (style) => style.removeLayer(id));
  }

  setPaintProperty(layer: string, name: string, value: unknown): this {
    return this.#change({ layer }, (style) => style.setPaintProperty(layer, name, value));
  }

  setLayoutProperty(layer: string, name: string, value: unknown): this {
    return this.#change({ layer }, (style) => style.setLayoutProperty(layer, name, value));
  }

  setFilter(layer: string, filter: unknown): this {
    return this.#change({ layer }, (style) => style.setFilter(layer, filter));
  }

  setLayerZoomRange(layer: string, minzoom?: number, maxzoom?: number): this {
    return this.#change({ layer }, (style) => style.setLayerZoomRange(layer, minzoom, maxzoom));
  }

  setGlobalStateProperty(name: string, value: unknown): this {
    return this.#change({}, (style) => style.setGlobalStateProperty(name, value));
  }

  getFeatureState(target: FeatureTarget & { id: string | number }): FeatureState {
    return { ...statesOf(this.#access.read(target), target).get(target.id) };
  }

  /** Adds to a feature's state. Only that feature's paint is worked out again. */
  setFeatureState(target: FeatureTarget & { id: string | number }, state: FeatureState): this {
    if ((target?.id ?? '') === '')
      throw new MapViewError('INVALID_ARGUMENT', 'setFeatureState needs the "id" of a feature');
    this.#access.write(target, (scene) => statesOf(scene, target).set(target.id, state));
    return this;
  }

  /** Removes one key of a feature's state, or all of it, or without an `id` the state of every feature. */
  removeFeatureState(target: FeatureTarget, key?: string): this {
    if (key !== undefined && target?.id === undefined) {
      throw new MapViewError('INVALID_ARGUMENT', `removing the state "${key}" needs the "id" of a feature`);
    }
    this.#access.write(target, (scene) => statesOf(scene, target).remove(target.id, key));
    return this;
  }

  #change(subject: Subject, change: (style: Style) => StyleChange[]): this {
    this.#access.write(subject, (scene) => scene.apply(change(scene.style)));
    return this;
  }
}
