import type { Gpu } from '../../gpu/gpu.js';

/** The most quads that 16-bit indices can name, since the highest index is a restart. */
const MOST_NARROW_QUADS = 0x3fff;

const CORNERS = [0, 2, 1, 1, 2, 3];

/** The indices of any number of quads with four vertices each, which all label lists share. */
export class QuadIndices {
  readonly #gpu: Gpu;
  #indices: Uint16Array | Uint32Array = new Uint16Array();
  #firstByte = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  reserve(quads: number): void {
    if (6 * quads <= this.#indices.length) return;
    const { indices } = this.#gpu;
    const room = Math.ceil(1.5 * quads);
    indices.drop(this.#indices);
    this.#indices = new (room > MOST_NARROW_QUADS ? Uint32Array : Uint16Array)(6 * room);
    for (let index = 0; index < 6 * room; index++)
      this.#indices[index] = 4 * Math.floor(index / 6) + CORNERS[index % 6];
    this.#firstByte = 4 * indices.hold(this.#indices);
  }

  draw(quads: number): void {
    const { gl } = this.#gpu;
    const type = this.#indices instanceof Uint32Array ? gl.UNSIGNED_INT : gl.UNSIGNED_SHORT;
    gl.drawElements(gl.TRIANGLES, 6 * quads, type, this.#firstByte);
    this.#gpu.draws++;
  }
}
