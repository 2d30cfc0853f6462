import { RADIANS } from '../../frame/frame.js';
import type { LayerValues } from '../../frame/layer-values.js';

/**
 * Folds hue, saturation, contrast and brightness, applied in that order, into the layer's first four own numbers: how
 * much a channel takes from itself, from the next and from the one after, and what is then added.
 */
export function adjustColors(values: LayerValues): void {
  const saturation = values.level('saturation');
  const contrast = values.level('contrast');
  const darkest = values.level('darkest');
  const range = values.level('brightest') - darkest;
  const chroma = saturation > 0 ? 1 / (1.001 - saturation) : 1 + saturation;
  const stretch = contrast > 0 ? 1 / Math.max(1 - contrast, 1e-4) : 1 + contrast;
  for (let channel = 0; channel < 3; channel++) {
    // A turn about the grey axis, on which the channels lie 120° apart.
    const turned = 2 * Math.cos((values.level('hue') + 120 * channel) * RADIANS);
    values.own[channel] = (range * stretch * (1 + chroma * turned)) / 3;
  }
  values.own[3] = darkest + (range * (1 - stretch)) / 2;
}
