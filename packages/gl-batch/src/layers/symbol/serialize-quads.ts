import type { Quad, Shape } from '@tilewright/labeler';
import { floatBits, packPair, WordList } from '../../serializer/word-list.js';
import { HAS_COLOR, IS_CRISP, IS_IMAGE, IS_SDF } from './symbol-data.js';

/** Corners lie on a grid of this many steps to a unit, as MapLibre's do. */
const CORNER_STEPS = 32;

/** Steps to a pixel in a stretched icon's shifts. */
const SHIFT_STEPS = 16;

const snap = (value: number): number => Math.round(value * CORNER_STEPS) / CORNER_STEPS;

function packSectionColor({ color }: Quad): number {
  if (!color) return 0;
  const byte = (part: number): number => Math.round(255 * color[3] * (part < 3 ? color[part] : 1)) << (8 * part);
  return byte(0) | byte(1) | byte(2) | byte(3);
}

/** Gathers the quads of a tile's shapes, in the form that `SymbolDetails.quads` describes. */
export class QuadList {
  readonly words = new WordList();
  readonly images = new Map<string, number>();
  #count = 0;

  /** Returns the number of the shape's first quad. `isCrisp` is for pictures that may be drawn without filtering. */
  add({ quads }: Shape, isCrisp: boolean): number {
    const { words, images } = this;
    for (let index = 0; index < quads.length; index++) {
      const quad = quads[index];
      const { corners, texels, shift, bitmap } = quad;
      const key = bitmap ? quad.image : `icon:${quad.image}`;
      if (!images.has(key)) images.set(key, images.size);
      const x = snap(corners[0]);
      const y = snap(corners[1]);
      words.pushThree(floatBits(x), floatBits(y), floatBits(snap(corners[2]) - x));
      words.pushThree(
        floatBits(snap(corners[3]) - y),
        floatBits(snap(corners[4]) - x),
        floatBits(snap(corners[5]) - y),
      );
      words.pushThree(
        shift ? packPair(shift[0] * SHIFT_STEPS, shift[1] * SHIFT_STEPS) : floatBits(quad.along),
        shift ? packPair(shift[2] * SHIFT_STEPS, shift[3] * SHIFT_STEPS) : packSectionColor(quad),
        packPair(Math.floor(texels[0]), Math.floor(texels[1])),
      );
      words.pushThree(
        packPair(Math.floor(texels[2]), Math.floor(texels[3])),
        images.get(key) ?? 0,
        (bitmap ? 0 : IS_IMAGE) | (quad.sdf ? IS_SDF : isCrisp ? IS_CRISP : 0) | (quad.color ? HAS_COLOR : 0),
      );
    }
    return (this.#count += quads.length) - quads.length;
  }
}
