import type { Pixels } from '@tilewright/gl-batch/serializer';
import { decode } from 'fast-png';

/** A PNG of any colour type and depth, as eight-bit RGBA. */
export function decodePixels(bytes: Uint8Array): Pixels {
  const { width, height, data: samples, depth, channels, palette, transparency } = decode(bytes);
  const rowBytes = Math.ceil((width * depth) / 8);
  const largest = 2 ** depth - 1;
  // Samples of less than a byte are packed from the high bit, and each row starts on a new byte.
  const sampleAt = (x: number, y: number, channel: number): number =>
    depth >= 8
      ? samples[(y * width + x) * channels + channel]
      : (samples[y * rowBytes + ((x * depth) >> 3)] >> (8 - depth - ((x * depth) & 7))) & largest;
  const isIndexed = palette && channels === 1;
  const colours = channels < 3 ? 1 : 3;

  const data = new Uint8Array(4 * width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      data[at + 3] = channels > colours ? Math.round((255 * sampleAt(x, y, colours)) / largest) : 255;
      if (isIndexed) {
        data.set(palette[sampleAt(x, y, 0)], at);
        continue;
      }
      for (let part = 0; part < 3; part++)
        data[at + part] = Math.round((255 * sampleAt(x, y, part % colours)) / largest);
      if (transparency?.every((value, channel) => value === sampleAt(x, y, channel))) data[at + 3] = 0;
    }
  }
  return { width, height, data };
}
