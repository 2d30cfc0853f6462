import type { Color } from '@tilewright/style';
import type { AtlasImage } from './atlas.js';

/** A row of colours for inputs from 0 to 1, with its ends repeated in the border. */
export function drawRamp(size: number, colorAt: (input: number) => Color | undefined): AtlasImage {
  const width = size + 2;
  const data = new Uint8Array(4 * width * 3);
  for (let column = 0; column < width; column++) {
    const [r, g, b, a] = colorAt(Math.max(0, Math.min(1, (column - 1) / (size - 1)))) ?? [0, 0, 0, 0];
    const texel = [r * a, g * a, b * a, a].map((part) => Math.round(255 * part));
    for (let row = 0; row < 3; row++) data.set(texel, 4 * (row * width + column));
  }
  return { width, height: 3, data, margin: 1, pixelRatio: 1, isSdf: false };
}
