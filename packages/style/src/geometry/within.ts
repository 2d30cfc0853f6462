import { boundsOf, isInside, segmentsCross, type Path, type Position } from './shape.js';

/** Web Mercator, where a polygon's edges are straight as the map shows them. Longitude stays in degrees. */
function project([longitude, latitude]: Position): Position {
  return [longitude, Math.asinh(Math.tan((Math.max(-89.999, Math.min(latitude, 89.999)) * Math.PI) / 180))];
}

function crossesRing(path: Path, ring: Path): boolean {
  return path.some((b, i) => i > 0 && ring.some((d, j) => j > 0 && segmentsCross(path[i - 1], b, ring[j - 1], d)));
}

/** A test of whether a point or line lies wholly inside one of the polygons, in any copy of the world. */
export function testWithin(polygons: Path[][]): (path: Path) => boolean {
  const areas = polygons.map((polygon) => {
    const rings = polygon.map((ring) => ring.map(project));
    return { rings, bounds: boundsOf(rings.flat()) };
  });
  return (positions) => {
    const projected = positions.map(project);
    const [west, south, east, north] = boundsOf(projected);
    return areas.some(({ rings, bounds }) =>
      [0, -360, 360].some((shift) => {
        if (west + shift <= bounds[0] || south <= bounds[1] || east + shift >= bounds[2] || north >= bounds[3])
          return false;
        const path = shift ? projected.map(([x, y]) => [x + shift, y]) : projected;
        return path.every((point) => isInside(point, rings)) && !rings.some((ring) => crossesRing(path, ring));
      }),
    );
  };
}
