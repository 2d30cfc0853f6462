import type { Pixels } from '../serializer/tile-data.js';

/** Anything that holds a picture: an element, a bitmap, a canvas, or raw pixels with straight alpha. */
export type ImageInput = Pixels | HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | ImageBitmap;

export function readPixels(image: ImageInput): Pixels {
  if ('data' in image) return image;
  const { width, height } = image;
  const context =
    width * height > 0 && new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) return { width: 0, height: 0, data: new Uint8Array() };
  context.drawImage(image, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** Cuts a rectangle out, premultiplied, inside a one-pixel border that is clear or repeats the opposite edges. */
export function cutWithBorder(
  source: Pixels,
  { x, y, width, height }: { x: number; y: number; width: number; height: number },
  repeats: boolean,
): Pixels {
  const data = new Uint8Array(4 * (width + 2) * (height + 2));
  const reach = repeats ? 1 : 0;
  for (let row = -reach; row < height + reach; row++) {
    for (let column = -reach; column < width + reach; column++) {
      const from = 4 * ((y + ((row + height) % height)) * source.width + x + ((column + width) % width));
      const to = 4 * ((row + 1) * (width + 2) + column + 1);
      const alpha = (data[to + 3] = source.data[from + 3]);
      for (let part = 0; part < 3; part++) data[to + part] = Math.round((source.data[from + part] * alpha) / 255);
    }
  }
  return { width: width + 2, height: height + 2, data };
}
