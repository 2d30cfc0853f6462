import { EXTENT } from '../../serializer/tile-feature.js';

type Point = readonly number[];

/** How a picture lies between four corners. */
export interface Warp {
  /** How many quads along each side it takes to draw. */
  cells: number;
  /** Where a point of the picture lands, in Mercator units, and its homogeneous weight. */
  at(u: number, v: number): [x: number, y: number, weight: number];
}

/** Up to this ratio between its farthest and nearest corner, a picture is a plane seen in perspective. */
const PERSPECTIVE_LIMIT = 4;
/** From this ratio on, and where no perspective has such corners, it is a sheet stretched between them. */
const SHEET_LIMIT = 512;
const SHEET_CELLS = 16;

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** Twice the signed area of a triangle. */
const area = ([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point): number =>
  (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);

/** Rounds corners as MapLibre does: to the units of the smallest tiles that are as large as the picture. */
function snap(corners: readonly Point[]): Point[] {
  const span = Math.max(...corners.flatMap((a) => corners.flatMap((b) => [a[0] - b[0], a[1] - b[1]])));
  const units = EXTENT * 2 ** Math.max(0, Math.floor(-Math.log2(span)));
  return corners.map((corner) => corner.map((value) => Math.round(value * units) / units));
}

/** `given` runs clockwise from the picture's top left. */
export function warpBetween(given: readonly Point[]): Warp {
  const corners = snap(given);
  // In a perspective view, a corner's depth is in proportion to the triangle of the other three.
  const areas = corners.map((_, at) => area(corners[(at + 1) % 4], corners[(at + 2) % 4], corners[(at + 3) % 4]));
  const depths = areas.map((each) => each / areas[0]);
  const nearness = Math.min(...depths) / Math.max(...depths);
  const excess = (1 - PERSPECTIVE_LIMIT * nearness) / (1 - PERSPECTIVE_LIMIT / SHEET_LIMIT);
  const sheetShare = excess < 1 ? Math.max(0, excess) : 1;
  return {
    cells: sheetShare ? SHEET_CELLS : 1,
    at(u, v) {
      const shares = [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v];
      const sum = (term: (at: number) => number): number =>
        shares.reduce((total, share, at) => total + share * term(at), 0);
      const depthOf = (at: number): number => (sheetShare < 1 ? depths[at] : 1);
      const depth = sum(depthOf);
      const along = (axis: number): number => sum((at) => corners[at][axis] * mix(depthOf(at) / depth, 1, sheetShare));
      return [along(0), along(1), 1 / mix(1 / depth, 1, sheetShare)];
    },
  };
}
