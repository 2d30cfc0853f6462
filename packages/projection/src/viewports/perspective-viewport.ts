import { requireNumber, requirePadding, requirePoint, requirePosition, requireScale } from '../arguments.js';
import { Camera } from '../camera.js';
import { latitudeAt, longitudeAt, mercatorX, mercatorY, RADIANS, WORLD_SIZE } from '../mercator.js';
import type { Point, Vec2, Vec3 } from '../types.js';
import { lensOf, type Matrix, multiply, placement, viewOf } from './matrices.js';
import { centerOf, type ViewportOptions, zoomOf } from './options.js';

export interface PixelOptions {
  /** With `false`, y counts up from the bottom of the view, as in GL. */
  topLeft?: boolean;
}

export interface UnprojectOptions extends PixelOptions {
  /** The altitude at which to look, for a pixel without a depth. */
  targetZ?: number;
}

export interface DistanceScales {
  pixelsPerMeter: Vec3;
  metersPerPixel: Vec3;
}

/** Pixels by which a place on the very edge of the view may be computed to lie outside it. */
const EDGE_ERROR = 1e-5;

/**
 * A view that can be tilted and turned, and never changes.
 *
 * Positions are `[longitude, latitude, metres above sea level]`. Flat pixels count from the north-west corner of the
 * world at the view's zoom. The matrices take flat pixels for x and y, and metres for z.
 */
export class PerspectiveViewport {
  readonly width: number;
  readonly height: number;
  /** Undefined in a world that is not Mercator. */
  readonly longitude?: number;
  readonly latitude?: number;
  readonly zoom: number;
  readonly tileSize: number;
  readonly pitch: number;
  readonly bearing: number;
  readonly altitude: number;
  readonly mercator: boolean;

  readonly #center: Vec2;
  readonly #scale: number;
  readonly #flatCenter: Vec2;
  readonly #pixelsPerMeter: number;
  readonly #camera: Camera;

  constructor(options: ViewportOptions = {}) {
    this.width = requireNumber('width', options.width ?? 1, 0) || 1;
    this.height = requireNumber('height', options.height ?? 1, 0) || 1;
    this.tileSize = requireScale('tileSize', options.tileSize ?? WORLD_SIZE);
    this.pitch = requireNumber('pitch', options.pitch ?? 0, 0, 180);
    this.bearing = requireNumber('bearing', options.bearing ?? 0);
    this.altitude = requireScale('altitude', options.altitude ?? 1.5);
    this.mercator = options.mercator ?? true;
    [this.zoom, this.#scale] = zoomOf(options);
    this.#center = centerOf(options);
    if (this.mercator) [this.longitude, this.latitude] = this.#center;

    this.#flatCenter = this.projectFlat(this.#center);
    this.#camera = new Camera({
      width: this.width,
      height: this.height,
      centerX: mercatorX(this.longitude ?? 0),
      centerY: mercatorY(this.latitude ?? 0),
      zoom: this.mercator ? this.zoom + Math.log2(this.tileSize / WORLD_SIZE) : 0,
      bearing: this.bearing,
      pitch: this.pitch,
      roll: 0,
      fov: (2 * Math.atan(0.5 / this.altitude)) / RADIANS,
      padding: requirePadding(0),
    });
    this.#pixelsPerMeter = this.mercator ? this.#camera.pixelsPerMeter : this.#scale;

    // Callers take these out of the viewport, as in `const { project } = viewport`. They are left out of a spread.
    for (const name of ['project', 'unproject', 'projectFlat', 'unprojectFlat', 'contains'] as const) {
      Object.defineProperty(this, name, { value: this[name].bind(this) });
    }
    Object.freeze(this);
  }

  get center(): Vec2 {
    return [...this.#center];
  }

  get scale(): number {
    return this.#scale;
  }

  /** To the eye's space, in pixels. */
  get viewMatrix(): Float32Array {
    return this.#fromFlat(viewOf(this.#camera));
  }

  /** From the eye's space to clip space. */
  get projectionMatrix(): Float32Array {
    return Float32Array.from(lensOf(this.#camera));
  }

  /** To clip space. Flat pixels outgrow 32-bit floats at about zoom 12: beyond it, use `getMeterOffsetMatrix`. */
  get viewProjectionMatrix(): Float32Array {
    return this.#fromFlat(this.#camera.matrix);
  }

  /** To pixels from the view's top left, once divided by w. */
  get pixelProjectionMatrix(): Float32Array {
    const toPixels = placement([this.width / 2, -this.height / 2, 1], [this.width / 2, this.height / 2]);
    return this.#fromFlat(multiply(toPixels, this.#camera.matrix));
  }

  /** The pixel that shows a position. With an altitude it has a depth too, from -1 at the near plane to 1 at the far. */
  project(position: Point, { topLeft = true }: PixelOptions = {}): number[] {
    const { near, far } = this.#camera;
    const world = this.#toWorld(position);
    const [x, y] = this.#camera.toScreen(...world);
    const pixel = [x, topLeft ? y : this.height - y];
    if (position[2] === undefined) return pixel;
    return [...pixel, (far + near - (2 * far * near) / this.#camera.depth(...world)) / (far - near)];
  }

  /** The position that a pixel shows. With a depth, as `project` gives it, or a `targetZ`, it has an altitude too. */
  unproject(pixel: Point, { topLeft = true, targetZ }: UnprojectOptions = {}): number[] {
    const [px, given] = requirePoint('pixel', pixel);
    const py = topLeft ? given : this.height - given;
    if (pixel[2] === undefined) {
      const altitude = requireNumber('targetZ', targetZ ?? 0);
      const position = this.#fromWorld(this.#camera.toGround(px, py, altitude * this.#pixelsPerMeter));
      return targetZ === undefined ? position : [...position, altitude];
    }
    const { near, far, eye, distance } = this.#camera;
    const depth = (2 * far * near) / (far + near - requireNumber('pixel depth', pixel[2]) * (far - near));
    const world = this.#camera.ray(px, py).map((step, axis) => eye[axis] + (step * depth) / distance);
    return [...this.#fromWorld(world), world[2] / this.#pixelsPerMeter];
  }

  /** Whether a position is on screen, edges included. What lies behind the camera is not. */
  contains(position: Point): boolean {
    const world = this.#toWorld(position);
    const [x, y] = this.#camera.toScreen(...world);
    return this.#camera.depth(...world) > 0 && Math.min(x, y, this.width - x, this.height - y) >= -EDGE_ERROR;
  }

  /** To flat pixels, which know nothing of pitch, bearing or altitude. */
  projectFlat(position: Point): Vec2 {
    if (!this.mercator) return requirePoint('position', position).map((value) => value * this.#scale) as Vec2;
    const [longitude, latitude] = requirePosition('position', position);
    const size = this.tileSize * this.#scale;
    return [mercatorX(longitude) * size, mercatorY(latitude) * size];
  }

  unprojectFlat(pixel: Point): Vec2 {
    const [x, y] = requirePoint('pixel', pixel).map((value) => value / this.#scale);
    return this.mercator ? [longitudeAt(x / this.tileSize), latitudeAt(y / this.tileSize)] : [x, y];
  }

  /** For x, y and z at the centre. Mercator stretches with latitude, so they hold only nearby. */
  getDistanceScales(): DistanceScales {
    const scale = this.#pixelsPerMeter;
    return { pixelsPerMeter: [scale, scale, scale], metersPerPixel: [1 / scale, 1 / scale, 1 / scale] };
  }

  /** The position `[east, north, up]` metres from `origin`. It has an altitude if either has one. */
  addMetersToLngLat(origin: Point, meters: Point): number[] {
    const [east, north] = requirePoint('meters', meters);
    const [x, y] = this.projectFlat(origin);
    const [perEast, perNorth] = this.#meterAt(origin);
    const position = this.unprojectFlat([x + east * perEast, y + north * perNorth]);
    if (origin[2] === undefined && meters[2] === undefined) return position;
    return [...position, altitudeOf(origin) + altitudeOf(meters)];
  }

  /** How many degrees `[east, north]` metres are, from the centre. An altitude passes through. */
  metersToLngLatDelta(meters: Point): number[] {
    return this.addMetersToLngLat(this.#center, meters).map((value, axis) => value - (this.#center[axis] ?? 0));
  }

  lngLatDeltaToMeters(delta: Point): number[] {
    const position = requirePoint('delta', delta).map((value, axis) => value + this.#center[axis]);
    const world = this.#toWorld(position);
    const meter = this.#meterAt(this.#center);
    return [world[0] / meter[0], world[1] / meter[1], ...delta.slice(2, 3)];
  }

  /** From `[east, north, up]` metres about `origin` to clip space. It is made in doubles, so it is steady at any zoom. */
  getMeterOffsetMatrix(origin: Point = this.#center): Float32Array {
    return Float32Array.from(multiply(this.#camera.matrix, placement(this.#meterAt(origin), this.#toWorld(origin))));
  }

  /** A metre east, north and up, in the camera's world. A plain plane has no north: its offsets run along its axes. */
  #meterAt(origin: Point): Vec3 {
    const up = this.#pixelsPerMeter;
    if (this.latitude === undefined) return [up, up, up];
    const across = (up * Math.cos(this.latitude * RADIANS)) / Math.cos(origin[1] * RADIANS);
    return [across, -across, up];
  }

  #toWorld(position: Point): Vec3 {
    const [x, y] = this.projectFlat(position);
    return [x - this.#flatCenter[0], y - this.#flatCenter[1], altitudeOf(position) * this.#pixelsPerMeter];
  }

  #fromWorld([x, y]: Point): Vec2 {
    return this.unprojectFlat([x + this.#flatCenter[0], y + this.#flatCenter[1]]);
  }

  #fromFlat(matrix: Matrix): Float32Array {
    const [x, y] = this.#flatCenter;
    return Float32Array.from(multiply(matrix, placement([1, 1, this.#pixelsPerMeter], [-x, -y])));
  }
}

function altitudeOf(position: Point): number {
  return requireNumber('altitude', position[2] ?? 0);
}
