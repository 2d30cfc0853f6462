import {
  geometryInDegrees,
  groupRings,
  toTileUnit,
  type Path,
  type TileCoords,
  type TileFeature,
} from '@tilewright/gl-batch/serializer';
import type { Geometry } from 'geojson';

export type Kind = TileFeature['kind'];
export type Properties = Record<string, unknown>;

/** By the numbers that MVT and geojson-vt give them. */
export const KINDS = [undefined, 'Point', 'LineString', 'Polygon'] as const;

/** Styles often ask for a geometry's type, and seldom for its coordinates. */
class LazyGeometry {
  readonly #feature: LazyFeature;
  #whole?: Geometry;

  constructor(feature: LazyFeature) {
    this.#feature = feature;
  }

  get singleType(): Kind {
    return this.#feature.kind;
  }

  get type(): string {
    const { kind } = this.#feature;
    const paths = this.#feature.paths();
    return (kind === 'Polygon' && paths.length > 1 ? groupRings(paths) : paths).length === 1 ? kind : `Multi${kind}`;
  }

  get coordinates(): unknown {
    return (this.toJSON() as { coordinates: unknown }).coordinates;
  }

  toJSON(): Geometry {
    const feature = this.#feature;
    return (this.#whole ??= geometryInDegrees(feature.kind, feature.paths(), feature.tile));
  }
}

function roundPath(path: Path): void {
  for (let at = 0; at < path.length; at++) path[at] = toTileUnit(path[at]) | 0;
}

/** A feature that decodes each of its parts when it is first read. */
export abstract class LazyFeature implements TileFeature {
  readonly key: number;
  readonly kind: Kind;
  readonly tile: TileCoords;
  id: TileFeature['id'];
  #properties?: Properties;
  #paths?: Path[];
  #geometry?: LazyGeometry;

  constructor(key: number, kind: Kind, tile: TileCoords, id: TileFeature['id']) {
    this.key = key;
    this.kind = kind;
    this.tile = tile;
    this.id = id;
  }

  get properties(): Properties {
    return (this.#properties ??= this.readProperties());
  }

  get geometry(): LazyGeometry {
    return (this.#geometry ??= new LazyGeometry(this));
  }

  paths(): Path[] {
    if (this.#paths) return this.#paths;
    const paths = this.readPaths();
    paths.forEach(roundPath);
    return (this.#paths = paths);
  }

  abstract readProperties(): Properties;

  /** New arrays in tile units, not yet rounded. */
  abstract readPaths(): Path[];
}

export function closeRing(ring: Path): Path {
  const { length } = ring;
  if (length > 0 && (ring[0] !== ring[length - 2] || ring[1] !== ring[length - 1])) ring.push(ring[0], ring[1]);
  return ring;
}

/** Sets a property, even one named `__proto__`. */
export function setProperty(properties: Properties, name: string, value: unknown): void {
  if (name !== '__proto__') properties[name] = value;
  else Object.defineProperty(properties, name, { value, enumerable: true, writable: true, configurable: true });
}

/** A property's value as a feature's id. */
export function toId(value: unknown): TileFeature['id'] {
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}
