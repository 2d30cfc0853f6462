import type { Gpu } from './gpu.js';
import type { Program } from './program.js';

/** A triangle or a line on one vertex, which covers no pixel. */
const NOTHING = new Uint16Array(3);

/**
 * Drivers finish a program only at its first draw, which can take a tenth of a second. A draw of nothing gets that
 * done while the first tiles are still on their way.
 */
export class Rehearsals {
  readonly #gpu: Gpu;
  readonly #done = new WeakMap<Program, Set<boolean>>();
  readonly #waiting: { program: Program; mode: GLenum; isBlended: boolean }[] = [];
  #firstByte = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  add(program: Program, mode: GLenum, isBlended = true): void {
    const states = this.#done.get(program) ?? new Set();
    if (states.has(isBlended)) return;
    this.#done.set(program, states.add(isBlended));
    this.#waiting.push({ program, mode, isBlended });
    this.#firstByte = 4 * this.#gpu.indices.hold(NOTHING);
  }

  run(): void {
    if (this.#waiting.length === 0) return;
    const { gl, state, report } = this.#gpu;
    for (const { program, mode, isBlended } of this.#waiting.splice(0)) {
      try {
        state.blend(isBlended);
        program.use(new Float32Array(4));
        gl.drawElements(mode, NOTHING.length, gl.UNSIGNED_SHORT, this.#firstByte);
      } catch (error) {
        report(error as Error);
      }
    }
    gl.flush();
  }
}
