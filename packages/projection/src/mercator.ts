import { requireScale, requireZoom } from './arguments.js';

export const RADIANS = Math.PI / 180;

/** The width of the world at zoom 0, in pixels. */
export const WORLD_SIZE = 512;

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** 0 at 180° west and 1 at 180° east. Other longitudes lie in copies of the world. */
export function mercatorX(longitude: number): number {
  return (longitude + 180) / 360;
}

/** 0 at 85.05° north and 1 at 85.05° south. The poles lie well beyond those, and are finite. */
export function mercatorY(latitude: number): number {
  return 0.5 - Math.asinh(Math.tan(clamp(latitude, -90, 90) * RADIANS)) / (2 * Math.PI);
}

export function longitudeAt(x: number): number {
  return x * 360 - 180;
}

export function latitudeAt(y: number): number {
  return Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) / RADIANS;
}

/** The zoom at which tiles of `tileSize` pixels fill a world that is 2πk pixels wide. */
export function scaleToZoom(k: number, tileSize = 256): number {
  return Math.log2((2 * Math.PI * requireScale('scale', k)) / requireScale('tileSize', tileSize));
}

export function zoomToScale(zoom: number, tileSize = 256): number {
  return (requireScale('tileSize', tileSize) * 2 ** requireZoom('zoom', zoom)) / (2 * Math.PI);
}
