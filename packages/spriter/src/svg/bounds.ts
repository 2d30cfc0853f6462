import { svgPathBbox } from 'svg-path-bbox';
import svgpath from 'svgpath';
import { SpriterError } from '../spriter-error.js';
import { toPixels } from './length.js';
import { childElements, descendants, linksOf, type SvgElement } from './svg-element.js';
import { viewBoxOf, viewportTransform } from './viewport.js';

export type Bounds = [left: number, top: number, right: number, bottom: number];

/** A coordinate system: the way from its units to pixels, and the size that percentages refer to. */
interface Space {
  transform: string;
  width: number;
  height: number;
}

/** Stops `<use>` elements that refer to each other. */
const MAX_VISITS = 1000;

function enter(element: SvgElement, outer: Space): Space {
  const { attributes, name } = element;
  const transform = `${outer.transform} ${attributes.transform ?? ''}`;
  if (name !== 'svg' && name !== 'use') return { ...outer, transform };

  const moved = `${transform} translate(${toPixels(attributes.x, outer.width) || 0} ${toPixels(attributes.y, outer.height) || 0})`;
  if (name === 'use') return { ...outer, transform: moved };
  const width = toPixels(attributes.width, outer.width) || outer.width;
  const height = toPixels(attributes.height, outer.height) || outer.height;
  const box = viewBoxOf(element) ?? [0, 0, width, height];
  return { transform: `${moved} ${viewportTransform(element, width, height)}`, width: box[2], height: box[3] };
}

/** A shape as path data. */
function outlineOf({ name, attributes }: SvgElement, space: Space): string | undefined {
  const x = (key: string): number => toPixels(attributes[key], space.width) || 0;
  const y = (key: string): number => toPixels(attributes[key], space.height) || 0;
  const oval = (rx: number, ry: number): string =>
    `M${x('cx') - rx} ${y('cy')}a${rx} ${ry} 0 0 0 ${2 * rx} 0a${rx} ${ry} 0 0 0 ${-2 * rx} 0`;
  switch (name) {
    case 'path':
      return attributes.d;
    case 'rect':
    case 'image':
      return `M${x('x')} ${y('y')}h${x('width')}v${y('height')}h${-x('width')}`;
    case 'line':
      return `M${x('x1')} ${y('y1')}L${x('x2')} ${y('y2')}`;
    case 'polyline':
    case 'polygon':
      return attributes.points && `M${attributes.points}`;
    case 'circle':
      return oval(x('r'), x('r'));
    case 'ellipse':
      return oval(x('rx'), y('ry'));
  }
}

function lineage(from: SvgElement, to: SvgElement): SvgElement[] | undefined {
  if (from === to) return [];
  for (const child of childElements(from)) {
    const rest = lineage(child, to);
    if (rest) return [from, ...rest];
  }
}

/** The box in pixels around an element's geometry, painted or not, without its stroke. The root is sized in pixels. */
export function boundsOf(target: SvgElement, root: SvgElement): Bounds {
  const { id } = target.attributes;
  const outlines: string[] = [];
  let visits = 0;

  const collect = (element: SvgElement, outer: Space): void => {
    if (++visits > MAX_VISITS) throw new SpriterError('TOO_LARGE', `#${id} has more than ${MAX_VISITS} parts`);
    const space = enter(element, outer);
    const outline = outlineOf(element, space);
    if (outline) outlines.push(svgpath(outline).abs().transform(space.transform).toString());
    const parts =
      element.name === 'use'
        ? descendants(root).filter(({ attributes }) => linksOf(element).includes(`#${attributes.id}`))
        : childElements(element);
    for (const part of parts) collect(part, space);
  };
  const page: Space = { transform: '', width: 0, height: 0 };
  collect(
    target,
    (lineage(root, target) ?? []).reduce((space, ancestor) => enter(ancestor, space), page),
  );

  const bounds = svgPathBbox(outlines.join(' '));
  if (!bounds.every(Number.isFinite)) throw new SpriterError('UNREADABLE', `#${id} has no shape to take a zone from`);
  return bounds;
}
