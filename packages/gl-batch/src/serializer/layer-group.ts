import { buildFeatureFilter, isLayerVisible, type Getter, type StyleLayer } from '@tilewright/style';
import { featureChannels, signatureOf, type Channel } from './channel.js';
import type { LayerSerializer, SerializerOptions, TileContext } from './layer-serializer.js';
import type { MeshBuilder } from './mesh-builder.js';
import { buildPaintTable } from './paint-table.js';
import type { SerializedLayer } from './tile-data.js';
import { EXTENT, type TileFeature } from './tile-feature.js';

/** What all groups of one layer type share. */
export interface LayerKit {
  serializer: LayerSerializer;
  builder: MeshBuilder;
}

interface Member {
  layer: StyleLayer;
  channels: Channel[];
  signature: string;
}

/** Whether a layer can show while a tile of this zoom does. */
function showsInTile(layer: StyleLayer, zoom: number): boolean {
  const { minzoom = 0 } = layer;
  return Math.floor(minzoom) <= zoom && isLayerVisible(layer, Math.max(zoom, minzoom));
}

function countFeatures(keys: Uint32Array): number {
  let count = 1;
  for (let row = 1; row < keys.length; row++) if (keys[row] !== keys[row - 1]) count++;
  return count;
}

/** Layers of one type with the same features and layout, such as a road and its casing, which share a mesh. */
export class LayerGroup {
  /** The layer that speaks for all in filter and layout. */
  readonly leader: StyleLayer;
  readonly sourceLayer: string;
  /** Groups with the same key select the same features. */
  readonly selectionKey: string;
  readonly #serializer: LayerSerializer;
  readonly #builder: MeshBuilder;
  readonly #options: SerializerOptions;
  readonly #members: Member[] = [];
  readonly #expression: Parameters<typeof buildFeatureFilter>[0];
  #filter?: ReturnType<typeof buildFeatureFilter>;

  constructor(leader: StyleLayer, sourceLayer: string, { serializer, builder }: LayerKit, options: SerializerOptions) {
    this.leader = leader;
    this.sourceLayer = sourceLayer;
    this.#expression = 'filter' in leader.definition ? leader.definition.filter : undefined;
    this.selectionKey = JSON.stringify([sourceLayer, this.#expression]);
    this.#serializer = serializer;
    this.#builder = builder;
    this.#options = options;
  }

  add(layer: StyleLayer): void {
    const channels = this.#serializer.channels(layer);
    const signature = signatureOf(layer.type, channels);
    this.#members.push({ layer, channels: featureChannels(channels), signature });
  }

  showsAt(zoom: number): boolean {
    return this.#members.some(({ layer }) => showsInTile(layer, zoom));
  }

  select(features: readonly TileFeature[], zoom: number): readonly TileFeature[] {
    if (this.#expression === undefined || features.length === 0) return features;
    this.#filter ??= buildFeatureFilter(this.#expression, this.#options);
    return features.filter(this.#filter.at(zoom));
  }

  load(features: readonly TileFeature[], tile: TileContext): Promise<unknown> | undefined {
    return this.#serializer.load?.(this.leader, features, tile);
  }

  build(features: readonly TileFeature[], tile: TileContext): [id: string, layer: SerializedLayer][] {
    const members = this.#members.filter(({ layer }) => showsInTile(layer, tile.zoom));
    const sortKeyOf = this.#sortKeys(features, tile);
    const ordered = sortKeyOf ? features.toSorted((a, b) => sortKeyOf(a) - sortKeyOf(b)) : features;
    const builder = this.#builder;
    builder.clear();
    const details = this.#serializer.build(
      members.map(({ layer }) => layer),
      ordered,
      builder,
      tile,
    );
    const rows = builder.features;
    if (rows.length === 0) return [];

    const mesh = builder.finish(
      details,
      members.some(({ channels }) => channels.length > 0),
      sortKeyOf,
    );
    const tileCoords = Int32Array.of(tile.x, tile.y, tile.z);
    const length = countFeatures(mesh.keys);
    return members.map(({ layer, channels, signature }) => {
      const paint = channels.length > 0 ? buildPaintTable(channels, rows, tile.zoom, tile.evaluation) : undefined;
      const buffers = { tileCoords, zoom: tile.zoom, signature, mesh, paint };
      return [layer.id, { type: layer.type, extent: EXTENT, length, buffers }];
    });
  }

  #sortKeys(features: readonly TileFeature[], tile: TileContext): ((feature: TileFeature) => number) | undefined {
    const layout = this.leader.layout as Partial<Record<string, Getter<unknown>>>;
    const getter = layout[`${this.leader.type}-sort-key`];
    if (!getter?.isSet) return undefined;
    const keys = new Map(features.map((feature) => [feature, Number(getter(tile.zoom, feature, tile.evaluation))]));
    return (feature) => keys.get(feature) || 0;
  }
}
