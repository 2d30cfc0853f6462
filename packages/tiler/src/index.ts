export type { Area } from './area/edges.js';
export { tilesCovering } from './area/tiles-covering.js';
export { type GridFeature, type Tile, type TileCoord, tileExtent } from './grid.js';
export { MAX_TILES } from './limits.js';
export { type LayoutTile, type LayoutTiles, tile, type TileLayout } from './tile-layout.js';
export { Tiler, type TileResult } from './tiler.js';
export { TilerError, type TilerErrorCode } from './tiler-error.js';
export type { Rounding } from './view/cover.js';
