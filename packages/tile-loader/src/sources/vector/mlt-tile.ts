import { decodeTile, type FeatureTable } from '@maplibre/mlt';
import { EXTENT, type Path, type TileCoords } from '@tilewright/gl-batch/serializer';
import { LIMITS, tooLarge } from '../../limits.js';
import { KINDS, LazyFeature, closeRing, setProperty, toId, type Properties } from '../lazy-feature.js';
import { damaged, exact } from './protobuf-reader.js';
import type { VectorLayer, VectorTile } from './vector-tile.js';

type Column = FeatureTable['propertyVectors'][number];
type Rings = { x: number; y: number }[][];

/** The same values as MVT would give: no `bigint`, at any depth. */
function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return exact(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(plain);
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plain(member)]));
}

class MltFeature extends LazyFeature {
  readonly #columns: Column[];
  readonly #rings: Rings;
  readonly #scale: number;

  constructor(table: FeatureTable, key: number, tile: TileCoords, columns: Column[], rings: Rings) {
    // MLT counts point, line and polygon from 0, and then their multiples.
    const kind = KINDS[(table.geometryVector.geometryType(key) % 3) + 1] ?? 'Point';
    super(key, kind, tile, toId(plain(table.idVector?.getValue(key))));
    this.#columns = columns;
    this.#rings = rings;
    this.#scale = EXTENT / table.extent;
  }

  readProperties(): Properties {
    const properties: Properties = {};
    for (const column of this.#columns) {
      const value = column.getValue(this.key);
      if (value != null) setProperty(properties, column.name, plain(value));
    }
    return properties;
  }

  readPaths(): Path[] {
    const rings = this.kind === 'Point' ? this.#rings.flat().map((point) => [point]) : this.#rings;
    return rings.map((ring) => {
      const path: Path = [];
      for (const { x, y } of ring) path.push(x * this.#scale, y * this.#scale);
      return this.kind === 'Polygon' ? closeRing(path) : path;
    });
  }
}

/** A MapLibre Tile. */
export class MltTile implements VectorTile {
  readonly #tables: FeatureTable[];

  constructor(bytes: Uint8Array) {
    this.#tables = decodeTile(bytes, undefined, false);
    if (bytes.length > 0 && this.#tables.length === 0) throw damaged('has no MLT layer');
    const count = this.#tables.reduce((sum, table) => sum + table.numFeatures, 0);
    if (count > LIMITS.tileFeatures) throw tooLarge(LIMITS.tileFeatures, 'features');
  }

  get layerNames(): string[] {
    return this.#tables.map((table) => table.name);
  }

  layer(name: string, coords: TileCoords, wanted?: ReadonlySet<string>): VectorLayer | undefined {
    const table = this.#tables.findLast((each) => each.name === name);
    if (!table) return;
    const columns = (table.propertyVectors ?? []).filter((column) => column && (!wanted || wanted.has(column.name)));
    const geometries = table.geometryVector.getGeometries();
    return {
      extent: table.extent,
      features: geometries.map((rings, key) => new MltFeature(table, key, coords, columns, rings)),
    };
  }
}
