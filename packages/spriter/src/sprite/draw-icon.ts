import { attemptAll } from '../images/attempt-all.js';
import { ImageBuffer } from '../images/image-buffer.js';
import { ImageInfo } from '../images/image-info.js';
import { requireFewPixels } from '../images/limits.js';
import { openPicture } from '../images/open-picture.js';
import type { Picture, Zones } from '../images/picture.js';
import { misfit } from '../sheets/layout.js';
import { blame, throwProblems } from '../spriter-error.js';
import { fieldBorder, toDistanceField } from './distance-field.js';
import type { IconFile, IconSource } from './find-icons.js';
import type { SpriteSettings } from './sprite-options.js';

/** An icon at one ratio. */
export interface Icon {
  name: string;
  image: ImageInfo;
  zones: Zones;
}

interface OpenFile extends IconFile {
  picture: Picture;
  stamp: string;
}

function shift({ stretchX, stretchY, content }: Zones, by: number): Zones {
  const moved = <Pixels extends number[]>(pixels: Pixels): Pixels =>
    pixels.map((pixel) => Math.round((pixel + by) * 1000) / 1000) as Pixels;
  return { stretchX: stretchX?.map(moved), stretchY: stretchY?.map(moved), content: content && moved(content) };
}

async function drawAt(ratio: number, file: OpenFile, settings: SpriteSettings): Promise<Omit<Icon, 'name'>> {
  const { filename, picture, stamp } = file;
  const scaled = (side: number): number => Math.max(1, Math.round((side * ratio) / (file.ratio ?? 1)));
  const [width, height] = [scaled(picture.width), scaled(picture.height)];
  const border = settings.sdf ? fieldBorder(ratio) : 0;
  const problem = misfit(width + 2 * border, height + 2 * border, { ...settings, powerOfTwoSheets: false });
  if (problem) throw problem;
  requireFewPixels(width, height, settings.maxPixels);

  const zones = shift(picture.zones?.(width, height) ?? {}, border);
  const plain = await picture.draw(width, height);
  const bitmap = settings.sdf ? toDistanceField(plain, ratio) : plain;
  const buffer = new ImageBuffer(bitmap.width, bitmap.height, bitmap.data);
  // Trimming would move the icon's anchor.
  return { image: new ImageInfo(filename, buffer, { trim: false, stamp }), zones };
}

/** Draws an icon at each ratio, from the coarsest of its files that is fine enough. */
export async function drawIcon({ name, files }: IconSource, settings: SpriteSettings): Promise<Icon[]> {
  const { results: opened, problems } = await attemptAll(files, 1, async (file) => {
    const open = await openPicture(file.filename, settings.maxPixels).catch((cause) =>
      Promise.reject(blame(file.filename, cause)),
    );
    return { ...file, ...open };
  });
  throwProblems(problems);

  const icons: Icon[] = [];
  for (const ratio of settings.ratios) {
    const file = opened.find((each) => (each.ratio ?? Infinity) >= ratio) ?? opened[opened.length - 1];
    try {
      icons.push({ name, ...(await drawAt(ratio, file, settings)) });
    } catch (cause) {
      throw blame(icons.length > 0 ? `${file.filename} at ratio ${ratio}` : file.filename, cause);
    }
  }
  return icons;
}
