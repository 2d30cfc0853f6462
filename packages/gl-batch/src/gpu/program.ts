import { BatchError } from '../batch-error.js';
import common from '../shaders/common.glsl';
import fragmentPrelude from '../shaders/prelude.frag.glsl';
import vertexPrelude from '../shaders/prelude.vert.glsl';
import { UNITS } from './gl-state.js';
import type { Gpu } from './gpu.js';

export interface ProgramSource {
  /** Tells this pair of shaders from all others. */
  name: string;
  vertex: string;
  fragment: string;
}

/** What makes one variant of a program: lines for both shaders, and functions for the vertex shader alone. */
export interface ProgramVariant {
  defines: string;
  accessors: string;
}

/** A linked program. Compiling starts at once, and is waited for only at the first use. */
export class Program {
  readonly #gpu: Gpu;
  readonly #name: string;
  readonly #program: WebGLProgram;
  readonly #shaders: WebGLShader[];
  #values?: WebGLUniformLocation | null;

  constructor(gpu: Gpu, { name, vertex, fragment }: ProgramSource, { defines, accessors }: ProgramVariant) {
    const { gl } = gpu;
    this.#gpu = gpu;
    this.#name = name;
    this.#program = gl.createProgram();
    const drawId = gpu.multiDraw
      ? '#extension GL_ANGLE_multi_draw : require\n#define DRAW_ID gl_DrawID'
      : '#define DRAW_ID 0';
    const compile = (type: GLenum, ...parts: string[]): WebGLShader[] => {
      const shader = gl.createShader(type);
      if (!shader) return [];
      gl.shaderSource(shader, ['#version 300 es', ...parts].join('\n'));
      gl.compileShader(shader);
      gl.attachShader(this.#program, shader);
      return [shader];
    };
    this.#shaders = [
      ...compile(gl.VERTEX_SHADER, drawId, defines, common, vertexPrelude, accessors, vertex),
      ...compile(gl.FRAGMENT_SHADER, defines, common, fragmentPrelude, fragment),
    ];
    gl.linkProgram(this.#program);
  }

  /** Makes this the current program, with a layer's values as its `u_layer`. */
  use(values: Float32Array): void {
    if (this.#values === undefined) this.#finishLinking();
    this.#gpu.state.useProgram(this.#program);
    this.#gpu.gl.uniform4fv(this.#values ?? null, values);
  }

  destroy(): void {
    for (const shader of this.#shaders) this.#gpu.gl.deleteShader(shader);
    this.#gpu.gl.deleteProgram(this.#program);
  }

  #finishLinking(): void {
    const { gl, state } = this.#gpu;
    const program = this.#program;
    if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost()) {
      const log = this.#shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') || gl.getProgramInfoLog(program);
      throw new BatchError('SHADER_FAILED', `the "${this.#name}" shaders do not compile: ${log}`);
    }
    state.useProgram(program);
    for (const [name, unit] of Object.entries(UNITS)) gl.uniform1i(gl.getUniformLocation(program, name), unit);
    this.#values = gl.getUniformLocation(program, 'u_layer');
  }
}
