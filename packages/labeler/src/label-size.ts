import type { Getter, StyleFeature } from '@tilewright/style';
import type { LabelSize } from './label.js';

/** The two stops of a size's zoom curve that enclose the zooms at which a tile is shown. */
export function sizeZooms(size: Getter<number>, tileZoom: number): [lower: number, upper: number] {
  const stops = (size.usesZoom && size.stops) || [tileZoom];
  let lower = 0;
  while (stops[lower + 1] <= tileZoom) lower++;
  let upper = lower;
  while (upper < stops.length - 1 && stops[upper] < tileZoom + 1) upper++;
  return [stops[lower], stops[upper]];
}

export function evaluateSize(size: Getter<number>, tileZoom: number, feature?: StyleFeature): LabelSize {
  const layout = size(tileZoom + 1, feature);
  if (size.type !== 'property' || !size.usesZoom) return { layout, lower: layout, upper: layout };
  const [lower, upper] = sizeZooms(size, tileZoom);
  return { layout, lower: size(lower, feature), upper: size(upper, feature) };
}

/** The size at which a label of a tile laid out for `tileZoom` is drawn at `zoom`. */
export function sizeAt(size: Getter<number>, label: LabelSize, tileZoom: number, zoom: number): number {
  if (size.type !== 'property') return Math.min(size(zoom), label.layout);
  if (label.lower === label.upper) return label.lower;
  const share = size.interpolationFactor(zoom, ...sizeZooms(size, tileZoom));
  return label.lower + (label.upper - label.lower) * Math.max(0, Math.min(1, share));
}
