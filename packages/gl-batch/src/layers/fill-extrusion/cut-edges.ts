import { EXTENT, type Path } from '../../serializer/tile-feature.js';

/** Whether the edge between the points at two places of a path runs along the line at which the tile was cut out. */
export function isCutEdge(path: Path, from: number, to: number): boolean {
  return isOnCut(path[from], path[to]) || isOnCut(path[from + 1], path[to + 1]);
}

function isOnCut(start: number, end: number): boolean {
  return start === end && (start < 0 || start > EXTENT);
}
