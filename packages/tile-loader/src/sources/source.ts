import type { FeatureReader, TileCoords, TileData } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import type { Feature, Geometry } from 'geojson';
import type { LoadedTile } from '../loaded-tile.js';
import type { Download } from '../network/network.js';
import type { Job } from '../scheduling/job.js';
import type { SourceHost } from './source-host.js';

/** How to ask a `Tiler` for a source's tiles. */
export interface SourceInfo {
  minzoom: number;
  maxzoom: number;
  tileSize: number;
  /** How a fractional zoom picks a level. */
  rounding: 'floor' | 'round';
  /** HTML, as the source gave it: not safe to show as it is. */
  attribution?: string;
  /** West, south, east and north, in degrees. */
  bounds?: readonly number[];
}

/** What a source makes of one tile. */
export interface TileContent {
  data: TileData;
  /** The memory that it holds. */
  byteLength: number;
  /** Called once, when the tile's features are first asked for. */
  openFeatures?: () => FeatureReader;
  /** The names of a vector tile's layers, drawn or not. */
  listLayers?: () => string[];
  /** Which of the loader's sets of layers it was laid out for. Pictures have none. */
  revision?: number;
  /** The version of the source's features that it was built from, where they can be edited. */
  version?: number;
  /** Whether a feature of such a source is in it. */
  holds?: (key: number) => boolean;
  /** When it goes stale, in milliseconds since 1970. */
  expires?: number;
  /** Kept so that the tile can be laid out again with no request. */
  download?: Download;
}

export interface Source {
  readonly info: SourceInfo;
  /** A GeoJSON source's features, by key. */
  readonly features?: readonly Feature<Geometry | null>[];
  /** Counts the updates of a source that can be edited. */
  readonly version?: number;
  /** Gives tiles the `edits` that bring them up to that version. */
  patch?(tiles: readonly LoadedTile[]): void;
  /** One try. A `TileError` with `retryAfter` is tried again, and one with the code `NOT_FOUND` shows an ancestor. */
  load(coords: TileCoords, job: Job, previous?: TileContent): Promise<TileContent>;
}

export type SourceType = (definition: SourceDefinition, host: SourceHost) => Source | Promise<Source>;

export function emptyTile(expires?: number): TileContent {
  return { data: { atlas: { glyphs: {} }, layers: {} }, byteLength: 0, expires };
}
