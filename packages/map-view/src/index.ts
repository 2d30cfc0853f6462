export type { FeatureUpdate, LoadedTile } from '@tilewright/tile-loader';
export { MapView, type MapViewOptions } from './map-view.js';
export { MapViewError, type MapViewErrorCode } from './map-view-error.js';
export type { QueryOptions, Snap, SnapOptions, SourceQueryOptions } from './picking/picker.js';
export type { Pixel, PixelOrBox } from './picking/probe.js';
export type { FoundFeature, RenderedFeature } from './picking/results.js';
export type { FeatureTarget, StyleEditor } from './style-editor.js';
export type { CameraChange } from './view/jump.js';
export type { MapEvents } from './view/map-events.js';
