import { BatchPainter, type Framebuffer } from '@tilewright/gl-batch';
import type { Projection } from '@tilewright/projection';
import {
  loadSprites,
  loadStyle,
  type Getter,
  type LoadedStyle,
  type LoadOptions,
  type StyleDocument,
  type StyleLayer,
} from '@tilewright/style';
import { WorkerPool, type PoolOptions } from '@tilewright/tile-loader';
import { MapViewError } from '../map-view-error.js';
import type { SceneAccess, Subject } from '../style-editor.js';
import { CallQueue } from '../view/call-queue.js';
import { ErrorOutlet } from '../view/error-outlet.js';
import { FrameLoop } from '../view/frame-loop.js';
import { Emitter } from '../view/map-events.js';
import { Surface, type SurfaceOptions } from '../view/surface.js';
import { MapImages } from './map-images.js';
import type { SceneContext } from './scene-context.js';
import { Scene } from './scene.js';

export interface StageOptions extends SurfaceOptions, PoolOptions, Pick<LoadOptions, 'mapboxToken' | 'baseUrl'> {
  /** The host's framebuffer to draw into. The default is the canvas. */
  framebuffer?: Framebuffer | null;
  /** With false, the map only emits `invalidate`, and the host calls `render`. */
  autoRender?: boolean;
  /** Whether a frame starts by clearing. By default it does, unless the host has both the context and the frames. */
  clear?: boolean;
  /** How long labels take to fade, in milliseconds. The default is 300. */
  fadeDuration?: number;
  /** The CSS font family in which CJK text is drawn locally, or false to fetch it. The default is `sans-serif`. */
  localIdeographs?: string | boolean;
  /** The most bytes of tiles that each source keeps. */
  cacheBytes?: number;
}

/** Whether a layer's tiles hold anything that depends on which images there are. */
function usesImages({ type, paint }: StyleLayer): boolean {
  return type === 'symbol' || (paint as Partial<Record<string, Getter>>)[`${type}-pattern`]?.type === 'property';
}

/** Half the cores are left to the page and the GPU's driver. Each worker also warms up its own copy of the code. */
function defaultThreads(): number {
  return Math.max(1, Math.min(3, navigator.hardwareConcurrency >> 1));
}

/** The parts of a running map, wired together. */
export class Stage {
  readonly events = new Emitter();
  readonly #errors = new ErrorOutlet(this.events);
  readonly report = this.#errors.report;
  readonly projection: Projection;
  readonly surface: Surface;
  readonly painter: BatchPainter;
  readonly images: MapImages;
  readonly loop: FrameLoop;
  readonly base: Scene;
  readonly overlay: Scene;
  /** Told of each style just before it takes effect. */
  onStyle?: (loaded: LoadedStyle) => void;
  readonly #options: StageOptions;
  readonly #context: SceneContext;
  readonly #calls: CallQueue;
  readonly #lifetime = new AbortController();
  readonly #unwatch: () => void;
  /** The style that is loading, while no call waits for it. */
  #supersedable?: AbortController;
  #sprite?: LoadedStyle['sprite'];
  #spriteLoads = 0;
  #hasStyle = false;
  #isStyleNew = false;
  #isMoveQueued = false;

  constructor(options: StageOptions, projection: Projection) {
    const { framebuffer, autoRender = true, localIdeographs = true, mapboxToken, baseUrl, cacheBytes } = options;
    this.#options = options;
    this.projection = projection;
    this.loop = new FrameLoop({ load: () => this.#load(), draw: () => this.#draw() }, this.events, autoRender);
    this.surface = new Surface(options, projection, {
      resized: () => this.#resized(),
      restored: () => this.#restored(),
    });
    const pool = new WorkerPool({ ...options, threads: options.threads ?? defaultThreads() });
    this.painter = new BatchPainter({ context: this.surface.gl, framebuffer, onError: this.report });
    this.images = new MapImages(this.painter.images, () => this.#imagesChanged());
    this.#calls = new CallQueue(this.report, () => this.#caughtUp());

    const pixelRatio = this.surface.pixelRatio(this.painter.framebuffer);
    this.#context = {
      ...{ projection, pool, cacheBytes, painter: this.painter, report: this.report },
      loadOptions: {
        fetch: pool.fetch,
        mapboxToken,
        baseUrl,
        pixelRatio,
        signal: this.#lifetime.signal,
        onError: this.report,
      },
      resources: () => ({
        pixelRatio: this.#context.loadOptions.pixelRatio,
        glyphs: this.base.style.glyphs,
        fontFaces: this.base.style.fontFaces,
        localIdeographs: localIdeographs === true ? 'sans-serif' : localIdeographs,
        spriteData: { meta: this.painter.images.meta },
      }),
      changed: this.loop.advance,
      progressed: this.loop.progress,
    };
    this.base = new Scene(this.#context);
    this.overlay = new Scene(this.#context);
    this.surface.follow();
    this.#unwatch = projection.watch(() => this.#moved());
  }

  /** Calls on the map go to the overlay where only it has their subject, and otherwise wait for the style. */
  readonly mapAccess: SceneAccess = {
    read: (subject) => this.#sceneOf(subject),
    write: (subject, action) => {
      if (this.#hasStyle && this.#sceneOf(subject) === this.overlay) this.overlayAccess.write(subject, action);
      else this.whenStyled(() => action(this.#sceneOf(subject)));
    },
    edit: (source, action) => {
      const edit = (scene: Scene): void => this.#edit(scene, action);
      if (this.#calls.isEmpty || !this.base.sources.has(source)) return this.mapAccess.write({ source }, edit);
      edit(this.base);
      this.whenStyled(() => this.base.sources.has(source) && edit(this.base));
    },
  };

  readonly overlayAccess: SceneAccess = {
    read: () => this.overlay,
    write: (_, action) => {
      this.requireAlive();
      action(this.overlay);
    },
    edit: (source, action) => this.overlayAccess.write({ source }, (scene) => this.#edit(scene, action)),
  };

  whenStyled(action: () => void): void {
    this.requireAlive();
    this.#supersedable = undefined;
    this.#calls.run(() => this.#lifetime.signal.aborted || action());
  }

  /** The old style stays until the new one is there, and also if the new one cannot be read. */
  setStyle(style: StyleDocument | string | URL): void {
    this.requireAlive();
    this.#supersedable?.abort();
    this.#supersedable = new AbortController();
    const signal = AbortSignal.any([this.#lifetime.signal, this.#supersedable.signal]);
    const loading = loadStyle(style, { ...this.#context.loadOptions, signal, shallow: true });
    const settled = loading.catch((error) => (signal.aborted ? undefined : Promise.reject(error)));
    this.#calls.runAfter(settled, (loaded) => {
      if (!loaded || signal.aborted) return;
      const { glyphs, fontFaces } = this.base.style;
      this.onStyle?.(loaded);
      this.images.setSprites(loaded.sprites);
      this.base.replace(loaded);
      if (glyphs !== loaded.glyphs || fontFaces !== loaded['font-faces']) this.overlay.relayout(usesImages);
      this.#reportUnsupported(loaded);
      this.#sprite = loaded.sprite;
      this.#hasStyle = this.#isStyleNew = true;
    });
  }

  destroy(): void {
    if (this.#lifetime.signal.aborted) return;
    this.#lifetime.abort();
    this.#errors.close();
    this.#unwatch();
    this.loop.stop();
    this.base.destroy();
    this.overlay.destroy();
    this.#context.pool.terminate();
    this.painter.destroy();
    this.surface.destroy();
    this.events.clear();
  }

  requireAlive(): void {
    if (this.#lifetime.signal.aborted) throw new MapViewError('DESTROYED', 'this MapView has been destroyed');
  }

  #edit(scene: Scene, action: (scene: Scene) => boolean | void): void {
    if (action(scene) !== false) this.loop.invalidate();
  }

  #sceneOf({ layer, source }: Subject = {}): Scene {
    const has = (scene: Scene): boolean =>
      layer === undefined ? scene.sources.has(source ?? '') : Boolean(scene.style.getLayer(layer));
    return has(this.overlay) && !has(this.base) ? this.overlay : this.base;
  }

  #load(): boolean {
    const isBaseSettled = this.base.update();
    return this.overlay.update() && isBaseSettled && this.#calls.isEmpty && this.#spriteLoads === 0;
  }

  #draw(): boolean {
    const { painter, projection, base, overlay } = this;
    const { gl, autoRender = true, clear = autoRender || !gl, fadeDuration = 300 } = this.#options;
    if (painter.gl.isContextLost()) return true;
    const start = performance.now();
    const pixRatio = this.surface.pixelRatio(painter.framebuffer);
    if (pixRatio !== this.#context.loadOptions.pixelRatio) this.#followRatio(pixRatio);
    const { layers, tilesets, featureStates, style } = base;
    const isAnimating = painter.paint(
      {
        layers,
        tilesets,
        featureStates,
        projection,
        clear,
        pixRatio,
        light: style.light,
        transition: style.transition,
        // The first picture has nothing to fade from.
        fadeDuration: this.loop.hasSettled ? fadeDuration : 0,
      },
      overlay,
    );
    base.markDrawn();
    overlay.markDrawn();
    if (this.events.hears('render')) {
      const tiles = [base, overlay]
        .flatMap((scene) => Object.values(scene.tilesets))
        .reduce((sum, { length }) => sum + length, 0);
      this.events.emit('render', { ...painter.stats, tiles, milliseconds: performance.now() - start });
    }
    // A style that is still loading may bring the images.
    if (this.#calls.isEmpty) this.images.askForMissing(this.events, this.report);
    this.#errors.flush();
    return !isAnimating;
  }

  #moved(): void {
    this.loop.invalidate();
    if (this.#isMoveQueued || !this.events.hears('move')) return;
    this.#isMoveQueued = true;
    queueMicrotask(() => {
      this.#isMoveQueued = false;
      this.events.emit('move');
    });
  }

  /** A resized canvas is blank, so it is drawn before the browser shows it. */
  #resized(): void {
    if (this.#options.autoRender === false) this.loop.invalidate();
    else this.loop.render();
  }

  #restored(): void {
    this.painter.restore();
    this.loop.invalidate();
  }

  /** Screens above a ratio of 1 have sprites of their own. */
  #followRatio(pixelRatio: number): void {
    const { loadOptions } = this.#context;
    const hasCrossed = pixelRatio > 1 !== (loadOptions.pixelRatio ?? 1) > 1;
    loadOptions.pixelRatio = pixelRatio;
    const sprite = this.#sprite;
    if (!hasCrossed || !sprite) return;
    this.#spriteLoads++;
    loadSprites(sprite, loadOptions)
      .then((sprites) => {
        const isWanted = sprite === this.#sprite && pixelRatio > 1 === (loadOptions.pixelRatio ?? 1) > 1;
        if (isWanted && sprites.length > 0) this.images.setSprites(sprites);
      }, this.report)
      .finally(() => {
        this.#spriteLoads--;
        this.loop.advance();
      });
  }

  #imagesChanged(): void {
    for (const scene of [this.base, this.overlay]) scene.relayout(usesImages);
  }

  /** No call waits any more, so those of a listener take effect at once. */
  #caughtUp(): void {
    this.#supersedable = undefined;
    this.loop.advance();
    if (!this.#isStyleNew) return;
    this.#isStyleNew = false;
    this.events.emit('styledata');
  }

  #reportUnsupported({ terrain, sky, projection }: LoadedStyle): void {
    const { type = 'mercator' } = (projection ?? {}) as { type?: unknown };
    const wanted = Object.entries({ terrain, sky, 'a globe': type !== 'mercator' }).filter(([, isWanted]) => isWanted);
    if (wanted.length === 0) return;
    const names = wanted.map(([name]) => name).join(' and ');
    this.report(new MapViewError('UNSUPPORTED', `the style asks for ${names}, and is drawn flat instead`));
  }
}
