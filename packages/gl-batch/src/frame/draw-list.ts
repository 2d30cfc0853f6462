import type { Block } from '../gpu/arena.js';
import type { Gpu } from '../gpu/gpu.js';
import type { Program } from '../gpu/program.js';
import type { Channel } from '../serializer/channel.js';
import type { Run } from './runs.js';

/** A row of the tile table: the tile's place and vertices, its box, its other data, and the layer type's own words. */
const ROW_WORDS = 16;

/** Gives up to four words for a run's row, which shaders read with `tileOwn`. */
export type OwnWords<Details = unknown> = (run: Run<Details>) => ArrayLike<number>;

function splitAtRebases<Details>(run: Run<Details>): Run<Details>[] {
  const cuts = (run.buffers.mesh.rebases ?? []).map(([row]) => row).filter((row) => run.from < row && row < run.to);
  return [run.from, ...cuts].map((from, index) => ({ ...run, from, to: cuts[index] ?? run.to }));
}

/** One layer's runs as a tile table and the ranges of a multi-draw. It is kept from frame to frame. */
export class DrawList {
  length = 0;
  readonly #gpu: Gpu;
  #table?: Block;
  #isWide = false;
  #parts: { counts: Int32Array; offsets: Int32Array }[] = [];

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** `channels` are those of the runs' paint tables. */
  update<Details>(
    wholeRuns: readonly Run<Details>[],
    channels: readonly Channel[],
    ownWords?: OwnWords<Details>,
  ): void {
    const { heap, meshes } = this.#gpu;
    const runs = wholeRuns.some(({ buffers }) => buffers.mesh.rebases) ? wholeRuns.flatMap(splitAtRebases) : wholeRuns;
    this.destroy();
    this.length = runs.length;
    if (runs.length === 0) return;

    const isWide = (this.#isWide = runs.some(({ buffers }) => buffers.mesh.indices instanceof Uint32Array));
    const ranges = (): Int32Array => new Int32Array(runs.length);
    this.#parts = runs[0].buffers.mesh.starts.map(() => ({ counts: ranges(), offsets: ranges() }));
    const words = new Uint32Array(runs.length * ROW_WORDS);
    const floats = new Float32Array(words.buffer);
    runs.forEach((run, index) => {
      const { row, from, to } = run;
      const { mesh, paint, zoom } = run.buffers;
      const at = index * ROW_WORDS;
      const base = mesh.rebases?.findLast(([first]) => first <= from)?.[1] ?? 0;
      const addressIn = (stream: Uint32Array): number => heap.hold(stream) + base * (stream.length / mesh.vertexCount);
      floats[at] = row.originX;
      floats[at + 1] = row.originY;
      floats[at + 2] = row.unit;
      words[at + 3] = addressIn(mesh.vertices);
      floats.set(row.box, at + 4);
      words[at + 8] = mesh.extras ? addressIn(mesh.extras) : 0;
      words[at + 9] = mesh.owners ? addressIn(mesh.owners) : 0;
      words[at + 10] = paint ? meshes.paintAddress(paint, channels) : 0;
      floats[at + 11] = zoom;
      if (ownWords) words.set(ownWords(run), at + 12);

      const firstByte = 4 * meshes.indexAddress(mesh, isWide);
      mesh.starts.forEach((starts, part) => {
        this.#parts[part].counts[index] = starts[to] - starts[from];
        this.#parts[part].offsets[index] = firstByte + starts[from] * (isWide ? 4 : 2);
      });
    });
    this.#table = heap.allocate(words.length);
    heap.write(this.#table.start, words);
  }

  /** Draws one part of every run. `values` are the layer's, whose first number this sets to the table's address. */
  draw(program: Program, values: Float32Array, mode: GLenum, part = 0): void {
    if (!this.#table) return;
    const { gl, multiDraw } = this.#gpu;
    const { counts, offsets } = this.#parts[part];
    const type = this.#isWide ? gl.UNSIGNED_INT : gl.UNSIGNED_SHORT;
    const draws = multiDraw ? 1 : this.length;
    for (let index = 0; index < draws; index++) {
      values[0] = (this.#table.start + index * ROW_WORDS) / 4;
      program.use(values);
      if (multiDraw) multiDraw.multiDrawElementsWEBGL(mode, counts, 0, type, offsets, 0, this.length);
      else gl.drawElements(mode, counts[index], type, offsets[index]);
    }
    this.#gpu.draws += draws;
  }

  destroy(): void {
    if (this.#table) this.#gpu.heap.free(this.#table);
    this.#table = undefined;
    this.length = 0;
  }
}
