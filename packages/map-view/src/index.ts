export { MapView, type MapViewOptions } from './map-view.js';
export { MapViewError, type MapViewErrorCode } from './map-view-error.js';
export type { FeatureTarget, StyleEditor } from './style-editor.js';
export type { CameraChange } from './view/jump.js';
export type { MapEvents } from './view/map-events.js';
