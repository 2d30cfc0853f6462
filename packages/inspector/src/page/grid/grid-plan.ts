import { mercatorX, mercatorY, type Projection, type Vec2 } from '@tilewright/projection';
import { svgElement } from '../dom.js';
import { pathOf, type Square } from './grid-sheet.js';

/** Draws the tiles from above and from afar, with the view among them. Here the margin can be seen too. */
export function drawGridPlan(plan: SVGElement, squares: readonly Square[], projection: Projection): void {
  const camera = projection.camera();
  const { width, height, centerX, centerY, worldSize } = camera;
  const ringOf = ({ feature, wrap }: Square): Vec2[] =>
    feature.geometry.coordinates[0].map(([longitude, latitude]) => [
      (mercatorX(longitude) + wrap - centerX) * worldSize,
      (mercatorY(latitude) - centerY) * worldSize,
    ]);
  const [visible, beyond] = [true, false].map((kind) =>
    squares.filter(({ isVisible }) => isVisible === kind).map(ringOf),
  );
  const view = [0, 1, 2, 3].map((corner) => camera.toGround(corner % 3 ? width : 0, corner > 1 ? height : 0));

  const points = squares.length > 0 ? [...visible, ...beyond].flat() : view;
  const [left, top] = [0, 1].map((axis) => points.reduce((least, point) => Math.min(least, point[axis]), 0));
  const [right, bottom] = [0, 1].map((axis) => points.reduce((most, point) => Math.max(most, point[axis]), 0));
  const border = (bottom - top) / 16;
  plan.setAttribute(
    'viewBox',
    [left - border, top - border, right - left + 2 * border, bottom - top + 2 * border].join(' '),
  );
  plan.replaceChildren(
    ...Object.entries({ beyond, visible, view: [view] }).map(([name, rings]) =>
      svgElement('path', { class: name, d: pathOf(rings) }),
    ),
  );
}
