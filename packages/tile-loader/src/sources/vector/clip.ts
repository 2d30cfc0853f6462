import type { Path } from '@tilewright/gl-batch/serializer';
import { closeRing, type Kind } from '../lazy-feature.js';

/** The pieces of a path whose coordinate on one axis (0 for x, 1 for y) lies in a band. A ring stays one piece. */
function clipToBand(path: Path, axis: number, min: number, max: number, isRing: boolean): Path[] {
  const pieces: Path[] = [];
  let piece: Path = [];
  const addCrossing = (at: number, edge: number): void => {
    const share = (edge - path[at - 2 + axis]) / (path[at + axis] - path[at - 2 + axis]);
    const from = path[at - 1 - axis];
    const across = from + (path[at + 1 - axis] - from) * share;
    piece.push(axis ? across : edge, axis ? edge : across);
  };
  const sideOf = (at: number): number => (path[at + axis] < min ? -1 : path[at + axis] > max ? 1 : 0);

  for (let at = 0, before = sideOf(0); at < path.length; at += 2) {
    const side = sideOf(at);
    if (side !== before) {
      if (before) addCrossing(at, before < 0 ? min : max);
      if (side) addCrossing(at, side < 0 ? min : max);
      if (side && !isRing) {
        pieces.push(piece);
        piece = [];
      }
    }
    if (!side) piece.push(path[at], path[at + 1]);
    before = side;
  }
  if (piece.length > 0) pieces.push(isRing ? closeRing(piece) : piece);
  return pieces;
}

/** What lies within a square from `min` to `max` on both axes. */
export function clipPaths(paths: Path[], kind: Kind, min: number, max: number): Path[] {
  const clipped: Path[] = [];
  const isRing = kind === 'Polygon';
  for (const path of paths) {
    for (const strip of clipToBand(path, 0, min, max, isRing)) {
      for (const piece of clipToBand(strip, 1, min, max, isRing)) clipped.push(piece);
    }
  }
  return clipped;
}
