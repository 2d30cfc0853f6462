import { clippedStream, type Projection, type Vec2 } from '@tilewright/projection';
import type { GridFeature } from '@tilewright/tiler';
import { svgElement } from '../dom.js';

/** One tile's outline, in one copy of the world. */
export interface Square {
  feature: GridFeature;
  wrap: number;
  isVisible: boolean;
}

/** Pixels that an address needs. */
const LABEL_HEIGHT = 24;
const CHARACTER_WIDTH = 8;
/** Pixels beyond the view at which outlines are cut, so that the cut does not show. */
const BLEED = 4;

export function pathOf(rings: readonly (readonly Vec2[])[]): string {
  return rings.map((ring) => `M${ring.map((point) => point.map((value) => value.toFixed(2))).join('L')}Z`).join('');
}

/** The part of a ring on one side of a line across an axis. */
function cut(ring: Vec2[], axis: number, limit: number, side: number): Vec2[] {
  return ring.flatMap((to, index) => {
    const from = ring.at(index - 1)!;
    const [wasInside, isInside] = [from, to].map((point) => side * (point[axis] - limit) >= 0);
    const share = (limit - from[axis]) / (to[axis] - from[axis]);
    const crossing: Vec2 = [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
    return [...(wasInside === isInside ? [] : [crossing]), ...(isInside ? [to] : [])];
  });
}

/** The part of a square that is on the screen, in pixels. */
function onScreen({ feature, wrap }: Square, projection: Projection): Vec2[] {
  let ring: Vec2[] = [];
  const ignore = (): void => {};
  const stream = clippedStream(projection)({
    point: (x, y) => void ring.push([x, y]),
    ...{ lineStart: ignore, lineEnd: ignore, polygonStart: ignore, polygonEnd: ignore },
  });
  stream.polygonStart();
  stream.lineStart();
  for (const [longitude, latitude] of feature.geometry.coordinates[0].slice(1))
    stream.point(longitude + 360 * wrap, latitude);
  stream.lineEnd();
  const [min, max] = projection.dimensions();
  for (const axis of [0, 1]) ring = cut(cut(ring, axis, min[axis] - BLEED, 1), axis, max[axis] + BLEED, -1);
  return ring;
}

/** A tile's address in the middle of what shows of it, where there is room. */
function labelOf({ feature }: Square, ring: Vec2[]): SVGElement[] {
  const [x, y, z] = feature.properties.id.split(',');
  const text = `${z}/${x}/${y}`;
  const [xs, ys] = [0, 1].map((axis) => ring.map((point) => point[axis]));
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  if (span(xs) < (text.length + 1) * CHARACTER_WIDTH || span(ys) < LABEL_HEIGHT) return [];
  return [svgElement('text', { x: mean(xs), y: mean(ys) }, text)];
}

/** Draws the grid over the map. It is SVG, so that it needs nothing of the style, not even a font. */
export function drawGridSheet(sheet: SVGElement, squares: readonly Square[], projection: Projection): void {
  const shown = squares
    .filter(({ isVisible }) => isVisible)
    .map((square) => ({ square, ring: onScreen(square, projection) }))
    .filter(({ ring }) => ring.length > 2);
  const labels = shown.flatMap(({ square, ring }) => labelOf(square, ring));
  sheet.replaceChildren(svgElement('path', { d: pathOf(shown.map(({ ring }) => ring)) }), ...labels);
}
