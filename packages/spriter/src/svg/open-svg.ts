import { gunzipSync } from 'node:zlib';
import { toBitmap, withSharp } from '../images/codec.js';
import { MAX_BYTES, requireFewPixels } from '../images/limits.js';
import type { Picture } from '../images/picture.js';
import { SpriterError } from '../spriter-error.js';
import { decodeText } from './decode-text.js';
import { parseSvg } from './parse-svg.js';
import { descendants, linksOf, localName, serialize, type SvgElement } from './svg-element.js';
import { PIXELS_PER_INCH, naturalSize, viewBoxOf } from './viewport.js';
import { zonesOf } from './zones.js';

const DRAWS_ITS_LINK = new Set(['image', 'feImage', 'use', 'include', 'pattern', 'linearGradient', 'radialGradient']);

/** sharp scales a drawing by its density over this. */
const SHARP_BASE_DENSITY = 72;

async function checkEmbedded(address: string, maxPixels: number): Promise<void> {
  const comma = address.indexOf(',');
  const text = address.slice(comma + 1).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const bytes = Buffer.from(text, /base64\s*$/i.test(address.slice(0, comma)) ? 'base64' : 'latin1');
  const { width, height } = await withSharp(bytes, {}, (image) => image.metadata()).catch((cause) => {
    throw new SpriterError('UNREADABLE', 'an image embedded in it cannot be read', { cause });
  });
  requireFewPixels(width, height, maxPixels, 'an image embedded in it');
}

/** The renderer has no way to other files and would leave their part blank, so an icon that needs one is refused. */
async function checkLinks(root: SvgElement, maxPixels: number): Promise<void> {
  for (const element of descendants(root)) {
    if (!DRAWS_ITS_LINK.has(localName(element.name))) continue;
    for (const link of linksOf(element)) {
      if (/^data:/i.test(link)) await checkEmbedded(link, maxPixels);
      else if (link !== '' && !link.startsWith('#')) {
        const target = JSON.stringify(link.slice(0, 200));
        throw new SpriterError('EXTERNAL_REFERENCE', `<${element.name}> refers to ${target}; embed it in the SVG`);
      }
    }
  }
}

function withSize(root: SvgElement, width: number, height: number): SvgElement {
  const style = `${root.attributes.style ?? ''};width:${width}px!important;height:${height}px!important`;
  return { ...root, attributes: { ...root.attributes, x: '0', y: '0', width: `${width}`, height: `${height}`, style } };
}

/** Reads an SVG, zipped or not. The renderer is only ever given our own serialization of it. */
export async function openSvg(bytes: Buffer, maxPixels: number): Promise<Picture> {
  const isZipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const root = parseSvg(decodeText(isZipped ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes));
  await checkLinks(root, maxPixels);
  const natural = naturalSize(root);
  // With a viewBox, the drawing follows the size that the root is given.
  root.attributes.viewBox = (viewBoxOf(root) ?? [0, 0, natural.width, natural.height]).join(' ');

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
