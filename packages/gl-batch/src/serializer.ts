export { BatchError, type BatchErrorCode } from './batch-error.js';
export type { GeoJSONLayer, GeoJSONTile } from './serializer/geojson-feature.js';
export type { SerializerOptions } from './serializer/layer-serializer.js';
export { packTile } from './serializer/pack.js';
export { groupRings, signedArea } from './serializer/polygons.js';
export { Serializer, initSerializer, type FeatureReader } from './serializer/serializer.js';
export type {
  ElevationData,
  LayerBuffers,
  Mesh,
  PaintTable,
  Pixels,
  RasterData,
  SerializedLayer,
  TileAtlas,
  TileData,
} from './serializer/tile-data.js';
export {
  EXTENT,
  TILE_SIZE,
  toTileUnit,
  type Path,
  type TileCoords,
  type TileFeature,
} from './serializer/tile-feature.js';
export { geometryInDegrees } from './serializer/tile-geometry.js';
export { VERSION } from './version.js';
