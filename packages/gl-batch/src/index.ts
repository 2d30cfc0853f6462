export {
  BatchPainter,
  initGLpaint,
  type BatchPainterOptions,
  type Framebuffer,
  type PainterParameters,
  type PaintParameters,
  type ViewParameters,
} from './batch-painter.js';
export { FeatureStates, type FeatureState } from './frame/feature-states.js';
export type { Drawing } from './frame/layer-stack.js';
export type { Tile, TileBox, TileEdits, Tileset } from './frame/tileset.js';
export type { ImageOptions, ImageStore } from './images/image-store.js';
export type { ImageInput } from './images/pixels.js';
export { LabelPlacement, type PlacedLabel } from './layers/symbol/label-placement.js';
export * from './serializer.js';
