import type { RasterData } from '../../serializer/tile-data.js';

/** A picture at the size of its texture, premultiplied. A bitmap is taken to be premultiplied already. */
export function fitPicture(image: RasterData['image'], width: number, height: number): ImageBitmap | ImageData {
  if (!('data' in image)) {
    if (image.width === width && image.height === height) return image;
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(image, 0, 0, width, height);
    return context.canvas.transferToImageBitmap();
  }
  const fitted = new ImageData(width, height);
  const { data } = fitted;
  for (let y = 0, to = 0; y < height; y++) {
    const row = Math.floor((y * image.height) / height) * image.width;
    for (let x = 0; x < width; x++, to += 4) {
      const from = 4 * (row + Math.floor((x * image.width) / width));
      const alpha = (data[to + 3] = image.data[from + 3]);
      for (let part = 0; part < 3; part++) data[to + part] = (image.data[from + part] * alpha) / 255;
    }
  }
  return fitted;
}
