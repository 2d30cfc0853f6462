import type { Color, Getter } from '@tilewright/style';

/** Metres. An expression with no stops of its own is read at this spacing, from the deepest sea to the highest peak. */
const SPACING = 5;
const LOWEST = -11_000;
const HIGHEST = 9000;

const floatBits = (value: number): number => new Uint32Array(Float32Array.of(value).buffer)[0];

function packPremultiplied([r, g, b, a]: Color = [0, 0, 0, 0]): number {
  return [r * a, g * a, b * a, a].reduce((word, part, at) => word | (Math.round(255 * part) << (8 * at)), 0);
}

/** Four words for each band of heights: where it starts, one over its depth, and its colours at both ends. */
export function bandsOf(color: Getter<Color | undefined>): Uint32Array {
  const stops = color.stops ?? Array.from({ length: (HIGHEST - LOWEST) / SPACING }, (_, at) => LOWEST + at * SPACING);
  const colors = stops.map((elevation) => packPremultiplied(color(0, undefined, { elevation })));
  const bands = stops.flatMap((stop, at) => {
    const next = color.curve === 'interpolate' && at + 1 < stops.length ? at + 1 : at;
    if (!color.curve && colors[at] === colors[at - 1]) return [];
    // A step's first stop is -Infinity, which a shader cannot subtract.
    return [
      floatBits(Math.max(stop, -1e30)),
      floatBits(next > at ? 1 / (stops[next] - stop) : 0),
      colors[at],
      colors[next],
    ];
  });
  return new Uint32Array(bands);
}
