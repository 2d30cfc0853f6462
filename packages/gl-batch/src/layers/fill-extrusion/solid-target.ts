import type { Target } from '../../gpu/gl-state.js';
import type { Gpu } from '../../gpu/gpu.js';
import { OffscreenTarget } from '../../gpu/offscreen-target.js';

const FARTHEST = Float32Array.of(1);

/** A few steps of a 24-bit depth, by which each layer wins ties with those below it. */
const LAYER_BIAS = 2 ** -22;

/**
 * Where extrusions are drawn, so that the host needs no depth buffer and keeps what its own holds. The colour starts
 * over for each layer. The depth lasts a frame, so that buildings hide each other across layers.
 */
export class SolidTarget extends OffscreenTarget {
  readonly #samples = new WeakMap<object, number>();
  #layers = 0;

  constructor(gpu: Gpu) {
    super(gpu, { hasDepth: true });
  }

  prepare(): void {
    this.#layers = 0;
  }

  /** Until `close`, only the nearest face at each pixel is kept. Of faces in one plane, `test` picks the first or last. */
  open(host: Target, test: GLenum): void {
    const { gl, state } = this.gpu;
    this.begin(host.width, host.height, this.#samplesOf(host));
    if (this.#layers === 0) {
      gl.depthMask(true);
      gl.clearBufferfv(gl.DEPTH, 0, FARTHEST);
      gl.disable(gl.POLYGON_OFFSET_FILL);
      gl.frontFace(gl.CCW);
      gl.cullFace(gl.BACK);
    }
    gl.depthRange(0, 1 - LAYER_BIAS * this.#layers);
    state.blend(false);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.CULL_FACE);
    gl.depthFunc(test);
  }

  close(): void {
    const { gl } = this.gpu;
    gl.disable(gl.DEPTH_TEST);
    gl.disable(gl.CULL_FACE);
    if (this.#layers++ > 0) gl.depthRange(0, 1);
  }

  /** Edges are as smooth as the host's. Its framebuffer, which must be bound, is asked only once. */
  #samplesOf({ buffer }: Target): number {
    const { gl } = this.gpu;
    const samples = this.#samples.get(buffer ?? gl) ?? (gl.getParameter(gl.SAMPLES) as number);
    this.#samples.set(buffer ?? gl, samples);
    return samples;
  }
}
