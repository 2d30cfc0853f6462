import type { Sharp, SharpOptions } from 'sharp';
import type { Bitmap } from './image-buffer.js';

let loading: Promise<typeof import('sharp')> | undefined;

/**
 * Runs a sharp pipeline on bytes. It is never given a path, so an SVG has no folder in which to find other files.
 * sharp loads on first use, because loading it takes longer than a whole cached run.
 */
export async function withSharp<T>(
  bytes: Buffer,
  options: SharpOptions,
  run: (image: Sharp) => Promise<T>,
): Promise<T> {
  const { default: sharp } = await (loading ??= import('sharp'));
  // Callers hold the size against their own limit first.
  return run(sharp(bytes, { limitInputPixels: false, failOn: 'error', ...options }));
}

export async function toBitmap(image: Sharp): Promise<Bitmap> {
  const { data, info } = await image.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}
