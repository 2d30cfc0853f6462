import { UNITS, type Target } from './gl-state.js';
import type { Gpu, Service } from './gpu.js';
import type { Program, ProgramVariant } from './program.js';

export interface OffscreenOptions {
  /** A sized colour format. The default is `RGBA8`. */
  format?: GLenum;
  /** The format's size, for `bytes`. The default is 4. */
  bytesPerPixel?: number;
  /** How the texture is read. The default is `NEAREST`. */
  filter?: GLenum;
  hasDepth?: boolean;
}

/** For a program that reads no channels, only four numbers of its own as `u_layer[0]`. */
export const PLAIN_VARIANT: ProgramVariant = { defines: '#define SLOTS 1\n#define PAINT_WORDS 0', accessors: '' };

const TRANSPARENT = new Float32Array(4);

/**
 * A picture that is drawn aside and then read as a texture. Its storage follows the size that it is bound with.
 * A subclass that fixes the options is a service, which all layers of a kind can share.
 */
export class OffscreenTarget implements Target, Service {
  buffer: WebGLFramebuffer | null = null;
  width = 0;
  height = 0;
  protected readonly gpu: Gpu;
  readonly #options: OffscreenOptions;
  #texture: WebGLTexture | null = null;
  /** The framebuffer that holds the texture. It is `buffer` unless that is multisampled. */
  #resolved: WebGLFramebuffer | null = null;
  #renderbuffers: WebGLRenderbuffer[] = [];
  #samples = 0;
  #users = 0;

  constructor(gpu: Gpu, options: OffscreenOptions = {}) {
    this.gpu = gpu;
    this.#options = options;
  }

  get bytes(): number {
    const { bytesPerPixel = 4, hasDepth } = this.#options;
    const depthBytes = hasDepth ? 4 * (this.#samples || 1) : 0;
    return this.width * this.height * (bytesPerPixel * (1 + this.#samples) + depthBytes);
  }

  /** Counts a user in. The storage is freed when the last one calls `release`. */
  hold(): this {
    this.#users++;
    return this;
  }

  release(): void {
    if (--this.#users === 0) this.destroy();
  }

  /** Sends drawing here, and clears the colour. The depth stays, unless the size or the samples change. */
  begin(width: number, height: number, samples = 0): void {
    const { gl, state } = this.gpu;
    width = this.#fit(width);
    height = this.#fit(height);
    if (width !== this.width || height !== this.height || samples !== this.#samples) {
      this.#allocate(width, height, samples);
    }
    state.drawTo(this);
    gl.clearBufferfv(gl.COLOR, 0, TRANSPARENT);
  }

  /** Sends drawing on to `target`, with what was drawn here bound to a texture unit. */
  end(target: Target, unit: number = UNITS.u_first): void {
    const { gl, state } = this.gpu;
    const { width, height } = this;
    if (this.#samples > 0) {
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.buffer);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.#resolved);
      gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    }
    state.drawTo(target);
    if (this.#texture) state.bindTexture(unit, this.#texture);
  }

  /** Ends, and blends one triangle over `target`, with a program that reads this picture as `u_first`. */
  composite(target: Target, program: Program, values: Float32Array): void {
    const { gl, state } = this.gpu;
    this.end(target);
    state.blend(true);
    program.use(values);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    this.gpu.draws++;
  }

  /** Frees the storage. The next `begin` makes it anew. */
  destroy(): void {
    const { gl } = this.gpu;
    for (const renderbuffer of this.#renderbuffers.splice(0)) gl.deleteRenderbuffer(renderbuffer);
    gl.deleteFramebuffer(this.buffer);
    gl.deleteFramebuffer(this.#resolved);
    gl.deleteTexture(this.#texture);
    this.buffer = this.#resolved = this.#texture = null;
    this.width = this.height = 0;
  }

  #fit(length: number): number {
    return Math.max(1, Math.min(this.gpu.maxTextureSize, Math.floor(length)));
  }

  #allocate(width: number, height: number, samples: number): void {
    const { gl, state } = this.gpu;
    const { format = gl.RGBA8, filter = gl.NEAREST, hasDepth } = this.#options;
    const attach = (point: GLenum, storage: GLenum): void => {
      const renderbuffer = gl.createRenderbuffer();
      this.#renderbuffers.push(renderbuffer);
      gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, storage, width, height);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, renderbuffer);
    };
    this.destroy();
    [this.width, this.height, this.#samples] = [width, height, samples];
    this.#texture = state.createTexture(UNITS.u_first, format, width, height, filter);
    gl.bindFramebuffer(gl.FRAMEBUFFER, (this.buffer = this.#resolved = gl.createFramebuffer()));
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.#texture, 0);
    if (samples > 0) {
      gl.bindFramebuffer(gl.FRAMEBUFFER, (this.buffer = gl.createFramebuffer()));
      attach(gl.COLOR_ATTACHMENT0, format);
    }
    if (hasDepth) attach(gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24);
  }
}
