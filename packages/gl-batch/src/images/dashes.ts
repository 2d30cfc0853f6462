import type { Pixels } from '../serializer/tile-data.js';

/** Texels in one period. `line.frag.glsl` reads alpha as 128 plus the distance into a dash, in these texels. */
export const DASH_TEXELS = 256;

/** Rows from the middle of a line to its edge, for dashes with round ends. */
const ROUND_ROWS = 7;

type Span = [start: number, end: number];

/** The dashes of three periods, so that the middle one has its neighbours. Those that touch are joined. */
function dashSpans(lengths: readonly number[], isRound: boolean): Span[] {
  const spans: Span[] = [];
  let position = -DASH_TEXELS;
  for (let index = 0; index < 3 * lengths.length; index++) {
    const length = lengths[index % lengths.length];
    const isDash = (index % lengths.length) % 2 === 0 && (length > 0 || isRound);
    const last = spans.at(-1);
    if (isDash && last?.[1] === position) last[1] += length;
    else if (isDash) spans.push([position, position + length]);
    position += length;
  }
  return spans;
}

/** A dash pattern as a distance field. `lengths` are in line widths, and add up to `period`. */
export function drawDashes(lengths: readonly number[], period: number, isRound: boolean): Pixels {
  const lineWidth = DASH_TEXELS / period;
  const spans = dashSpans(
    lengths.map((length) => length * lineWidth),
    isRound,
  );
  const rows = isRound ? ROUND_ROWS : 0;
  const data = new Uint8ClampedArray(4 * DASH_TEXELS * (2 * rows + 1));
  for (let x = 0; x < DASH_TEXELS; x++) {
    const along = spans.reduce((most, [start, end]) => Math.max(most, Math.min(x - start, end - x)), -Infinity);
    for (let row = -rows; row <= rows; row++) {
      const across = Math.abs(row / ROUND_ROWS) * (lineWidth / 2 + 1);
      const rounded = along > 0 ? Math.hypot(along, lineWidth / 2 - across) : lineWidth / 2 - Math.hypot(along, across);
      data[4 * ((row + rows) * DASH_TEXELS + x) + 3] = Math.floor(128 + (isRound ? rounded : along));
    }
  }
  return { width: DASH_TEXELS, height: 2 * rows + 1, data };
}
