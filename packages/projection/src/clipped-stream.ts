import { mercatorX, mercatorY } from './mercator.js';
import type { Projection } from './projection.js';
import type { GeoStream, Vec3 } from './types.js';

/**
 * Like `projection.getStream()`, but it cuts geometry off where it passes behind a tilted camera.
 * Uncut, that part would show mirrored in the sky.
 */
export function clippedStream(projection: Projection): (output: GeoStream) => GeoStream {
  return (output) => {
    let inPolygon = false;
    let inLine = false;
    let isPenDown = false;
    // Each is x and y in the camera's world, and the depth beyond the near plane.
    let first: Vec3 | undefined;
    let previous: Vec3 | undefined;

    const draw = (x: number, y: number): void => {
      const [[left, top]] = projection.dimensions();
      const [px, py] = projection.camera().toScreen(x, y);
      if (inLine && !isPenDown) output.lineStart();
      isPenDown = inLine;
      output.point(left + px, top + py);
    };
    const liftPen = (): void => {
      if (isPenDown) output.lineEnd();
      isPenDown = false;
    };
    const drawCrossing = (from?: Vec3, to?: Vec3): void => {
      if (!from || !to || from[2] < 0 === to[2] < 0) return;
      const share = from[2] / (from[2] - to[2]);
      draw(from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share);
      // A ring stays whole, and runs along the cut.
      if (to[2] < 0 && !inPolygon) liftPen();
    };

    return {
      point(longitude, latitude) {
        const camera = projection.camera();
        const x = (mercatorX(longitude) - camera.centerX) * camera.worldSize;
        const y = (mercatorY(latitude) - camera.centerY) * camera.worldSize;
        const vertex: Vec3 = [x, y, camera.depth(x, y) - camera.near];
        if (inLine) drawCrossing(previous, vertex);
        if (vertex[2] >= 0) draw(x, y);
        first ??= vertex;
        previous = vertex;
      },
      lineStart() {
        inLine = true;
        first = previous = undefined;
      },
      lineEnd() {
        if (inPolygon) drawCrossing(previous, first);
        liftPen();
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
  };
}
