import type { SpriteEntry } from '@tilewright/style';
import { cornersOf, turn } from '../boxes.js';
import type { Box, Quad } from '../label.js';
import type { LabelStyle } from '../tile-style.js';

/** A line across an image, between two of its slices. */
interface Cut {
  texel: number;
  /** Icon units from the anchor. */
  position: number;
  /** Pixels more, for the parts before it that do not stretch. */
  shift: number;
}

/** Cuts an image along one axis (0 or 1) so that its content fills `bounds`, and gives the least scale that holds it. */
function cutAxis(image: SpriteEntry, axis: number, bounds: Box, style: LabelStyle): [cuts: Cut[], minScale: number] {
  const isFitted = style['icon-text-fit'] !== 'none';
  const size = axis ? image.height : image.width;
  const stated = axis ? image.stretchY : image.stretchX;
  const zones = stated?.some(([from, to]) => to > from) ? stated : [[0, size]];
  const stretchBefore = (texel: number): number =>
    zones.reduce((sum, [from, to]) => sum + Math.max(0, Math.min(texel, to) - from), 0);

  const [start, end] = isFitted && image.content ? [image.content[axis], image.content[axis + 2]] : [0, size];
  const [stretchStart, stretchTotal] = [stretchBefore(start), stretchBefore(size)];
  const stretchContent = stretchBefore(end) - stretchStart;
  const fixedContent = end - start - stretchContent;
  const length = bounds[axis + 2] - bounds[axis];
  const pixelsPerTexel = style.iconSize.layout / (image.pixelRatio ?? 1);
  const cut = (texel: number, stretch: number): Cut => ({
    texel,
    position: bounds[axis] + ((stretch - stretchStart) / (stretchContent || 1)) * length,
    shift: (texel - stretch - (start - stretchStart) - (fixedContent * stretch) / stretchTotal) * pixelsPerTexel,
  });

  // The outer cuts take in a clear texel, without which an edge between two pixels would look clipped.
  const cuts =
    isFitted && (image.stretchX ?? image.stretchY)
      ? [...new Set([-1, ...zones.flat(), size + 1])].map((texel) => cut(texel, stretchBefore(texel)))
      : [cut(-1, -1), cut(size + 1, size + 1)];
  return [cuts, (fixedContent * pixelsPerTexel) / length || 0];
}

/** One quad for an icon, or one for each slice where it is stretched around text. */
export function iconQuads(name: string, image: SpriteEntry, bounds: Box, style: LabelStyle): Quad[] {
  const [[columns, minWidth], [rows, minHeight]] = [0, 1].map((axis) => cutAxis(image, axis, bounds, style));
  return columns.slice(1).flatMap((right, column) =>
    rows.slice(1).map((bottom, row): Quad => {
      const [left, top] = [columns[column], rows[row]];
      const quad: Quad = {
        image: name,
        bitmap: undefined,
        sdf: !!image.sdf,
        texels: [left.texel, top.texel, right.texel, bottom.texel],
        corners: turn(cornersOf(left.position, top.position, right.position, bottom.position), style['icon-rotate']),
        along: 0,
        color: null,
      };
      if (!image.stretchX && !image.stretchY) return quad;
      return { ...quad, shift: [left.shift, top.shift, right.shift, bottom.shift], minScale: [minWidth, minHeight] };
    }),
  );
}
