import type { Pixels } from '@tilewright/gl-batch/serializer';
import type { Bytes } from '../../packing/collector.js';
import type { TaskContext } from '../../worker/session.js';
import { decodeImage } from './decode-image.js';

export async function decode(bytes: Bytes, { transfer }: TaskContext): Promise<ImageBitmap | Pixels> {
  const image = await decodeImage(bytes, { premultiplyAlpha: 'premultiply' });
  transfer.push('data' in image ? image.data.buffer : image);
  return image;
}
