import { type Camera, HORIZON_PITCH, type Vec2 } from '@tilewright/projection';

/** An overlap of less than this many pixels is a rounding error: the tile only touches the view. */
const SLIVER = 1e-4;

/** The ground that a camera sees: a convex polygon, in Mercator. */
export class Footprint {
  top = Infinity;
  bottom = -Infinity;
  readonly #corners: Vec2[];

  /** With a `height` in pixels, it also holds the ground from which something so tall reaches into the view. */
  constructor(camera: Camera, height = 0) {
    this.#corners = groundPolygon(camera, height);
    for (const corner of this.#corners) {
      corner[0] = camera.centerX + corner[0] / camera.worldSize;
      corner[1] = camera.centerY + corner[1] / camera.worldSize;
      this.top = Math.min(this.top, corner[1]);
      this.bottom = Math.max(this.bottom, corner[1]);
    }
  }

  /** The first and last column that show in a row of a grid of `size` × `size` tiles, or within `margin` tiles of it. */
  columns(row: number, size: number, margin: number): Vec2 {
    const top = (row - margin) / size;
    const bottom = (row + margin + 1) / size;
    let west = Infinity;
    let east = -Infinity;
    let from = this.#corners[this.#corners.length - 1];
    for (const to of this.#corners) {
      const upper = Math.max(top, Math.min(from[1], to[1]));
      const lower = Math.min(bottom, Math.max(from[1], to[1]));
      if (upper <= lower && upper < bottom) {
        const slope = (to[0] - from[0]) / (to[1] - from[1]);
        const isLevel = !Number.isFinite(slope);
        const a = isLevel ? from[0] : from[0] + slope * (upper - from[1]);
        const b = isLevel ? to[0] : from[0] + slope * (lower - from[1]);
        west = Math.min(west, a, b);
        east = Math.max(east, a, b);
      }
      from = to;
    }
    return [Math.floor(west * size) - margin, Math.floor(east * size) + margin];
  }

  shows(column: number, row: number, size: number, margin: number): boolean {
    const [first, last] = this.columns(row, size, margin);
    return column >= first && column <= last;
  }
}

/** In the camera's world pixels. */
function groundPolygon(camera: Camera, height: number): Vec2[] {
  const right = Math.max(SLIVER, camera.width - SLIVER);
  const bottom = Math.max(SLIVER, camera.height - SLIVER);
  const pixels: Vec2[] = [
    [SLIVER, SLIVER],
    [right, SLIVER],
    [right, bottom],
    [SLIVER, bottom],
  ];
  const showsHorizon = camera.pitch > 0 && (camera.pitch >= 90 || pixels.some(([x, y]) => looksAtSky(camera, x, y)));
  if (!showsHorizon && !height) return pixels.map(([x, y]) => camera.toGround(x, y));

  // Each side of the frustum is w ± x, y or z ≥ 0 in clip space. Cut a square that holds all of it by each in turn.
  const { matrix, distance, far, width } = camera;
  const radius = distance + far * (1 + (width + camera.height) / distance);
  let polygon = [-1, 1].flatMap((y) => [-y, y].map((x): Vec2 => [x * radius, y * radius]));
  for (const axis of [0, 1, 2]) {
    for (const sign of [-1, 1]) {
      const [a, b, c, d] = [0, 4, 8, 12].map((column) => matrix[column + 3] + sign * matrix[column + axis]);
      polygon = cut(polygon, ([x, y]) => a * x + b * y + Math.max(0, c * height) + d);
    }
  }
  return polygon;
}

function looksAtSky(camera: Camera, px: number, py: number): boolean {
  const [x, y, z] = camera.ray(px, py);
  return Math.atan2(Math.hypot(x, y), -z) > (HORIZON_PITCH * Math.PI) / 180;
}

/** The part of a convex polygon where `side`, a linear function, is not negative. */
function cut(polygon: Vec2[], side: (point: Vec2) => number): Vec2[] {
  const kept: Vec2[] = [];
  let from = polygon[polygon.length - 1];
  for (const to of polygon) {
    const before = side(from);
    const after = side(to);
    const share = before / (before - after);
    if (before < 0 !== after < 0) kept.push([from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]);
    if (after >= 0) kept.push(to);
    from = to;
  }
  return kept;
}
