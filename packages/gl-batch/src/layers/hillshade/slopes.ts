import { MIDDLE, readHeights, type Region, type Surroundings } from '../elevation/surroundings.js';

const EQUATOR_METERS = 40075016.7;
/** A byte holds slopes from −4 to 4. */
const STEPS_PER_SLOPE = 255 / 8;
const FLAT = 128;

/** Coarse tiles average their slopes away, so below zoom 15 they are steepened, by MapLibre's factors. */
function steepening(zoom: number): number {
  return 2 ** (Math.max(0, 15 - zoom) * (zoom < 2 ? 0.4 : zoom < 4.5 ? 0.35 : 0.3));
}

/** Two bytes for each sample: how the ground rises to the east and to the south, as if it lay on the equator. */
export function measureSlopes(
  tiles: Surroundings,
  [left, top, width, height]: Region,
  zoom: number,
): Uint8ClampedArray {
  const stride = width + 2;
  const heights = readHeights(tiles, [left - 1, top - 1, stride, height + 2]);
  const spacing = EQUATOR_METERS / 2 ** zoom / tiles[MIDDLE]!.size;
  // Horn's method weighs the eight samples around one, and so measures eight spacings' rise.
  const scale = (STEPS_PER_SLOPE * steepening(zoom)) / (8 * spacing);
  const slopes = new Uint8ClampedArray(2 * width * height);
  for (let y = 1, to = 0; y <= height; y++) {
    for (let at = y * stride + 1, end = at + width; at < end; at++) {
      const toSouthEast = heights[at + stride + 1] - heights[at - stride - 1];
      const toNorthEast = heights[at - stride + 1] - heights[at + stride - 1];
      // Ground beside a sample that is not a number counts as flat.
      slopes[to++] = FLAT + scale * (2 * (heights[at + 1] - heights[at - 1]) + toSouthEast + toNorthEast || 0);
      slopes[to++] =
        FLAT + scale * (2 * (heights[at + stride] - heights[at - stride]) + toSouthEast - toNorthEast || 0);
    }
  }
  return slopes;
}
