import { openLength } from '../../serializer/polygons.js';
import type { Path } from '../../serializer/tile-feature.js';
import { isCutEdge } from './cut-edges.js';

export { roundCorners, tileUnitsPerMeter } from '../../serializer/rounded-corners.js';

/** Walls that turn by less than this are lit as one curved surface. An arc's steps are up to 30°. */
const SMOOTH_COSINE = Math.cos((35 * Math.PI) / 180);

/** A wall this many times as long as its neighbour is evenly lit right up to it. */
const DOMINANCE = 2;

/** The heading that two walls share for lighting at the point between them, or nothing where they meet in a crease. */
export function smoothHeading(path: Path, at: number): number | undefined {
  const length = openLength(path);
  const isClosed = length < path.length;
  if (!isClosed && (at === 0 || at === length - 2)) return undefined;
  const [before, after] = [(at || length) - 2, (at % length) + 2];
  if (isCutEdge(path, before, at) || isCutEdge(path, at, after)) return undefined;

  const [inX, inY] = [path[at] - path[before], path[at + 1] - path[before + 1]];
  const [outX, outY] = [path[after] - path[at], path[after + 1] - path[at + 1]];
  const [inLength, outLength] = [Math.hypot(inX, inY), Math.hypot(outX, outY)];
  if (!((inX * outX + inY * outY) / (inLength * outLength) >= SMOOTH_COSINE)) return undefined;
  const inShare = Number(outLength < DOMINANCE * inLength);
  const outShare = Number(inLength < DOMINANCE * outLength);
  return Math.atan2(inShare * inY + outShare * outY, inShare * inX + outShare * outX);
}
