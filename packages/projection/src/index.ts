export { Camera, type CameraOptions, HORIZON_PITCH } from './camera.js';
export { clippedStream } from './clipped-stream.js';
export { Extent } from './extent.js';
export type { FitOptions } from './fit.js';
export { latitudeAt, longitudeAt, mercatorX, mercatorY, scaleToZoom, zoomToScale } from './mercator.js';
export { MercatorProjection } from './mercator-projection.js';
export { Projection } from './projection.js';
export { ProjectionError, type ProjectionErrorCode } from './projection-error.js';
export { Transform } from './transform.js';
export type { GeoStream, Padding, Point, Vec2, Vec3 } from './types.js';
export { FlatViewport } from './viewports/flat-viewport.js';
export type { ViewportOptions } from './viewports/options.js';
export {
  type DistanceScales,
  PerspectiveViewport,
  type PixelOptions,
  type UnprojectOptions,
} from './viewports/perspective-viewport.js';
export { ViewportMercator, ViewportMercator as default } from './viewports/viewport-mercator.js';
