import NAMED_COLORS from 'color-name';
import { own } from '../json.js';
import type { Color } from '../values.js';
import { clamp, clipToGamut, displayP3ToRgb, fromPolar, oklabToRgb, type Channels } from './color-spaces.js';

const MAX_LENGTH = 200;
const MAX_CACHED = 4096;
const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

/** An argument of a CSS function, or NaN. `full` is what 100% stands for; without it the argument is an angle. */
function readArgument(text: string, full?: number): number {
  if (text === 'none') return 0;
  const [, digits, unit] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(.*)$/.exec(text) ?? [];
  if (!full) return +digits * (own(DEGREES, unit) ?? NaN);
  return unit === '%' ? (+digits / 100) * full : unit ? NaN : +digits;
}

function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 240, 120].map((shift) => {
    const fromPrimary = Math.abs(((((hue + shift) % 360) + 540) % 360) - 180);
    return lightness + reach * (1 - 2 * clamp(fromPrimary / 60 - 1));
  });
}

function readFunction(text: string): Channels | undefined {
  const [, name, inside] = /^(color\(\s*display-p3\s|\w+\()(.*)\)$/s.exec(text) ?? [];
  if (!name) return;
  // Either commas throughout, or spaces with a slash before alpha.
  const [coordinates, ...afterSlash] = inside.split('/');
  const usesCommas = inside.includes(',');
  const parts = usesCommas ? inside.split(',') : [...coordinates.trim().split(/\s+/), ...afterSlash];
  if (parts.length < 3 || parts.length > 4 || (!usesCommas && parts.length - afterSlash.length !== 3)) return;
  const [x, y, z, opacity = '1'] = parts.map((part) => part.trim());
  const alpha = clamp(readArgument(opacity, 1));
  const percentages = [x, y, z].filter((part) => part.endsWith('%')).length;

  if (/^rgba?\(/.test(name) && percentages % 3 === 0) {
    return [...[x, y, z].map((part) => clamp(readArgument(part, 255) / 255)), alpha];
  }
  if (/^hsla?\(/.test(name) && percentages === 2) {
    return [...hslToRgb(readArgument(x), clamp(readArgument(y, 1)), clamp(readArgument(z, 1))), alpha];
  }
  if (usesCommas) return;
  const lightness = clamp(readArgument(x, 1));
  if (name === 'oklab(') return oklabToRgb([lightness, readArgument(y, 0.4), readArgument(z, 0.4), alpha]);
  if (name === 'oklch(')
    return oklabToRgb(fromPolar([lightness, clamp(readArgument(y, 0.4), 1e6), readArgument(z), alpha]));
  if (name.includes('p3')) return displayP3ToRgb([...[x, y, z].map((part) => readArgument(part, 1)), alpha]);
}

function readColor(text: string): Channels | undefined {
  if (text === 'transparent') return [0, 0, 0, 0];
  let bytes: number[] | undefined = own(NAMED_COLORS, text);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    bytes = text.match(text.length < 6 ? /\w/g : /\w\w/g)!.map((digits) => parseInt(digits.padEnd(2, digits), 16));
  }
  return bytes ? [bytes[0] / 255, bytes[1] / 255, bytes[2] / 255, (bytes[3] ?? 255) / 255] : readFunction(text);
}

const cache = new Map<string, Color>();

/** Reads a CSS colour: a name, hex digits, `rgb()`, `hsl()`, `oklab()`, `oklch()` or `color(display-p3 …)`. */
export function parseColor(text: string): Color | undefined {
  let color = cache.get(text);
  if (color || text.length > MAX_LENGTH) return color;
  const channels = readColor(text.trim().toLowerCase());
  if (!channels?.every(Number.isFinite)) return;
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(text, (color = clipToGamut(channels)));
  return color;
}
