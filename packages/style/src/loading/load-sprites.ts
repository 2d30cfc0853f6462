import type { LoadOptions, SpriteData, SpriteDefinition, SpriteEntry } from '../documents.js';
import { isArray, isNumber, isObject, isString, show } from '../json.js';
import { redact } from '../redact.js';
import { StyleError, locate, reportOrThrow } from '../style-error.js';
import { extendPath, resolveAddress } from './addresses.js';
import { download, downloadJson } from './download.js';

/** PNG, JPEG, WebP and AVIF, by their first bytes. */
const IMAGE_START = /^(.PNG|\ufffd\ufffd|RIFF|.{4}ftyp)/s;

const invalidSprite = (problem: string): StyleError => new StyleError('invalid-sprite', problem);

async function downloadImage(url: string, options: LoadOptions): Promise<SpriteData['image']> {
  const { blob } = await download(url, options);
  const image =
    'createImageBitmap' in globalThis
      ? await createImageBitmap(blob, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }).catch(() => {})
      : IMAGE_START.test(await blob.slice(0, 8).text()) && blob;
  if (image) return image;
  throw invalidSprite(`${redact(url)} is not an image`);
}

async function downloadIndex(url: string, prefix: string, options: LoadOptions): Promise<SpriteData['meta']> {
  const [index] = await downloadJson(url, 'a sprite index', options);
  const entries = Object.entries(index).map(([name, entry]) => {
    if (isObject(entry) && [entry.x, entry.y, entry.width, entry.height].every((it) => isNumber(it) && it >= 0)) {
      return [prefix + name, entry as unknown as SpriteEntry];
    }
    throw invalidSprite(`${redact(url)} is not a sprite index: ${show(name)} needs x, y, width and height`);
  });
  return Object.fromEntries(entries);
}

async function loadSprite(id: string, url: string, options: LoadOptions): Promise<SpriteData> {
  const loadSheet = async (ratio: string): Promise<SpriteData> => {
    const [meta, image] = await Promise.all([
      downloadIndex(extendPath(url, `${ratio}.json`), id === 'default' ? '' : `${id}:`, options),
      downloadImage(extendPath(url, `${ratio}.png`), options),
    ]);
    return { image, meta };
  };
  return (options.pixelRatio ?? 1) > 1 ? loadSheet('@2x').catch(() => loadSheet('')) : loadSheet('');
}

/** Loads a style's `sprite`, in either of its forms. The default sprite comes first. */
export async function loadSprites(
  sprite: SpriteDefinition | undefined,
  options: LoadOptions = {},
): Promise<SpriteData[]> {
  const list = isArray(sprite) ? sprite : sprite ? [{ id: 'default', url: sprite }] : [];
  const loads = list
    .toSorted((a, b) => Number(b?.id === 'default') - Number(a?.id === 'default'))
    .map(async (entry) => {
      try {
        if (!isString(entry?.id)) throw invalidSprite('needs an id and a url');
        return await loadSprite(entry.id, resolveAddress(entry.url, options), options);
      } catch (error) {
        options.signal?.throwIfAborted();
        return reportOrThrow(locate(isArray(sprite) ? `sprite ${show(entry?.id)}` : 'sprite', error), options.onError);
      }
    });
  return (await Promise.all(loads)).filter((loaded) => !!loaded);
}
