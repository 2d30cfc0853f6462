import { getStyleFuncs, type StyleLayer } from '@tilewright/style';
import { BatchError, reportOnce, type Reporter } from '../batch-error.js';
import { LAYER_SERIALIZERS } from '../layers/serializers.js';
import { readGeoJSONLayer, type GeoJSONTile } from './geojson-feature.js';
import { LayerGroup, type LayerKit } from './layer-group.js';
import type { SerializerOptions, TileContext } from './layer-serializer.js';
import { MeshBuilder } from './mesh-builder.js';
import type { TileData } from './tile-data.js';
import { EXTENT, TILE_SIZE, type TileCoords, type TileFeature } from './tile-feature.js';

/** Gives a tile's features in a source layer. A source without layers ignores the name. */
export type FeatureReader = (sourceLayer: string) => readonly TileFeature[];

type Work = [group: LayerGroup, features: readonly TileFeature[]][];

/** Turns the features of one source's tiles into buffers. It touches neither GL nor the DOM. */
export class Serializer {
  readonly #options: SerializerOptions & { onError: Reporter };
  readonly #layers: StyleLayer[];
  readonly #kits = new Map<string, LayerKit | undefined>();
  readonly #groups: LayerGroup[];
  readonly #availableImages: Set<string>;

  constructor(options: SerializerOptions) {
    if (!Array.isArray(options?.layers))
      throw new BatchError('INVALID_ARGUMENT', '"layers" must be an array of style layers');
    this.#options = { ...options, onError: reportOnce(options.onError) };
    this.#availableImages = new Set(Object.keys(options.spriteData?.meta ?? {}));
    this.#layers = options.layers.map((layer) => ('definition' in layer ? layer : getStyleFuncs(layer, this.#options)));
    this.#groups = this.#group((layer) => ('source-layer' in layer && layer['source-layer']) || '');
  }

  /** Serializes GeoJSON features in tile units, given for each style layer by its id. */
  async serialize(source: GeoJSONTile, coords: TileCoords): Promise<TileData> {
    const read: FeatureReader = (id) => (Object.hasOwn(source, id) ? readGeoJSONLayer(id, source[id], coords) : []);
    const groups = this.#group((layer) => layer.id);
    const data = await this.#loadAndBuild(groups, read, this.#contextOf(coords));
    for (const { buffers } of Object.values(data.layers)) buffers.sprite = this.#options.spriteData?.meta;
    return data;
  }

  /** Serializes a decoded tile, once the glyphs of its labels are there. */
  async serializeTile(read: FeatureReader, coords: TileCoords): Promise<TileData> {
    return this.#loadAndBuild(this.#groups, read, this.#contextOf(coords));
  }

  /** Serializes at once, leaving out labels whose glyphs are not at hand. */
  serializeNow(read: FeatureReader, coords: TileCoords): TileData {
    const tile = this.#contextOf(coords);
    const work = this.#select(this.#groups, read, tile);
    for (const [group, features] of work) group.load(features, tile)?.catch(this.#options.onError);
    return { atlas: tile.atlas, layers: this.#build(work, tile) };
  }

  async #loadAndBuild(groups: LayerGroup[], read: FeatureReader, tile: TileContext): Promise<TileData> {
    const work = this.#select(groups, read, tile);
    const loads = work.map(([group, features]) => group.load(features, tile)?.catch(this.#options.onError));
    // Layers that wait for nothing are built while the others' glyphs are on their way.
    const ready = this.#build(
      work.filter((_, index) => !loads[index]),
      tile,
    );
    await Promise.all(loads);
    return {
      atlas: tile.atlas,
      layers: {
        ...ready,
        ...this.#build(
          work.filter((_, index) => loads[index]),
          tile,
        ),
      },
    };
  }

  #group(sourceLayerOf: (layer: StyleLayer) => string): LayerGroup[] {
    const groups = new Map<string, LayerGroup>();
    for (const layer of this.#layers) {
      const kit = this.#kitFor(layer.type);
      if (!kit) continue;
      const { filter, layout, paint } = layer.definition;
      const shaping = paint?.[kit.serializer.shapingPaint ?? ''];
      const key = JSON.stringify([
        sourceLayerOf(layer),
        filter,
        layer.type,
        { ...layout, visibility: undefined },
        shaping,
      ]);
      const group = groups.get(key) ?? new LayerGroup(layer, sourceLayerOf(layer), kit, this.#options);
      groups.set(key, group);
      group.add(layer);
    }
    return [...groups.values()];
  }

  #kitFor(type: string): LayerKit | undefined {
    if (!this.#kits.has(type)) {
      const serializer = LAYER_SERIALIZERS[type]?.(this.#options);
      this.#kits.set(
        type,
        serializer && { serializer, builder: new MeshBuilder(serializer.wordsPerVertex, serializer.parts) },
      );
    }
    return this.#kits.get(type);
  }

  #select(groups: LayerGroup[], read: FeatureReader, { zoom }: TileContext): Work {
    const sourceLayers = new Map<string, readonly TileFeature[]>();
    const selections = new Map<string, readonly TileFeature[]>();
    const work: Work = [];
    for (const group of groups) {
      if (!group.showsAt(zoom)) continue;
      const all = sourceLayers.get(group.sourceLayer) ?? read(group.sourceLayer);
      const selected = selections.get(group.selectionKey) ?? group.select(all, zoom);
      sourceLayers.set(group.sourceLayer, all);
      selections.set(group.selectionKey, selected);
      if (selected.length > 0) work.push([group, selected]);
    }
    return work;
  }

  #build(work: Work, tile: TileContext): TileData['layers'] {
    const built = work.flatMap(([group, features]) => {
      try {
        return group.build(features, tile);
      } catch (cause) {
        const message = `layer "${group.leader.id}" could not be built: ${(cause as Error).message}`;
        this.#options.onError(new BatchError('LAYER_FAILED', message, { cause }));
        return [];
      }
    });
    return Object.fromEntries(built);
  }

  #contextOf(coords: TileCoords): TileContext {
    const { z, x, y, zoom = z } = coords ?? {};
    if (![z, x, y, zoom].every(Number.isInteger)) {
      throw new BatchError(
        'INVALID_ARGUMENT',
        `tile coordinates must be whole numbers { z, x, y }, not ${z}/${x}/${y}`,
      );
    }
    const unitsPerPixel = EXTENT / (TILE_SIZE * 2 ** (zoom - z));
    return {
      z,
      x,
      y,
      zoom,
      unitsPerPixel,
      evaluation: { availableImages: this.#availableImages },
      atlas: { glyphs: {} },
    };
  }
}

/** A `Serializer` as one function. */
export function initSerializer(options: SerializerOptions): Serializer['serialize'] {
  const serializer = new Serializer(options);
  return (source, coords) => serializer.serialize(source, coords);
}
