import type { Drawing, FeatureStates } from '@tilewright/gl-batch';
import { Style, type LoadedStyle, type StyleChange, type StyleDocument, type StyleLayer } from '@tilewright/style';
import { MapViewError } from '../map-view-error.js';
import { LiveSource, type LiveTileset } from './live-source.js';
import type { SceneContext } from './scene-context.js';

/** A style with its sources running. A map has two: its own style, and the overlay. */
export class Scene implements Drawing {
  readonly style: Style;
  readonly sources = new Map<string, LiveSource>();
  readonly tilesets: Record<string, LiveTileset> = Object.create(null);
  readonly context: SceneContext;

  constructor(context: SceneContext) {
    this.context = context;
    this.style = new Style({ version: 8, sources: {}, layers: [], sprites: [] }, { onError: context.report });
  }

  get layers(): readonly StyleLayer[] {
    return this.style.layers;
  }

  readonly featureStates = (layer: StyleLayer): FeatureStates | undefined =>
    this.sources.get(layer.source ?? '')?.statesOf(layer['source-layer']);

  source(id: string): LiveSource {
    const source = this.sources.get(id);
    if (!source) throw new MapViewError('UNKNOWN_SOURCE', `there is no source "${id}"`);
    return source;
  }

  replace(loaded: LoadedStyle): void {
    this.#recordData();
    const changes = this.style.replace(loaded).map((change, _, all) => this.#keepShowing(change, all));
    for (const { id, hasFailed } of this.sources.values()) {
      const isReplaced = changes.some(({ invalidates, source }) => invalidates === 'source' && source === id);
      if (hasFailed && !isReplaced) changes.push({ invalidates: 'source', source: id });
    }
    this.apply(changes);
  }

  /** The style, with the data that its sources hold now. */
  toJSON(): StyleDocument {
    const style = this.style.toJSON();
    for (const [id, source] of this.sources) {
      const current = source.toJSON();
      if (current !== source.definition) style.sources[id] = { ...current };
    }
    return style;
  }

  /** Follows what the style says has changed, redoing no more than that. */
  apply(changes: readonly StyleChange[]): void {
    if (changes.length === 0) return;
    const { sources: definitions, layers, globalState } = this.style;
    for (const { invalidates, source: id } of changes) {
      if (invalidates !== 'source' || id === undefined) continue;
      this.sources.get(id)?.destroy();
      this.sources.delete(id);
      delete this.tilesets[id];
      if (Object.hasOwn(definitions, id)) this.sources.set(id, new LiveSource(id, definitions[id], this.context));
    }
    for (const source of this.sources.values()) {
      source.setLayers(
        layers.filter((layer) => layer.source === source.id),
        globalState,
      );
      if (this.#needsLayout(source, changes)) source.relayout();
    }
    this.context.changed();
  }

  /** Lays out again the sources that have such a layer. */
  relayout(needsIt: (layer: StyleLayer) => boolean): void {
    for (const source of this.sources.values()) if (source.layers.some(needsIt)) source.relayout();
    this.context.changed();
  }

  /** Asks for the tiles that the camera needs, and says whether they are all there. */
  update(): boolean {
    let isSettled = true;
    for (const source of this.sources.values()) {
      source.update();
      this.tilesets[source.id] = source.tileset;
      isSettled &&= source.isSettled;
    }
    return isSettled;
  }

  /** Notes that a frame has shown the sources as they are now. */
  markDrawn(): void {
    for (const source of this.sources.values()) source.markDrawn();
  }

  destroy(): void {
    for (const source of this.sources.values()) source.destroy();
    this.sources.clear();
  }

  #needsLayout(source: LiveSource, changes: readonly StyleChange[]): boolean {
    const concerns = ({ source: id, layer }: StyleChange): boolean =>
      (id ?? (layer === undefined ? source.id : this.style.getLayer(layer)?.source)) === source.id;
    return changes.some((change) => change.invalidates === 'layout' && concerns(change));
  }

  /** A source that only gets other data takes it as from `setData`, so that it is not blank meanwhile. */
  #keepShowing(change: StyleChange, all: readonly StyleChange[]): StyleChange {
    const source = change.invalidates === 'source' ? this.sources.get(change.source!) : undefined;
    const next = source && this.style.getSource(source.id);
    if (!source || source.hasFailed || !source.differsOnlyInData(next)) return change;
    // Other layers may read properties that the old data lacks.
    if (this.#needsLayout(source, all)) return change;
    source.setData(next!.data);
    return { invalidates: 'paint', source: source.id };
  }

  /** Tells the style of edits and new data, so that another style is compared with what shows. */
  #recordData(): void {
    for (const [id, source] of this.sources) this.style.setSource(id, source.toJSON());
  }
}
