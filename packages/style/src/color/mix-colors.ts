import type { Color } from '../values.js';
import {
  clipToGamut,
  fromPolar,
  labToRgb,
  mapCoordinates,
  oklabToRgb,
  rgbToLab,
  rgbToOklab,
  toPolar,
  unclipped,
  type Channels,
} from './color-spaces.js';

export type ColorSpace = 'rgb' | 'lab' | 'hcl' | 'oklab' | 'oklch';

type Mix = (from: Channels, to: Channels, t: number) => Channels;

export const mixNumbers = (from: number, to: number, t: number): number => from + t * (to - from);

const mixChannels: Mix = (from, to, t) => from.map((value, index) => mixNumbers(value, to[index], t));

/** CSS mixes Oklab colours weighted by their alpha. */
const mixWeighted: Mix = (from, to, t) => {
  const weigh = (color: Channels): Channels => mapCoordinates(color, (value) => value * color[3]);
  const mixed = mixChannels(weigh(from), weigh(to), t);
  return mapCoordinates(mixed, (value) => value / (mixed[3] || 1));
};

/** The shorter way round. A grey has no hue, and takes the other colour's. */
function mixHues(from: number, to: number, t: number): number {
  if (isNaN(from) || isNaN(to)) return isNaN(from) ? to : from;
  return from + t * (to - from - 360 * Math.round((to - from) / 360));
}

const MIXERS: Record<ColorSpace, Mix> = {
  rgb: mixChannels,
  lab: (from, to, t) => labToRgb(mixChannels(rgbToLab(from), rgbToLab(to), t)),
  hcl(fromRgb, toRgb, t) {
    const [from, to] = [fromRgb, toRgb].map((rgb) => toPolar(rgbToLab(rgb), 5e-5));
    const [lightness, chroma, , alpha] = mixChannels(from, to, t);
    // Black says nothing of chroma either.
    const keptChroma = from[0] === 0 ? to[1] : to[0] === 0 ? from[1] : chroma;
    return labToRgb(fromPolar([lightness, keptChroma, mixHues(from[2], to[2], t), alpha]));
  },
  oklab: (from, to, t) => oklabToRgb(mixWeighted(rgbToOklab(from), rgbToOklab(to), t)),
  oklch(fromRgb, toRgb, t) {
    const [from, to] = [fromRgb, toRgb].map((rgb) => toPolar(rgbToOklab(rgb), 4e-6));
    return oklabToRgb(fromPolar(mixWeighted(from, to, t).with(2, mixHues(from[2], to[2], t))));
  },
};

/** The colour a share `t` of the way from one to the other. */
export function mixColors(from: Color, to: Color, t: number, space: ColorSpace = 'rgb'): Color {
  return clipToGamut(MIXERS[space](unclipped(from), unclipped(to), t));
}
