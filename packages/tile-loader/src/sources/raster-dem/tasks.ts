import type { ElevationData, Pixels } from '@tilewright/gl-batch/serializer';
import type { Bytes } from '../../packing/collector.js';
import { TileError } from '../../tile-error.js';
import type { TaskContext } from '../../worker/session.js';
import { decodeImage } from '../raster/decode-image.js';
import type { HeightScale } from './dem-source.js';

function pixelsOf(bitmap: ImageBitmap): Pixels {
  const { width, height } = bitmap;
  const canvas = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  canvas.drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas.getImageData(0, 0, width, height);
}

export async function decode(
  { bytes, scale: [red, green, blue, shift] }: { bytes: Bytes; scale: HeightScale },
  { transfer }: TaskContext,
): Promise<ElevationData> {
  // A colour profile would change the heights.
  const image = await decodeImage(bytes, { colorSpaceConversion: 'none', premultiplyAlpha: 'none' });
  const { width, height, data } = 'data' in image ? image : pixelsOf(image);
  if (width !== height)
    throw new TileError('UNREADABLE', `is ${width}×${height} pixels, but elevation tiles are square`);
  const heights = new Float32Array(width * height);
  for (let sample = 0, at = 0; sample < heights.length; sample++, at += 4) {
    heights[sample] = data[at] * red + data[at + 1] * green + data[at + 2] * blue - shift;
  }
  transfer.push(heights.buffer);
  return { size: width, heights };
}
