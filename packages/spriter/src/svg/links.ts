import { withSharp } from '../images/codec.js';
import { requireFewPixels } from '../images/limits.js';
import { SpriterError } from '../spriter-error.js';
import { descendants, localName, type SvgElement } from './svg-element.js';

const DRAWS_ITS_LINK = new Set(['image', 'feImage', 'use', 'include', 'pattern', 'linearGradient', 'radialGradient']);

/** Checks an embedded image, and gives it as the renderer needs it: a bitmap must be a PNG or JPEG, and say which. */
async function readable(address: string, maxPixels: number): Promise<string> {
  const comma = address.indexOf(',');
  const text = address.slice(comma + 1).replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const bytes = Buffer.from(text, /base64\s*$/i.test(address.slice(0, comma)) ? 'base64' : 'latin1');
  const refuse = (cause: unknown): never => {
    throw new SpriterError('UNREADABLE', 'an image embedded in it cannot be read', { cause });
  };
  const { width, height, format } = await withSharp(bytes, {}, (image) => image.metadata()).catch(refuse);
  requireFewPixels(width, height, maxPixels, 'an image embedded in it');
  if (format === 'svg') return address;
  if (format === 'png' || format === 'jpeg') return `data:image/${format};base64,${bytes.toString('base64')}`;
  const png = await withSharp(bytes, {}, (image) => image.png().toBuffer()).catch(refuse);
  return `data:image/png;base64,${png.toString('base64')}`;
}

/** The renderer leaves blank what it cannot load. So embedded images are rewritten for it, and other files refused. */
export async function prepareLinks(root: SvgElement, maxPixels: number): Promise<void> {
  for (const { name, attributes } of descendants(root)) {
    if (!DRAWS_ITS_LINK.has(localName(name))) continue;
    for (const key of Object.keys(attributes).filter((each) => localName(each) === 'href')) {
      const link = attributes[key]?.trim() ?? '';
      if (/^data:/i.test(link)) attributes[key] = await readable(link, maxPixels);
      else if (link !== '' && !link.startsWith('#')) {
        const target = JSON.stringify(link.slice(0, 200));
        throw new SpriterError('EXTERNAL_REFERENCE', `<${name}> refers to ${target}; embed it in the SVG`);
      }
    }
  }
}
