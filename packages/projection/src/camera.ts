import { clamp, latitudeAt, RADIANS, WORLD_SIZE } from './mercator.js';
import type { Padding, Vec2, Vec3 } from './types.js';

/** The vertical field of view, in degrees, that puts the camera 1.5 view heights from the centre. */
export const DEFAULT_FOV = 36.86989764584402;

/** Degrees from straight down at which the ground is taken to end. */
export const HORIZON_PITCH = 89.25;

/** Metres round the sphere of the Earth's mean radius. */
const MEAN_CIRCUMFERENCE = 2 * Math.PI * 6371008.8;

/** How far a ray that misses the ground is followed, in multiples of the camera's distance. */
const SKY_REACH = 1e6;

export type CameraOptions = Pick<
  Camera,
  'width' | 'height' | 'centerX' | 'centerY' | 'zoom' | 'bearing' | 'pitch' | 'roll' | 'fov' | 'padding'
>;

/** The pixel at which the centre of the map shows: the middle of what padding leaves. */
export function focusOf({ width, height, padding }: CameraOptions): Vec2 {
  return [
    clamp((width + padding.left - padding.right) / 2, 0, width),
    clamp((height + padding.top - padding.bottom) / 2, 0, height),
  ];
}

function dot(axis: Readonly<Vec3>, x: number, y: number, z: number): number {
  return axis[0] * x + axis[1] * y + axis[2] * z;
}

/**
 * One view of the map, which never changes. It sees what MapLibre's camera sees.
 *
 * Its world is measured in pixels from the centre of the map: x east, y south, z up.
 * Those numbers stay small at any zoom, so they survive the trip to 32-bit floats.
 *
 *       eye
 *        |\
 *        | \  distance
 *  pitch |_/\
 *        |   \
 *     ---+----o------ ground
 *           centre
 */
export class Camera {
  declare readonly width: number;
  declare readonly height: number;
  /** Mercator, from 0 to 1 across the world. It lies beyond that in a copy of the world. */
  declare readonly centerX: number;
  /** Mercator, from 0 in the north to 1 in the south. */
  declare readonly centerY: number;
  declare readonly zoom: number;
  declare readonly bearing: number;
  declare readonly pitch: number;
  declare readonly roll: number;
  declare readonly fov: number;
  declare readonly padding: Readonly<Padding>;

  /** The width of the world, in pixels. */
  declare readonly worldSize: number;
  /** From the eye to the centre, in pixels. */
  declare readonly distance: number;
  /** At the centre. */
  declare readonly pixelsPerMeter: number;
  /** The pixel at which the centre shows. */
  declare readonly focus: Readonly<Vec2>;
  /** Unit vectors in the world: to the screen's right, to its bottom, and from the centre to the eye. */
  declare readonly axes: readonly [right: Readonly<Vec3>, down: Readonly<Vec3>, back: Readonly<Vec3>];
  /** Where the camera is in the world. */
  declare readonly eye: Readonly<Vec3>;
  /** The field of view, in degrees, across the horizon. It differs from `fov` in a rolled view. */
  declare readonly uprightFov: number;
  /** The least depth that is drawn, in pixels. */
  declare readonly near: number;

  #matrix?: Float64Array;

  constructor(options: CameraOptions) {
    Object.assign(this, options);
    const height = this.height || 1;
    const [sinB, cosB] = sinCos(this.bearing);
    const [sinP, cosP] = sinCos(this.pitch);
    const [sinR, cosR] = sinCos(this.roll);
    this.worldSize = WORLD_SIZE * 2 ** this.zoom;
    this.pixelsPerMeter = this.worldSize / MEAN_CIRCUMFERENCE / Math.cos(latitudeAt(this.centerY) * RADIANS);
    this.uprightFov = this.fov * (Math.abs(cosR) + (Math.abs(sinR) * this.width) / height);
    this.distance = height / 2 / Math.tan((this.fov / 2) * RADIANS);
    this.focus = focusOf(this);
    this.axes = [
      [cosR * cosB - sinR * cosP * sinB, cosR * sinB + sinR * cosP * cosB, -sinR * sinP],
      [-sinR * cosB - cosR * cosP * sinB, cosR * cosP * cosB - sinR * sinB, -cosR * sinP],
      [-sinP * sinB, sinP * cosB, cosP],
    ];
    this.eye = [-sinP * sinB * this.distance, sinP * cosB * this.distance, cosP * this.distance];
    this.near = height / 50;
    Object.freeze(this);
  }

  /** From the world to clip space, column-major. Clip w is the depth in pixels. Do not write to it. */
  get matrix(): Float64Array {
    if (this.#matrix) return this.#matrix;
    const { distance, near, far, focus } = this;
    const [right, down, back] = this.axes;
    const matrix = new Float64Array(16);
    for (let column = 0; column < 4; column++) {
      const w = column < 3 ? -back[column] : distance;
      matrix[4 * column] = (2 * (distance * (right[column] ?? 0) + focus[0] * w)) / (this.width || 1) - w;
      matrix[4 * column + 1] = w - (2 * (distance * (down[column] ?? 0) + focus[1] * w)) / (this.height || 1);
      matrix[4 * column + 2] = ((far + near) * w - (column < 3 ? 0 : 2 * far * near)) / (far - near);
      matrix[4 * column + 3] = w;
    }
    return (this.#matrix = matrix);
  }

  /** How far in front of the eye a point of the world is, in pixels. It is negative behind the eye. */
  depth(x: number, y: number, z = 0): number {
    return this.distance - dot(this.axes[2], x, y, z);
  }

  /** The pixel, from the view's top left, that shows a point of the world. It means nothing where `depth` is negative. */
  toScreen(x: number, y: number, z = 0): Vec2 {
    const { axes, focus } = this;
    const magnification = this.distance / this.depth(x, y, z);
    return [focus[0] + dot(axes[0], x, y, z) * magnification, focus[1] + dot(axes[1], x, y, z) * magnification];
  }

  /** The direction in the world in which a pixel looks, scaled to gain `distance` in depth. */
  ray(px: number, py: number): Vec3 {
    const { eye } = this;
    const [right, down] = this.axes;
    const x = px - this.focus[0];
    const y = py - this.focus[1];
    return [
      right[0] * x + down[0] * y - eye[0],
      right[1] * x + down[1] * y - eye[1],
      right[2] * x + down[2] * y - eye[2],
    ];
  }

  /** The point at height `z` that a pixel shows. A pixel of the sky gives a very distant point in its direction. */
  toGround(px: number, py: number, z = 0): Vec2 {
    const { eye } = this;
    const ray = this.ray(px, py);
    const meeting = (z - eye[2]) / ray[2];
    const reach = meeting >= 0 && meeting < SKY_REACH ? meeting : SKY_REACH;
    return [eye[0] + ray[0] * reach, eye[1] + ray[1] * reach];
  }

  /** The greatest depth that is drawn: the ground at the top of the view, or just short of the horizon if that is sooner. */
  get far(): number {
    const { distance, pitch } = this;
    const [sinTilt, cosTilt] = sinCos(Math.min(pitch, HORIZON_PITCH));
    // There is always room for 100 metres below the eye, even where that is underground.
    const underground = Math.max(0, 100 * this.pixelsPerMeter - this.eye[2]);
    const floorDepth = distance + underground / cosTilt;

    const shift = this.focus[1] - this.height / 2;
    const toTop = this.uprightFov * RADIANS * (0.5 + shift / (this.height || 1));
    const slope = Math.min(0.85 * Math.tan((90 - pitch) * RADIANS), Math.tan((HORIZON_PITCH - pitch) * RADIANS));
    const least = (90 - HORIZON_PITCH) * RADIANS;
    const toHorizon = Math.atan(slope) > least ? Math.atan(slope) * (1 + shift / (slope * distance)) : least;

    return 1.01 * floorDepth * (1 + sinTilt * Math.min(groundRun(pitch, toTop), groundRun(pitch, toHorizon)));
  }
}

/** From the centre to the ground that lies `angle` radians above it, over the eye's distance: the law of sines. */
function groundRun(pitch: number, angle: number): number {
  return Math.sin(angle) / Math.sin(clamp((90 - pitch) * RADIANS - angle, 0.01, Math.PI - 0.01));
}

export function sinCos(degrees: number): Vec2 {
  return [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
}
