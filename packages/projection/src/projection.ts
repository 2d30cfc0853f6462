import {
  requireBox,
  requireNumber,
  requirePadding,
  requirePoint,
  requirePosition,
  requirePositive,
  requireZoom,
} from './arguments.js';
import { Camera, DEFAULT_FOV, focusOf, sinCos } from './camera.js';
import { fit, type FitOptions } from './fit.js';
import { geoStream, type GeoStream, toWorld } from './geo-stream.js';
import { latitudeAt, longitudeAt, mercatorX, mercatorY, scaleToZoom, WORLD_SIZE, zoomToScale } from './mercator.js';
import { Transform } from './transform.js';
import type { Padding, Point, Vec2 } from './types.js';

type Angle = 'bearing' | 'pitch' | 'roll' | 'fov';

/**
 * A Web Mercator view that can move, turn and tilt.
 *
 * It can be placed in d3's terms (`translate` and `scale`) or in a map's (`center` and `zoom`).
 * Both are stored, and one is derived when the other is set, so a value always reads back as it was given.
 */
export class Projection {
  #translate!: Vec2;
  #scale!: number;
  #center!: Vec2;
  /** `#center` in Mercator, where it keeps its precision far beyond the poles. */
  #mercator!: Vec2;
  #zoom!: number;
  /** Whether the view was last placed by its centre, which a change of size then keeps. */
  #centered = false;
  #dimensions: [Vec2, Vec2] = [
    [0, 0],
    [0, 0],
  ];
  #angles: Record<Angle, number> = { bearing: 0, pitch: 0, roll: 0, fov: DEFAULT_FOV };
  #padding = Object.freeze(requirePadding(0));
  #camera?: Camera;

  /** Longitude 0, latitude 0 shows at pixel `[x, y]`, and the world is 2πk pixels wide. */
  constructor(x = 0, y = 0, k = 256 / Math.PI) {
    this.transform({ x, y, k });
  }

  /** The pixel that shows `[longitude, latitude]`. */
  project(lngLat: Point): Vec2 {
    const camera = this.camera();
    const [left, top] = this.#dimensions[0];
    const [longitude, latitude] = requirePosition('position', lngLat);
    const [x, y] = toWorld(camera, longitude, latitude);
    const [px, py] = camera.toScreen(x, y);
    return [left + px, top + py];
  }

  /** The `[longitude, latitude]` that a pixel shows. */
  invert(pixel: Point): Vec2 {
    const camera = this.camera();
    const [left, top] = this.#dimensions[0];
    const [px, py] = requirePoint('pixel', pixel);
    const [x, y] = camera.toGround(px - left, py - top);
    return [longitudeAt(camera.centerX + x / camera.worldSize), latitudeAt(camera.centerY + y / camera.worldSize)];
  }

  /** The view as it is now. It is the same object until the projection changes. */
  camera(): Camera {
    if (this.#camera) return this.#camera;
    const [width, height] = this.#size();
    const [centerX, centerY] = this.#mercator;
    const { bearing, pitch, roll, fov } = this.#angles;
    const view = {
      width,
      height,
      centerX,
      centerY,
      zoom: this.#zoom,
      bearing,
      pitch,
      roll,
      fov,
      padding: this.#padding,
    };
    return (this.#camera = new Camera(view));
  }

  /** The pixel of longitude 0, latitude 0, before any tilt. */
  translate(): Vec2;
  translate(pixel: Point): this;
  translate(pixel?: Point): Vec2 | this {
    if (pixel === undefined) return [...this.#translate];
    const [x, y] = requirePoint('translate', pixel);
    return this.transform({ x, y, k: this.#scale });
  }

  /** Pixels for each radian of longitude. Setting it keeps `translate`. */
  scale(): number;
  scale(k: number): this;
  scale(k?: number): number | this {
    if (k === undefined) return this.#scale;
    return this.transform({ x: this.#translate[0], y: this.#translate[1], k });
  }

  /** `translate` and `scale` together, as d3-zoom has them. */
  transform(): Transform;
  transform(transform: { x: number; y: number; k: number }): this;
  transform(transform?: { x: number; y: number; k: number }): Transform | this {
    if (transform === undefined) return new Transform(...this.#translate, this.#scale);
    const x = requireNumber('translate x', transform?.x);
    const y = requireNumber('translate y', transform.y);
    const k = requirePositive('scale k', transform.k);
    if (k !== this.#scale) this.#zoom = requireZoom('the zoom of scale k', scaleToZoom(k, WORLD_SIZE));
    else if (x === this.#translate[0] && y === this.#translate[1]) return this;
    this.#translate = [x, y];
    this.#scale = k;
    this.#centered = false;
    return this.#keepTranslate();
  }

  /** The view's corners in pixels, `[[left, top], [right, bottom]]`. Setting them keeps `translate` or `center`, whichever placed the view. */
  dimensions(): [Vec2, Vec2];
  dimensions(corners: readonly Point[]): this;
  dimensions(corners?: readonly Point[]): [Vec2, Vec2] | this {
    const [min, max] = this.#dimensions;
    if (corners === undefined) return [[...min], [...max]];
    const box = requireBox('dimensions', corners);
    if (isSame(box[0], min) && isSame(box[1], max)) return this;
    this.#dimensions = box;
    return this.#centered ? this.#keepCenter() : this.#keepTranslate();
  }

  /** The place in the middle of what padding leaves of the view. */
  center(): Vec2;
  center(lngLat: Point): this;
  center(lngLat?: Point): Vec2 | this {
    if (lngLat === undefined) return [...this.#center];
    const center = requirePosition('center', lngLat);
    this.#centered = true;
    if (isSame(center, this.#center)) return this;
    this.#center = center;
    this.#mercator = [mercatorX(center[0]), mercatorY(center[1])];
    return this.#keepCenter();
  }

  /** The world is 512 × 2^zoom pixels wide. Setting it keeps `center`. */
  zoom(): number;
  zoom(zoom: number): this;
  zoom(zoom?: number): number | this {
    if (zoom === undefined) return this.#zoom;
    zoom = requireZoom('zoom', zoom);
    this.#centered = true;
    if (zoom === this.#zoom) return this;
    this.#zoom = zoom;
    this.#scale = zoomToScale(zoom, WORLD_SIZE);
    return this.#keepCenter();
  }

  /** The compass direction that is up, in degrees clockwise from north. */
  bearing(): number;
  bearing(degrees: number): this;
  bearing(degrees?: number): number | this {
    return this.#angle('bearing', degrees);
  }

  /** Degrees from straight down: 90 looks along the ground, and 180 straight up. */
  pitch(): number;
  pitch(degrees: number): this;
  pitch(degrees?: number): number | this {
    return this.#angle('pitch', degrees, 0, 180);
  }

  /** Degrees that the camera is turned clockwise about its line of sight. */
  roll(): number;
  roll(degrees: number): this;
  roll(degrees?: number): number | this {
    return this.#angle('roll', degrees);
  }

  /** The vertical field of view, in degrees. */
  fov(): number;
  fov(degrees: number): this;
  fov(degrees?: number): number | this {
    return this.#angle('fov', degrees, 0.1, 150);
  }

  /** Pixels along the edges that something else covers. The centre and the vanishing point move away from them. */
  padding(): Padding;
  padding(pixels: number | Partial<Padding>): this;
  padding(pixels?: number | Partial<Padding>): Padding | this {
    if (pixels === undefined) return { ...this.#padding };
    const padding = requirePadding(pixels);
    if (isSame(Object.values(padding), Object.values(this.#padding))) return this;
    this.#padding = Object.freeze(padding);
    return this.#pivot();
  }

  /** Moves and zooms to show `[[west, south], [east, north]]`, at the present angles. A west beyond east crosses the antimeridian. */
  fitBounds(bounds: readonly Point[], options: FitOptions = {}): this {
    const { center, zoom } = fit(this.camera(), bounds, options);
    return this.zoom(zoom).center(center);
  }

  /** For d3-geo, as in `geoPath({ stream: projection.getStream() })`. It follows later changes to the projection. */
  getStream(): (output: GeoStream) => GeoStream {
    return (output) => geoStream(output, () => [this.camera(), this.#dimensions[0]]);
  }

  #angle(name: Angle, degrees: number | undefined, min?: number, max?: number): number | this {
    if (degrees === undefined) return this.#angles[name];
    degrees = requireNumber(name, degrees, min, max);
    if (degrees === this.#angles[name]) return this;
    this.#angles[name] = degrees;
    return this.#pivot();
  }

  #size(): Vec2 {
    const [[left, top], [right, bottom]] = this.#dimensions;
    return [right - left, bottom - top];
  }

  /** The pixel of the centre, and the sine and cosine of the map's turn about it. */
  #frame(): [x: number, y: number, sin: number, cos: number] {
    const [left, top] = this.#dimensions[0];
    const [x, y] = focusOf(...this.#size(), this.#padding);
    return [left + x, top + y, ...sinCos(this.#angles.bearing + this.#angles.roll)];
  }

  /** The view turns about its centre, but one that has not been given a size or a centre has none yet. */
  #pivot(): this {
    return this.#centered || this.#size().some(Boolean) ? this.#keepCenter() : this.#keepTranslate();
  }

  #keepCenter(): this {
    const [x, y, sin, cos] = this.#frame();
    const [east, south] = this.#mercator.map((value) => (0.5 - value) * WORLD_SIZE * 2 ** this.#zoom);
    this.#translate = [x + cos * east + sin * south, y + cos * south - sin * east];
    this.#camera = undefined;
    return this;
  }

  #keepTranslate(): this {
    const [x, y, sin, cos] = this.#frame();
    const worldSize = WORLD_SIZE * 2 ** this.#zoom;
    const right = (x - this.#translate[0]) / worldSize;
    const down = (y - this.#translate[1]) / worldSize;
    this.#mercator = [0.5 + cos * right - sin * down, 0.5 + sin * right + cos * down];
    this.#center = [longitudeAt(this.#mercator[0]), latitudeAt(this.#mercator[1])];
    this.#camera = undefined;
    return this;
  }
}

function isSame(a: Point, b: Point): boolean {
  return a.every((value, index) => value === b[index]);
}
