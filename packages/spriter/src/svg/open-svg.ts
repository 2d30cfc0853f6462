import { gunzipSync } from 'node:zlib';
import { toBitmap, withSharp } from '../images/codec.js';
import { MAX_BYTES } from '../images/limits.js';
import type { Picture } from '../images/picture.js';
import { decodeText } from './decode-text.js';
import { PIXELS_PER_INCH } from './length.js';
import { prepareLinks } from './links.js';
import { parseSvg } from './parse-svg.js';
import { moveTransformInward } from './root-transform.js';
import { serialize } from './svg-element.js';
import { naturalSize, viewBoxOf, withSize } from './viewport.js';
import { zonesOf } from './zones.js';

/** sharp scales a drawing by its density over this. */
const SHARP_BASE_DENSITY = 72;

/** Reads an SVG, zipped or not. The renderer is only ever given our own serialization of it. */
export async function openSvg(bytes: Buffer, maxPixels: number): Promise<Picture> {
  const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const parsed = parseSvg(decodeText(isZipped ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes));
  await prepareLinks(parsed, maxPixels);
  const natural = naturalSize(parsed);
  // With a viewBox, the drawing follows the size that the root is given.
  parsed.attributes.viewBox = (viewBoxOf(parsed) ?? [0, 0, natural.width, natural.height]).join(' ');
  const root = moveTransformInward(parsed, natural.width, natural.height);

  return {
    width: Math.max(1, Math.round(natural.width)),
    height: Math.max(1, Math.round(natural.height)),
    hasAlpha: true,
    zones: (width, height) => zonesOf(withSize(root, width, height), width, height),
    draw(width, height) {
      // Millimetres and points inside the drawing need CSS's density, so the root shrinks by what that enlarges.
      const shrink = SHARP_BASE_DENSITY / PIXELS_PER_INCH;
      const text = serialize(withSize(root, width * shrink, height * shrink));
      return withSharp(Buffer.from(text), { density: PIXELS_PER_INCH }, toBitmap);
    },
  };
}
