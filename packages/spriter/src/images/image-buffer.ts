import { extname } from 'node:path';
import type { Sharp } from 'sharp';
import { requireInteger, requirePath, requireThat } from '../arguments.js';
import { writeAtomically } from '../files/write-atomically.js';
import { blame } from '../spriter-error.js';
import { withSharp } from './codec.js';

/** Rows of straight (not premultiplied) RGBA bytes, top row first. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Buffer;
}

export type MimeType = 'image/png' | 'image/jpeg' | 'image/webp';

const ENCODERS: Record<MimeType, (image: Sharp) => Sharp> = {
  'image/png': (image) => image.png(),
  'image/jpeg': (image) => image.flatten({ background: 'white' }).jpeg({ quality: 90, chromaSubsampling: '4:4:4' }),
  'image/webp': (image) => image.webp({ lossless: true }),
};

const TYPE_BY_EXTENSION: Record<string, MimeType> = {
  '': 'image/png',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.webp': 'image/webp',
};

type Point = [x: number, y: number];
type Box = [x: number, y: number, width: number, height: number];
type Drawable = { readonly bitmap: Bitmap } | Bitmap;

/** A canvas reads a negative size as the same span from its other end. */
function forwards([x, y, width, height]: number[]): Box {
  return [Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height)];
}

function blendOver(source: Buffer, from: number, target: Buffer, to: number): void {
  const above = source[from + 3];
  if (above === 0) return;
  const below = target[to + 3] * (1 - above / 255);
  for (let channel = 0; channel < 3; channel++) {
    target[to + channel] = Math.round(
      (source[from + channel] * above + target[to + channel] * below) / (above + below),
    );
  }
  target[to + 3] = Math.round(above + below);
}

/** Pixels that can be drawn on, encoded and saved. */
export class ImageBuffer {
  readonly bitmap: Bitmap;

  /** Clear, unless `data` holds its RGBA bytes. */
  constructor(width: number, height: number, data?: Buffer) {
    requireInteger('width', width, 1);
    requireInteger('height', height, 1);
    const length = 4 * width * height;
    requireThat(!data || data.length === length, 'data.length', String(length), data?.length);
    this.bitmap = { width, height, data: data ?? Buffer.alloc(length) };
  }

  /** Draws over this image as a canvas does with smoothing off: at a point, into a box, or from one box into another. */
  drawImage(image: Drawable, ...where: Point | Box | [...Box, ...Box]): this {
    const isValid = [2, 4, 8].includes(where.length) && where.every(Number.isFinite);
    requireThat(isValid, "drawImage's position", '2, 4 or 8 finite numbers', where);
    const source = 'bitmap' in image ? image.bitmap : image;
    const whole = [source.width, source.height];
    const [sx, sy, sw, sh] = forwards(where.length === 8 ? where : [0, 0, ...whole]);
    const [dx, dy, dw, dh] = forwards(where.length === 2 ? [...where, ...whole] : where.slice(-4));
    if (sw === 0 || sh === 0) return this;

    const { width, height, data } = this.bitmap;
    const pixels = source.data === data ? Buffer.from(data) : source.data;
    for (let y = Math.max(0, Math.ceil(dy - 0.5)); y < height && y + 0.5 < dy + dh; y++) {
      const row = Math.floor(sy + ((y + 0.5 - dy) * sh) / dh);
      if (row < 0 || row >= source.height) continue;
      for (let x = Math.max(0, Math.ceil(dx - 0.5)); x < width && x + 0.5 < dx + dw; x++) {
        const column = Math.floor(sx + ((x + 0.5 - dx) * sw) / dw);
        if (column < 0 || column >= source.width) continue;
        blendOver(pixels, 4 * (row * source.width + column), data, 4 * (y * width + x));
      }
    }
    return this;
  }

  /** The image as a file's bytes. JPEG has no alpha, so it gets a white ground. */
  async getBuffer(type: MimeType = 'image/png'): Promise<Buffer> {
    requireThat(Object.hasOwn(ENCODERS, type), 'type', `one of ${Object.keys(ENCODERS).join(', ')}`, type);
    const { width, height, data } = this.bitmap;
    return withSharp(data, { raw: { width, height, channels: 4 } }, (image) => ENCODERS[type](image).toBuffer());
  }

  /** Saves the image atomically, in the format that the extension names. */
  async write(filename: string): Promise<void> {
    requirePath('filename', filename);
    const type = TYPE_BY_EXTENSION[extname(filename).toLowerCase()];
    requireThat(type !== undefined, 'filename', 'that of a .png, .jpg or .webp file', filename);
    const contents = await this.getBuffer(type).catch((cause) => Promise.reject(blame(filename, cause, 'UNWRITABLE')));
    await writeAtomically([{ filename, contents }]);
  }
}
