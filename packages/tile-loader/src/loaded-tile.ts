import type { FeatureReader, TileCoords, TileData, TileFeature } from '@tilewright/gl-batch/serializer';
import type { Tile, TileEdits } from '@tilewright/gl-batch';
import type { TileContent } from './sources/source.js';

/** What has changed in a tile since it was built. */
export interface LoadedEdits extends TileEdits {
  /** What `data` holds, by ascending key. */
  features: readonly TileFeature[];
}

/** A tile that is ready to paint and to pick from. */
export class LoadedTile implements Tile {
  readonly z: number;
  readonly x: number;
  readonly y: number;
  /** The zoom that it was laid out for. */
  readonly zoom: number;
  readonly data: TileData;
  readonly content: TileContent;
  /** Milliseconds from its request to its arrival. */
  readonly duration: number;
  edits?: LoadedEdits;
  /** The version of its source's features that it shows, with its `edits`. */
  version: number;
  readonly #onError: (error: unknown) => void;
  #decoded?: { read?: FeatureReader; layers: Map<string, readonly TileFeature[]> };

  constructor(coords: Required<TileCoords>, content: TileContent, duration: number, onError: (error: unknown) => void) {
    this.z = coords.z;
    this.x = coords.x;
    this.y = coords.y;
    this.zoom = coords.zoom;
    this.data = content.data;
    this.content = content;
    this.version = content.version ?? 0;
    this.duration = duration;
    this.#onError = onError;
  }

  /** A source layer's features as they were built, by ascending key, without `edits`. GeoJSON ignores the name. */
  features(sourceLayer = ''): readonly TileFeature[] {
    const { read, layers } = (this.#decoded ??= { read: this.content.openFeatures?.(), layers: new Map() });
    if (!layers.has(sourceLayer)) {
      layers.set(sourceLayer, []);
      try {
        if (read) layers.set(sourceLayer, read(sourceLayer));
      } catch (error) {
        // The worker reads only the layers that are drawn, so damage to another shows here.
        this.#onError(error);
      }
    }
    return layers.get(sourceLayer)!;
  }

  /** Lets go of what `features` has decoded, which is many times the size of its bytes. */
  forgetFeatures(): void {
    this.#decoded = undefined;
  }
}
