import { Serializer, type TileCoords, type TileData, type TileFeature } from '@tilewright/gl-batch/serializer';
import type { LoadedTile } from '../../loaded-tile.js';
import type { SourceHost } from '../source-host.js';
import { cutEdits, type Edit } from './cut-edits.js';
import { byKey } from './feature-index.js';
import type { FeatureStore } from './feature-store.js';

/** Shows edits in tiles that were built before them, at once: it hides what changed, and builds only that anew. */
export class TilePatcher {
  readonly #store: FeatureStore;
  readonly #host: SourceHost;
  /** The ids of the layers that `prime` has seen. */
  readonly #primed = new Set<string>();
  #serializer?: Serializer;
  #revision = 0;

  constructor(store: FeatureStore, host: SourceHost) {
    this.#store = store;
    this.#host = host;
  }

  /**
   * Font files and the code for some scripts take a while to load, on each thread. So one label of each layer is laid
   * out here when a worker has first built it, and the first edit finds them at hand.
   */
  async prime({ atlas, layers }: TileData, coords: TileCoords, read: () => readonly TileFeature[]): Promise<void> {
    if (Object.keys(atlas.glyphs).length === 0) return;
    const serializer = this.#currentSerializer();
    const keys = new Set<number>();
    for (const [id, { type, buffers }] of Object.entries(layers)) {
      if (type === 'symbol' && !this.#primed.has(id)) keys.add(buffers.mesh.keys[0]);
      this.#primed.add(id);
    }
    if (keys.size > 0) await serializer.serializeTile(() => read().filter(({ key }) => keys.has(key)), coords);
  }

  /** Brings tiles up to the store's version. One that no edit touches stays as it is. */
  patch(tiles: readonly LoadedTile[]): void {
    const store = this.#store;
    for (const version of new Set(tiles.map((tile) => tile.version))) {
      if (version === store.version) continue;
      const group = tiles.filter((tile) => tile.version === version);
      const edits = store.editsSince(version);
      const cuts = cutEdits(edits, group, store.options);
      group.forEach((tile, at) => {
        this.#apply(tile, edits, cuts[at]);
        tile.version = store.version;
      });
    }
  }

  #apply(tile: LoadedTile, edits: readonly Edit[], cut: readonly TileFeature[]): void {
    const store = this.#store;
    const earlier = tile.edits?.features ?? [];
    const kept = earlier.filter(({ key }) => store.versionOf(key) <= tile.version);
    const held = edits.filter(({ key }) => tile.content.holds!(key) && !tile.edits?.hidden.has(key));
    // A point may count in a cluster of any tile.
    const isTouched =
      cut.length + held.length > 0 || kept.length < earlier.length || (store.options.cluster && !tile.edits);
    if (!isTouched) return;
    const hidden = new Set(tile.edits?.hidden);
    for (const { key } of held) hidden.add(key);
    const features = kept.length > 0 ? kept.concat(cut).sort(byKey) : cut;
    tile.edits = { hidden, features, data: this.#currentSerializer().serializeNow(() => features, tile) };
  }

  #currentSerializer(): Serializer {
    const { layout, revision, loadFile, warn } = this.#host;
    if (revision !== this.#revision) {
      this.#serializer = undefined;
      this.#primed.clear();
    }
    this.#revision = revision;
    return (this.#serializer ??= new Serializer({ ...layout, loadFile, onError: warn }));
  }
}
