import { join } from 'node:path';
import { requirePath } from '../arguments.js';
import type { CachedSheet } from '../cache/cache-file.js';
import { ImageBuffer, type Bitmap } from '../images/image-buffer.js';
import type { ImageInfo } from '../images/image-info.js';

/** Where the top left corner of an image's content is, inside its padding. */
export interface Placement {
  readonly image: ImageInfo;
  readonly x: number;
  readonly y: number;
}

/** Copies the content byte for byte, and repeats its outermost pixels through the padding. */
function paste(sheet: Bitmap, { image, x, y }: Placement, padding: number): void {
  const { data, width, margin, contentWidth, contentHeight } = image;
  for (let row = -padding; row < contentHeight + padding; row++) {
    const start = 4 * ((margin.top + Math.min(Math.max(row, 0), contentHeight - 1)) * width + margin.left);
    const end = start + 4 * contentWidth;
    const target = 4 * ((y + row) * sheet.width + x);
    data.copy(sheet.data, target, start, end);
    for (let step = 1; step <= padding; step++) {
      sheet.data.writeInt32LE(data.readInt32LE(start), target - 4 * step);
      sheet.data.writeInt32LE(data.readInt32LE(end - 4), target + 4 * (contentWidth - 1 + step));
    }
  }
}

export class Spritesheet {
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly padding: number;
  readonly images: readonly ImageInfo[];
  /** The images' places in this sheet. Unlike their own `x` and `y`, these outlast another `layout`. */
  readonly placements: readonly Placement[];

  constructor(name: string, width: number, height: number, padding: number, placements: readonly Placement[]) {
    this.name = name;
    this.width = width;
    this.height = height;
    this.padding = padding;
    this.images = placements.map(({ image }) => image);
    this.placements = placements;
  }

  /** The sheet's pixels. */
  draw(): ImageBuffer {
    const buffer = new ImageBuffer(this.width, this.height);
    for (const placement of this.placements) {
      if (placement.image.contentArea > 0) paste(buffer.bitmap, placement, this.padding);
    }
    return buffer;
  }

  /** Saves the sheet under its name, in the format of its extension, and resolves to the file's path. */
  async write(directory = '.'): Promise<string> {
    requirePath('directory', directory);
    const filename = join(directory, this.name);
    await this.draw().write(filename);
    return filename;
  }

  /** All but the pixels: what a program needs to draw from the sheet, and what the cache keeps. */
  toJSON(): CachedSheet {
    const images = this.placements.map(({ image: { filename, width, height, margin }, x, y }) => {
      return { filename, x, y, width, height, margin };
    });
    return { name: this.name, width: this.width, height: this.height, images };
  }
}
