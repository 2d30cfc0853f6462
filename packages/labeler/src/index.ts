export * from './label.js';
export { LabelError, type LabelErrorCode } from './label-error.js';
export { LabelLayout, type LabelLayoutOptions, type TileLabels } from './label-layout.js';
export type { LabelTile, SymbolLayer } from './tile-style.js';
export { sizeAt, sizeZooms } from './label-size.js';
export * from './placement/index.js';
