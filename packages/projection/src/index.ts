export { Camera, type CameraOptions, HORIZON_PITCH } from './camera.js';
export { Extent } from './extent.js';
export type { FitOptions } from './fit.js';
export { latitudeAt, longitudeAt, mercatorX, mercatorY, scaleToZoom, zoomToScale } from './mercator.js';
export { Projection } from './projection.js';
export { ProjectionError, type ProjectionErrorCode } from './projection-error.js';
export { Transform } from './transform.js';
export type { GeoStream, Padding, Point, Vec2, Vec3 } from './types.js';
