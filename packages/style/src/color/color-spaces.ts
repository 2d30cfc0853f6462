import type { Color } from '../values.js';

/** Three coordinates in some colour space, and alpha. */
export type Channels = readonly number[];

const DEGREE = Math.PI / 180;

// Matrices by rows, from linear sRGB. CIELAB is relative to the D50 white, as in CSS and d3.
const RGB_TO_XYZ = [0.4360747, 0.3850649, 0.1430804, 0.2225045, 0.7168786, 0.0606169, 0.0139322, 0.0971045, 0.7141733];
const XYZ_TO_RGB = [
  3.1338561, -1.6168667, -0.4906146, -0.9787684, 1.9161415, 0.033454, 0.0719453, -0.2289914, 1.4052427,
];
const D50 = [0.96422, 1, 0.82521];
const RGB_TO_CONES = [
  0.4122214695, 0.5363325373, 0.0514459933, 0.2119034958, 0.6806995506, 0.1073969535, 0.0883024592, 0.2817188391,
  0.6299787017,
];
const CONES_TO_OKLAB = [
  0.2104542683, 0.7936177747, -0.004072043, 1.9779985324, -2.428592242, 0.4505937096, 0.0259040425, 0.7827717125,
  -0.808675755,
];
const P3_TO_RGB = [1.22494018, -0.22494018, 0, -0.04205695, 1.04205695, 0, -0.01963755, -0.07863605, 1.0982736];
/** Where CIELAB's cube root gives way to a straight line. */
const KNEE = 6 / 29;

function transform(matrix: Channels, [x, y, z, alpha]: Channels): Channels {
  return [...[0, 3, 6].map((row) => matrix[row] * x + matrix[row + 1] * y + matrix[row + 2] * z), alpha];
}

function invert(matrix: Channels): Channels {
  const at = (row: number, column: number): number => matrix[(row % 3) * 3 + (column % 3)];
  const cofactor = (row: number, column: number): number =>
    at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  const determinant = matrix[0] * cofactor(0, 0) + matrix[1] * cofactor(0, 1) + matrix[2] * cofactor(0, 2);
  return matrix.map((_, index) => cofactor(index % 3, Math.floor(index / 3)) / determinant);
}

const CONES_TO_RGB = invert(RGB_TO_CONES);
const OKLAB_TO_CONES = invert(CONES_TO_OKLAB);

/** Maps the three coordinates and keeps alpha. */
export function mapCoordinates(channels: Channels, map: (value: number, index: number) => number): Channels {
  return channels.map((value, index) => (index < 3 ? map(value, index) : value));
}

const toLinear = (rgb: Channels): Channels =>
  mapCoordinates(rgb, (v) =>
    Math.abs(v) <= 0.04045 ? v / 12.92 : Math.sign(v) * ((Math.abs(v) + 0.055) / 1.055) ** 2.4,
  );
const fromLinear = (rgb: Channels): Channels =>
  mapCoordinates(rgb, (v) =>
    Math.abs(v) <= 0.0031308 ? v * 12.92 : Math.sign(v) * (1.055 * Math.abs(v) ** (1 / 2.4) - 0.055),
  );

export function rgbToLab(rgb: Channels): Channels {
  const [x, y, z, alpha] = mapCoordinates(transform(RGB_TO_XYZ, toLinear(rgb)), (value, axis) => {
    const relative = value / D50[axis];
    return relative > KNEE ** 3 ? Math.cbrt(relative) : relative / (3 * KNEE ** 2) + 4 / 29;
  });
  const isGrey = rgb[0] === rgb[1] && rgb[1] === rgb[2];
  return [116 * y - 16, isGrey ? 0 : 500 * (x - y), isGrey ? 0 : 200 * (y - z), alpha];
}

export function labToRgb([lightness, a, b, alpha]: Channels): Channels {
  const y = (lightness + 16) / 116;
  const xyz = mapCoordinates(
    [y + a / 500, y, y - b / 200, alpha],
    (value, axis) => D50[axis] * (value > KNEE ? value ** 3 : 3 * KNEE ** 2 * (value - 4 / 29)),
  );
  return fromLinear(transform(XYZ_TO_RGB, xyz));
}

export function rgbToOklab(rgb: Channels): Channels {
  return transform(CONES_TO_OKLAB, mapCoordinates(transform(RGB_TO_CONES, toLinear(rgb)), Math.cbrt));
}

export function oklabToRgb(oklab: Channels): Channels {
  const cones = mapCoordinates(transform(OKLAB_TO_CONES, oklab), (value) => value ** 3);
  return fromLinear(transform(CONES_TO_RGB, cones));
}

export function displayP3ToRgb(p3: Channels): Channels {
  return fromLinear(transform(P3_TO_RGB, toLinear(p3)));
}

/** Lightness, chroma and hue in degrees. A colour with less chroma than `grey` has none, and its hue is NaN. */
export function toPolar([lightness, a, b, alpha]: Channels, grey: number): Channels {
  const chroma = Math.hypot(a, b);
  return chroma < grey ? [lightness, 0, NaN, alpha] : [lightness, chroma, Math.atan2(b, a) / DEGREE, alpha];
}

export function fromPolar([lightness, chroma, hue, alpha]: Channels): Channels {
  const angle = (hue || 0) * DEGREE;
  return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle), alpha];
}

export const clamp = (value: number, max = 1): number => Math.min(Math.max(value, 0), max);

const beforeClipping = new WeakMap<Channels, Channels>();

/** Clips to sRGB. A wider colour is remembered, since interpolation starts from it. */
export function clipToGamut(rgb: Channels): Color {
  if (Math.min(rgb[0], rgb[1], rgb[2]) >= 0 && Math.max(rgb[0], rgb[1], rgb[2]) <= 1) return rgb as Color;
  const clipped = rgb.map((value) => clamp(value));
  beforeClipping.set(clipped, rgb);
  return clipped as Channels as Color;
}

export const unclipped = (color: Color): Channels => beforeClipping.get(color) ?? color;
