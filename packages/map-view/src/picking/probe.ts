import type { Camera, Projection } from '@tilewright/projection';
import { MapViewError } from '../map-view-error.js';
import { boundsOf, clip, type Bounds, type Spot } from './plane.js';

/** In the pixels of `projection.project`. */
export type Pixel = readonly number[] | { readonly x: number; readonly y: number };

/** A pixel, or two opposite corners of a box. */
export type PixelOrBox = Pixel | readonly Pixel[];

function readPixel(pixel: unknown, [left, top]: Spot): Spot {
  const { 0: first, 1: second, x = first, y = second } = Object(pixel) as Record<string, number>;
  if (Number.isFinite(x) && Number.isFinite(y)) return [x - left, y - top];
  throw new MapViewError('INVALID_ARGUMENT', `a pixel must be two numbers, not [${x}, ${y}]`);
}

/** The part of the view that a query asks about. On the ground, lengths are pixels of the camera's world. */
export class Probe {
  readonly camera: Camera;
  /** From the view's top left. */
  readonly box: Bounds;
  /** One spot, or four corners. */
  readonly onScreen: readonly Spot[];
  /** What it sees of the ground. That is nothing where it looks at the sky. */
  readonly onGround: readonly Spot[];
  /** Holds `onGround`, and reaches far away where the probe sees the sky. */
  readonly bounds: Bounds;
  /** No pixel on screen near the probe is longer than this on the ground. */
  readonly stretch: number;

  /** The default is the whole view. */
  constructor(projection: Projection, where?: PixelOrBox) {
    const camera = (this.camera = projection.camera());
    const dimensions = projection.dimensions();
    const given = where ?? dimensions;
    const corners: unknown[] = Array.isArray(given) && typeof given[0] === 'object' ? given : [given];
    const [left, top, right, bottom] = (this.box = boundsOf(corners.map((each) => readPixel(each, dimensions[0]))));
    // prettier-ignore
    this.onScreen = left === right && top === bottom ? [[left, top]] : [[left, top], [right, top], [right, bottom], [left, bottom]];

    const toGround = ([x, y]: Spot): Spot => camera.toGround(x, y);
    this.onGround = clip(this.onScreen, ([x, y]) => -camera.ray(x, y)[2] - camera.eye[2] / 1e4).map(toGround);
    const seen = [...this.onScreen.map(toGround), ...this.onGround];
    this.bounds = boundsOf(seen);
    const depth = Math.max(camera.distance, ...seen.map(([x, y]) => camera.depth(x, y)));
    this.stretch = camera.pitch ? (2 * depth ** 2) / Math.abs(camera.distance * camera.eye[2]) : 1;
  }

  /** How far a spot of the world is from the eye, along the line of sight. */
  readonly depth = ([x, y, z]: Spot): number => this.camera.depth(x, y, z);

  readonly toScreen = ([x, y, z]: Spot): Spot => this.camera.toScreen(x, y, z);

  /** What lies in front of the eye, of a ring, a segment or a single spot of the world. */
  inFront(ring: readonly Spot[]): Spot[] {
    return clip(ring, (spot) => this.depth(spot) - this.camera.near);
  }
}
