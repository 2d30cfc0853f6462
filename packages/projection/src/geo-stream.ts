import type { Camera } from './camera.js';
import { mercatorX, mercatorY } from './mercator.js';
import type { Point, Vec2, Vec3 } from './types.js';

/** A receiver of geometry, as d3-geo defines it. */
export interface GeoStream {
  point(x: number, y: number, z?: number): void;
  lineStart(): void;
  lineEnd(): void;
  polygonStart(): void;
  polygonEnd(): void;
  sphere?(): void;
}

/** A place in the camera's world pixels. */
export function toWorld({ centerX, centerY, worldSize }: Camera, longitude: number, latitude: number): Vec2 {
  return [(mercatorX(longitude) - centerX) * worldSize, (mercatorY(latitude) - centerY) * worldSize];
}

/** Projects geometry into `output`. What passes behind a tilted camera is cut off, or it would show mirrored in the sky. */
export function geoStream(output: GeoStream, view: () => [camera: Camera, topLeft: Point]): GeoStream {
  let inPolygon = false;
  let inLine = false;
  let penDown = false;
  // Each is x, y and the depth beyond the near plane.
  let first: Vec3 | undefined;
  let previous: Vec3 | undefined;

  const draw = (x: number, y: number): void => {
    const [camera, [left, top]] = view();
    const [px, py] = camera.toScreen(x, y);
    if (inLine && !penDown) output.lineStart();
    penDown = inLine;
    output.point(left + px, top + py);
  };
  const lift = (): void => {
    if (penDown) output.lineEnd();
    penDown = false;
  };
  const cut = (from?: Vec3, to?: Vec3): void => {
    if (!from || !to || from[2] < 0 === to[2] < 0) return;
    const share = from[2] / (from[2] - to[2]);
    draw(from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share);
    if (to[2] < 0 && !inPolygon) lift();
  };

  return {
    point(longitude, latitude) {
      const [camera] = view();
      const [x, y] = toWorld(camera, longitude, latitude);
      const vertex: Vec3 = [x, y, camera.depth(x, y) - camera.near];
      if (inLine) cut(previous, vertex);
      if (vertex[2] >= 0) draw(x, y);
      first ??= vertex;
      previous = vertex;
    },
    lineStart() {
      inLine = true;
      first = previous = undefined;
    },
    lineEnd() {
      if (inPolygon) cut(previous, first);
      lift();
      inLine = false;
    },
    polygonStart() {
      inPolygon = true;
      output.polygonStart();
    },
    polygonEnd() {
      inPolygon = false;
      output.polygonEnd();
    },
    sphere: () => output.sphere?.(),
  };
}
