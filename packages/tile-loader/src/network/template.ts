import type { TileCoords } from '@tilewright/gl-batch/serializer';

/** Half the equator, in the metres of EPSG:3857. */
export const HALF_EQUATOR = Math.PI * 6378137;

export interface TemplateOptions {
  scheme?: string;
  pixelRatio?: number;
}

function quadkey({ z, x, y }: TileCoords): string {
  let digits = '';
  for (let bit = z - 1; bit >= 0; bit--) digits += ((x >> bit) & 1) + 2 * ((y >> bit) & 1);
  return digits;
}

function boundingBox({ z, x, y }: TileCoords): string {
  const metres = (tiles: number): number => (tiles * 2 * HALF_EQUATOR) / 2 ** z - HALF_EQUATOR;
  const fromSouth = 2 ** z - 1 - y;
  return [x, fromSouth, x + 1, fromSouth + 1].map(metres).join();
}

/** A tile's address. Each tile keeps to one of the templates, so that HTTP caches find it again. */
export function tileUrl(templates: readonly string[], coords: TileCoords, options: TemplateOptions = {}): string {
  const { z, x, y } = coords;
  const flippedY = 2 ** z - 1 - y;
  const box = boundingBox(coords);
  const values: Record<string, string | number> = {
    z,
    x,
    y: options.scheme === 'tms' ? flippedY : y,
    '-y': flippedY,
    quadkey: quadkey(coords),
    prefix: (x % 16).toString(16) + (y % 16).toString(16),
    ratio: (options.pixelRatio ?? 1) > 1 ? '@2x' : '',
    bbox: box,
    'bbox-epsg-3857': box,
  };
  // `new URL()` escapes braces, so templates often arrive that way.
  return templates[(x + y) % templates.length].replace(/(?:\{|%7B)([\w-]+)(?:\}|%7D)/gi, (token, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : token,
  );
}
