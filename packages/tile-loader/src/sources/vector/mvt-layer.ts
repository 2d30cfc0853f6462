import { EXTENT, type Path, type TileCoords, type TileFeature } from '@tilewright/gl-batch/serializer';
import { LIMITS, tooLarge } from '../../limits.js';
import { KINDS, LazyFeature, closeRing, setProperty, type Kind, type Properties } from '../lazy-feature.js';
import { DELIMITED, FIXED_32, FIXED_64, VARINT, damaged, type ProtobufReader } from './protobuf-reader.js';
import type { VectorLayer } from './vector-tile.js';

// A field's tag is its number and its wire type, from the specification's vector_tile.proto.
const FEATURE = (2 << 3) | DELIMITED;
const KEY = (3 << 3) | DELIMITED;
const VALUE = (4 << 3) | DELIMITED;
const LAYER_EXTENT = (5 << 3) | VARINT;
const VERSION = (15 << 3) | VARINT;

const ID = (1 << 3) | VARINT;
const TAGS = (2 << 3) | DELIMITED;
const TYPE = (3 << 3) | VARINT;
const GEOMETRY = (4 << 3) | DELIMITED;

const MOVE_TO = 1;
const LINE_TO = 2;
const CLOSE_PATH = 7;

const VALUE_READERS: Partial<Record<number, (reader: ProtobufReader) => unknown>> = {
  [(1 << 3) | DELIMITED]: (reader) => reader.string(),
  [(2 << 3) | FIXED_32]: (reader) => reader.float(4),
  [(3 << 3) | FIXED_64]: (reader) => reader.float(8),
  [(4 << 3) | VARINT]: (reader) => reader.int64('signed'),
  [(5 << 3) | VARINT]: (reader) => reader.int64('unsigned'),
  [(6 << 3) | VARINT]: (reader) => reader.int64('zigzag'),
  [(7 << 3) | VARINT]: (reader) => reader.uint32() !== 0,
};

class MvtFeature extends LazyFeature {
  readonly #layer: MvtLayer;
  readonly #tagsAt: number;
  readonly #geometryAt: number;

  constructor(layer: MvtLayer, key: number, kind: Kind, id: TileFeature['id'], tagsAt: number, geometryAt: number) {
    super(key, kind, layer.tile, id);
    this.#layer = layer;
    this.#tagsAt = tagsAt;
    this.#geometryAt = geometryAt;
  }

  readProperties(): Properties {
    return this.#tagsAt ? this.#layer.readTags(this.#tagsAt) : {};
  }

  readPaths(): Path[] {
    return this.#layer.readGeometry(this.#geometryAt, this.kind);
  }
}

/** A layer's framing is checked at once. Within a feature, tags and geometry are read as far as they make sense. */
export class MvtLayer implements VectorLayer {
  readonly tile: TileCoords;
  readonly features: LazyFeature[] = [];
  extent = 4096;
  readonly #reader: ProtobufReader;
  /** Undefined where a key is not wanted. */
  readonly #keys: (string | undefined)[] = [];
  readonly #valuePlaces: number[] = [];
  readonly #values: unknown[];

  constructor(
    reader: ProtobufReader,
    [start, end]: [number, number],
    tile: TileCoords,
    wanted: ReadonlySet<string> | undefined,
    featuresBefore: number,
  ) {
    this.#reader = reader;
    this.tile = tile;
    let count = 0;
    for (reader.at = start; reader.at < end;) {
      const tag = reader.uint32();
      const place = reader.at;
      reader.skip(tag, end);
      const next = reader.at;
      reader.at = place;
      if (tag === FEATURE) {
        if (featuresBefore + count >= LIMITS.tileFeatures) throw tooLarge(LIMITS.tileFeatures, 'features');
        this.#addFeature(count++);
      } else if (tag === VALUE) this.#valuePlaces.push(place);
      else if (tag === KEY) {
        const key = reader.string();
        this.#keys.push(!wanted || wanted.has(key) ? key : undefined);
      } else if (tag === LAYER_EXTENT) this.extent = reader.uint32();
      else if (tag === VERSION && reader.uint32() > 2) throw damaged('has a layer of a version after 2');
      reader.at = next;
    }
    if (this.extent === 0) throw damaged('has a layer whose extent is 0');
    this.#values = new Array(this.#valuePlaces.length);
  }

  readTags(place: number): Properties {
    const reader = this.#reader;
    const properties: Properties = {};
    reader.at = place;
    for (const end = reader.fieldEnd(); reader.at < end;) {
      const name = this.#keys[reader.uint32()];
      const index = reader.uint32();
      if (name === undefined || reader.at > end || index >= this.#values.length) continue;
      const value = (this.#values[index] ??= this.#readValue(index));
      if (value !== undefined) setProperty(properties, name, value);
    }
    return properties;
  }

  readGeometry(place: number, kind: Kind): Path[] {
    const reader = this.#reader;
    const scale = EXTENT / this.extent;
    const paths: Path[] = [];
    let path: Path | undefined;
    let x = 0;
    let y = 0;
    reader.at = place;
    for (const end = reader.fieldEnd(); reader.at < end;) {
      const word = reader.uint32();
      const command = word & 7;
      if (command === CLOSE_PATH) {
        if (path) closeRing(path);
        continue;
      }
      if (command !== MOVE_TO && command !== LINE_TO) break;
      for (let count = word >>> 3; count > 0 && reader.at < end; count--) {
        x += reader.sint32();
        y += reader.sint32();
        if (reader.at > end) break;
        if (command === MOVE_TO || kind === 'Point' || !path) paths.push((path = [x * scale, y * scale]));
        else path.push(x * scale, y * scale);
      }
    }
    if (kind === 'Polygon') paths.forEach(closeRing);
    return paths;
  }

  #addFeature(key: number): void {
    const reader = this.#reader;
    let id: TileFeature['id'];
    let type = 0;
    let tagsAt = 0;
    let geometryAt = 0;
    for (const end = reader.fieldEnd(); reader.at < end;) {
      const tag = reader.uint32();
      if (tag === ID) id = reader.int64('unsigned');
      else if (tag === TYPE) type = reader.uint32();
      else {
        if (tag === TAGS) tagsAt = reader.at;
        else if (tag === GEOMETRY) geometryAt = reader.at;
        reader.skip(tag, end);
      }
    }
    const kind = KINDS[type];
    if (kind && geometryAt) this.features.push(new MvtFeature(this, key, kind, id, tagsAt, geometryAt));
  }

  #readValue(index: number): unknown {
    const reader = this.#reader;
    const resumeAt = reader.at;
    reader.at = this.#valuePlaces[index];
    const end = reader.fieldEnd();
    const tag = reader.uint32();
    const start = reader.at;
    try {
      reader.skip(tag, end);
      reader.at = start;
      return VALUE_READERS[tag]?.(reader);
    } catch {
      // A damaged value costs its property, and not the feature.
      return undefined;
    } finally {
      reader.at = resumeAt;
    }
  }
}
