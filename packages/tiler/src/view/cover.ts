import type { Camera, Vec2 } from '@tilewright/projection';
import { MAX_TILES, requireFewTiles } from '../limits.js';
import { detailByDistance, hasOneLevel, skylineShare } from './detail.js';
import { Footprint } from './footprint.js';

export type Rounding = 'round' | 'floor';

export interface CoverOptions {
  tileSize: number;
  zoomRange: Vec2;
  margin: number;
  wrap: boolean;
  rounding: Rounding;
  featureHeight: number;
}

/** A tile whose column runs on through the copies of the world. */
export interface Cell {
  column: number;
  row: number;
  level: number;
  /** The level that it would have without a maximum. */
  zoom: number;
  isVisible: boolean;
  /** From the ground below the eye to its nearest point, in worlds. */
  distance: number;
}

/** Rows past this many are sampled when they are counted, so that a refusal is quick. */
const COUNTED_ROWS = 65536;

/** A zoom that was derived from a scale may fall short of a whole number by this much. */
const ZOOM_ERROR = 1e-9;

/** The tiles that a camera needs, in no order. */
export function cover(camera: Camera, options: CoverOptions): Cell[] {
  const { margin, wrap } = options;
  const [minLevel, maxLevel] = options.zoomRange;
  const { worldSize } = camera;
  const back = camera.axes[2];
  const eyeX = camera.centerX + (back[0] * camera.distance) / worldSize;
  const eyeY = camera.centerY + (back[1] * camera.distance) / worldSize;
  const height = Math.min(
    options.featureHeight * camera.pixelsPerMeter * skylineShare(camera),
    back[2] * camera.distance,
  );
  const seen = new Footprint(camera);
  const wanted = height > 0 ? new Footprint(camera, height) : seen;
  const isAllSeen = !margin && wanted === seen;

  const exactZoom = camera.zoom + Math.log2(512 / options.tileSize) + (options.rounding === 'round' ? 0.5 : 0);
  const detail = hasOneLevel(camera) ? undefined : detailByDistance(camera);
  const zoomWith = (extra: number): number => Math.max(minLevel, Math.floor(exactZoom + extra + ZOOM_ERROR));
  const baseZoom = detail ? minLevel : zoomWith(0);

  const cells: Cell[] = [];
  let count = 0;
  const visit = (column: number, row: number, level: number, size: number): void => {
    const dx = Math.max(0, column - eyeX * size, eyeX * size - column - 1);
    const dy = Math.max(0, row - eyeY * size, eyeY * size - row - 1);
    const distance = Math.sqrt(dx * dx + dy * dy) / size;
    const zoom = detail ? Math.max(level, zoomWith(detail(distance * worldSize))) : baseZoom;
    if (level < Math.min(zoom, maxLevel)) {
      for (let y = 2 * row; y < 2 * row + 2; y++) {
        const [first, last] = wanted.columns(y, 2 * size, margin);
        for (let x = 2 * column; x < 2 * column + 2; x++) if (x >= first && x <= last) visit(x, y, level + 1, 2 * size);
      }
    } else if (++count <= MAX_TILES) {
      cells.push({ column, row, level, zoom, isVisible: isAllSeen || seen.shows(column, row, size, 0), distance });
    } else if (count >= 16 * MAX_TILES) {
      requireFewTiles(count, 'at least ');
    }
  };

  // Start from a grid of the coarsest level that can occur. In a steep view its tiles then split toward the eye.
  const level = Math.min(baseZoom, maxLevel);
  const size = 2 ** level;
  const firstRow = Math.max(0, Math.floor(wanted.top * size) - margin);
  const lastRow = Math.min(size - 1, Math.floor(wanted.bottom * size) + margin);
  const stride = Math.max(1, Math.ceil((lastRow - firstRow + 1) / COUNTED_ROWS));
  const runs: [row: number, first: number, length: number][] = [];
  let gridCount = 0;
  for (let row = firstRow; row <= lastRow; row += stride) {
    const [west, east] = wanted.columns(row, size, margin);
    const first = wrap ? west : Math.max(0, west);
    const length = Math.max(0, (wrap ? east : Math.min(size - 1, east)) - first + 1);
    runs.push([row, first, length]);
    gridCount += length * Math.min(stride, lastRow - row + 1);
  }
  requireFewTiles(gridCount, stride > 1 || detail ? 'about ' : '');

  for (const [row, first, length] of runs) {
    for (let index = 0; index < length; index++) visit(first + index, row, level, size);
  }
  requireFewTiles(count);
  return cells;
}
