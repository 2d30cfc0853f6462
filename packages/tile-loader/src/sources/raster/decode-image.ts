import type { Pixels } from '@tilewright/gl-batch/serializer';
import { LIMITS, tooLarge } from '../../limits.js';
import type { Bytes } from '../../packing/collector.js';
import { unpackAndParse } from '../../packing/unpack.js';
import { TileError, missingPart } from '../../tile-error.js';

const startsWith = (bytes: Bytes, start: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, start.length)) === start;

/** The pixels that a PNG or JPEG file says it has, so that a small file cannot claim gigabytes. Otherwise 0. */
function statedPixels(bytes: Bytes): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (startsWith(bytes, '\x89PNG') && bytes.length >= 24) return view.getUint32(16) * view.getUint32(20);
  if (!startsWith(bytes, '\xff\xd8')) return 0;
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff; at += 2 + view.getUint16(at + 2)) {
    const isFrameHeader = bytes[at + 1] >= 0xc0 && bytes[at + 1] <= 0xc2;
    if (isFrameHeader) return view.getUint16(at + 5) * view.getUint16(at + 7);
  }
  return 0;
}

async function decodePlain(bytes: Bytes, options: ImageBitmapOptions): Promise<ImageBitmap | Pixels> {
  const isPng = startsWith(bytes, '\x89PNG');
  const hasBitmaps = typeof createImageBitmap === 'function';
  if (statedPixels(bytes) > LIMITS.imagePixels) throw tooLarge(LIMITS.imagePixels, 'pixels');
  if (!hasBitmaps && !isPng)
    throw new TileError('UNSUPPORTED', 'is not a PNG image, the one kind that Node can decode');
  try {
    return await (hasBitmaps
      ? createImageBitmap(new Blob([bytes]), options)
      : (await import('./png.js').catch(missingPart)).decodePixels(bytes));
  } catch (cause) {
    const isImage = isPng || startsWith(bytes, '\xff\xd8') || startsWith(bytes, 'RIFF');
    throw isImage ? new TileError('TRUNCATED', 'is an image that is damaged or cut short', { cause }) : cause;
  }
}

/** A bitmap in a browser, and straight pixels where there are no bitmaps. */
export async function decodeImage(packed: Bytes, options: ImageBitmapOptions): Promise<ImageBitmap | Pixels> {
  const [image] = await unpackAndParse(packed, LIMITS.unpackedBytes, 'an image', (bytes) =>
    decodePlain(bytes, options),
  );
  if (image.width * image.height > LIMITS.imagePixels) throw tooLarge(LIMITS.imagePixels, 'pixels');
  return image;
}
