import { EXTENT, type Path } from '../label.js';

/** Moves the ends of a segment `x0, y0, x1, y1` onto the tile's edges. False if none of it is within them. */
function clipSegment(ends: number[]): boolean {
  for (let side = 0; side < 4; side++) {
    const axis = side % 2;
    const edge = side < 2 ? 0 : EXTENT;
    const startIsOut = edge ? ends[axis] >= edge : ends[axis] < edge;
    const endIsOut = edge ? ends[axis + 2] >= edge : ends[axis + 2] < edge;
    if (startIsOut && endIsOut) return false;
    if (startIsOut === endIsOut) continue;
    const share = (edge - ends[axis]) / (ends[axis + 2] - ends[axis]);
    const moved = startIsOut ? 0 : 2;
    ends[moved + 1 - axis] = Math.round(ends[1 - axis] + (ends[3 - axis] - ends[1 - axis]) * share);
    ends[moved + axis] = edge;
  }
  return true;
}

/** The pieces of a line that lie in the tile. */
export function clipLine(line: Path): Path[] {
  if (line.every((value) => value >= 0 && value < EXTENT)) return line.length > 2 ? [line] : [];
  const pieces: Path[] = [];
  let piece: Path = [];
  for (let i = 0; i + 3 < line.length; i += 2) {
    const ends = line.slice(i, i + 4);
    if (!clipSegment(ends)) continue;
    if (piece.at(-2) !== ends[0] || piece.at(-1) !== ends[1]) pieces.push((piece = [ends[0], ends[1]]));
    piece.push(ends[2], ends[3]);
  }
  return pieces;
}
