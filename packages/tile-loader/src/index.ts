export { LIMITS } from './limits.js';
export type { LoadedEdits, LoadedTile } from './loaded-tile.js';
export type { Download, NetworkOptions, Protocol, RequestChanges, ResourceKind } from './network/network.js';
export { tileUrl } from './network/template.js';
export { WorkerPool, type PoolOptions } from './pool/worker-pool.js';
export type { LoadedBox } from './pyramid/cover.js';
export { TilePyramid, type PyramidOptions } from './pyramid/tile-pyramid.js';
export type { WantedTile } from './pyramid/wanted-tiles.js';
export type { Job } from './scheduling/job.js';
export { TaskQueue, type ChunkedQueue, type ChunkedTask } from './scheduling/task-queue.js';
export type { FeatureId, FeatureUpdate } from './sources/geojson/feature-store.js';
export type { GeoJSONSource } from './sources/geojson/geojson-source.js';
export type { SourceHost } from './sources/source-host.js';
export type { Source, SourceInfo, SourceType, TileContent } from './sources/source.js';
export type { TileStore } from './sources/tile-store.js';
export { VectorSource } from './sources/vector/vector-source.js';
export { TileError, type TileErrorCode } from './tile-error.js';
export {
  TileLoader,
  init,
  type LoadOptions,
  type LoaderOptions,
  type TileRequest,
  type UploadContext,
} from './tile-loader.js';
export type { LayoutOptions } from './worker/session.js';
