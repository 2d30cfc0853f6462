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
import { changeOf, changesBetween, readsGlobalState } from './layer-changes.js';
import { copySource } from './loading/load-source.js';
import { PropertyGroup } from './properties/property-group.js';
import { LIGHT_TABLE } from './properties/property-table.js';
import { copyRoot, defaultGlobalState, readLayers } from './style-document.js';
import { StyleError, locate } from './style-error.js';
import { compileStrictly, layerName } from './style-layer.js';
import type { GlobalState } from './values.js';

type Sources = Readonly<Record<string, SourceDefinition>>;
type Document = StyleDocument & Partial<Pick<LoadedStyle, 'sprites' | 'spriteData'>>;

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

const differingKeys = (a: GlobalState, b: GlobalState): string[] =>
  Object.keys({ ...a, ...b }).filter((key) => !sameJson(own(a, key) ?? null, own(b, key) ?? null));

/**
 * A loaded style and its changes. Each change says what it invalidates; a bad one throws and changes nothing.
 * What the getters give is never altered afterwards, so comparing by identity tells what has changed.
 */
export class Style {
  readonly #onError?: ErrorListener;
  #root: Document = { layers: [] };
  #sources: Sources = {};
  #layers: readonly StyleLayer[] = [];
  #layersById = new Map<string, StyleLayer>();
  #globalState: GlobalState = {};
  #light!: Light;

  constructor(style: LoadedStyle | StyleDocument, { onError }: StyleOptions = {}) {
    this.#onError = onError;
    this.replace(style);
  }

  /** From the bottom to the top. */
  get layers(): readonly StyleLayer[] {
    return this.#layers;
  }

  get sources(): Sources {
    return this.#sources;
  }

  get light(): Light {
    return this.#light;
  }

  get globalState(): GlobalState {
    return this.#globalState;
  }

  get transition(): Transition {
    return { duration: 300, delay: 0, ...this.#root.transition };
  }

  get glyphs(): string | undefined {
    return this.#root.glyphs;
  }

  get fontFaces(): FontFaces | undefined {
    return this.#root['font-faces'];
  }

  get sprites(): readonly SpriteData[] {
    return this.#root.sprites ?? [];
  }

  getLayer(id: string): StyleLayer | undefined {
    return this.#layersById.get(id);
  }

  getSource(id: string): SourceDefinition | undefined {
    return own(this.#sources, id);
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
    return copyJson(this.#root.light ?? {}, 'the light');
  }

  getGlobalState(): Record<string, unknown> {
    return copyJson(this.#globalState, 'the global state');
  }

  /** The style as a document of its own. Only inline GeoJSON is shared. */
  toJSON(): Omit<LoadedStyle, 'sprites' | 'spriteData'> {
    const root = copyRoot(this.#root);
    delete root.sprites;
    delete root.spriteData;
    const layers = this.#layers.map(({ definition }) => copyJson(definition, 'the layer'));
    return { ...root, sources: mapValues(this.#sources, copySource), layers };
  }

  /** Adds a layer below `beforeId`, or on top. An inline source is added under the layer's id. */
  addLayer(
    layer: Omit<LayerDefinition, 'source'> & { source?: string | SourceDefinition },
    beforeId?: string,
  ): StyleChange[] {
    if (!isObject(layer)) refuse(`a layer needs to be an object, found ${show(layer)}`);
    const { id, source } = layer;
    if (this.getLayer(id)) refuse(`there is already a layer ${show(id)}`);
    const index = this.#indexBefore(this.#layers, beforeId);
    const isInline = isObject(source);
    const sources = isInline ? this.#withSource(id, source) : this.#sources;
    const definition = copyJson(isInline ? { ...layer, source: id } : layer, layerName(layer)) as LayerDefinition;
    const added = this.#compile(definition, sources);
    this.#sources = sources;
    this.#setLayers(this.#layers.toSpliced(index, 0, added));
    return isInline ? [{ invalidates: 'source', source: id }, changeOf(added, 'layout')] : [changeOf(added, 'layout')];
  }

  /** Moves a layer to just below `beforeId`, or to the top. */
  moveLayer(id: string, beforeId?: string): StyleChange[] {
    const layer = this.#require(id);
    if (id === beforeId) return [];
    const others = this.#layers.filter((other) => other !== layer);
    const index = this.#indexBefore(others, beforeId);
    if (this.#layers[index] === layer) return [];
    this.#setLayers(others.toSpliced(index, 0, layer));
    return [changeOf(layer, 'paint')];
  }

  removeLayer(id: string): StyleChange[] {
    const layer = this.#require(id);
    this.#setLayers(this.#layers.filter((other) => other !== layer));
    return [changeOf(layer, 'paint')];
  }

  /** Adds the source as it is: `loadSource` fetches its TileJSON. */
  addSource(id: string, source: SourceDefinition): StyleChange[] {
    this.#sources = this.#withSource(id, source);
    return [{ invalidates: 'source', source: id }];
  }

  /** Replaces a source under its layers, as when its TileJSON has arrived or it has new data. */
  setSource(id: string, source: SourceDefinition): StyleChange[] {
    const before = this.#requireSource(id);
    const after = checkedSource(id, source);
    if (sameJson(before, after)) return [];
    this.#sources = { ...this.#sources, [id]: after };
    return [{ invalidates: 'source', source: id }];
  }

  removeSource(id: string): StyleChange[] {
    this.#requireSource(id);
    const user = this.#layers.find((layer) => layer.source === id);
    if (user) refuse(`source ${show(id)} cannot be removed while layer ${show(user.id)} uses it`);
    this.#sources = withMember(this.#sources, id, undefined);
    return [{ invalidates: 'source', source: id }];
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
    const next = copyJson(value, `global state ${show(name)}`) ?? own(this.#root.state, name)?.default ?? null;
    if (sameJson(next, own(this.#globalState, name) ?? null)) return [];
    const globalState = { ...this.#globalState, [name]: next };
    const layers = this.#layers.map((layer) =>
      readsGlobalState(layer.definition, [name]) ? this.#compile(layer.definition, this.#sources, globalState) : layer,
    );
    return this.#commit(this.#root, this.#sources, layers, globalState);
  }

  /** Sets the given properties of the light, and keeps the others. */
  setLight(light: Record<string, unknown>): StyleChange[] {
    if (!isObject(light)) refuse(`the light needs to be an object, found ${show(light)}`);
    let merged = this.#root.light;
    for (const [name, value] of Object.entries(copyJson(light, 'the light'))) merged = withMember(merged, name, value);
    return this.#commit({ ...this.#root, light: merged }, this.#sources, this.#layers, this.#globalState);
  }

  /** Becomes another style. Layers and sources that are the same in both are kept, and invalidate nothing. */
  replace(style: LoadedStyle | StyleDocument): StyleChange[] {
    const root: Document = { ...copyRoot(style), sources: {}, layers: [] };
    const sources = mapValues(style.sources ?? {}, (source, id) => {
      const copy = checkedSource(id, source);
      return sameJson(this.getSource(id), copy) ? this.#sources[id] : copy;
    });
    // As in MapLibre, values that the app has set last until the style's own defaults change.
    const globalState = sameJson(root.state, this.#root.state) ? this.#globalState : defaultGlobalState(root);
    const changedState = differingKeys(this.#globalState, globalState);
    const keepOrCompile = (definition: LayerDefinition, name: string): StyleLayer => {
      const old = this.getLayer(definition?.id);
      const isSame = sameJson(old?.definition, definition) && !readsGlobalState(definition, changedState);
      const hasSource = !old?.source || own(sources, old.source);
      return old && isSame && hasSource ? old : this.#compile(definition, sources, globalState, name);
    };
    return this.#commit(root, sources, readLayers(style, keepOrCompile, this.#onError), globalState, this.#onError);
  }

  /** Takes on a new state, and lists how it differs from the old. */
  #commit(
    root: Document,
    sources: Sources,
    layers: readonly StyleLayer[],
    globalState: GlobalState,
    onInvalid?: ErrorListener,
  ): StyleChange[] {
    const changedState = differingKeys(this.#globalState, globalState);
    const changes: StyleChange[] = [];
    if (
      !this.#light ||
      !sameJson(root.light ?? {}, this.#root.light ?? {}) ||
      readsGlobalState(root.light, changedState)
    ) {
      lightGroup ??= new PropertyGroup(LIGHT_TABLE);
      this.#light = lightGroup.compile(root.light, 'light', {
        globalState,
        onError: this.#onError,
        onInvalid,
      }) as Light;
      changes.push({ invalidates: 'paint' });
    }
    for (const id of Object.keys({ ...this.#sources, ...sources })) {
      if (this.getSource(id) !== own(sources, id)) changes.push({ invalidates: 'source', source: id });
    }

    const differs = (member: keyof Document): boolean => !sameJson(root[member], this.#root[member]);
    const hasNewFonts = differs('glyphs') || differs('font-faces');
    const hasNewImages = differs('sprite');
    const ids = new Set(layers.map((layer) => layer.id));
    const staying = this.#layers.filter((layer) => ids.has(layer.id) || !changes.push(changeOf(layer, 'paint')));
    let position = 0;
    for (const layer of layers) {
      const before = this.getLayer(layer.id);
      const hasMoved = before && staying[position++] !== before;
      const usesImages =
        layer.type === 'symbol' || Object.keys(layer.definition.paint ?? {}).some((it) => it.endsWith('-pattern'));
      const own = changesBetween(
        (hasNewFonts && layer.type === 'symbol') || (hasNewImages && usesImages) ? undefined : before,
        layer,
        changedState,
      );
      changes.push(...(own.length || !hasMoved ? own : [changeOf(layer, 'paint')]));
    }

    this.#root = root;
    this.#globalState = globalState;
    if (changes.some((change) => change.invalidates === 'source')) this.#sources = sources;
    if (layers.length !== this.#layers.length || layers.some((layer, index) => layer !== this.#layers[index])) {
      this.#setLayers(layers);
    }
    return changes;
  }

  #edit(id: string, edit: (layer: LayerDefinition) => LayerDefinition): StyleChange[] {
    const before = this.#require(id);
    const after = this.#compile(copyJson(edit(before.definition), layerName(before)));
    const changes = changesBetween(before, after, []);
    if (changes.length) this.#setLayers(this.#layers.with(this.#layers.indexOf(before), after));
    return changes;
  }

  #compile(
    definition: LayerDefinition,
    sources = this.#sources,
    globalState = this.#globalState,
    name = layerName(definition),
  ): StyleLayer {
    return compileStrictly(definition, name, sources, { globalState, onError: this.#onError });
  }

  #setLayers(layers: readonly StyleLayer[]): void {
    this.#layers = layers;
    this.#layersById = new Map(layers.map((layer) => [layer.id, layer]));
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
    return { ...this.#sources, [id]: checkedSource(id, source) };
  }
}
