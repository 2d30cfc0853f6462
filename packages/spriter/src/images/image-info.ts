import { createHash } from 'node:crypto';
import type { Bitmap, ImageBuffer } from './image-buffer.js';

/** In pixels. */
export interface Margin {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

function clearMargin({ width, height, data }: Bitmap): Margin {
  let [left, top, right, bottom] = [width, height, width, height];
  for (let y = 0, alpha = 3; y < height; y++) {
    for (let x = 0; x < width; x++, alpha += 4) {
      if (data[alpha] === 0) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.min(right, width - 1 - x);
      bottom = height - 1 - y;
    }
  }
  return top === height ? { top: 0, right, bottom, left: 0 } : { top, right, bottom, left };
}

/** An image, measured for packing. */
export class ImageInfo {
  /** Where `layout` last put the content's left edge in its sheet. */
  x = 0;
  /** Where `layout` last put the content's top edge in its sheet. */
  y = 0;
  readonly filename: string;
  readonly buffer: ImageBuffer;
  /** The MD5 of `data`, in hexadecimal. */
  readonly hash: string;
  /** 4 if the file has transparency, else 3. `data` is RGBA either way. */
  readonly depth: number;
  /** The clear rows and columns around the content. */
  readonly margin: Margin;
  /** The version of the file that was read, so that a cache notices an edit made during a build. */
  readonly stamp: string | undefined;

  constructor(filename: string, buffer: ImageBuffer, options: { depth?: number; trim?: boolean; stamp?: string } = {}) {
    const { depth = 4, trim = true, stamp } = options;
    this.filename = filename;
    this.buffer = buffer;
    this.hash = createHash('md5').update(this.data).digest('hex');
    this.depth = depth;
    this.margin = trim ? clearMargin(buffer.bitmap) : { top: 0, right: 0, bottom: 0, left: 0 };
    this.stamp = stamp;
  }

  get width(): number {
    return this.buffer.bitmap.width;
  }

  get height(): number {
    return this.buffer.bitmap.height;
  }

  get area(): number {
    return this.width * this.height;
  }

  get data(): Buffer {
    return this.buffer.bitmap.data;
  }

  get hasAlphaChannel(): boolean {
    return this.depth === 4;
  }

  get contentWidth(): number {
    return this.width - this.margin.left - this.margin.right;
  }

  get contentHeight(): number {
    return this.height - this.margin.top - this.margin.bottom;
  }

  /** The pixels that the image takes in a sheet, without padding. */
  get contentArea(): number {
    return this.contentWidth * this.contentHeight;
  }
}

/** Equal for images that can share their place in a sheet. The hash alone does not tell 2×8 from 4×4. */
export function identityOf({ hash, width, contentArea }: ImageInfo): string {
  return `${hash} ${width} ${contentArea}`;
}
