/** Where pixels go: a framebuffer, or null for the canvas, and its size in device pixels. */
export interface Target {
  buffer: WebGLFramebuffer | null;
  width: number;
  height: number;
}

/** The texture unit of each sampler that a shader may declare. The last two are for a layer type's own textures. */
export const UNITS = { u_heap: 0, u_images: 1, u_first: 2, u_second: 3 } as const;

/**
 * The GL state that changes within a frame, set only when it differs. A painter that changes other state, such as the
 * depth test or the blend function, puts it back as `reset` has it.
 */
export class GlState {
  readonly #gl: WebGL2RenderingContext;
  readonly #textures: (WebGLTexture | undefined)[] = [];
  #program?: WebGLProgram;
  #activeUnit = -1;
  #isBlending = true;
  #canUnpack = false;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
  }

  /** Starts from known state, since the host may have changed anything. */
  reset(): void {
    const gl = this.#gl;
    gl.disable(gl.DEPTH_TEST);
    gl.disable(gl.STENCIL_TEST);
    gl.disable(gl.SCISSOR_TEST);
    gl.disable(gl.CULL_FACE);
    gl.disable(gl.RASTERIZER_DISCARD);
    gl.disable(gl.SAMPLE_ALPHA_TO_COVERAGE);
    gl.enable(gl.BLEND);
    gl.blendEquation(gl.FUNC_ADD);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.colorMask(true, true, true, true);
    this.#textures.length = 0;
    this.#program = undefined;
    this.#activeUnit = -1;
    this.#isBlending = true;
    this.#canUnpack = false;
  }

  drawTo({ buffer, width, height }: Target): void {
    this.#gl.bindFramebuffer(this.#gl.FRAMEBUFFER, buffer);
    this.#gl.viewport(0, 0, width, height);
  }

  useProgram(program: WebGLProgram): void {
    if (program !== this.#program) this.#gl.useProgram((this.#program = program));
  }

  /** Opaque pixels need no blending, and are cheaper without. */
  blend(isOn: boolean): void {
    if (isOn !== this.#isBlending) this.#gl[isOn ? 'enable' : 'disable'](this.#gl.BLEND);
    this.#isBlending = isOn;
  }

  bindTexture(unit: number, texture: WebGLTexture, target: GLenum = this.#gl.TEXTURE_2D): void {
    if (this.#textures[unit] === texture) return;
    if (!this.#textures[unit]) this.#gl.bindSampler(unit, null);
    this.#activate(unit);
    this.#gl.bindTexture(target, (this.#textures[unit] = texture));
  }

  /** Makes a texture the one that uploads go to, with tightly packed rows taken as they are. */
  editTexture(unit: number, texture: WebGLTexture, target?: GLenum): void {
    const gl = this.#gl;
    this.bindTexture(unit, texture, target);
    this.#activate(unit);
    if (this.#canUnpack) return;
    this.#canUnpack = true;
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
    const flags = [gl.UNPACK_FLIP_Y_WEBGL, gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL];
    const window = [gl.UNPACK_ROW_LENGTH, gl.UNPACK_SKIP_ROWS, gl.UNPACK_SKIP_PIXELS];
    for (const name of [...flags, ...window, gl.UNPACK_IMAGE_HEIGHT, gl.UNPACK_SKIP_IMAGES]) gl.pixelStorei(name, 0);
  }

  /** A two-dimensional texture with one level and clamped edges, ready for uploads. */
  createTexture(unit: number, format: GLenum, width: number, height: number, filter: GLenum): WebGLTexture {
    const gl = this.#gl;
    const texture = gl.createTexture();
    this.editTexture(unit, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    this.setSampling(filter);
    return texture;
  }

  /** Gives the texture that is being edited a filter and clamped edges. */
  setSampling(filter: GLenum, target: GLenum = this.#gl.TEXTURE_2D): void {
    const gl = this.#gl;
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, filter);
    gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, filter);
    gl.texParameteri(target, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(target, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  }

  #activate(unit: number): void {
    if (unit !== this.#activeUnit) this.#gl.activeTexture(this.#gl.TEXTURE0 + (this.#activeUnit = unit));
  }
}
