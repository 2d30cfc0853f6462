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
  const { eye, worldSize } = camera;
  const eyeX = camera.centerX + eye[0] / worldSize;
  const eyeY = camera.centerY + eye[1] / worldSize;
  const height = Math.min(1, (options.featureHeight * camera.pixelsPerMeter * skylineShare(camera)) / eye[2]);
  const seen = new Footprint(camera, 0);
  const wanted = height > 0 ? new Footprint(camera, height) : seen;

  const exactZoom = camera.zoom + Math.log2(512 / options.tileSize) + (options.rounding === 'round' ? 0.5 : 0);
  const detail = hasOneLevel(camera) ? undefined : detailByDistance(camera);
  const zoomWith = (extra: number): number => Math.max(minLevel, Math.floor(exactZoom + extra + ZOOM_ERROR));
  const baseZoom = detail ? minLevel : zoomWith(0);

  const cells: Cell[] = [];
  let count = 0;
  const visit = (column: number, row: number, level: number, size: number): void => {
    const dx = Math.max(0, Math.abs(column + 0.5 - eyeX * size) - 0.5);
    const dy = Math.max(0, Math.abs(row + 0.5 - eyeY * size) - 0.5);
    const distance = Math.sqrt(dx * dx + dy * dy) / size;
    const zoom = detail ? Math.max(level, zoomWith(detail(distance * worldSize))) : baseZoom;
    if (level < Math.min(zoom, maxLevel)) {
      for (let child = 0; child < 4; child++) {
        const x = 2 * column + (child & 1);
        const y = 2 * row + (child >> 1);
        if (wanted.shows(x, y, 2 * size, margin)) visit(x, y, level + 1, 2 * size);
      }
    } else if (++count <= MAX_TILES) {
      const isVisible = (!margin && wanted === seen) || seen.shows(column, row, size, 0);
      cells.push({ column, row, level, zoom, isVisible, distance });
    } else if (count > 16 * MAX_TILES) {
      requireFewTiles(count, 'at least ');
    }
  };

  // Start from a grid of the coarsest level that can occur. In a steep view its tiles then split toward the eye.
  const level = Math.min(baseZoom, maxLevel);
  const size = 2 ** level;
  const firstRow = Math.max(0, Math.floor(wanted.top * size) - margin);
  const endRow = Math.min(size, Math.floor(wanted.bottom * size) + margin + 1);
  const stride = Math.ceil((endRow - firstRow) / COUNTED_ROWS);
  for (let row = firstRow; row < endRow; row += stride) {
    const [west, east] = wanted.columns(row, size, margin);
    const first = wrap ? west : Math.max(0, west);
    const length = Math.max(0, (wrap ? east : Math.min(size - 1, east)) - first + 1);
    const tiles = length * Math.min(stride, endRow - row);
    if (count + tiles > MAX_TILES) count += tiles;
    else for (let index = 0; index < length; index++) visit(first + index, row, level, size);
  }
  requireFewTiles(count, stride > 1 ? 'about ' : detail && 'at least ');
  return cells;
}
