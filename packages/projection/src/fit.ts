import { refuse, requirePadding, requirePosition, requireZoom } from './arguments.js';
import { type Camera, dot } from './camera.js';
import { clamp, latitudeAt, mercatorY, WORLD_SIZE } from './mercator.js';
import { ProjectionError } from './projection-error.js';
import type { Padding, Point, Vec2 } from './types.js';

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
export function fit(camera: Camera, bounds: readonly Point[], options: FitOptions): { center: Vec2; zoom: number } {
  const [west, south] = requirePosition('bounds', bounds?.[0]);
  const [east, north] = requirePosition('bounds', bounds[1]);
  if (south > north) refuse('bounds', '[[west, south], [east, north]]', bounds);
  const padding = requirePadding(options.padding ?? 0);
  const maxZoom = requireZoom('maxZoom', options.maxZoom ?? 24);

  // From here on, lengths are in worlds, from the middle of the bounds.
  const degreesWide = east - west + (west > east ? 360 : 0);
  const top = clamp(mercatorY(north), 0, 1);
  const bottom = clamp(mercatorY(south), 0, 1);
  const corners = [-1, 1].flatMap((x) => [-1, 1].map((y): Vec2 => [(x * degreesWide) / 720, (y * (bottom - top)) / 2]));
  const { axes, distance, focus } = camera;
  const [right, down, back] = axes;

  const between = (axis: number, size: number, start: keyof Padding, end: keyof Padding) => {
    const low = (camera.padding[start] + padding[start] - focus[axis]) / distance;
    const high = (size - camera.padding[end] - padding[end] - focus[axis]) / distance;
    if (high <= low)
      throw new ProjectionError('no-room', `dimensions and padding leave no room from ${start} to ${end}`);
    const offsets = (slope: number): number[] =>
      corners.map(([x, y]) => dot(axes[axis], x, y, 0) + slope * dot(back, x, y, 0));
    const first = Math.min(...offsets(low));
    const last = Math.max(...offsets(high));
    return { setback: (last - first) / (high - low), middle: (first + last) / 2, slope: (low + high) / 2 };
  };
  const across = between(0, camera.width, 'left', 'right');
  const along = between(1, camera.height, 'top', 'bottom');

  // Stepping back by `setback` keeps the bounds in the middle, and puts the eye at `start + setback × step`.
  const start = back.map((_, axis) => right[axis] * across.middle + down[axis] * along.middle);
  const step = back.map((_, axis) => back[axis] - right[axis] * across.slope - down[axis] * along.slope);
  if (Math.min(step[2], back[2]) < 1e-6)
    throw new ProjectionError('no-room', 'pitch leaves no ground to fit bounds on');
  const tightest = Math.max(across.setback, along.setback);
  const atMaxZoom = ((back[2] * distance) / (WORLD_SIZE * 2 ** maxZoom) - start[2]) / step[2];
  const eye = start.map((value, axis) => value + Math.max(tightest, atMaxZoom) * step[axis]);

  const toCenter = eye[2] / back[2];
  const longitude = west + degreesWide / 2 + 360 * (eye[0] - back[0] * toCenter);
  const y = (top + bottom) / 2 + eye[1] - back[1] * toCenter;
  return {
    center: [
      west > east && longitude > 180 ? longitude - 360 : longitude,
      y === mercatorY(south) ? south : latitudeAt(y),
    ],
    zoom: tightest > atMaxZoom ? Math.log2(distance / toCenter / WORLD_SIZE) : maxZoom,
  };
}
