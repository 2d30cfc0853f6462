import type { StyleLayer } from '@tilewright/style';
import type { Gpu } from '../gpu/gpu.js';
import type { FeatureStates } from './feature-states.js';
import type { Frame } from './frame.js';
import { LayerSlot } from './layer-slot.js';
import { TileRows } from './tile-rows.js';
import type { Tileset } from './tileset.js';

/** Layers, and the tiles that they draw. */
export interface Drawing {
  /** From the bottom up. Pass a new array, with a new object for the layer, to change one. */
  layers: readonly StyleLayer[];
  /** What each source shows, by the source's id. */
  tilesets: Readonly<Record<string, Tileset | undefined>>;
  featureStates?: (layer: StyleLayer) => FeatureStates | undefined;
}

const NO_TILES: Tileset = [];

/** What the painter keeps of one drawing from frame to frame. */
export class LayerStack {
  readonly gpu: Gpu;
  #layers: readonly StyleLayer[] = [];
  #slots: LayerSlot[] = [];
  readonly #tiles = new Map<string | undefined, TileRows>();

  constructor(gpu: Gpu) {
    this.gpu = gpu;
  }

  prepare({ layers, tilesets, featureStates }: Drawing, frame: Frame): void {
    if (layers !== this.#layers) this.#adopt(layers);
    let source: string | undefined;
    let tiles: TileRows | undefined;
    for (let index = 0; index < layers.length; index++) {
      const layer = layers[index];
      if (!tiles || layer.source !== source) {
        source = layer.source;
        const tileset = source !== undefined && Object.hasOwn(tilesets, source) ? tilesets[source] : undefined;
        tiles = this.#rowsOf(source, tileset ?? NO_TILES, frame);
      }
      this.#slots[index].prepare(layer, frame, tiles, featureStates);
    }
  }

  draw(frame: Frame): void {
    for (const slot of this.#slots) slot.draw(frame);
  }

  destroy(): void {
    this.#adopt([]);
  }

  #adopt(layers: readonly StyleLayer[]): void {
    const earlier = new Map(this.#layers.map(({ id }, index) => [id, this.#slots[index]]));
    this.#layers = layers;
    this.#slots = layers.map(({ id }) => {
      const slot = earlier.get(id) ?? new LayerSlot(this.gpu);
      earlier.delete(id);
      return slot;
    });
    for (const slot of earlier.values()) slot.destroy();
    for (const source of this.#tiles.keys())
      if (!layers.some((layer) => layer.source === source)) this.#tiles.delete(source);
  }

  #rowsOf(source: string | undefined, tileset: Tileset, { anchor }: Frame): TileRows {
    let tiles = this.#tiles.get(source);
    if (!tiles?.matches(tileset, anchor)) {
      tiles = new TileRows(tileset, anchor, this.gpu.meshes);
      this.#tiles.set(source, tiles);
    }
    return tiles;
  }
}
