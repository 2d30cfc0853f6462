import type { TileCoords, TileFeature } from '@tilewright/gl-batch/serializer';
import { cutEdits, type Edit } from './cut-edits.js';
import { FeatureIndex, byKey, type IndexOptions } from './feature-index.js';
import type { SourceFeature } from './normalize.js';

/** A worker's index of a source: the features as they came, which are never cut again, and the edits laid over them. */
export class EditedIndex {
  readonly #options: IndexOptions;
  readonly #edits = new Map<number, Edit>();
  /** One point can change every cluster, so a clustered source keeps its features, and is indexed anew. */
  readonly #clustered?: SourceFeature[];
  #base?: FeatureIndex;

  constructor(features: SourceFeature[], options: IndexOptions) {
    this.#options = { givenCount: features.length, ...options };
    this.#base = new FeatureIndex(features, this.#options);
    if (options.cluster) this.#clustered = features;
  }

  get base(): FeatureIndex {
    return (this.#base ??= new FeatureIndex(this.#clustered!, this.#options));
  }

  edit(key: number, feature: SourceFeature): void {
    if (!this.#clustered) return void this.#edits.set(key, { key, feature });
    this.#clustered[key] = feature;
    this.#base = undefined;
  }

  featuresIn(tile: TileCoords): TileFeature[] {
    const features = this.base.featuresIn(tile);
    if (this.#edits.size === 0) return features;
    const [edited] = cutEdits([...this.#edits.values()], [tile], this.#options);
    return [...features.filter(({ key }) => !this.#edits.has(key)), ...edited].sort(byKey);
  }
}
