import { refuse, requireNumber, requirePadding, requirePosition, requireZoom } from './arguments.js';
import type { Camera } from './camera.js';
import { clamp, latitudeAt, mercatorY, WORLD_SIZE } from './mercator.js';
import type { Padding, Point, Vec2, Vec3 } from './types.js';

export interface FitOptions {
  /** Pixels to keep free round the bounds, on top of the projection's own padding. */
  padding?: number | Partial<Padding>;
  /** 24 unless given. */
  maxZoom?: number;
}

/**
 * The closest view, at the camera's angles, that shows all of `[[west, south], [east, north]]`.
 *
 * Each edge of the screen is a plane through the eye. Pushing two opposite planes against the bounds
 * tells how far back the eye must stand, so a tilted view is solved without a search.
 */
export function fit(camera: Camera, bounds: readonly Point[], options: FitOptions): [center: Vec2, zoom: number] {
  const [west, south] = requirePosition('bounds', bounds?.[0]);
  const [east, north] = requirePosition('bounds', bounds[1]);
  requireNumber('bounds height', north - south, 0);
  const padding = requirePadding(options.padding ?? 0);
  const maxZoom = requireZoom('maxZoom', options.maxZoom ?? 24);

  // From here on, lengths are in worlds, from the middle of the bounds.
  const width = (east - west) / 360 + (west > east ? 1 : 0);
  const top = clamp(mercatorY(north), 0, 1);
  const height = clamp(mercatorY(south), 0, 1) - top;
  const { axes, distance, focus } = camera;
  const [right, down, back] = axes;

  /** For two opposite edges: how far back the eye must stand, where between them, and how that drifts as it steps back. */
  const between = (axis: number, size: number, start: keyof Padding, end: keyof Padding): Vec3 => {
    const low = (camera.padding[start] + padding[start] - focus[axis]) / distance;
    const high = (size - camera.padding[end] - padding[end] - focus[axis]) / distance;
    if (high <= low) refuse('padding', 'less than the dimensions', Object.values(padding));
    const reach = (slope: number): number =>
      (Math.abs(axes[axis][0] + slope * back[0]) * width + Math.abs(axes[axis][1] + slope * back[1]) * height) / 2;
    return [(reach(high) + reach(low)) / (high - low), (reach(high) - reach(low)) / 2, (high + low) / 2];
  };
  const [setbackX, middleX, driftX] = between(0, camera.width, 'left', 'right');
  const [setbackY, middleY, driftY] = between(1, camera.height, 'top', 'bottom');

  /** A coordinate of the eye, as it steps back and keeps the bounds in the middle. */
  const eye = (axis: number, setback: number): number =>
    right[axis] * (middleX - driftX * setback) + down[axis] * (middleY - driftY * setback) + back[axis] * setback;
  const climb = eye(2, 1) - eye(2, 0);
  if (Math.min(climb, back[2]) < 1e-6) refuse('pitch', 'below the horizon', camera.pitch);
  const atMaxZoom = ((back[2] * distance) / (WORLD_SIZE * 2 ** maxZoom) - eye(2, 0)) / climb;
  const setback = Math.max(setbackX, setbackY, atMaxZoom);

  const toCenter = eye(2, setback) / back[2];
  const longitude = west + 360 * (width / 2 + eye(0, setback) - back[0] * toCenter);
  const latitude = latitudeAt(top + height / 2 + eye(1, setback) - back[1] * toCenter);
  return [
    [west > east && longitude > 180 ? longitude - 360 : longitude, latitude],
    setback > atMaxZoom ? Math.log2(distance / toCenter / WORLD_SIZE) : maxZoom,
  ];
}
