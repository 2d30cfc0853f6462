import type { TileCoord } from '../grid.js';
import { requireZoomRange } from '../limits.js';
import { type Area, type Edge, edgesOf } from './edges.js';
import { scan } from './scan.js';

/**
 * Each tile that covers an area, once: level by level, then north to south, then west to east.
 * Memory does not grow with the number of tiles. Bad arguments are refused by the call, before the first tile is read.
 */
export function tilesCovering(area: Area, minZoom: number, maxZoom = minZoom): Generator<TileCoord, void> {
  return walk(edgesOf(area), ...requireZoomRange(minZoom, maxZoom));
}

function* walk(edges: readonly Edge[], minZoom: number, maxZoom: number): Generator<TileCoord, void> {
  for (let z = minZoom; z <= maxZoom; z++) {
    for (const [y, runs] of scan(edges, 2 ** z)) {
      for (const [start, end] of runs) for (let x = start; x < end; x++) yield [x, y, z];
    }
  }
}
