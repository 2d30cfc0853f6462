import type { MeshBuilder } from '../../serializer/mesh-builder.js';
import { floatBits, packPair, type WordList } from '../../serializer/word-list.js';

/** Steps in a half width. `line.vert.glsl` divides by the same. */
const STEPS = 63;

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
 * A strip of triangles along a line. Its vertices lie on the line, and the shader pushes each outward by its reach
 * times half the width.
 *
 *     word 0    x:15  side:1  y:15  round:1                  extra 0   distance along the line
 *     word 1    reach x:8  reach y:8  shift x:8  shift y:8   extra 1   lengthening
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
  #shiftBits = 0;
  #lengtheningWord = 0;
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
    this.#positionWord = packPair(x, y) & 0x7fff7fff;
    this.#shiftBits = packVector(shiftX, shiftY) << 16;
    this.#distanceWord = floatBits(this.#distance) | 0;
    this.#lengtheningWord = floatBits(this.#lengthening) | 0;
  }

  /** Adds the two tips of a mitre that is longer than `LONGEST_REACH`. */
  longMiter(length: number): void {
    const reach = LONG_MARK | (Math.round(length * LONG_STEPS) << 8);
    this.#add(RIGHT, reach, 0);
    this.#add(LEFT, reach, 0);
  }

  /** Adds a vertex on each side of the normal, each pushed forward along the line by so many half widths. */
  rib(normalX: number, normalY: number, rightForward = 0, leftForward = rightForward, round = 0): void {
    this.vertex(RIGHT, normalX + normalY * rightForward, normalY - normalX * rightForward, round);
    this.vertex(LEFT, -normalX + normalY * leftForward, -normalY - normalX * leftForward, round);
  }

  /** Adds a vertex, and the triangle that it makes with the last one of each side. */
  vertex(side: number, reachX: number, reachY: number, round = 0): void {
    this.#add(side, packVector(reachX, reachY), round);
  }

  #add(side: number, reach: number, round: number): void {
    const { vertices, extras } = this.#mesh;
    vertices.pushTwo(this.#positionWord | (side << 15) | (round << 31), reach | this.#shiftBits);
    extras.pushTwo(this.#distanceWord, this.#lengtheningWord);
    const index = this.#next++;
    if (this.#right >= 0 && this.#left >= 0) this.#triangles.pushThree(this.#right, index, this.#left);
    if (side === RIGHT) this.#right = index;
    else this.#left = index;
  }
}
