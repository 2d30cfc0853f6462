import type { Camera, Projection } from '@tilewright/projection';
import {
  getStyleFuncs,
  type LayerDefinition,
  type Light,
  type SpriteData,
  type StyleLayer,
  type Transition,
} from '@tilewright/style';
import { BatchError, reportOnce, type Reporter } from './batch-error.js';
import { Frame } from './frame/frame.js';
import { LayerStack, type Drawing } from './frame/layer-stack.js';
import { cameraOfTileset } from './frame/tileset-camera.js';
import type { Tileset } from './frame/tileset.js';
import { Gpu, type Service } from './gpu/gpu.js';
import { ImageStore, imageNameOf } from './images/image-store.js';
import type { ImageInput } from './images/pixels.js';
import { GlyphAtlas } from './layers/symbol/glyph-atlas.js';
import type { LayerBuffers, TileAtlas, TileData } from './serializer/tile-data.js';
import { VERSION } from './version.js';

export interface Framebuffer {
  buffer: WebGLFramebuffer | null;
  /** Device pixels. */
  size: { width: number; height: number } | readonly [width: number, height: number];
}

export interface BatchPainterOptions {
  context: WebGL2RenderingContext | { gl: WebGL2RenderingContext };
  /** Where to draw. Null, the default, is the canvas. */
  framebuffer?: Framebuffer | null;
  /** Scales the style's lengths by the Mercator scale at each feature, over `cameraScale`. */
  projScale?: boolean;
  /** Hears once of each fault that costs a layer or an image. The default is `console.warn`. */
  onError?: Reporter;
}

export interface ViewParameters {
  /** The camera. Without one, the tileset's `translate` and `scale` describe a flat view. */
  projection?: Projection;
  /** The zoom at which the style is read. The default is the camera's. */
  zoom?: number;
  /** Device pixels in one of the style's. */
  pixRatio?: number;
  /** The Mercator scale at the camera, for `projScale`. */
  cameraScale?: number;
}

export interface PainterParameters extends ViewParameters {
  tileset?: Tileset;
}

export interface PaintParameters extends ViewParameters, Drawing {
  /** Clears the framebuffer first, as `prep` does. */
  clear?: boolean;
  light?: Light;
  /** How long labels take to fade, in milliseconds. With the default of 0, every frame is final. */
  fadeDuration?: number;
  /** How changes to a layer's paint are eased, where the layer does not say. */
  transition?: Transition;
}

const TRANSPARENT = new Float32Array(4);
const NO_TRANSITION: Transition = { duration: 0, delay: 0 };

/** Draws tiles, with one draw call for all tiles of a layer. It calls GL only while it clears, paints or is destroyed. */
export class BatchPainter {
  readonly gl: WebGL2RenderingContext;
  /** The version of this package, whose tiles alone it can draw. */
  readonly batchVersion = VERSION;
  /** The images that layers may name. */
  readonly images = new ImageStore();
  framebuffer: Framebuffer | null;
  readonly #frame = new Frame();
  readonly #report: Reporter;
  readonly #projScale: boolean;
  #stacks: LayerStack[] = [];
  /** Programs for tile-batch give a sprite's picture to the painter, and its index to the serializer. */
  #bareSprite: { image?: ImageInput; meta?: SpriteData['meta'] } = {};
  #gpu: Gpu;

  constructor(options: BatchPainterOptions) {
    const { context, framebuffer = null, projScale = false, onError } = options ?? {};
    const gl = context && 'gl' in context ? context.gl : context;
    if (typeof gl?.texStorage2D !== 'function') {
      throw new BatchError('NO_WEBGL2', '"context" must be a WebGL2 context, or an object with one as its "gl"');
    }
    this.gl = gl;
    this.framebuffer = framebuffer;
    this.#projScale = projScale;
    this.#report = reportOnce(onError);
    this.#gpu = new Gpu(gl, this.images, projScale, this.#report);
    this.images.onMissing = (name) => this.#report(new BatchError('MISSING_IMAGE', `there is no image "${name}"`));
    this.images.onChange = (names) => this.#gpu.atlas.refresh((key) => names.has(imageNameOf(key)));
  }

  /** The last frame's draw calls, and the GPU memory held now. */
  get stats(): { draws: number; gpuBytes: number } {
    return { draws: this.#gpu.draws, gpuBytes: this.#gpu.bytes };
  }

  /** Binds the framebuffer and clears it. */
  readonly prep = (): void => {
    const { gl } = this;
    this.#aim();
    this.#gpu.state.drawTo(this.#frame.target);
    gl.disable(gl.SCISSOR_TEST);
    gl.disable(gl.RASTERIZER_DISCARD);
    gl.colorMask(true, true, true, true);
    gl.clearBufferfv(gl.COLOR, 0, TRANSPARENT);
  };

  /** Copies a layer's buffers into the arenas, and returns them. */
  readonly loadBuffers = (buffers: LayerBuffers): LayerBuffers => {
    if (!buffers?.mesh)
      throw new BatchError('INVALID_ARGUMENT', 'loadBuffers takes the "buffers" of a serialized layer');
    this.#gpu.meshes.load(buffers);
    const { image, meta } = this.#bareSprite;
    if (buffers.sprite && !meta) this.#bareSprite.meta = buffers.sprite;
    if (buffers.sprite && !meta && image) this.loadSprite(image);
    return buffers;
  };

  /** Copies a tile's glyphs into the shared atlas, and returns the atlas's texture. */
  readonly loadAtlas = (atlas: TileAtlas): WebGLTexture => this.#gpu.service(GlyphAtlas).load(atlas);

  /** Makes a sprite's images available, and returns the texture that they are drawn from. */
  readonly loadSprite = (sprite: SpriteData | SpriteData['image'] | ImageInput): WebGLTexture => {
    const { image, meta = this.#bareSprite.meta } = 'meta' in sprite ? sprite : { image: sprite };
    this.#bareSprite = { image: image as ImageInput, meta };
    if (meta) this.images.setSprites([{ image: image as ImageInput, meta }]);
    return this.#gpu.atlas.texture;
  };

  /** Copies a tile into the arenas ahead of its first frame. */
  loadTile(data: TileData): void {
    for (const { buffers } of Object.values(data.layers)) this.loadBuffers(buffers);
  }

  /** Frees a tile's memory. If the tile is drawn again, it is loaded again. */
  unloadTile(data: TileData): void {
    this.#gpu.unload(data);
  }

  /** A function that draws one layer. */
  readonly initPainter = (style: StyleLayer | LayerDefinition): ((parameters: PainterParameters) => void) => {
    const layer = 'definition' in style ? style : getStyleFuncs(style);
    const layers = [layer];
    let stack = new LayerStack(this.#gpu);
    return (parameters) => {
      if (stack.gpu !== this.#gpu) stack = new LayerStack(this.#gpu);
      const drawing = { layers, tilesets: { [layer.source ?? '']: parameters.tileset } };
      this.#frame.isPartial = true;
      this.#paint(this.#begin(parameters, parameters.tileset), [stack], [drawing]);
    };
  };

  /**
   * Draws a style's layers over what the framebuffer holds, and then any further drawings, whose ids are their own.
   * Returns whether the picture is still changing with time.
   */
  paint(parameters: PaintParameters, ...above: Drawing[]): boolean {
    const drawings = [parameters, ...above];
    while (this.#stacks.length < drawings.length) this.#stacks.push(new LayerStack(this.#gpu));
    while (this.#stacks.length > drawings.length) this.#stacks.pop()?.destroy();
    const frame = this.#begin(parameters, parameters.projection ? undefined : Object.values(parameters.tilesets)[0]);
    if (parameters.clear) this.gl.clearBufferfv(this.gl.COLOR, 0, TRANSPARENT);
    frame.isPartial = false;
    frame.light = parameters.light;
    frame.fadeDuration = parameters.fadeDuration ?? 0;
    frame.transition = parameters.transition ?? NO_TRANSITION;
    this.#paint(frame, this.#stacks, drawings);
    return frame.isAnimating;
  }

  /** The one instance of something that layers share, such as label placement. */
  service<Kind extends Service>(Kind: new (gpu: Gpu) => Kind): Kind {
    return this.#gpu.service(Kind);
  }

  /** Starts over after a lost context has come back. Tiles and images load again as they are drawn. */
  restore(): void {
    this.#stacks = [];
    this.#gpu = new Gpu(this.gl, this.images, this.#projScale, this.#report);
  }

  destroy(): void {
    for (const stack of this.#stacks.splice(0)) stack.destroy();
    this.#gpu.destroy();
  }

  #paint(frame: Frame, stacks: readonly LayerStack[], drawings: readonly Drawing[]): void {
    stacks.forEach((stack, index) => stack.prepare(drawings[index], frame));
    this.#gpu.upload(frame);
    for (const stack of stacks) stack.draw(frame);
    this.#gpu.end();
  }

  #aim(): void {
    const { target } = this.#frame;
    const size = this.framebuffer?.size;
    target.buffer = this.framebuffer?.buffer ?? null;
    target.width = size ? ('width' in size ? size.width : size[0]) : this.gl.drawingBufferWidth;
    target.height = size ? ('width' in size ? size.height : size[1]) : this.gl.drawingBufferHeight;
  }

  #begin({ projection, zoom, pixRatio = 1, cameraScale = 1 }: ViewParameters, tileset: Tileset | undefined): Frame {
    const frame = this.#frame;
    this.#aim();
    const { width, height } = frame.target;
    const camera: Camera = projection?.camera() ?? cameraOfTileset(tileset, width / pixRatio, height / pixRatio);
    frame.zoom = zoom ?? camera.zoom;
    frame.pixelRatio = pixRatio;
    frame.cameraScale = cameraScale;
    frame.time = performance.now();
    frame.isAnimating = false;
    frame.look(camera);
    this.#gpu.begin(frame);
    return frame;
  }
}

/** A `BatchPainter`, by the name that tile-batch has for it. */
export function initGLpaint(options: BatchPainterOptions): BatchPainter {
  return new BatchPainter(options);
}
