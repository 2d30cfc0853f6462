import type { Reporter } from '../batch-error.js';
import type { Frame } from '../frame/frame.js';
import { Atlas } from '../images/atlas.js';
import type { ImageStore } from '../images/image-store.js';
import { HeapTexture, IndexBuffer } from './arena-mirror.js';
import { Arena } from './arena.js';
import { GlState, UNITS } from './gl-state.js';
import { MeshStore } from './mesh-store.js';
import { Program, type ProgramSource, type ProgramVariant } from './program.js';
import { Rehearsals } from './rehearsals.js';
import type { TileData } from '../serializer/tile-data.js';

/** Something that the layers of a type share, such as label placement or an offscreen target. */
export interface Service {
  /** Called when all of a frame's layers are prepared, before the arenas are uploaded. */
  prepare?(frame: Frame): void;
  /** Called when a tile will not be drawn again. It must make no GL call. */
  unload?(data: TileData): void;
  /** GPU memory held. */
  readonly bytes?: number;
  destroy(): void;
}

/** Everything that lives in one GL context. A lost context is met by making a new one of these. */
export class Gpu {
  readonly gl: WebGL2RenderingContext;
  readonly multiDraw: WEBGL_multi_draw | null;
  readonly maxTextureSize: number;
  readonly scalesWithProjection: boolean;
  readonly state: GlState;
  readonly report: Reporter;
  readonly heap = new Arena();
  readonly indices = new Arena();
  readonly images: ImageStore;
  /** Patterns, dashes, ramps and icons, bound as `u_images`. */
  readonly atlas: Atlas;
  readonly meshes = new MeshStore(this);
  readonly rehearsals = new Rehearsals(this);
  /** Draw calls since the frame began. */
  draws = 0;
  readonly #heapTexture = new HeapTexture(this, this.heap);
  readonly #indexBuffer = new IndexBuffer(this, this.indices);
  readonly #programs = new Map<string, Program>();
  readonly #services = new Map<unknown, Service>();
  readonly #vertexArray: WebGLVertexArrayObject;
  readonly #frameBlock: WebGLBuffer;

  constructor(gl: WebGL2RenderingContext, images: ImageStore, scalesWithProjection: boolean, report: Reporter) {
    this.gl = gl;
    this.images = images;
    this.scalesWithProjection = scalesWithProjection;
    this.report = report;
    this.multiDraw = gl.getExtension('WEBGL_multi_draw');
    this.maxTextureSize = gl.getParameter(gl.MAX_TEXTURE_SIZE) as number;
    this.state = new GlState(gl);
    this.atlas = new Atlas(this, UNITS.u_images, 4, (key) => images.forAtlas(key));
    this.#vertexArray = gl.createVertexArray();
    this.#frameBlock = gl.createBuffer();
  }

  get bytes(): number {
    const holders = [this.#heapTexture, this.#indexBuffer, this.atlas, ...this.#services.values()];
    return holders.reduce((sum, holder) => sum + (holder.bytes ?? 0), 0);
  }

  program(source: ProgramSource, variant: ProgramVariant): Program {
    const key = source.name + variant.defines + variant.accessors;
    const program = this.#programs.get(key) ?? new Program(this, source, variant);
    this.#programs.set(key, program);
    return program;
  }

  /** The one instance of a service, made when it is first asked for. */
  service<Kind extends Service>(Kind: new (gpu: Gpu) => Kind): Kind {
    if (!this.#services.has(Kind)) this.#services.set(Kind, new Kind(this));
    return this.#services.get(Kind) as Kind;
  }

  begin(frame: Frame): void {
    const { gl } = this;
    this.draws = 0;
    this.state.reset();
    this.state.drawTo(frame.target);
    gl.bindVertexArray(this.#vertexArray);
    gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, this.#frameBlock);
    gl.bufferData(gl.UNIFORM_BUFFER, frame.uniforms, gl.DYNAMIC_DRAW);
  }

  /** Brings the GPU up to date with all that the layers have prepared. */
  upload(frame: Frame): void {
    for (const service of this.#services.values()) service.prepare?.(frame);
    this.atlas.sync();
    this.#heapTexture.sync();
    this.#indexBuffer.sync();
  }

  end(): void {
    this.rehearsals.run();
    this.state.blend(true);
    // Left bound, the host's next element buffer would replace ours.
    this.gl.bindVertexArray(null);
  }

  unload(data: TileData): void {
    this.meshes.unload(data);
    for (const service of this.#services.values()) service.unload?.(data);
  }

  destroy(): void {
    const owned = [
      ...this.#services.values(),
      ...this.#programs.values(),
      this.atlas,
      this.#heapTexture,
      this.#indexBuffer,
    ];
    for (const each of owned) each.destroy();
    this.gl.deleteVertexArray(this.#vertexArray);
    this.gl.deleteBuffer(this.#frameBlock);
  }
}
