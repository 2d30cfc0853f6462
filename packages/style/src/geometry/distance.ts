import { boundsOf, isInside, segmentsCross, type Path, type Position, type Shape } from './shape.js';

// WGS 84.
const EQUATORIAL_RADIUS = 6378137;
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
const DEGREE = Math.PI / 180;
/** Paths are cut into runs of this many segments, and two runs whose boxes are far apart are not compared. */
const RUN_LENGTH = 32;

/** Metres east and north of an origin, on the plane that touches the ellipsoid there. */
function planeAround([originLongitude, originLatitude]: Position): (position: Position) => Position {
  const squeeze = 1 - ECCENTRICITY_SQUARED * Math.sin(originLatitude * DEGREE) ** 2;
  const normal = (EQUATORIAL_RADIUS * DEGREE) / Math.sqrt(squeeze);
  const east = normal * Math.cos(originLatitude * DEGREE);
  const north = (normal * (1 - ECCENTRICITY_SQUARED)) / squeeze;
  return ([longitude, latitude]) => [(longitude - originLongitude) * east, (latitude - originLatitude) * north];
}

function toSegment([x, y]: Position, a: Position, b: Position): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const along = Math.max(0, Math.min(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0, 1));
  return Math.hypot(a[0] + along * dx - x, a[1] + along * dy - y);
}

function betweenPaths(first: Path, second: Path): number {
  let least = Infinity;
  first.forEach((b, i) => {
    const a = first[i - 1] ?? b;
    second.forEach((d, j) => {
      const c = second[j - 1] ?? d;
      least = segmentsCross(a, b, c, d) ? 0 : Math.min(least, toSegment(b, c, d), toSegment(d, a, b));
    });
  });
  return least;
}

function holdsPartOf({ polygons }: Shape, { paths }: Shape): boolean {
  return polygons.some((rings) => paths.some(([start]) => isInside(start, rings)));
}

/** The shortest distance in metres, by a flat-earth measure that is good for some hundreds of kilometres. */
export function distanceBetween(feature: Shape, target: Shape): number {
  if (holdsPartOf(feature, target) || holdsPartOf(target, feature)) return 0;
  const origin = feature.paths[0][0];
  const toPlane = planeAround(origin);
  const [ours, theirs] = [feature, target].map(({ paths }) =>
    paths.flatMap((path) => {
      const runs = [];
      for (let start = 0; start < path.length; start += RUN_LENGTH) {
        // The nearest copy of the world.
        const shift = 360 * Math.round((origin[0] - path[start][0]) / 360);
        const run = path.slice(start, start + RUN_LENGTH + 1).map(([x, y]) => toPlane([x + shift, y]));
        runs.push({ run, box: boundsOf(run) });
      }
      return runs;
    }),
  );
  let least = Infinity;
  for (const { run, box: a } of ours) {
    for (const { run: other, box: b } of theirs) {
      const gap = Math.hypot(Math.max(0, a[0] - b[2], b[0] - a[2]), Math.max(0, a[1] - b[3], b[1] - a[3]));
      if (gap < least) least = Math.min(least, betweenPaths(run, other));
    }
  }
  return least;
}
