import { requireNumber, requirePadding, requirePoint, requirePosition, requireScale } from './arguments.js';
import { Camera, type CameraOptions, DEFAULT_FOV, focusOf, sinCos } from './camera.js';
import { fit, type FitOptions } from './fit.js';
import { latitudeAt, longitudeAt, mercatorX, mercatorY, scaleToZoom, WORLD_SIZE, zoomToScale } from './mercator.js';
import { Transform } from './transform.js';
import type { GeoStream, Padding, Point, Vec2 } from './types.js';

/**
 * A Web Mercator view that can move, turn and tilt.
 *
 * It can be placed in d3's terms (`translate` and `scale`) or in a map's (`center` and `zoom`).
 * The value that placed it is kept and the other is derived, so a value always reads back as it was given.
 */
export class Projection {
  #view: CameraOptions = {
    width: 0,
    height: 0,
    centerX: 0,
    centerY: 0,
    zoom: 0,
    bearing: 0,
    pitch: 0,
    roll: 0,
    fov: DEFAULT_FOV,
    padding: requirePadding(0),
  };
  #topLeft: Vec2 = [0, 0];
  #bottomRight: Vec2 = [0, 0];
  #scale = 0;
  #translate?: Vec2;
  #center?: Vec2;
  #camera?: Camera;
  #watchers = new Set<() => void>();

  /** Longitude 0, latitude 0 shows at pixel `[x, y]`, and the world is 2πk pixels wide. */
  constructor(x = 0, y = 0, k = 256 / Math.PI) {
    this.transform({ x, y, k });
  }

  /** The pixel that shows `[longitude, latitude]`. */
  project(lngLat: Point): Vec2 {
    const camera = this.camera();
    const [longitude, latitude] = requirePosition('position', lngLat);
    const [x, y] = camera.toScreen(
      (mercatorX(longitude) - camera.centerX) * camera.worldSize,
      (mercatorY(latitude) - camera.centerY) * camera.worldSize,
    );
    return [x + this.#topLeft[0], y + this.#topLeft[1]];
  }

  /** The `[longitude, latitude]` that a pixel shows. */
  invert(pixel: Point): Vec2 {
    const camera = this.camera();
    const [px, py] = requirePoint('pixel', pixel);
    const [x, y] = camera.toGround(px - this.#topLeft[0], py - this.#topLeft[1]);
    return [longitudeAt(camera.centerX + x / camera.worldSize), latitudeAt(camera.centerY + y / camera.worldSize)];
  }

  /** The view as it is now. It is the same object until the projection changes. */
  camera(): Camera {
    return (this.#camera ??= new Camera(this.#view));
  }

  /** Calls a listener when the camera may have changed, until the returned function is called. */
  watch(listener: () => void): () => void {
    this.#watchers.add(listener);
    return () => this.#watchers.delete(listener);
  }

  /** The pixel of longitude 0, latitude 0, before any tilt. */
  translate(): Vec2;
  translate(pixel: Point): this;
  translate(pixel?: Point): Vec2 | this {
    if (pixel !== undefined) return this.#change({}, requirePoint('translate', pixel));
    if (this.#translate) return [...this.#translate];
    const [x, y, sin, cos] = this.#frame();
    const east = 0.5 - this.#view.centerX;
    const south = 0.5 - this.#view.centerY;
    return [x + cos * east + sin * south, y + cos * south - sin * east];
  }

  /** Pixels for each radian of longitude. Setting it keeps `translate`. */
  scale(): number;
  scale(k: number): this;
  scale(k?: number): number | this {
    if (k === undefined) return this.#scale;
    return this.transform({ ...this.transform(), k });
  }

  /** `translate` and `scale` together, as d3-zoom has them. */
  transform(): Transform;
  transform(transform: { x: number; y: number; k: number }): this;
  transform(transform?: { x: number; y: number; k: number }): Transform | this {
    if (transform === undefined) return new Transform(...this.translate(), this.#scale);
    const translate = requirePoint('translate', [transform?.x, transform?.y]);
    const k = requireScale('scale', transform.k);
    const zoom = k === this.#scale ? this.#view.zoom : scaleToZoom(k, WORLD_SIZE);
    this.#scale = k;
    return this.#change({ zoom }, translate);
  }

  /**
   * The view's corners in pixels, `[[left, top], [right, bottom]]`.
   * Setting them keeps `translate` or `center`, whichever last placed the view.
   */
  dimensions(): [Vec2, Vec2];
  dimensions(corners: readonly Point[]): this;
  dimensions(corners?: readonly Point[]): [Vec2, Vec2] | this {
    if (corners === undefined) return [[...this.#topLeft], [...this.#bottomRight]];
    const min = requirePoint('dimensions', corners?.[0]);
    const max = requirePoint('dimensions', corners[1]);
    const width = requireNumber('dimensions width', max[0] - min[0], 0);
    const height = requireNumber('dimensions height', max[1] - min[1], 0);
    this.#topLeft = min;
    this.#bottomRight = max;
    return this.#change({ width, height }, this.#translate);
  }

  /** The place in the middle of what padding leaves of the view. */
  center(): Vec2;
  center(lngLat: Point): this;
  center(lngLat?: Point): Vec2 | this {
    if (lngLat === undefined) {
      return this.#center ? [...this.#center] : [longitudeAt(this.#view.centerX), latitudeAt(this.#view.centerY)];
    }
    const [longitude, latitude] = (this.#center = requirePosition('center', lngLat));
    return this.#change({ centerX: mercatorX(longitude), centerY: mercatorY(latitude) });
  }

  /** The world is 512 × 2^zoom pixels wide. Setting it keeps `center`. */
  zoom(): number;
  zoom(zoom: number): this;
  zoom(zoom?: number): number | this {
    if (zoom === undefined) return this.#view.zoom;
    this.#scale = zoomToScale(zoom, WORLD_SIZE);
    return this.#change({ zoom: +zoom });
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
  padding(): Readonly<Padding>;
  padding(pixels: number | Partial<Padding>): this;
  padding(pixels?: number | Partial<Padding>): Readonly<Padding> | this {
    if (pixels === undefined) return this.#view.padding;
    const padding = requirePadding(pixels);
    return `${Object.values(padding)}` === `${Object.values(this.#view.padding)}` ? this : this.#pivot({ padding });
  }

  /**
   * Moves and zooms to show `[[west, south], [east, north]]`, at the present angles.
   * A west that is greater than the east crosses the antimeridian.
   */
  fitBounds(bounds: readonly Point[], options: FitOptions = {}): this {
    const [center, zoom] = fit(this.camera(), bounds, options);
    return this.zoom(zoom).center(center);
  }

  /** For d3-geo, as in `geoPath({ stream: projection.getStream() })`. It follows later changes to the projection. */
  getStream(): (output: GeoStream) => GeoStream {
    return (output) => ({
      point: (x, y) => output.point(...this.project([x, y])),
      lineStart: () => output.lineStart(),
      lineEnd: () => output.lineEnd(),
      polygonStart: () => output.polygonStart(),
      polygonEnd: () => output.polygonEnd(),
      sphere: () => output.sphere?.(),
    });
  }

  #angle(name: 'bearing' | 'pitch' | 'roll' | 'fov', degrees?: number, min?: number, max?: number): number | this {
    return degrees === undefined ? this.#view[name] : this.#pivot({ [name]: requireNumber(name, degrees, min, max) });
  }

  /** The view turns about its centre, but one that has neither a size nor a given centre has none yet. */
  #pivot(changes: Partial<CameraOptions>): this {
    return this.#change(changes, this.#view.width ? undefined : this.#translate);
  }

  /** The pixel of the centre, then the sine and cosine of the map's turn about it, each times the world's size. */
  #frame(): [x: number, y: number, sin: number, cos: number] {
    const [x, y] = focusOf(this.#view);
    const [sin, cos] = sinCos(this.#view.bearing + this.#view.roll);
    const worldSize = WORLD_SIZE * 2 ** this.#view.zoom;
    return [x + this.#topLeft[0], y + this.#topLeft[1], sin * worldSize, cos * worldSize];
  }

  /** With a `translate`, the centre then moves to agree with it. */
  #change(changes: Partial<CameraOptions>, translate?: Vec2): this {
    let name: keyof CameraOptions;
    for (name in changes) if (changes[name] !== this.#view[name]) this.#camera = undefined;
    Object.assign(this.#view, changes);
    if (translate) {
      const [x, y, sin, cos] = this.#frame();
      const right = (x - translate[0]) / (sin * sin + cos * cos);
      const down = (y - translate[1]) / (sin * sin + cos * cos);
      this.#change({ centerX: 0.5 + cos * right - sin * down, centerY: 0.5 + sin * right + cos * down });
      this.#center = undefined;
    }
    this.#translate = translate;
    if (!this.#camera) for (const listener of this.#watchers) listener();
    return this;
  }
}
