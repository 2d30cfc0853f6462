export { Attribution } from './controls/attribution.js';
export type { CameraLimits } from './controls/limits.js';
export { MapControls, type ControlsOptions, type MoveOptions } from './controls/map-controls.js';
export type { CameraTarget } from './controls/journey.js';
