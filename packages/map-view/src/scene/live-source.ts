import { FeatureStates, type SerializerOptions } from '@tilewright/gl-batch';
import type { GlobalState, SourceDefinition, StyleLayer } from '@tilewright/style';
import type { FeatureUpdate, GeoJSONSource, LoadedBox } from '@tilewright/tile-loader';
import { MapViewError } from '../map-view-error.js';
import type { SceneContext } from './scene-context.js';
import { SourceFeed } from './source-feed.js';

export type LiveTileset = readonly LoadedBox[];

/** One source of a map: which of its tiles the camera wants, and which of them are there. */
export class LiveSource {
  readonly id: string;
  /** As the style gave it. */
  readonly definition: SourceDefinition;
  /** The layers that draw from it. */
  layers: readonly StyleLayer[] = [];
  tileset: LiveTileset = [];
  readonly #context: SceneContext;
  readonly #states = new Map<string, FeatureStates>();
  /** The one that shows, and then at most two with newer data. Each takes over once all its tiles are there. */
  readonly #feeds: SourceFeed[] = [];
  #globalState: GlobalState = {};
  #drawnData?: GeoJSONSource;
  #drawnVersion = 0;

  constructor(id: string, definition: SourceDefinition, context: SceneContext) {
    this.id = id;
    this.definition = definition;
    this.#context = context;
    this.#feeds.push(new SourceFeed(id, definition, context, this.#layoutOptions));
  }

  get isSettled(): boolean {
    return this.#feeds.length === 1 && this.#feeds[0].isSettled;
  }

  get hasFailed(): boolean {
    return this.#feeds.every((feed) => feed.hasEnded);
  }

  /** What the source's own metadata says, once it is open. */
  get attribution(): string | undefined {
    return this.#feeds[0].attribution;
  }

  /** The features that show, once a GeoJSON source is open. */
  get geojson(): GeoJSONSource | undefined {
    return this.#feeds[0].geojson;
  }

  /** The definition with the latest data, and with all edits to it. */
  toJSON(): SourceDefinition {
    const { definition, geojson } = this.#feeds.findLast((feed) => !feed.hasEnded) ?? this.#feeds[0];
    if (!geojson?.version) return definition;
    // Removals move features from the places that gave them their ids, so they carry these ids now.
    return { ...definition, ...(definition.generateId ? { generateId: false } : {}), data: geojson.toJSON() };
  }

  /** `sourceLayer` counts only in a vector source. */
  statesOf(sourceLayer = ''): FeatureStates {
    const key = this.definition.type === 'geojson' ? '' : sourceLayer;
    const states = this.#states.get(key) ?? new FeatureStates();
    this.#states.set(key, states);
    return states;
  }

  setLayers(layers: readonly StyleLayer[], globalState: GlobalState): void {
    this.layers = layers;
    this.#globalState = globalState;
  }

  /** Has the tiles laid out again at the next update, however many changes come before it. */
  relayout(): void {
    for (const feed of this.#feeds) feed.isLayoutStale = true;
  }

  /** Edits the data that shows, and any that is on its way. */
  updateFeatures(update: FeatureUpdate): void {
    this.#requireGeoJSON();
    if (this.hasFailed)
      throw new MapViewError('INVALID_ARGUMENT', `the source "${this.id}" has no data to update, as it failed to load`);
    for (const feed of this.#feeds) feed.updateFeatures(update);
  }

  /** Whether a definition differs from this source's in nothing but GeoJSON that it holds inline. */
  differsOnlyInData(next: SourceDefinition | undefined): boolean {
    if (next?.type !== 'geojson' || typeof next.data !== 'object') return false;
    const own = this.definition;
    const names = Object.keys({ ...own, ...next }) as (keyof SourceDefinition)[];
    return names.every((name) => name === 'data' || JSON.stringify(own[name]) === JSON.stringify(next[name]));
  }

  /** The oldest data that is on its way is left to arrive, so that a stream of calls cannot hold back the picture. */
  setData(data: unknown): void {
    this.#requireGeoJSON();
    for (const feed of this.#feeds.splice(2)) feed.destroy();
    this.#feeds.push(new SourceFeed(this.id, { ...this.definition, data }, this.#context, this.#layoutOptions));
    this.#context.changed();
  }

  update(): void {
    const feeds = this.#feeds;
    for (let at = feeds.length - 1; at >= 0; at--) {
      const feed = feeds[at];
      const tileset = feed.update(this.layers);
      if (at > 0 && feed.hasEnded) feeds.splice(at, 1);
      else if (at === 0 || feed.isSettled) {
        this.tileset = tileset ?? this.tileset;
        for (; at > 0; at--) feeds.shift()!.destroy();
      }
    }
  }

  markDrawn(): void {
    this.#drawnData = this.geojson;
    this.#drawnVersion = this.#drawnData?.version ?? 0;
  }

  /** Whether the last frame showed a feature as it is now. Without a key, all of them. */
  isDrawn(key?: number): boolean {
    const { geojson } = this;
    if (!geojson) return true;
    return (
      geojson === this.#drawnData &&
      (key === undefined ? geojson.version : geojson.versionOf(key)) <= this.#drawnVersion
    );
  }

  destroy(): void {
    for (const feed of this.#feeds) feed.destroy();
  }

  #requireGeoJSON(): void {
    const { type } = this.definition;
    if (type === 'geojson') return;
    throw new MapViewError(
      'INVALID_ARGUMENT',
      `the source "${this.id}" is of type "${type}", and only GeoJSON can be changed`,
    );
  }

  readonly #layoutOptions = (): SerializerOptions => {
    const layers = this.layers.map(({ definition }) => definition);
    return { ...this.#context.resources(), layers, globalState: this.#globalState };
  };
}
