import type { SerializerOptions } from '@tilewright/gl-batch';
import { loadSource, StyleError, type SourceDefinition, type StyleLayer } from '@tilewright/style';
import {
  TileLoader,
  TilePyramid,
  type FeatureUpdate,
  type GeoJSONSource,
  type LoadedBox,
} from '@tilewright/tile-loader';
import { MapViewError } from '../map-view-error.js';
import type { SceneContext } from './scene-context.js';
import { TileDemand } from './tile-demand.js';

/** The loader and the tiles of one definition of a source. New data gets a feed of its own, beside the one that shows. */
export class SourceFeed {
  readonly definition: SourceDefinition;
  /** Whether it has failed to open, or has been destroyed. */
  hasEnded = false;
  /** Set to have the tiles laid out again at the next update. */
  isLayoutStale = false;
  readonly #id: string;
  readonly #context: SceneContext;
  readonly #layout: () => SerializerOptions;
  /** Updates that came before the source was open. */
  readonly #waiting: FeatureUpdate[] = [];
  #loader?: TileLoader;
  /** These two are there once the source is open. */
  #pyramid?: TilePyramid;
  #demand?: TileDemand;

  constructor(id: string, definition: SourceDefinition, context: SceneContext, layout: () => SerializerOptions) {
    this.#id = id;
    this.definition = definition;
    this.#context = context;
    this.#layout = layout;
    this.#open()
      .catch((error: Error) => {
        if (!this.hasEnded) context.report(error);
        this.destroy();
      })
      .finally(context.changed);
  }

  get geojson(): GeoJSONSource | undefined {
    return this.#pyramid && this.definition.type === 'geojson' ? (this.#loader?.source as GeoJSONSource) : undefined;
  }

  get isSettled(): boolean {
    return this.#pyramid?.isSettled ?? this.hasEnded;
  }

  get attribution(): string | undefined {
    return this.#loader?.info?.attribution;
  }

  /** Asks for the tiles that these layers need, and gives those to paint. Undefined until the source is open. */
  update(layers: readonly StyleLayer[]): readonly LoadedBox[] | undefined {
    if (this.isLayoutStale) {
      this.isLayoutStale = false;
      this.#loader?.setLayers(this.#layout());
      this.#pyramid?.relayout();
    }
    const { projection, report } = this.#context;
    return this.#pyramid?.update(this.#demand!.tilesFor(projection, layers, report));
  }

  updateFeatures(update: FeatureUpdate): void {
    const { geojson } = this;
    if (!geojson) return void (this.hasEnded || this.#waiting.push(update));
    try {
      geojson.update(update);
    } catch (cause) {
      throw new MapViewError('INVALID_FEATURE', `${(cause as Error).message} (source "${this.#id}")`, { cause });
    }
  }

  destroy(): void {
    this.hasEnded = true;
    this.#pyramid?.destroy();
    this.#loader?.terminate();
  }

  async #open(): Promise<void> {
    const { pool, painter, loadOptions, cacheBytes, report: onError, progressed: onChange } = this.#context;
    const { definition } = this;
    const source = await loadSource(definition, loadOptions).catch((error: Error) => {
      throw error instanceof StyleError ? new StyleError(error.code, `source "${this.#id}": ${error.message}`) : error;
    });
    if (this.hasEnded) return;
    this.isLayoutStale = false;
    this.#loader = new TileLoader({ id: this.#id, source, pool, context: painter, onError, ...this.#layout() });
    await this.#loader.ready;
    if (this.hasEnded) return;
    this.#demand = new TileDemand(definition, this.#loader.info!);
    this.#pyramid = new TilePyramid(this.#loader, { cacheBytes, onChange, onError });
    for (const update of this.#waiting.splice(0)) {
      try {
        this.updateFeatures(update);
      } catch (error) {
        onError(error as Error);
      }
    }
  }
}
