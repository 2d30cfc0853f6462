import { type Camera, HORIZON_PITCH, type Vec2 } from '@tilewright/projection';
import { cos } from './detail.js';

/** An overlap of less than this many pixels is a rounding error: the tile only touches the view. */
const SLIVER = 1e-4;

/** The ground that a camera sees: a convex area, in Mercator. */
export class Footprint {
  top = Infinity;
  bottom = -Infinity;
  /** Each is from its northern end. They include the outline, and none leaves the area. */
  readonly #edges: [Vec2, Vec2][] = [];

  /**
   * With a `height`, as a share of the eye's own, it also holds the ground from which something so tall would show.
   * What the camera sees at that height is the same shape, shrunk toward the point below the eye.
   */
  constructor(camera: Camera, height: number) {
    const sights = sightsOfGround(camera);
    let from = sights.at(-1)!;
    for (const to of sights) {
      this.#add(place(camera, from, 1), place(camera, to, 1));
      if (height) {
        this.#add(place(camera, from, 1 - height), place(camera, to, 1 - height));
        this.#add(place(camera, to, 1), place(camera, to, 1 - height));
      }
      from = to;
    }
  }

  /** The first and last column that show in a row of a grid of `size` × `size` tiles, or within `margin` tiles of it. */
  columns(row: number, size: number, margin: number): Vec2 {
    let west = Infinity;
    let east = -Infinity;
    for (const edge of this.#edges) {
      const from = edge[0];
      const to = edge[1];
      const upper = Math.max(from[1], (row - margin) / size);
      const lower = Math.min(to[1], (row + margin + 1) / size);
      if (upper > lower) continue;
      // A level edge gives only one of its ends here. The other comes with the next edge.
      const slope = (to[0] - from[0]) / (to[1] - from[1] || 1);
      const a = from[0] + slope * (upper - from[1]);
      const b = from[0] + slope * (lower - from[1]);
      west = Math.min(west, a, b);
      east = Math.max(east, a, b);
    }
    return [Math.floor(west * size) - margin, Math.floor(east * size) + margin];
  }

  #add(from: Vec2, to: Vec2): void {
    this.#edges.push(from[1] > to[1] ? [to, from] : [from, to]);
    this.top = Math.min(this.top, to[1]);
    this.bottom = Math.max(this.bottom, to[1]);
  }
}

/** In Mercator, the ground below the point that is `share` of the way along a line of sight. */
function place({ centerX, centerY, eye, worldSize }: Camera, sight: Vec2, share: number): Vec2 {
  return [centerX + (eye[0] + sight[0] * share) / worldSize, centerY + (eye[1] + sight[1] * share) / worldSize];
}

/** From the eye to each corner of the ground in view, in pixels. If the horizon shows, the ground ends at the far plane. */
function sightsOfGround(camera: Camera): Vec2[] {
  const right = Math.max(SLIVER, camera.width - SLIVER);
  const bottom = Math.max(SLIVER, camera.height - SLIVER);
  const rays = [
    camera.ray(SLIVER, SLIVER),
    camera.ray(right, SLIVER),
    camera.ray(right, bottom),
    camera.ray(SLIVER, bottom),
  ];
  const showsHorizon = camera.pitch && rays.some((ray) => -ray[2] < Math.hypot(...ray) * cos(HORIZON_PITCH));

  // A ray's nearness is the centre's depth over that of the ground that it meets. It is linear across the screen.
  const least = showsHorizon ? camera.distance / camera.far : 0;
  const sights: Vec2[] = [];
  let from = rays[3];
  for (const to of rays) {
    const before = -from[2] / camera.eye[2];
    const after = -to[2] / camera.eye[2];
    if (before < least !== after < least) {
      const share = (least - before) / (after - before);
      sights.push([(from[0] + (to[0] - from[0]) * share) / least, (from[1] + (to[1] - from[1]) * share) / least]);
    }
    if (after >= least) sights.push([to[0] / after, to[1] / after]);
    from = to;
  }
  return sights;
}
