import type {
  ErrorListener,
  FontFaces,
  LayerDefinition,
  Light,
  LoadedStyle,
  SourceDefinition,
  SpriteData,
  StyleChange,
  StyleDocument,
  StyleLayer,
  Transition,
} from './documents.js';
import { copyJson, isObject, isString, mapValues, own, sameJson, show, withMember } from './json.js';
import { copySource } from './loading/load-source.js';
import { PropertyGroup } from './properties/property-group.js';
import { LIGHT_TABLE } from './properties/property-table.js';
import { changeOf, diffStyles, differingKeys, lightDiffers, readsGlobalState, type StyleState } from './style-diff.js';
import { copyRoot, defaultGlobalState, readLayers } from './style-document.js';
import { StyleError, locate } from './style-error.js';
import { compileStrictly, layerName } from './style-layer.js';
import type { GlobalState } from './values.js';

type Sources = StyleState['sources'];

export interface StyleOptions {
  /** Told of each invalid layer, which is left out, and once of each value that fails on a feature. */
  onError?: ErrorListener;
}

let lightGroup: PropertyGroup | undefined;

function refuse(problem: string): never {
  throw new StyleError('invalid-change', problem);
}

function checkedSource(id: string, source: SourceDefinition): SourceDefinition {
  try {
    return copySource(source);
  } catch (error) {
    throw locate(`source ${show(id)}`, error);
  }
}

/**
 * A loaded style and its changes. Each change says what it invalidates; a bad one throws and changes nothing.
 * What the getters give is never altered afterwards, so comparing by identity tells what has changed.
 */
export class Style {
  readonly #onError?: ErrorListener;
  #state: StyleState = { root: { layers: [] }, sources: {}, layers: [], globalState: {} };
  #layersById = new Map<string, StyleLayer>();
  #light!: Light;

  constructor(style: LoadedStyle | StyleDocument, { onError }: StyleOptions = {}) {
    this.#onError = onError;
    this.replace(style);
  }

  /** From the bottom to the top. */
  get layers(): readonly StyleLayer[] {
    return this.#state.layers;
  }

  get sources(): Sources {
    return this.#state.sources;
  }

  get light(): Light {
    return this.#light;
  }

  get globalState(): GlobalState {
    return this.#state.globalState;
  }

  get transition(): Transition {
    return { duration: 300, delay: 0, ...this.#state.root.transition };
  }

  get glyphs(): string | undefined {
    return this.#state.root.glyphs;
  }

  get fontFaces(): FontFaces | undefined {
    return this.#state.root['font-faces'];
  }

  get sprites(): readonly SpriteData[] {
    return this.#state.root.sprites ?? [];
  }

  getLayer(id: string): StyleLayer | undefined {
    return this.#layersById.get(id);
  }

  getSource(id: string): SourceDefinition | undefined {
    return own(this.sources, id);
  }

  getPaintProperty(layerId: string, name: string): unknown {
    return copyJson(own(this.#require(layerId).definition.paint, name), name);
  }

  getLayoutProperty(layerId: string, name: string): unknown {
    return copyJson(own(this.#require(layerId).definition.layout, name), name);
  }

  getFilter(layerId: string): unknown {
    return copyJson(this.#require(layerId).filter, 'the filter');
  }

  getLight(): Record<string, unknown> {
    return copyJson(this.#state.root.light ?? {}, 'the light');
  }

  getGlobalState(): Record<string, unknown> {
    return copyJson(this.globalState, 'the global state');
  }

  /** The style as a document of its own. Only inline GeoJSON is shared. */
  toJSON(): Omit<LoadedStyle, 'sprites' | 'spriteData'> {
    const root = copyRoot(this.#state.root);
    delete root.sprites;
    delete root.spriteData;
    const layers = this.layers.map(({ definition }) => copyJson(definition, 'the layer'));
    return { ...root, sources: mapValues(this.sources, copySource), layers };
  }

  /** Adds a layer below `beforeId`, or on top. An inline source is added under the layer's id. */
  addLayer(
    layer: Omit<LayerDefinition, 'source'> & { source?: string | SourceDefinition },
    beforeId?: string,
  ): StyleChange[] {
    if (!isObject(layer)) refuse(`a layer needs to be an object, found ${show(layer)}`);
    const { id, source } = layer;
    if (this.getLayer(id)) refuse(`there is already a layer ${show(id)}`);
    const index = this.#indexBefore(this.layers, beforeId);
    const isInline = isObject(source);
    const sources = isInline ? this.#withSource(id, source) : this.sources;
    const definition = copyJson(isInline ? { ...layer, source: id } : layer, layerName(layer)) as LayerDefinition;
    const added = this.#compile(definition, sources);
    return this.#commit({ sources, layers: this.layers.toSpliced(index, 0, added) });
  }

  /** Moves a layer to just below `beforeId`, or to the top. */
  moveLayer(id: string, beforeId?: string): StyleChange[] {
    const layer = this.#require(id);
    if (id === beforeId) return [];
    const others = this.layers.filter((other) => other !== layer);
    const changes = this.#commit({ layers: others.toSpliced(this.#indexBefore(others, beforeId), 0, layer) });
    return changes.length ? [changeOf(layer, 'paint')] : [];
  }

  removeLayer(id: string): StyleChange[] {
    const layer = this.#require(id);
    return this.#commit({ layers: this.layers.filter((other) => other !== layer) });
  }

  /** Adds the source as it is: `loadSource` fetches its TileJSON. */
  addSource(id: string, source: SourceDefinition): StyleChange[] {
    return this.#commit({ sources: this.#withSource(id, source) });
  }

  /** Replaces a source under its layers, as when its TileJSON has arrived or it has new data. */
  setSource(id: string, source: SourceDefinition): StyleChange[] {
    const before = this.#requireSource(id);
    const after = checkedSource(id, source);
    if (sameJson(before, after)) return [];
    return this.#commit({ sources: { ...this.sources, [id]: after } });
  }

  removeSource(id: string): StyleChange[] {
    this.#requireSource(id);
    const user = this.layers.find((layer) => layer.source === id);
    if (user) refuse(`source ${show(id)} cannot be removed while layer ${show(user.id)} uses it`);
    return this.#commit({ sources: withMember(this.sources, id, undefined) });
  }

  /** Null or undefined brings the default back, here as in the other setters. */
  setPaintProperty(layerId: string, name: string, value: unknown): StyleChange[] {
    return this.#edit(layerId, (layer) => ({ ...layer, paint: withMember(layer.paint, name, value) }));
  }

  setLayoutProperty(layerId: string, name: string, value: unknown): StyleChange[] {
    return this.#edit(layerId, (layer) => ({ ...layer, layout: withMember(layer.layout, name, value) }));
  }

  setFilter(layerId: string, filter?: unknown): StyleChange[] {
    return this.#edit(layerId, (layer) => withMember(layer, 'filter', filter));
  }

  /** An end that is undefined stays as it is, and one that is null is removed. */
  setLayerZoomRange(layerId: string, minzoom?: number | null, maxzoom?: number | null): StyleChange[] {
    return this.#edit(layerId, (layer) => {
      if (minzoom !== undefined) layer = withMember(layer, 'minzoom', minzoom);
      return maxzoom === undefined ? layer : withMember(layer, 'maxzoom', maxzoom);
    });
  }

  setGlobalStateProperty(name: string, value: unknown): StyleChange[] {
    const next = copyJson(value, `global state ${show(name)}`) ?? own(this.#state.root.state, name)?.default ?? null;
    if (sameJson(next, own(this.globalState, name) ?? null)) return [];
    const globalState = { ...this.globalState, [name]: next };
    const layers = this.layers.map((layer) =>
      readsGlobalState(layer.definition, [name]) ? this.#compile(layer.definition, this.sources, globalState) : layer,
    );
    return this.#commit({ layers, globalState });
  }

  /** Sets the given properties of the light, and keeps the others. */
  setLight(light: Record<string, unknown>): StyleChange[] {
    if (!isObject(light)) refuse(`the light needs to be an object, found ${show(light)}`);
    let merged = this.#state.root.light;
    for (const [name, value] of Object.entries(copyJson(light, 'the light'))) merged = withMember(merged, name, value);
    return this.#commit({ root: { ...this.#state.root, light: merged } });
  }

  /** Becomes another style. Layers and sources that are the same in both are kept, and invalidate nothing. */
  replace(style: LoadedStyle | StyleDocument): StyleChange[] {
    const root = { ...copyRoot(style), sources: {}, layers: [] };
    const sources = mapValues(style.sources ?? {}, (source, id) => {
      const copy = checkedSource(id, source);
      return sameJson(this.getSource(id), copy) ? this.sources[id] : copy;
    });
    // As in MapLibre, values that the app has set last until the style's own defaults change.
    const globalState = sameJson(root.state, this.#state.root.state) ? this.globalState : defaultGlobalState(root);
    const changedState = differingKeys(this.globalState, globalState);
    const keepOrCompile = (definition: LayerDefinition, name: string): StyleLayer => {
      const old = this.getLayer(definition?.id);
      const isSame = sameJson(old?.definition, definition) && !readsGlobalState(definition, changedState);
      const hasSource = !old?.source || own(sources, old.source);
      return old && isSame && hasSource ? old : this.#compile(definition, sources, globalState, name);
    };
    const layers = readLayers(style, keepOrCompile, this.#onError);
    return this.#commit({ root, sources, layers, globalState }, this.#onError);
  }

  /** Takes on a new state, and lists how it differs from the old. */
  #commit(next: Partial<StyleState>, onInvalid?: ErrorListener): StyleChange[] {
    const before = this.#state;
    const after = { ...before, ...next };
    const changes = diffStyles(before, after);
    if (!this.#light || lightDiffers(before, after)) {
      lightGroup ??= new PropertyGroup(LIGHT_TABLE);
      const options = { globalState: after.globalState, onError: this.#onError, onInvalid };
      this.#light = lightGroup.compile(after.root.light, 'light', options) as Light;
    }
    if (!changes.some((change) => change.invalidates === 'source')) after.sources = before.sources;
    const { layers } = after;
    if (layers.length === before.layers.length && layers.every((layer, index) => layer === before.layers[index])) {
      after.layers = before.layers;
    }
    this.#layersById = new Map(layers.map((layer) => [layer.id, layer]));
    this.#state = after;
    return changes;
  }

  #edit(id: string, edit: (layer: LayerDefinition) => LayerDefinition): StyleChange[] {
    const before = this.#require(id);
    const definition = copyJson(edit(before.definition), layerName(before));
    const after = this.#compile(definition);
    if (sameJson({ layout: {}, paint: {}, ...definition }, { layout: {}, paint: {}, ...before.definition })) return [];
    return this.#commit({ layers: this.layers.with(this.layers.indexOf(before), after) });
  }

  #compile(
    definition: LayerDefinition,
    sources = this.sources,
    globalState = this.globalState,
    name = layerName(definition),
  ): StyleLayer {
    return compileStrictly(definition, name, sources, { globalState, onError: this.#onError });
  }

  #require(id: string): StyleLayer {
    return this.getLayer(id) ?? refuse(`there is no layer ${show(id)}`);
  }

  #requireSource(id: string): SourceDefinition {
    return this.getSource(id) ?? refuse(`there is no source ${show(id)}`);
  }

  #indexBefore(layers: readonly StyleLayer[], beforeId?: string): number {
    return beforeId == null ? layers.length : layers.indexOf(this.#require(beforeId));
  }

  #withSource(id: string, source: SourceDefinition): Sources {
    if (!isString(id)) refuse(`a source needs an id, found ${show(id)}`);
    if (this.getSource(id)) refuse(`there is already a source ${show(id)}`);
    return { ...this.sources, [id]: checkedSource(id, source) };
  }
}
