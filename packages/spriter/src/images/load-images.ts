import { resolve } from 'node:path';
import { requireInteger, requirePaths } from '../arguments.js';
import { blame, throwProblems } from '../spriter-error.js';
import { DEFAULT_CONCURRENCY, attemptAll } from './attempt-all.js';
import { ImageBuffer } from './image-buffer.js';
import { ImageInfo } from './image-info.js';
import { MAX_PIXELS } from './limits.js';
import { openPicture } from './open-picture.js';

export interface LoadOptions {
  /** How many files are read and decoded at once. 8 by default. */
  concurrency?: number;
  /** A larger image is refused before it is decoded. 4096 × 4096 by default. */
  maxPixels?: number;
  /** Whether clear margins are left out of sheets. True by default. */
  trim?: boolean;
}

/** Reads PNG, JPEG, WebP and SVG files, in order. If any cannot be read, one error names them all. */
export async function loadImages(filenames: readonly string[], options: LoadOptions = {}): Promise<ImageInfo[]> {
  const { concurrency = DEFAULT_CONCURRENCY, maxPixels = MAX_PIXELS, trim } = options;
  requirePaths('filenames', filenames);
  requireInteger('concurrency', concurrency, 1);
  requireInteger('maxPixels', maxPixels, 1);

  const { results, problems } = await attemptAll(filenames, concurrency, async (filename) => {
    try {
      const { picture, stamp } = await openPicture(filename, maxPixels);
      const { width, height, data } = await picture.draw(picture.width, picture.height);
      const depth = picture.hasAlpha ? 4 : 3;
      return new ImageInfo(resolve(filename), new ImageBuffer(width, height, data), { depth, trim, stamp });
    } catch (cause) {
      throw blame(filename, cause);
    }
  });
  throwProblems(problems);
  return results;
}
