import { mercatorX, mercatorY, type Camera, type Point } from '@tilewright/projection';
import { MapViewError } from '../map-view-error.js';

/** Where gestures and animated moves may take the camera. `jumpTo` is not held to them. */
export interface CameraLimits {
  /** The default is -2. */
  minZoom?: number;
  /** The default is 24. */
  maxZoom?: number;
  /** The default is 0. */
  minPitch?: number;
  /** The default is 60. */
  maxPitch?: number;
  /** `[[west, south], [east, north]]`. An upright view stays inside, and one that is larger is centred on them. */
  bounds?: readonly Point[];
}

/** The part of a camera that controls change. */
export type Pose = Pick<Camera, 'centerX' | 'centerY' | 'zoom' | 'bearing' | 'pitch'>;

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** The value that lies a whole number of periods from `value`, and nearest to `goal`. */
export function nearestCopy(value: number, goal: number, period: number): number {
  return value + period * Math.round((goal - value) / period);
}

function requireRange(name: string, min: number, max: number, lowest: number, highest: number): [number, number] {
  if ([min, max].every(Number.isFinite) && lowest <= min && min <= max && max <= highest) return [min, max];
  const message = `"min${name}" and "max${name}" must ascend within ${lowest} to ${highest}, not ${min} and ${max}`;
  throw new MapViewError('INVALID_ARGUMENT', message);
}

/** The middle and the size of bounds, in Mercator. */
function toBox(bounds: readonly Point[]): [x: number, y: number, width: number, height: number] {
  const [west, south, east, north] = [bounds?.[0]?.[0], bounds?.[0]?.[1], bounds?.[1]?.[0], bounds?.[1]?.[1]];
  if (![west, south, east, north].every(Number.isFinite) || south > north) {
    const message = `"bounds" must be [[west, south], [east, north]], not ${JSON.stringify(bounds)}`;
    throw new MapViewError('INVALID_ARGUMENT', message);
  }
  const [left, right] = [west, east < west ? east + 360 : east].map((longitude) => mercatorX(longitude));
  const [top, bottom] = [north, south].map((latitude) => clamp(mercatorY(clamp(latitude, -89, 89)), 0, 1));
  return [(left + right) / 2, (top + bottom) / 2, right - left, bottom - top];
}

export class Limits {
  readonly #zoom: [number, number];
  readonly #pitch: [number, number];
  readonly #box?: ReturnType<typeof toBox>;

  constructor({ minZoom = -2, maxZoom = 24, minPitch = 0, maxPitch = 60, bounds }: CameraLimits) {
    this.#zoom = requireRange('Zoom', minZoom, maxZoom, -2, 24);
    this.#pitch = requireRange('Pitch', minPitch, maxPitch, 0, 180);
    if (bounds !== undefined) this.#box = toBox(bounds);
  }

  zoom(zoom: number, { height, padding, worldSize, zoom: now }: Camera): number {
    // The map itself never lets the world be lower than the view.
    const fillingZoom = now + Math.log2(Math.max(1, height - padding.top - padding.bottom) / worldSize);
    return Math.max(clamp(zoom, ...this.#zoom), fillingZoom);
  }

  pitch(pitch: number): number {
    return clamp(pitch, ...this.#pitch);
  }

  /** The allowed pose that is nearest to the given one, in a view of this camera's size. */
  apply(pose: Pose, camera: Camera): Pose {
    const zoom = this.zoom(pose.zoom, camera);
    const allowed = { ...pose, zoom, pitch: this.pitch(pose.pitch) };
    if (!this.#box) return allowed;
    const { width, height, padding } = camera;
    const worldSize = camera.worldSize * 2 ** (zoom - camera.zoom);
    const keep = (center: number, middle: number, size: number, pixels: number): number => {
      const slack = Math.max(0, size - pixels / worldSize) / 2;
      return clamp(center, middle - slack, middle + slack);
    };
    const [x, y, boxWidth, boxHeight] = this.#box;
    // Bounds as wide as the world are left at their edge, not for their next copy.
    const middleX = nearestCopy(x, camera.centerX, 1);
    allowed.centerX = keep(pose.centerX, middleX, boxWidth, width - padding.left - padding.right);
    allowed.centerY = keep(pose.centerY, y, boxHeight, height - padding.top - padding.bottom);
    return allowed;
  }
}
