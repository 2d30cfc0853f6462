import { readFileSync, statSync } from 'node:fs';
import { stampFrom } from '../files/stamp.js';
import { SpriterError } from '../spriter-error.js';
import { toBitmap, withSharp } from './codec.js';
import { MAX_BYTES, requireFewPixels } from './limits.js';
import type { Picture } from './picture.js';

// eslint-disable-next-line no-control-regex -- The signatures of PNG, JPEG and WebP.
const RASTER_SIGNATURE = /^(\x89PNG\r\n\x1a\n|\xff\xd8\xff|RIFF.{4}WEBP)/s;

let svgReader: Promise<typeof import('../svg/open-svg.js')> | undefined;

async function openRaster(bytes: Buffer): Promise<Picture> {
  const { autoOrient: upright, hasAlpha } = await withSharp(bytes, {}, (image) => image.metadata());
  return {
    ...upright,
    hasAlpha,
    draw: (width, height) =>
      withSharp(bytes, { autoOrient: true }, (image) => toBitmap(image.resize(width, height, { fit: 'fill' }))),
  };
}

/** Reads a file and finds its size, without decoding it. The contents decide the format, not the name. */
export async function openPicture(filename: string, maxPixels: number): Promise<{ picture: Picture; stamp: string }> {
  // Icons are small, and the thread pool is full of decoders that an asynchronous read would queue behind four times.
  const stats = statSync(filename);
  if (!stats.isFile()) throw new SpriterError('UNREADABLE', 'this is not a file');
  if (stats.size === 0) throw new SpriterError('UNREADABLE', 'the file is empty');
  if (stats.size > MAX_BYTES) {
    throw new SpriterError('TOO_LARGE', `the file has ${stats.size} bytes, past the limit of ${MAX_BYTES}`);
  }
  const bytes = readFileSync(filename);
  const picture = RASTER_SIGNATURE.test(bytes.toString('latin1', 0, 12))
    ? await openRaster(bytes)
    : await (await (svgReader ??= import('../svg/open-svg.js'))).openSvg(bytes, maxPixels);
  requireFewPixels(picture.width, picture.height, maxPixels);
  return { picture, stamp: stampFrom(stats) };
}
