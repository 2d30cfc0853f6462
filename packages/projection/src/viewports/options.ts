import { refuse, requireNumber, requirePoint, requirePosition, requireScale, requireZoom } from '../arguments.js';
import type { Point, Vec2 } from '../types.js';

export interface ViewportOptions {
  /** In pixels. 0 is taken as 1, so that a view can be made before its element has a size. */
  width?: number;
  height?: number;
  /** -122 unless given. */
  longitude?: number;
  /** 37 unless given. */
  latitude?: number;
  /** `[longitude, latitude]` in their place, or `[x, y]` in a world that is not Mercator. */
  center?: Point;
  /** 11 unless given, or 0 in a world that is not Mercator. */
  zoom?: number;
  /** 2^zoom, in its place. */
  scale?: number;
  /** The world's width in pixels at zoom 0: 512 unless given. */
  tileSize?: number;
  /** Degrees from straight down. */
  pitch?: number;
  /** The compass direction that is up, in degrees. */
  bearing?: number;
  /** From the camera to the centre, in heights of the view: 1.5 unless given. */
  altitude?: number;
  /** With `false`, positions are `[x, y]` on a plain plane, and one unit is `scale` pixels. */
  mercator?: boolean;
}

export function centerOf({ center, longitude, latitude, mercator = true }: ViewportOptions): Vec2 {
  if (longitude !== undefined || latitude !== undefined) {
    if (center) refuse('center', 'left out where longitude or latitude is given', center);
    if (!mercator) refuse('longitude and latitude', 'left out where mercator is false', [longitude, latitude]);
  }
  if (!mercator) return requirePoint('center', center ?? [0, 0]);
  if (center) return requirePosition('center', center);
  return [requireNumber('longitude', longitude ?? -122), requireNumber('latitude', latitude ?? 37, -90, 90)];
}

export function zoomOf({ zoom, scale, mercator = true }: ViewportOptions): [zoom: number, scale: number] {
  if (scale === undefined) {
    const level = requireZoom('zoom', zoom ?? (mercator ? 11 : 0));
    return [level, 2 ** level];
  }
  if (zoom !== undefined) refuse('scale', 'left out where zoom is given', scale);
  const factor = requireScale('scale', scale);
  return [Math.log2(factor), factor];
}
