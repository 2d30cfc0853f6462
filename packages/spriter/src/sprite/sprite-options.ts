import { resolve } from 'node:path';
import { requireInteger, requirePath, requireThat } from '../arguments.js';
import { MAX_PIXELS } from '../images/limits.js';

export interface SpriteOptions {
  /** The folder of icons. */
  folder: string;
  /** The output's path without an extension: "public/sprite" gives public/sprite.png, public/sprite@2x.json and so on. */
  out: string;
  /** Pixel ratios. 1 and 2 by default. */
  ratios?: readonly number[];
  /** Makes every icon a signed distance field, which a style can colour and give a halo. */
  sdf?: boolean;
  /** Reads subfolders too. Their icons are called "folder/name". */
  recursive?: boolean;
  /** A cache file. With one, a build that would change nothing is skipped. */
  cache?: string;
  /** Pixels around each icon that repeat its border. 1 by default. */
  padding?: number;
  /** No sheet is wider or higher. 4096 by default. */
  maxSize?: number;
  /** A larger image is refused before it is decoded. 4096 × 4096 by default. */
  maxPixels?: number;
  /** Called as each icon is done. */
  onProgress?: (done: number, total: number) => void;
}

export type SpriteSettings = SpriteOptions & Required<Omit<SpriteOptions, 'cache' | 'onProgress'>>;

const MAX_RATIO = 16;
const MAX_SHEET_SIDE = 16384;

export function sheetPrefix(out: string, ratio: number): string {
  return ratio === 1 ? out : `${out}@${ratio}x`;
}

export function outputFiles({ out, ratios }: Pick<SpriteSettings, 'out' | 'ratios'>): string[] {
  return ratios.flatMap((ratio) => ['.png', '.json'].map((extension) => sheetPrefix(out, ratio) + extension));
}

/** Checks the options and fills in the defaults. */
export function settle(options: SpriteOptions): SpriteSettings {
  requireThat(typeof options === 'object' && options !== null, 'options', 'an object with folder and out', options);
  const { folder, cache, ratios = [1, 2], sdf = false, recursive = false } = options;
  const { padding = 1, maxSize = 4096, maxPixels = MAX_PIXELS } = options;
  requirePath('folder', folder);
  requirePath('out', options.out);
  const out = options.out.replace(/\.(png|json)$/i, '');
  requireThat(!/(^|[/\\])\.{0,2}$/.test(out), 'out', 'the start of a file name, such as "public/sprite"', options.out);
  const isRatio = (ratio: number): boolean => typeof ratio === 'number' && ratio > 0 && ratio <= MAX_RATIO;
  const areRatios = Array.isArray(ratios) && ratios.length > 0 && ratios.every(isRatio);
  requireThat(areRatios, 'ratios', `numbers above 0 and up to ${MAX_RATIO}`, ratios);
  requireInteger('padding', padding, 0);
  requireInteger('maxSize', maxSize, 1);
  requireThat(maxSize <= MAX_SHEET_SIDE, 'maxSize', `at most ${MAX_SHEET_SIDE}`, maxSize);
  requireInteger('maxPixels', maxPixels, 1);
  if (cache !== undefined) {
    requirePath('cache', cache);
    const isOutput = outputFiles({ out, ratios }).some((file) => resolve(file) === resolve(cache));
    requireThat(!isOutput, 'cache', "a file other than the sprite's own", cache);
  }
  const ascending = [...new Set(ratios)].sort((a, b) => a - b);
  return { ...options, out, ratios: ascending, sdf, recursive, padding, maxSize, maxPixels };
}
