import type { TileCoords } from '@tilewright/gl-batch/serializer';
import { TileError } from '../../tile-error.js';
import { MvtLayer } from './mvt-layer.js';
import { DELIMITED, ProtobufReader, damaged } from './protobuf-reader.js';
import type { VectorTile } from './vector-tile.js';

const LAYER = (3 << 3) | DELIMITED;
const LAYER_NAME = (1 << 3) | DELIMITED;

/** A Mapbox Vector Tile, version 1 or 2. */
export class MvtTile implements VectorTile {
  readonly #reader: ProtobufReader;
  readonly #layers = new Map<string, [start: number, end: number]>();
  #featureCount = 0;

  constructor(bytes: Uint8Array) {
    const reader = (this.#reader = new ProtobufReader(bytes));
    while (reader.at < bytes.length) {
      const tag = reader.uint32();
      if (tag !== LAYER) {
        reader.skip(tag, bytes.length);
        continue;
      }
      const end = reader.fieldEnd();
      const start = reader.at;
      if (end > bytes.length) throw new TileError('TRUNCATED', `is a vector tile cut short at ${bytes.length} bytes`);
      const name = this.#findName(end);
      if (name !== undefined) this.#layers.set(name, [start, end]);
      reader.at = end;
    }
    if (bytes.length > 0 && this.#layers.size === 0) throw damaged('has no layer with a name');
  }

  get layerNames(): string[] {
    return [...this.#layers.keys()];
  }

  layer(name: string, coords: TileCoords, wanted?: ReadonlySet<string>): MvtLayer | undefined {
    const range = this.#layers.get(name);
    if (!range) return;
    const layer = new MvtLayer(this.#reader, range, coords, wanted, this.#featureCount);
    this.#featureCount += layer.features.length;
    return layer;
  }

  #findName(end: number): string | undefined {
    const reader = this.#reader;
    while (reader.at < end) {
      const tag = reader.uint32();
      const start = reader.at;
      reader.skip(tag, end);
      if (tag !== LAYER_NAME) continue;
      reader.at = start;
      return reader.string();
    }
  }
}
