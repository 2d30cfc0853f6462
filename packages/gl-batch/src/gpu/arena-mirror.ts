import { BatchError } from '../batch-error.js';
import { PAGE_WORDS, type Arena } from './arena.js';
import { UNITS } from './gl-state.js';
import type { Gpu } from './gpu.js';

/** Room to grow, as a share of what is in use, when the GPU's copy has to be made anew. */
const HEADROOM = 0.15;

/** The GPU's copy of an arena. */
abstract class ArenaMirror {
  protected readonly gpu: Gpu;
  protected readonly arena: Arena;
  #pages = 0;

  constructor(gpu: Gpu, arena: Arena) {
    this.gpu = gpu;
    this.arena = arena;
  }

  get bytes(): number {
    return this.#pages * PAGE_WORDS * 4;
  }

  /** Uploads what has changed. */
  sync(): void {
    const needed = this.arena.pagesInUse;
    const wanted = Math.ceil(needed * (1 + HEADROOM)) + 1;
    if (this.#pages === 0 || needed > this.#pages || this.#pages > 4 * wanted + 32) {
      this.#pages = this.resize(wanted);
      this.arena.touch(0, needed * PAGE_WORDS);
    }
    this.arena.takeChanges(this.#upload);
  }

  readonly #upload = (firstPage: number, pages: number): void => {
    const count = Math.min(pages, this.#pages - firstPage);
    if (count > 0) this.upload(firstPage, count);
  };

  /** Replaces the storage, and says how many pages it got. */
  protected abstract resize(pages: number): number;
  protected abstract upload(firstPage: number, pages: number): void;
}

/** Vertices, paint tables and tile tables, in one texture that vertex shaders read by address. */
export class HeapTexture extends ArenaMirror {
  #texture?: WebGLTexture;
  #rows = 0;

  override sync(): void {
    super.sync();
    if (this.#texture) this.gpu.state.bindTexture(UNITS.u_heap, this.#texture);
  }

  destroy(): void {
    this.gpu.gl.deleteTexture(this.#texture ?? null);
  }

  protected resize(pages: number): number {
    const { gl, state, maxTextureSize, report } = this.gpu;
    if (this.arena.pagesInUse > maxTextureSize) {
      const limit = (maxTextureSize * PAGE_WORDS * 4) / 2 ** 20;
      report(new BatchError('GPU_LIMIT', `the loaded tiles hold more than this GPU's ${limit} MiB of vertices`));
    }
    const rows = Math.min(pages, maxTextureSize);
    if (rows === this.#rows) return rows;
    this.destroy();
    this.#texture = state.createTexture(UNITS.u_heap, gl.RGBA32UI, PAGE_WORDS / 4, rows, gl.NEAREST);
    return (this.#rows = rows);
  }

  protected upload(firstPage: number, pages: number): void {
    const { gl, state } = this.gpu;
    const { words } = this.arena;
    if (this.#texture) state.editTexture(UNITS.u_heap, this.#texture);
    const offset = firstPage * PAGE_WORDS;
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      0,
      firstPage,
      PAGE_WORDS / 4,
      pages,
      gl.RGBA_INTEGER,
      gl.UNSIGNED_INT,
      words,
      offset,
    );
  }
}

/** All indices, in the element buffer of the one vertex array, which must be bound. */
export class IndexBuffer extends ArenaMirror {
  #buffer?: WebGLBuffer;

  destroy(): void {
    this.gpu.gl.deleteBuffer(this.#buffer ?? null);
  }

  protected resize(pages: number): number {
    const { gl } = this.gpu;
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, (this.#buffer ??= gl.createBuffer()));
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, pages * PAGE_WORDS * 4, gl.STATIC_DRAW);
    return pages;
  }

  protected upload(firstPage: number, pages: number): void {
    const { gl } = this.gpu;
    const offset = firstPage * PAGE_WORDS;
    gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 4 * offset, this.arena.words, offset, pages * PAGE_WORDS);
  }
}
