import { SpriterError } from '../spriter-error.js';

/** The most pixels in one image, unless the caller says otherwise: 64 MB once decoded. */
export const MAX_PIXELS = 4096 * 4096;

/** The most bytes in one file, also after unzipping it. */
export const MAX_BYTES = 64 * 2 ** 20;

export function requireFewPixels(width: number, height: number, maxPixels: number, what = 'the image'): void {
  if (width * height <= maxPixels) return;
  throw new SpriterError('TOO_LARGE', `${what} is ${width}×${height}, past the limit of ${maxPixels} pixels`);
}
