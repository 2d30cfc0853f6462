import type { Bitmap } from '../images/image-buffer.js';

/** MapLibre's constants: the border and the range in pixels at ratio 1, and the share of the range that lies inside. */
const BORDER = 3;
const RADIUS = 8;
const CUTOFF = 0.25;

/** The pixels that a distance field adds on each side. */
export function fieldBorder(ratio: number): number {
  return Math.round(BORDER * ratio);
}

/** From 0 to 1, with the most opaque pixel as 1, so that a translucent icon keeps its shape. */
function coverageOf({ width, height, data }: Bitmap, border: number): Float32Array {
  let peak = 1;
  for (let at = 3; at < data.length; at += 4) peak = Math.max(peak, data[at]);
  const stride = width + 2 * border;
  const coverage = new Float32Array(stride * (height + 2 * border));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) coverage[(y + border) * stride + x + border] = data[4 * (y * width + x) + 3] / peak;
  }
  return coverage;
}

/** Each pixel's squared distance to the outline, where that is within `reach`. */
function squaredDistances(coverage: Float32Array, width: number, height: number, reach: number): Float32Array {
  const nearest = new Float32Array(coverage.length).fill(Infinity);
  const spreadFrom = (pointX: number, pointY: number): void => {
    const left = Math.max(0, Math.floor(pointX - reach));
    const right = Math.min(width, pointX + reach);
    for (let y = Math.max(0, Math.floor(pointY - reach)); y < Math.min(height, pointY + reach); y++) {
      for (let x = left, at = y * width + left; x < right; x++, at++) {
        const squared = (x - pointX) * (x - pointX) + (y - pointY) * (y - pointY);
        if (squared < nearest[at]) nearest[at] = squared;
      }
    }
  };
  // The outline passes between an inner and an outer pixel where the ink of both, pushed to the inner side, would end.
  const crossing = (from: number, to: number): number => (from >= 0.5 ? from + to - 0.5 : 1.5 - from - to);

  for (let y = 0; y < height - 1; y++) {
    for (let x = 0, at = y * width; x < width - 1; x++, at++) {
      const here = coverage[at];
      if (here >= 0.5 !== coverage[at + 1] >= 0.5) spreadFrom(x + crossing(here, coverage[at + 1]), y);
      if (here >= 0.5 !== coverage[at + width] >= 0.5) spreadFrom(x, y + crossing(here, coverage[at + width]));
    }
  }
  return nearest;
}

/** A black image whose alpha tells the distance to the icon's outline: 191 on it, more inside and less outside. */
export function toDistanceField(icon: Bitmap, ratio: number): Bitmap {
  const border = fieldBorder(ratio);
  const radius = RADIUS * ratio;
  const [width, height] = [icon.width + 2 * border, icon.height + 2 * border];
  const coverage = coverageOf(icon, border);
  const squared = squaredDistances(coverage, width, height, radius * (1 - CUTOFF));

  const data = Buffer.alloc(4 * width * height);
  coverage.forEach((covered, at) => {
    // A pixel that the outline cuts knows its distance better than the points around it do.
    const isCut = squared[at] < 1 && covered > 0 && covered < 1;
    const outwards = isCut ? 0.5 - covered : Math.sqrt(squared[at]) * (covered >= 0.5 ? -1 : 1);
    data[4 * at + 3] = Math.round(255 * Math.min(1, Math.max(0, 1 - CUTOFF - outwards / radius)));
  });
  return { width, height, data };
}
