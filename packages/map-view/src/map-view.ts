import type { Framebuffer, ImageInput, ImageOptions } from '@tilewright/gl-batch';
import { Projection } from '@tilewright/projection';
import type { LoadedStyle, StyleDocument } from '@tilewright/style';
import { copyOf } from './editing/copy-of.js';
import { MapViewError } from './map-view-error.js';
import { Stage, type StageOptions } from './scene/stage.js';
import { StyleEditor } from './style-editor.js';
import { jump, type CameraChange } from './view/jump.js';
import type { MapEvents } from './view/map-events.js';

export interface MapViewOptions extends StageOptions {
  /** The camera. Without one, the map makes its own, and starts where the style says. */
  projection?: Projection;
  /** A style document, or its address. */
  style?: StyleDocument | string | URL;
}

/** A map in a canvas or in a host's GL context. Every method may be called right after the constructor. */
export class MapView extends StyleEditor {
  /** The only camera: changing it moves the map. */
  readonly projection: Projection;
  /** The editor's own sources and layers. They lie above the style, and are kept when it is replaced. */
  readonly overlay: StyleEditor;
  readonly gl: WebGL2RenderingContext;
  readonly #stage: Stage;
  #hasJumped = false;

  constructor(options: MapViewOptions) {
    const projection = options?.projection ?? new Projection().zoom(0).center([0, 0]);
    if (typeof projection.watch !== 'function') {
      throw new MapViewError(
        'INVALID_ARGUMENT',
        '"projection" must be a Projection from the same version of @tilewright/projection',
      );
    }
    const stage = new Stage(options ?? {}, projection);
    super(stage.mapAccess, [stage.base, stage.overlay]);
    this.#stage = stage;
    this.projection = projection;
    this.overlay = new StyleEditor(stage.overlayAccess, [stage.overlay]);
    this.gl = stage.surface.gl;
    if (!options.projection) stage.onStyle = (style) => this.#startAt(style);
    if (options.style) stage.setStyle(options.style);
  }

  /** Where frames go: the host's framebuffer, or null for the canvas. */
  get framebuffer(): Framebuffer | null {
    return this.#stage.painter.framebuffer;
  }

  set framebuffer(framebuffer: Framebuffer | null) {
    this.#stage.requireAlive();
    this.#stage.painter.framebuffer = framebuffer;
    this.#stage.loop.invalidate();
  }

  on<Type extends keyof MapEvents>(type: Type, listener: (event: MapEvents[Type]) => void): this {
    this.#stage.events.on(type, listener);
    if (type === 'invalidate') this.#stage.loop.remind();
    return this;
  }

  off<Type extends keyof MapEvents>(type: Type, listener: (event: MapEvents[Type]) => void): this {
    this.#stage.events.off(type, listener);
    return this;
  }

  /** Calls the listener, if there is one, with the next event of a type, and resolves to that event. */
  once<Type extends keyof MapEvents>(
    type: Type,
    listener?: (event: MapEvents[Type]) => void,
  ): Promise<MapEvents[Type]> {
    return new Promise((resolve) => {
      const hear = (event: MapEvents[Type]): void => {
        this.off(type, hear);
        resolve(event);
        listener?.(event);
      };
      this.on(type, hear);
    });
  }

  /** Moves the camera at once, and keeps it within the world. */
  jumpTo(camera: CameraChange): this {
    this.#stage.requireAlive();
    jump(this.projection, camera ?? {});
    this.#hasJumped = true;
    return this;
  }

  /** Sizes the view in CSS pixels, about its centre. A canvas that CSS sizes is followed without this. */
  resize(width?: number, height?: number, pixelRatio?: number): this {
    this.#stage.requireAlive();
    this.#stage.surface.resize(width, height, pixelRatio);
    return this;
  }

  /** Draws a frame now. */
  render(): void {
    this.#stage.loop.render();
  }

  /** Resolves when all that was asked for so far is loaded, placed and drawn. */
  idle(): Promise<void> {
    return this.#stage.loop.idle();
  }

  /** Replaces the style, redoing only what differs. The overlay and added images stay. */
  setStyle(style: StyleDocument | string | URL): this {
    this.#stage.setStyle(style);
    return this;
  }

  setLight(light: Record<string, unknown>): this {
    const copy = copyOf(light);
    this.#stage.mapAccess.write({}, (scene) => scene.apply(scene.style.setLight(copy)));
    return this;
  }

  /** Adds or replaces an image that icons and patterns may name. */
  addImage(name: string, image: ImageInput, options?: ImageOptions): this {
    this.#stage.requireAlive();
    this.#stage.images.add(name, image, options);
    return this;
  }

  hasImage(name: string): boolean {
    return this.#stage.images.has(name);
  }

  removeImage(name: string): this {
    this.#stage.requireAlive();
    const { images } = this.#stage;
    images.remove(name);
    // It may also be on its way, in a style's sprite.
    this.#stage.whenStyled(() => images.removeFromSprite(name));
    return this;
  }

  /** The attribution of each source that has one, as the HTML that its author wrote. It is not safe to insert. */
  getAttributions(): string[] {
    const sources = [this.#stage.base, this.#stage.overlay].flatMap((scene) => [...scene.sources.values()]);
    const credits = sources.map(({ definition, attribution }) => definition.attribution ?? attribution);
    return [...new Set(credits.filter((credit) => typeof credit === 'string'))];
  }

  /** Ends all workers and requests, and frees all GL objects. The context stays usable. */
  destroy(): void {
    this.#stage.destroy();
  }

  #startAt({ center, zoom, bearing, pitch, roll }: LoadedStyle): void {
    const { centerX, centerY, worldSize, height } = this.projection.camera();
    // A tall view has been zoomed in until the world fills it.
    const isUntouched = !this.#hasJumped && centerX === 0.5 && centerY === 0.5 && worldSize < Math.max(512, height) + 1;
    this.#stage.onStyle = undefined;
    if (isUntouched) this.jumpTo({ center, zoom, bearing, pitch, roll });
  }
}
