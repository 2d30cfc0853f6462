import type { Framebuffer } from '@tilewright/gl-batch';
import type { Projection } from '@tilewright/projection';
import { MapViewError } from '../map-view-error.js';
import { keepWithinWorld } from './jump.js';

export interface SurfaceOptions {
  /** The host's context. The host then sizes its canvas and the projection. */
  gl?: WebGL2RenderingContext;
  /** A canvas for the map alone. The map follows the size that CSS gives it. */
  canvas?: HTMLCanvasElement | OffscreenCanvas;
  /** Device pixels in a CSS pixel. By default it follows the screen, or the host's canvas. */
  pixelRatio?: number;
}

export interface SurfaceListener {
  resized(): void;
  restored(): void;
}

const isElement = (canvas: HTMLCanvasElement | OffscreenCanvas): canvas is HTMLCanvasElement => 'style' in canvas;

function openContext({ gl, canvas }: SurfaceOptions): WebGL2RenderingContext {
  if (!gl && typeof canvas?.getContext !== 'function') {
    throw new MapViewError('INVALID_ARGUMENT', 'a MapView needs a "canvas", or a WebGL2 context as "gl"');
  }
  const context = gl ?? (canvas as HTMLCanvasElement).getContext('webgl2', { antialias: false, depth: false });
  if (typeof context?.texStorage2D === 'function') return context;
  const cause = gl
    ? '"gl" is not a WebGL2 context'
    : 'this browser has none, or the canvas has another kind of context';
  throw new MapViewError('NO_WEBGL2', `the map needs WebGL2, and ${cause}`);
}

/** The canvas and its context: their size, their pixel ratio, and whether the context is lost. */
export class Surface {
  readonly gl: WebGL2RenderingContext;
  readonly #projection: Projection;
  readonly #listener: SurfaceListener;
  readonly #ownsCanvas: boolean;
  readonly #detached = new AbortController();
  #chosenRatio?: number;
  #observer?: ResizeObserver;

  constructor(options: SurfaceOptions, projection: Projection, listener: SurfaceListener) {
    this.gl = openContext(options);
    this.#projection = projection;
    this.#listener = listener;
    this.#ownsCanvas = !options.gl;
    this.#choose(options.pixelRatio);
    this.#fit();
  }

  /** Starts to tell the listener of changes. */
  follow(): void {
    const { canvas } = this.gl;
    const { signal } = this.#detached;
    // Unless the loss is claimed, the browser never brings the context back.
    canvas.addEventListener('webglcontextlost', (event) => event.preventDefault(), { signal });
    canvas.addEventListener('webglcontextrestored', () => this.#listener.restored(), { signal });
    if (!this.#ownsCanvas || !isElement(canvas)) return;
    this.#observer = new ResizeObserver(this.#refit);
    this.#observer.observe(canvas);
    this.#watchScreen();
  }

  /** The ratio that was asked for, unless the target's size says otherwise. */
  pixelRatio(framebuffer: Framebuffer | null): number {
    const size = framebuffer?.size;
    const deviceWidth = size ? ('width' in size ? size.width : size[0]) : this.gl.drawingBufferWidth;
    const { width } = this.#projection.camera();
    const wanted = this.#wantedRatio();
    return width > 0 && deviceWidth > 0 && Math.abs(width * wanted - deviceWidth) >= 1 ? deviceWidth / width : wanted;
  }

  /** Sizes the view in CSS pixels, about its centre. Without a size, it measures the canvas again. */
  resize(width?: number, height?: number, pixelRatio?: number): void {
    this.#choose(pixelRatio);
    if (width === undefined || height === undefined) this.#fit();
    else this.#setSize(width, height);
    this.#listener.resized();
  }

  destroy(): void {
    this.#detached.abort();
    this.#observer?.disconnect();
  }

  #choose(pixelRatio: number | undefined): void {
    if (pixelRatio !== undefined && !(pixelRatio > 0 && pixelRatio < Infinity)) {
      throw new MapViewError('INVALID_ARGUMENT', `"pixelRatio" must be a positive number, not ${pixelRatio}`);
    }
    this.#chosenRatio = pixelRatio ?? this.#chosenRatio;
  }

  #wantedRatio(): number {
    return this.#chosenRatio ?? (isElement(this.gl.canvas) ? devicePixelRatio : 1);
  }

  readonly #refit = (): void => {
    const { canvas } = this.gl;
    const before = [canvas.width, canvas.height, this.#projection.camera()];
    this.#fit();
    if ([canvas.width, canvas.height, this.#projection.camera()].some((now, index) => now !== before[index]))
      this.#listener.resized();
  };

  #watchScreen(): void {
    const changed = (): void => {
      this.#refit();
      this.#watchScreen();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, {
      once: true,
      signal: this.#detached.signal,
    });
  }

  #fit(): void {
    const { canvas } = this.gl;
    const { width, height } = this.#projection.camera();
    if (this.#ownsCanvas && isElement(canvas) && canvas.clientWidth > 0) {
      const { clientWidth, clientHeight } = canvas;
      this.#setSize(clientWidth, clientHeight);
      // A canvas that CSS does not size would grow with its buffer, again and again.
      if (canvas.clientWidth !== clientWidth) canvas.style.width = `${clientWidth}px`;
      if (canvas.clientHeight !== clientHeight) canvas.style.height = `${clientHeight}px`;
    } else if (width > 0) this.#setSize(width, height);
    else this.#setSize(canvas.width / this.#wantedRatio(), canvas.height / this.#wantedRatio());
  }

  #setSize(width: number, height: number): void {
    const projection = this.#projection;
    const before = projection.camera();
    if (width !== before.width || height !== before.height) {
      const [[left, top]] = projection.dimensions();
      const center = projection.center();
      projection.dimensions([
        [left, top],
        [left + width, top + height],
      ]);
      if (before.width > 0) keepWithinWorld(projection.center(center));
    }
    if (!this.#ownsCanvas) return;
    const { canvas } = this.gl;
    const [deviceWidth, deviceHeight] = [width, height].map((length) =>
      Math.max(1, Math.round(length * this.#wantedRatio())),
    );
    // Setting a size clears the canvas, even the same size.
    if (canvas.width !== deviceWidth) canvas.width = deviceWidth;
    if (canvas.height !== deviceHeight) canvas.height = deviceHeight;
  }
}
