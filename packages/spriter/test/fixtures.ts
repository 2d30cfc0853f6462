import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';

export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const CLEAR = [0, 0, 0, 0];

export function pixels(width, height, colourAt): Buffer {
  const data = Buffer.alloc(4 * width * height);
  for (let at = 0; at < width * height; at++) data.set(colourAt(at % width, Math.floor(at / width)), 4 * at);
  return data;
}

export function png(width, height, colour: number[] | ((x, y) => number[]) = RED): Buffer {
  const data = pixels(width, height, Array.isArray(colour) ? () => colour : colour);
  return PNG.sync.write(Object.assign(new PNG({ width, height }), { data }));
}

export function svg(attributes, body = '<rect width="100%" height="100%" fill="red"/>'): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`;
}

/** Writes files into a folder, and gives their paths. */
export function put(folder, files: Record<string, string | Buffer>): string[] {
  return Object.entries(files).map(([name, contents]) => {
    const filename = join(folder, name);
    mkdirSync(dirname(filename), { recursive: true });
    writeFileSync(filename, contents);
    return filename;
  });
}
