import type { Block } from '../../gpu/arena.js';
import type { Gpu } from '../../gpu/gpu.js';
import type { TextureArray } from '../../gpu/texture-array.js';
import type { Quad } from './quad.js';

/** The box, the details, and two texels for each corner. */
const QUAD_WORDS = 40;

/** One layer's quads as a table in the heap, in one range for each texture array. */
export class QuadList {
  ranges: { array: TextureArray; first: number; count: number }[] = [];
  readonly #gpu: Gpu;
  #table?: Block;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** The table's first texel. */
  get address(): number {
    return (this.#table?.start ?? 0) / 4;
  }

  update(quads: readonly Quad[]): void {
    const { heap } = this.#gpu;
    const floats = new Float32Array(quads.length * QUAD_WORDS);
    let index = 0;
    this.destroy();
    this.ranges = [...new Set(quads.map(({ layer }) => layer.array))].map((array) => {
      const first = index;
      for (const quad of quads) {
        if (quad.layer.array !== array) continue;
        const at = QUAD_WORDS * index++;
        floats.set([...quad.box, quad.layer.index, ...quad.details], at);
        for (let corner = 0; corner < 4; corner++) {
          const [x, y, weight, ...sample] = quad.corner(corner & 1, corner >> 1);
          floats.set([x, y, weight, 0, ...sample], at + 8 + 8 * corner);
        }
      }
      return { array, first, count: index - first };
    });
    this.#table = heap.allocate(floats.length);
    heap.write(this.#table.start, new Uint32Array(floats.buffer));
  }

  destroy(): void {
    if (this.#table) this.#gpu.heap.free(this.#table);
    this.#table = undefined;
  }
}
