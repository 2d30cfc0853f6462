import { GEOJSONVT_CLIP_END, GEOJSONVT_CLIP_START, GeoJSONVT } from '@maplibre/geojson-vt';
import type { GeoJSONVTFeature } from '@maplibre/geojson-vt';
import { EXTENT, TILE_SIZE, type Path, type TileCoords, type TileFeature } from '@tilewright/gl-batch/serializer';
import { buildFeatureFilter } from '@tilewright/style';
import type { Feature, Geometry, Position } from 'geojson';
import { KINDS, closeRing, type Kind } from '../lazy-feature.js';
import { clusterOptionsOf } from './cluster-options.js';
import { FIRST_CLUSTER_KEY, GeoJSONFeature, identify, type IdOptions } from './geojson-feature.js';
import type { SourceFeature } from './normalize.js';
import { SmallShapes } from './small-shapes.js';
import type { Cutting } from './whole-shapes.js';

/** The members of a GeoJSON source that shape its tiles. Lengths are pixels. */
export interface IndexOptions extends IdOptions {
  maxzoom?: number;
  buffer?: number;
  tolerance?: number;
  lineMetrics?: boolean;
  filter?: unknown;
  cluster?: boolean;
  clusterRadius?: number;
  clusterMaxZoom?: number;
  clusterMinPoints?: number;
  clusterProperties?: Record<string, [reduce: unknown, map: unknown]>;
}

/** The deepest level that geojson-vt can cut. */
const DEEPEST = 24;
/**
 * From this level on nothing is simplified. geojson-vt's areas are off by more than the tolerance there, so it would
 * drop rings that are many pixels wide.
 */
const FIRST_EXACT_LEVEL = 18;
/** Up to here, a second index would save nothing. */
const FEW_FEATURES = 1000;
/** Pixels. */
export const USUAL_BUFFER = 128;
const UNITS_PER_PIXEL = EXTENT / TILE_SIZE;

const isOpen = (ring: Position[]): boolean =>
  ring.length > 0 && (ring[0][0] !== ring[ring.length - 1][0] || ring[0][1] !== ring[ring.length - 1][1]);
const close = (rings: Position[][]): Position[][] => rings.map((ring) => (isOpen(ring) ? [...ring, ring[0]] : ring));

/** Clipping would lose the last edge of a ring that is left open. */
function withClosedRings(geometry: Geometry): Geometry {
  switch (geometry.type) {
    case 'Polygon':
      return geometry.coordinates.some(isOpen)
        ? { type: 'Polygon', coordinates: close(geometry.coordinates) }
        : geometry;
    case 'MultiPolygon':
      return { type: 'MultiPolygon', coordinates: geometry.coordinates.map(close) };
    case 'GeometryCollection':
      return { type: 'GeometryCollection', geometries: geometry.geometries.map(withClosedRings) };
    default:
      return geometry;
  }
}

function pathsOf({ type, geometry }: GeoJSONVTFeature): Path[] {
  if (type === 1) return geometry.map(([x, y]) => [x, y]);
  return geometry.map((line) => {
    const path: Path = [];
    for (const point of line) path.push(point[0], point[1]);
    return type === 3 ? closeRing(path) : path;
  });
}

function kindOf({ type }: Geometry): Kind {
  if (type === 'Polygon' || type === 'MultiPolygon') return 'Polygon';
  return type === 'Point' || type === 'MultiPoint' ? 'Point' : 'LineString';
}

export const byKey = (a: TileFeature, b: TileFeature): number => a.key - b.key;

/** Cuts tiles from a list of features that never changes. A feature's key is its place in the list, unless given. */
export class FeatureIndex {
  readonly #large: Feature[] = [];
  readonly #small = new SmallShapes();
  readonly #features: SourceFeature[] = [];
  readonly #options: IndexOptions;
  readonly #cutting: Cutting;
  /** The large shapes, by the tolerance that they are cut with. */
  readonly #trees = new Map<number, GeoJSONVT>();

  constructor(features: readonly SourceFeature[], options: IndexOptions, keys?: readonly number[]) {
    const { maxzoom = DEEPEST, buffer = USUAL_BUFFER, tolerance = 0.375, lineMetrics, cluster } = options;
    const matches = options.filter == null ? undefined : buildFeatureFilter(options.filter).at(0);
    // Edits are cut in one way however many they are, so that a patch and the tile that follows it agree.
    const sortsBySize = !cluster && (keys !== undefined || features.length > FEW_FEATURES);
    features.forEach((feature, index) => {
      const key = keys?.[index] ?? index;
      this.#features[key] = feature;
      if (!feature.geometry || (matches && !matches(feature))) return;
      // The library sees keys alone, so it cannot change an id or a property.
      const properties = cluster ? { key } : null;
      const shape: Feature = { type: 'Feature', id: key, properties, geometry: withClosedRings(feature.geometry) };
      if (!(sortsBySize && this.#small.offer(shape))) this.#large.push(shape);
    });
    this.#options = options;
    this.#cutting = {
      maxZoom: Math.min(maxzoom, DEEPEST),
      buffer: buffer * UNITS_PER_PIXEL,
      tolerance: tolerance * UNITS_PER_PIXEL,
      lineMetrics,
    };
    // An index of edits serves a few tiles, once.
    if (keys) return;
    this.#small.buildTree();
    this.#treeFor(this.#cutting);
  }

  /** Holds the large shapes, or all points where they cluster. */
  get tiles(): GeoJSONVT {
    return this.#treeFor(this.#cutting);
  }

  /** A tile's features, by ascending key. A feature of several shapes may come more than once. */
  featuresIn(tile: TileCoords): TileFeature[] {
    const isExact = tile.z >= FIRST_EXACT_LEVEL && !this.#options.cluster;
    const cutting = isExact ? { ...this.#cutting, tolerance: 0 } : this.#cutting;
    const large = this.#treeFor(cutting).getTile(tile.z, tile.x, tile.y)?.features ?? [];
    const features: TileFeature[] = [];
    const small = this.#small.cut(tile, cutting, ({ id, geometry }, paths) => {
      const key = id as number;
      const identity = identify(this.#features[key], key, this.#options);
      features.push(new GeoJSONFeature(key, kindOf(geometry), tile, identity, paths));
    });
    for (const piece of large.concat(small)) {
      const { tags } = piece;
      const clusterId = tags?.cluster ? (tags.cluster_id as number) : undefined;
      const key = clusterId === undefined ? (piece.id as number) : FIRST_CLUSTER_KEY + clusterId;
      const identity =
        clusterId === undefined
          ? identify(this.#features[key], key, this.#options)
          : { id: clusterId, properties: tags! };
      const feature = new GeoJSONFeature(key, KINDS[piece.type], tile, identity, () => pathsOf(piece));
      if (tags && GEOJSONVT_CLIP_START in tags)
        feature.progress = [tags[GEOJSONVT_CLIP_START], tags[GEOJSONVT_CLIP_END]];
      features.push(feature);
    }
    return features.sort(byKey);
  }

  #treeFor(cutting: Cutting): GeoJSONVT {
    const known = this.#trees.get(cutting.tolerance);
    if (known) return known;
    const { cluster } = this.#options;
    const clusterOptions = cluster
      ? clusterOptionsOf(this.#options, (key) => this.#features[key].properties ?? {})
      : undefined;
    // With no levels indexed ahead, only the tiles on the way to those that are asked for get cut.
    const indexing = { ...cutting, extent: EXTENT, indexMaxZoom: 0, cluster, clusterOptions };
    const tree = new GeoJSONVT({ type: 'FeatureCollection', features: this.#large }, indexing) as GeoJSONVT;
    this.#trees.set(cutting.tolerance, tree);
    return tree;
  }
}
