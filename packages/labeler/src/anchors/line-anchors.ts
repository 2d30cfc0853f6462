import { EM, EXTENT, type Path } from '../label.js';
import type { LabelStyle } from '../tile-style.js';
import { MeasuredLine, type Anchor, type Fit } from './measured-line.js';

/** Tile units in a pixel of a tile that is not enlarged. */
const NATIVE_UNITS_PER_PIXEL = EXTENT / 512;

/** Tile units in a glyph unit, as far as the spacing of labels goes. */
function scaleOf(style: LabelStyle): number {
  return (style.unitsPerPixel * style.spacingSize) / EM;
}

/** What a label `width` glyph units wide asks of a line. An icon alone minds no bends. */
export function fitOf(width: number, hasText: boolean, style: LabelStyle): Fit {
  const scale = scaleOf(style);
  return {
    length: width * scale,
    window: hasText ? 0.6 * EM * scale : 0,
    maxTurn: (style['text-max-angle'] / 180) * Math.PI,
  };
}

/** Anchors along a line that is clipped to the tile, `symbol-spacing` apart. */
export function spacedAnchors(path: Path, fit: Fit, style: LabelStyle): Anchor[] {
  const line = new MeasuredLine(path);
  if (fit.length > line.length) return [];
  const wanted = style['symbol-spacing'] * style.unitsPerPixel;
  // Long labels keep a quarter of the spacing between them. Anchors are whole units, so no two need be nearer than one.
  const spacing = Math.max(wanted, fit.length + wanted / 4, 1);
  const comesFromOutside = path[0] % EXTENT === 0 || path[1] % EXTENT === 0;
  // A line that starts here probably starts at a junction, so its label keeps two ems away.
  const lead = comesFromOutside ? spacing / 2 : fit.length / 2 + 2 * EM * scaleOf(style);
  // An enlarged tile keeps the anchors that it had at its own zoom, and adds more between them.
  const enlargement = NATIVE_UNITS_PER_PIXEL / style.unitsPerPixel;
  const anchors = line.repeat((lead * enlargement) % spacing, spacing, fit);
  return anchors.length > 0 || comesFromOutside ? anchors : line.repeat(line.length / 2, spacing, fit);
}
