import { writeFileSync } from 'node:fs';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

/** RGBA rows, top row first. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8Array;
}

export function pixelAt({ width, data }: Picture, x: number, y: number): number[] {
  const start = 4 * (y * width + x);
  return [...data.subarray(start, start + 4)];
}

/** The share of pixels, from 0 to 1, that an eye would tell apart. */
export function differingShare(a: Picture, b: Picture): number {
  return pixelmatch(a.data, b.data, undefined, a.width, a.height) / (a.width * a.height);
}

export function savePicture({ width, height, data }: Picture, file: string): void {
  writeFileSync(file, PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(data) })));
}
