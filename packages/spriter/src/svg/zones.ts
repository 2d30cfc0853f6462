import type { Zones } from '../images/picture.js';
import { SpriterError } from '../spriter-error.js';
import { boundsOf, type Bounds } from './bounds.js';
import { descendants, type SvgElement } from './svg-element.js';

/** Reads the ids that spritezero and spreet read: `mapbox-content`, `mapbox-stretch` and `mapbox-stretch-x-1` and so on. */
export function zonesOf(root: SvgElement, width: number, height: number): Zones {
  const marks = descendants(root).filter(({ attributes }) => attributes.id?.startsWith('mapbox-'));
  // MapLibre refuses an icon whose zones leave it, overlap or are out of order.
  const within = (pixels: number, index: number): number =>
    Math.min(Math.max(0, Math.round(pixels * 1000) / 1000), index % 2 ? height : width);
  const boxes = (pattern: RegExp): Bounds[] =>
    marks
      .filter(({ attributes }) => pattern.test(attributes.id ?? ''))
      .map((mark) => boundsOf(mark, root).map(within) as Bounds);

  const spans = (pattern: RegExp, axis: 0 | 1): [number, number][] | undefined => {
    const own = boxes(pattern);
    const found = (own.length > 0 ? own : boxes(/^mapbox-stretch$/))
      .map((box): [number, number] => [box[axis], box[axis + 2]])
      .sort(([a], [b]) => a - b);
    if (found.some(([from], index) => index > 0 && from < found[index - 1][1])) {
      throw new SpriterError('UNREADABLE', `its mapbox-stretch-${'xy'[axis]} zones overlap`);
    }
    return found.length > 0 ? found : undefined;
  };

  return {
    stretchX: spans(/^mapbox-stretch-x(-\d+)?$/, 0),
    stretchY: spans(/^mapbox-stretch-y(-\d+)?$/, 1),
    content: boxes(/^mapbox-content$/).at(0),
  };
}
