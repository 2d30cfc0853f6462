import { MARGIN, PIECE, type Footprint } from './footprint.js';
import type { Overlap } from './label-rules.js';

/** Pixels along a cell's side. */
const CELL = 48;

/** Anchors lie on a grid, so boxes often touch exactly. Within these pixels that counts as a hit, whatever the rounding. */
const TOUCHING = 1e-6;

/** Ends a cell's chain. */
const END = -1;

/** The room that is taken on screen. Its arrays are kept from one placement to the next. */
export class CollisionGrid {
  #columns = 0;
  #rows = 0;
  /** Each cell's last link. */
  #heads = new Int32Array();
  /** Pairs of a piece's place and the cell's link before. */
  readonly #links: number[] = [];
  #linkCount = 0;
  /** Each piece, followed by 1 if nothing but labels that always overlap may touch it. */
  readonly #pieces: number[] = [];
  #pieceCount = 0;

  clear(width: number, height: number): void {
    this.#columns = Math.ceil((width + 2 * MARGIN) / CELL);
    this.#rows = Math.ceil((height + 2 * MARGIN) / CELL);
    if (this.#heads.length !== this.#columns * this.#rows) this.#heads = new Int32Array(this.#columns * this.#rows);
    this.#heads.fill(END);
    this.#linkCount = this.#pieceCount = 0;
  }

  hasRoom(footprint: Footprint, overlap: Overlap): boolean {
    for (let at = 0; overlap !== 'always' && at < footprint.length; at += PIECE) {
      if (this.#visit(footprint.pieces, at, overlap === 'never', END)) return false;
    }
    return footprint.length > 0;
  }

  add({ pieces, length }: Footprint, overlap: Overlap): void {
    for (let at = 0; at < length; at += PIECE) {
      this.#visit(pieces, at, false, this.#pieceCount);
      for (let index = 0; index < PIECE; index++) this.#pieces[this.#pieceCount++] = pieces[at + index];
      this.#pieces[this.#pieceCount++] = overlap === 'never' ? 1 : 0;
    }
  }

  /** Links `adding` into each cell that a piece reaches. With `END` for it, says instead whether the piece hits another. */
  #visit(piece: readonly number[], at: number, avoidsAll: boolean, adding: number): boolean {
    const heads = this.#heads;
    const links = this.#links;
    const pieces = this.#pieces;
    const radius = piece[at + 4];
    const firstColumn = cellOf(piece[at] - radius, this.#columns);
    const lastColumn = cellOf(piece[at + 2] + radius, this.#columns);
    const lastRow = cellOf(piece[at + 3] + radius, this.#rows);
    for (let row = cellOf(piece[at + 1] - radius, this.#rows); row <= lastRow; row++) {
      for (let cell = row * this.#columns + firstColumn; cell <= row * this.#columns + lastColumn; cell++) {
        if (adding !== END) {
          links[this.#linkCount] = adding;
          links[this.#linkCount + 1] = heads[cell];
          heads[cell] = this.#linkCount;
          this.#linkCount += 2;
          continue;
        }
        for (let link = heads[cell]; link !== END; link = links[link + 1]) {
          const other = links[link];
          if (!avoidsAll && !pieces[other + PIECE]) continue;
          const gapX = Math.max(0, pieces[other] - piece[at + 2], piece[at] - pieces[other + 2]);
          const gapY = Math.max(0, pieces[other + 1] - piece[at + 3], piece[at + 1] - pieces[other + 3]);
          if (gapX * gapX + gapY * gapY <= (radius + pieces[other + 4] + TOUCHING) ** 2) return true;
        }
      }
    }
    return false;
  }
}

function cellOf(pixel: number, cells: number): number {
  return Math.max(0, Math.min(cells - 1, (pixel + MARGIN) / CELL)) | 0;
}
