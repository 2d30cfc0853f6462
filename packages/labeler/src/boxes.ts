import type { Padding } from '@tilewright/style';
import type { Box, Offset } from './label.js';

/** The part of a box that an anchor such as `top-left` names: 0 for left or top, and 1 for right or bottom. */
export function alignmentOf(anchor: string): Offset {
  return [
    anchor.endsWith('left') ? 0 : anchor.endsWith('right') ? 1 : 0.5,
    anchor.startsWith('top') ? 0 : anchor.startsWith('bottom') ? 1 : 0.5,
  ];
}

/** A box's corners, in the order of `Quad.corners`. */
export function cornersOf(left: number, top: number, right: number, bottom: number): number[] {
  return [left, top, right, top, left, bottom, right, bottom];
}

/** Turns points clockwise around the origin, in place. */
export function turn(points: number[], degrees: number): number[] {
  if (!degrees) return points;
  const angle = (degrees * Math.PI) / 180;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i];
    points[i] = cos * x - sin * points[i + 1];
    points[i + 1] = sin * x + cos * points[i + 1];
  }
  return points;
}

/** The upright box in tile units around bounds that are scaled to pixels, padded and turned. */
export function collisionBox(
  bounds: Box,
  scale: number,
  padding: Padding,
  degrees: number,
  unitsPerPixel: number,
): Box {
  const side = (index: number, margin: number): number =>
    bounds[index] * (scale * unitsPerPixel) + margin * unitsPerPixel;
  let box = [side(0, -padding[3]), side(1, -padding[0]), side(2, padding[1]), side(3, padding[2])];
  if (degrees) {
    const corners = turn(cornersOf(box[0], box[1], box[2], box[3]), degrees);
    const [xs, ys] = [0, 1].map((axis) => corners.filter((_, index) => index % 2 === axis));
    box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }
  return [box[0] | 0, box[1] | 0, box[2] | 0, box[3] | 0];
}
