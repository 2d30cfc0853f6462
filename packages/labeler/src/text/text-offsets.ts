import { alignmentOf } from '../boxes.js';
import { EM, type Offset } from '../label.js';
import type { LabelStyle } from '../tile-style.js';

/** Glyph units between the top or bottom of a line and its letters. An offset from there is shortened by them. */
const LEADING = 7;

/** 1 where text lies right of or below its anchor, -1 on the other side, and 0 where it is centred. */
function directionOf(align: Offset): Offset {
  return [1 - 2 * align[0], 1 - 2 * align[1]];
}

/** Moves text away from its anchor by so many ems on each axis. */
function outward(align: Offset, [x, y]: Offset): Offset {
  const [across, down] = directionOf(align);
  return [across * Math.abs(x) * EM, down * (Math.abs(y) * EM - LEADING)];
}

function radial(align: Offset, ems: number): Offset {
  const distance = Math.max(0, ems) / (align.includes(0.5) ? 1 : Math.SQRT2);
  return outward(align, [distance, distance]);
}

/** The offset of text without variable anchors, in glyph units. */
export function fixedOffset(style: LabelStyle, align: Offset): Offset {
  const { 'text-radial-offset': distance, 'text-offset': offset } = style;
  return distance ? radial(align, distance) : [offset[0] * EM, offset[1] * EM];
}

/** Each place that text may take, with its offset in glyph units. */
export function variableOffsets(style: LabelStyle): { align: Offset; offset: Offset }[] | undefined {
  const pairs = style['text-variable-anchor-offset'];
  if (pairs) {
    return pairs.flatMap((anchor, index) => {
      if (typeof anchor !== 'string') return [];
      const align = alignmentOf(anchor);
      const [x, y] = pairs[index + 1] as [number, number];
      return { align, offset: [x * EM, y * EM - directionOf(align)[1] * LEADING] };
    });
  }
  return style['text-variable-anchor']?.map(alignmentOf).map((align) => ({
    align,
    offset: style.isRadial ? radial(align, style['text-radial-offset']) : outward(align, style['text-offset']),
  }));
}
