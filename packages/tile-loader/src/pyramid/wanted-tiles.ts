import type { SourceInfo } from '../sources/source.js';
import type { Square } from './cover.js';
import { isInBounds, keyOf } from './grid.js';

/** A tile as a `Tiler` lists it. */
export interface WantedTile {
  xyz: readonly number[];
  wrap?: number;
  zoom?: number;
}

export type WantedSquare = Square & { zoom: number };

const STRIDE = 5;

/** The tiles that the camera last asked for. */
export class WantedTiles {
  /** For each: x, y, z, wrap and zoom. */
  readonly #numbers: number[] = [];

  /** Takes a new list, and says whether it differs from the last. It allocates nothing. */
  replace(tiles: readonly WantedTile[]): boolean {
    const numbers = this.#numbers;
    let differs = numbers.length !== STRIDE * tiles.length;
    if (differs) numbers.length = STRIDE * tiles.length;
    for (let index = 0, at = 0; index < tiles.length; index++) {
      const { xyz, wrap = 0, zoom = xyz[2] } = tiles[index];
      for (let part = 0; part < STRIDE; part++, at++) {
        const value = part < 3 ? xyz[part] : part === 3 ? wrap : zoom;
        differs ||= numbers[at] !== value;
        numbers[at] = value;
      }
    }
    return differs;
  }

  /** Those that a source can have, in order, with any beyond its range moved up into it. */
  within({ minzoom, maxzoom, bounds }: SourceInfo): WantedSquare[] {
    const squares = new Map<string, WantedSquare>();
    for (let at = 0; at < this.#numbers.length; at += STRIDE) {
      const [x, y, z, wrap, zoom] = this.#numbers.slice(at, at + STRIDE);
      const up = Math.max(0, z - maxzoom);
      const square = { z: z - up, x: x >> up, y: y >> up, wrap, zoom: Math.max(zoom, z) };
      if (z >= minzoom && isInBounds(square, bounds))
        squares.set(`${keyOf(square.z, square.x, square.y)} ${wrap}`, square);
    }
    return [...squares.values()];
  }
}
