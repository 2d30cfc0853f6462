import { mercatorX, mercatorY, type Camera, type Point } from '@tilewright/projection';
import { MapViewError } from '../map-view-error.js';
import { clamp, nearestCopy, type Pose } from './limits.js';

/** Where an animated move ends. What is left out stays. */
export interface CameraTarget {
  center?: Point;
  zoom?: number;
  bearing?: number;
  pitch?: number;
}

/** A way between two poses. */
export interface Journey {
  /** How long it seems, in views. */
  length: number;
  at(share: number): Pose;
}

/** How readily a flight climbs: the value that people preferred in van Wijk and Nuij's study. */
const RHO = 1.42;

/** The target as a pose, the short way round the world and the compass. */
export function poseOf(target: CameraTarget, from: Camera): Pose {
  const { center, zoom = from.zoom, bearing = from.bearing, pitch = from.pitch } = target ?? {};
  for (const [name, value] of Object.entries({ zoom, bearing, pitch })) {
    if (!Number.isFinite(value)) throw new MapViewError('INVALID_ARGUMENT', `"${name}" must be a number, not ${value}`);
  }
  if (center !== undefined && !(Number.isFinite(center?.[0]) && Math.abs(center[1]) <= 90)) {
    throw new MapViewError('INVALID_ARGUMENT', `"center" must be [longitude, latitude], not ${JSON.stringify(center)}`);
  }
  return {
    centerX: center ? nearestCopy(mercatorX(center[0]), from.centerX, 1) : from.centerX,
    centerY: center ? clamp(mercatorY(center[1]), 0, 1) : from.centerY,
    ...{ zoom, pitch, bearing: nearestCopy(bearing, from.bearing, 360) },
  };
}

function between(from: Pose, to: Pose, share: number, groundShare: number, zoom?: number): Pose {
  const mix = (name: keyof Pose, part: number): number => from[name] + (to[name] - from[name]) * part;
  return {
    centerX: mix('centerX', groundShare),
    centerY: mix('centerY', groundShare),
    zoom: zoom ?? mix('zoom', share),
    bearing: mix('bearing', share),
    pitch: mix('pitch', share),
  };
}

/** Zooms evenly, and covers ground in step with the view's width, so that one point stays still on the screen. */
export function directJourney(from: Pose, to: Pose): Journey {
  const levels = to.zoom - from.zoom;
  const groundAt = (share: number): number =>
    Math.abs(levels) < 1e-6 ? share : (1 - 2 ** (-levels * share)) / (1 - 2 ** -levels);
  return { length: (Math.abs(levels) * Math.LN2) / RHO, at: (share) => between(from, to, share, groundAt(share)) };
}

/** Climbs, crosses and descends: van Wijk and Nuij, "Smooth and efficient zooming and panning" (2003), equation 9. */
export function flight(from: Camera, to: Pose): Journey {
  // Lengths are in widths of the first view.
  const view = Math.max(from.width, from.height, 1) / from.worldSize;
  const distance = Math.hypot(to.centerX - from.centerX, to.centerY - from.centerY) / view;
  if (distance < 1e-4) return directJourney(from, to);
  const lastWidth = 2 ** (from.zoom - to.zoom);
  const reach = RHO ** 2 * distance;
  const first = -Math.asinh((lastWidth ** 2 - 1 + reach ** 2) / (2 * reach));
  const last = -Math.asinh((lastWidth ** 2 - 1 - reach ** 2) / (2 * reach * lastWidth));
  return {
    length: (last - first) / RHO,
    at(share) {
      const turned = (last - first) * share;
      const widthShare = Math.cosh(first) / Math.cosh(first + turned);
      // The paper's cosh · tanh − sinh, in a form that does not cancel on a long flight.
      const groundShare = Math.sinh(turned) / Math.cosh(first + turned) / reach;
      return between(from, to, share, groundShare, from.zoom - Math.log2(widthShare));
    },
  };
}
