import type { MeshBuilder } from '../../serializer/mesh-builder.js';
import { packPair, WordList } from '../../serializer/word-list.js';

/** Steps in a half width. `line.vert.glsl` divides by the same. */
export const STEPS = 63;

/** A reach beyond what a byte holds is a mitre's. It lies along the shift, so it is written as this mark and a length. */
const LONG_MARK = 0x80;
const LONG_STEPS = 8;
export const LONGEST_REACH = 2;
export const LONGEST_MITER = 255 / LONG_STEPS;

/** The right is where the normal points: to the right of travel, on screen. */
export const RIGHT = 0;
export const LEFT = 1;

function packVector(x: number, y: number): number {
  return (Math.round(x * STEPS) & 0xff) | ((Math.round(y * STEPS) & 0xff) << 8);
}

/**
 * Strips of triangles along lines. Their vertices lie on the line, and the shader pushes each outward by its reach
 * times half the width, and by its shift times the line's offset.
 *
 *     word 0    x:15  side:1  y:15  round:1
 *     word 1    reach x:8  reach y:8  shift x:8  shift y:8
 */
export class Ribbon {
  /** The first vertex of each strip. */
  readonly starts = new WordList();
  readonly #vertices: WordList;
  readonly #triangles: WordList;
  #right = -1;
  #left = -1;
  #positionBits = 0;
  #shiftBits = 0;

  constructor(mesh: MeshBuilder) {
    this.#vertices = mesh.vertices;
    this.#triangles = mesh.parts[0];
  }

  start(): void {
    this.#right = this.#left = -1;
    this.starts.push(this.#vertices.length >> 1);
  }

  /** Moves on to a point, which a line offset of 1 would move by the shift. */
  moveTo(x: number, y: number, shiftX: number, shiftY: number): void {
    this.#positionBits = packPair(x, y) & 0x7fff7fff;
    this.#shiftBits = packVector(shiftX, shiftY) << 16;
  }

  /** Adds the two tips of a mitre that is longer than `LONGEST_REACH`. */
  longMiter(length: number): void {
    const reach = LONG_MARK | (Math.round(length * LONG_STEPS) << 8);
    this.#add(RIGHT, reach, 0);
    this.#add(LEFT, reach, 0);
  }

  /** Adds a vertex on each side of the normal, each pushed forward along the line by so many half widths. */
  rib(normalX: number, normalY: number, rightForward = 0, leftForward = rightForward, round = 0): void {
    this.#add(RIGHT, packVector(normalX + normalY * rightForward, normalY - normalX * rightForward), round);
    this.#add(LEFT, packVector(normalY * leftForward - normalX, -normalY - normalX * leftForward), round);
  }

  vertex(side: number, reachX: number, reachY: number): void {
    this.#add(side, packVector(reachX, reachY), 0);
  }

  /** Adds a vertex, and the triangle that it makes with the last one of each side. */
  #add(side: number, reach: number, round: number): void {
    const index = this.#vertices.length >> 1;
    this.#vertices.pushTwo(this.#positionBits | (side << 15) | (round << 31), reach | this.#shiftBits);
    if (this.#right >= 0 && this.#left >= 0) this.#triangles.pushThree(this.#right, index, this.#left);
    if (side === RIGHT) this.#right = index;
    else this.#left = index;
  }
}
