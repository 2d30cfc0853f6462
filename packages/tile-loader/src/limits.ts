import { TileError } from './tile-error.js';

const MIB = 2 ** 20;

export const LIMITS = {
  /** A tile, an image or a font, as downloaded. */
  downloadBytes: 64 * MIB,
  /** The same, once unpacked. */
  unpackedBytes: 128 * MIB,
  /** In the layers of a vector tile that are read. */
  tileFeatures: 1_000_000,
  /** Packed or not. JavaScript has no longer strings. */
  geojsonBytes: 500 * MIB,
  geojsonFeatures: 5_000_000,
  imagePixels: 8192 * 8192,
  /** Tile addresses up to here fit one double. */
  zoom: 25,
} as const;

export function tooLarge(limit: number, unit: string): TileError {
  return new TileError('TOO_LARGE', `is over the limit of ${limit.toLocaleString('en')} ${unit}`);
}
