import type { Path, TileCoords, TileFeature } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import { KINDS, LazyFeature, toId, type Kind, type Properties } from '../lazy-feature.js';
import type { SourceFeature } from './normalize.js';

/** What a feature is apart from its shape. */
export interface Identity {
  id: TileFeature['id'];
  properties: Properties;
}

export interface IdOptions extends Pick<SourceDefinition, 'promoteId'> {
  generateId?: unknown;
  /** How many features the source was given. Those that edits add bring their own ids. */
  givenCount?: number;
}

/** Keys from here on are clusters: this, plus the cluster's id. */
export const FIRST_CLUSTER_KEY = 2 ** 30;

export function promotedName(promoteId: IdOptions['promoteId']): string | undefined {
  return typeof promoteId === 'object' && promoteId ? Object.values(promoteId)[0] : promoteId;
}

export function identify(feature: SourceFeature, key: number, options: IdOptions): Identity {
  const { promoteId, generateId, givenCount = Infinity } = options;
  const properties = feature.properties ?? {};
  const name = promotedName(promoteId);
  const id = name ? toId(properties[name]) : generateId && key < givenCount ? key : (feature.id ?? undefined);
  return { id, properties };
}

/** A GeoJSON feature's part in one tile. */
export class GeoJSONFeature extends LazyFeature {
  progress?: TileFeature['progress'];
  readonly #paths: Path[] | (() => Path[]);
  readonly #properties: Properties;

  constructor(key: number, kind: Kind, tile: TileCoords, { id, properties }: Identity, paths: Path[] | (() => Path[])) {
    super(key, kind, tile, id);
    this.#properties = properties;
    this.#paths = paths;
  }

  readPaths(): Path[] {
    return typeof this.#paths === 'function' ? this.#paths() : this.#paths;
  }

  readProperties(): Properties {
    return this.#properties;
  }
}

/** A tile's features as a few flat arrays, which cross threads at no cost. The source's own features hold the rest. */
export interface FeatureTable {
  /** For each feature: its key, its kind, and its first path. A last row closes the list. */
  rows: Uint32Array;
  /** Where each path starts in `points`, and where the last ends. */
  starts: Uint32Array;
  points: Int16Array;
  /** Two numbers for each feature, where the source keeps line metrics. */
  progress: Float64Array;
  /** JSON: the identities of clusters, by key. */
  clusters: string;
}

export function toTable(features: readonly TileFeature[]): FeatureTable {
  const paths = features.flatMap((feature) => feature.paths());
  const rows = new Uint32Array(3 * features.length + 3);
  const starts = new Uint32Array(paths.length + 1);
  const progress = new Float64Array(features.some((feature) => feature.progress) ? 2 * features.length : 0);
  const clusters: Record<number, Identity> = {};
  features.forEach((feature, row) => {
    const { key, kind, id } = feature;
    rows[3 * row] = key;
    rows[3 * row + 1] = KINDS.indexOf(kind);
    rows[3 * row + 5] = rows[3 * row + 2] + feature.paths().length;
    if (feature.progress) progress.set(feature.progress, 2 * row);
    if (key >= FIRST_CLUSTER_KEY) clusters[key] = { id, properties: feature.properties ?? {} };
  });
  paths.forEach((path, index) => (starts[index + 1] = starts[index] + path.length));
  const points = new Int16Array(starts[paths.length]);
  paths.forEach((path, index) => points.set(path, starts[index]));
  return { rows, starts, points, progress, clusters: JSON.stringify(clusters) };
}

export function tableHolds({ rows }: FeatureTable, key: number): boolean {
  for (let low = 0, high = rows.length / 3 - 2; low <= high;) {
    const middle = (low + high) >> 1;
    if (rows[3 * middle] === key) return true;
    if (rows[3 * middle] < key) low = middle + 1;
    else high = middle - 1;
  }
  return false;
}

export function fromTable(table: FeatureTable, tile: TileCoords, identityOf: (key: number) => Identity): TileFeature[] {
  const { rows, starts, points, progress } = table;
  const clusters = JSON.parse(table.clusters) as Partial<Record<number, Identity>>;
  return Array.from({ length: rows.length / 3 - 1 }, (_, row) => {
    const key = rows[3 * row];
    const feature = new GeoJSONFeature(key, KINDS[rows[3 * row + 1]]!, tile, clusters[key] ?? identityOf(key), () => {
      const paths: Path[] = [];
      for (let path = rows[3 * row + 2]; path < rows[3 * row + 5]; path++) {
        paths.push(Array.from(points.subarray(starts[path], starts[path + 1])));
      }
      return paths;
    });
    if (progress.length > 0 && feature.kind === 'LineString')
      feature.progress = [progress[2 * row], progress[2 * row + 1]];
    return feature;
  });
}
