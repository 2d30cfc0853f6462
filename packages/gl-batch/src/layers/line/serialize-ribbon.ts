import type { MeshBuilder } from '../../serializer/mesh-builder.js';
import { floatBits, packPair, type WordList } from '../../serializer/word-list.js';

/** Steps in a half width. `line.vert.glsl` divides by the same. */
const STEPS = 63;
const LONGEST_REACH = 0x1fff;

/** The right is where the normal points: to the right of travel, on screen. */
export const RIGHT = 0;
export const LEFT = 1;

function quantize(halfWidths: number): number {
  return Math.max(-LONGEST_REACH, Math.min(LONGEST_REACH, Math.round(halfWidths * STEPS))) & 0x3fff;
}

/**
 * A strip of triangles along a line. Its vertices lie on the line, and the shader pushes each outward by its reach
 * times half the width.
 *
 *     word 0   x:16  y:16                                  extra 0   distance along the line, float
 *     word 1   reach x:14  reach y:14  side:1  round:1     extra 1   shift x:8  shift y:8  lengthening:16
 */
export class Ribbon {
  readonly #mesh: MeshBuilder;
  readonly #triangles: WordList;
  #right = -1;
  #left = -1;
  #next = 0;
  #x = 0;
  #y = 0;
  #positionWord = 0;
  #distanceWord = 0;
  #offsetWord = 0;
  #distance = 0;
  #distanceScale = 1;
  #shiftX = 0;
  #shiftY = 0;
  /** How much longer the line has become so far, for each unit that it is offset. */
  #lengthening = 0;

  constructor(mesh: MeshBuilder) {
    this.#mesh = mesh;
    this.#triangles = mesh.parts[0];
  }

  /** Begins a strip at a point, with its distance and the distance that each tile unit adds. */
  start(x: number, y: number, distance: number, distanceScale: number): void {
    this.#right = this.#left = -1;
    this.#next = this.#mesh.vertexCount;
    this.#x = x;
    this.#y = y;
    this.#distance = distance;
    this.#distanceScale = distanceScale;
    this.#lengthening = 0;
  }

  /** Moves on to a point, which a line offset of 1 would move by the shift. */
  moveTo(x: number, y: number, shiftX: number, shiftY: number): void {
    const dx = x - this.#x;
    const dy = y - this.#y;
    const length = Math.sqrt(dx * dx + dy * dy);
    this.#distance += length * this.#distanceScale;
    if (length > 0) this.#lengthening += ((shiftX - this.#shiftX) * dx + (shiftY - this.#shiftY) * dy) / length;
    this.#x = x;
    this.#y = y;
    this.#shiftX = shiftX;
    this.#shiftY = shiftY;
    const shift = (quantize(shiftX) & 0xff) | ((quantize(shiftY) & 0xff) << 8);
    this.#positionWord = packPair(x, y);
    this.#distanceWord = floatBits(this.#distance) | 0;
    this.#offsetWord = packPair(shift, Math.round(this.#lengthening * STEPS));
  }

  /** Adds a vertex on each side of the normal, each pushed forward along the line by so many half widths. */
  rib(normalX: number, normalY: number, rightForward = 0, leftForward = rightForward, round = 0): void {
    this.vertex(RIGHT, normalX + normalY * rightForward, normalY - normalX * rightForward, round);
    this.vertex(LEFT, -normalX + normalY * leftForward, -normalY - normalX * leftForward, round);
  }

  /** Adds a vertex, and the triangle that it makes with the last one of each side. */
  vertex(side: number, reachX: number, reachY: number, round = 0): void {
    const { vertices, extras } = this.#mesh;
    vertices.pushTwo(this.#positionWord, quantize(reachX) | (quantize(reachY) << 14) | (side << 28) | (round << 29));
    extras.pushTwo(this.#distanceWord, this.#offsetWord);
    const index = this.#next++;
    if (this.#right >= 0 && this.#left >= 0) this.#triangles.pushThree(this.#right, index, this.#left);
    if (side === RIGHT) this.#right = index;
    else this.#left = index;
  }
}
