import { FeatureStates, type SerializerOptions } from '@tilewright/gl-batch';
import type { Camera } from '@tilewright/projection';
import {
  isLayerVisible,
  loadSource,
  type GlobalState,
  type SourceDefinition,
  type StyleLayer,
} from '@tilewright/style';
import { TileLoader, TilePyramid } from '@tilewright/tile-loader';
import { Tiler, type Tile } from '@tilewright/tiler';
import type { SceneContext } from './scene-context.js';

export type LiveTileset = ReturnType<TilePyramid['update']>;

/** One source of a map: which of its tiles the camera wants, and which of them are there. */
export class LiveSource {
  readonly id: string;
  readonly definition: SourceDefinition;
  /** The layers that draw from it. */
  layers: readonly StyleLayer[] = [];
  tileset: LiveTileset = [];
  loader?: TileLoader;
  /** What the source's own metadata says, once it is open. */
  attribution?: string;
  readonly #context: SceneContext;
  readonly #states = new Map<string, FeatureStates>();
  #globalState: GlobalState = {};
  #pyramid?: TilePyramid;
  #tiler?: Tiler;
  #camera?: Camera;
  #wanted: Tile[] = [];
  #minzoom = 0;
  #isLayoutStale = false;
  #hasEnded = false;

  /** `isLoaded` says that the definition has been through `loadSource`. */
  constructor(id: string, definition: SourceDefinition, isLoaded: boolean, context: SceneContext) {
    this.id = id;
    this.definition = definition;
    this.#context = context;
    this.#open(isLoaded).catch((error: Error) => {
      if (!this.#hasEnded) context.report(error);
      this.#hasEnded = true;
      context.changed();
    });
  }

  get isSettled(): boolean {
    return this.#pyramid ? this.#pyramid.isSettled : this.#hasEnded;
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
    this.#isLayoutStale = true;
  }

  update(): void {
    const { loader } = this;
    if (!loader || !this.#pyramid || !this.#tiler) return;
    if (this.#isLayoutStale) {
      this.#isLayoutStale = false;
      loader.setLayers(this.#layoutOptions());
      this.#pyramid.relayout();
    }
    const { projection } = this.#context;
    const camera = projection.camera();
    const isUsed = this.layers.some((layer) => isLayerVisible(layer, camera.zoom));
    if (!isUsed && this.#wanted.length > 0) this.#wanted = [];
    if (isUsed && camera !== this.#camera) this.#wanted = this.#cover(this.#tiler);
    this.#camera = isUsed ? camera : undefined;
    this.tileset = this.#pyramid.update(this.#wanted);
  }

  destroy(): void {
    this.#hasEnded = true;
    this.#pyramid?.destroy();
    this.loader?.terminate();
  }

  async #open(isLoaded: boolean): Promise<void> {
    const { pool, painter, loadOptions, cacheBytes, report: onError, progressed: onChange } = this.#context;
    const source = await (isLoaded
      ? this.definition
      : loadSource(this.definition, { ...loadOptions, onError: undefined }));
    // A loaded source with an address and no tiles is one whose TileJSON failed, which has been reported.
    if (/^(vector|raster|raster-dem)$/.test(source.type) && !source.tiles && /^(https?|mapbox):/.test(source.url ?? ''))
      this.#hasEnded = true;
    if (this.#hasEnded) return this.#context.changed();
    this.#isLayoutStale = false;
    const loader = (this.loader = new TileLoader({
      id: this.id,
      source,
      pool,
      context: painter,
      onError,
      ...this.#layoutOptions(),
    }));
    await loader.ready;
    if (this.#hasEnded || !loader.info) return;
    const { minzoom, maxzoom, tileSize, rounding, attribution } = loader.info;
    this.attribution = attribution;
    this.#tiler = new Tiler().tileSize(tileSize).zoomRange(0, maxzoom).rounding(rounding).wrap(true);
    this.#minzoom = minzoom;
    this.#pyramid = new TilePyramid(loader, { cacheBytes, onChange, onError });
    this.#context.changed();
  }

  #cover(tiler: Tiler): Tile[] {
    try {
      return tiler.getTiles(this.#context.projection).tiles.filter(({ xyz }) => xyz[2] >= this.#minzoom);
    } catch (error) {
      this.#context.report(error as Error);
      return [];
    }
  }

  #layoutOptions(): SerializerOptions {
    const layers = this.layers.map(({ definition }) => definition);
    return { ...this.#context.resources(), layers, globalState: this.#globalState };
  }
}
