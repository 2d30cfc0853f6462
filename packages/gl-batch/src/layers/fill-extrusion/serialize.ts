import type { StyleLayer } from '@tilewright/style';
import { colorChannel, numberChannel, patternChannel } from '../../serializer/channel.js';
import type { LayerSerializer } from '../../serializer/layer-serializer.js';
import type { MeshBuilder } from '../../serializer/mesh-builder.js';
import { groupRings, openLength, signedArea } from '../../serializer/polygons.js';
import { EXTENT, type Path } from '../../serializer/tile-feature.js';
import { triangulate } from '../../serializer/triangulate.js';
import { packPair } from '../../serializer/word-list.js';
import { isCutEdge } from './cut-edges.js';
import type * as RoundedWalls from './rounded-walls.js';

type Layer = StyleLayer<'fill-extrusion'>;

const TOP = 1;
const ROOF = 2;
const HEADINGS_PER_RADIAN = 2 ** 14 / (2 * Math.PI);

/** Tile units of wall after which a pattern starts over. */
const LONGEST_RUN = 2 ** 15;

/** Few styles round their corners, so the code for it is fetched when one does. */
let roundedWalls: typeof RoundedWalls | undefined;

const cornerMeters = ({ layout }: Layer): number => layout['fill-extrusion-rounded-corner-distance']();

function missesTile(path: Path): boolean {
  let sides = 0b1111;
  for (let at = 0; sides && at < path.length; at += 2) {
    const [x, y] = [path[at], path[at + 1]];
    sides &= (x < 0 ? 1 : x > EXTENT ? 2 : 0) | (y < 0 ? 4 : y > EXTENT ? 8 : 0);
  }
  return sides !== 0;
}

function addUpright({ vertices }: MeshBuilder, path: Path, at: number, heading: number, run: number): void {
  for (let level = 0; level <= TOP; level++) {
    vertices.push(packPair(path[at], path[at + 1]));
    vertices.push(packPair((Math.round(heading * HEADINGS_PER_RADIAN) << 2) | level, Math.round(run)));
  }
}

/** A wall faces to the left of its path, which is outwards for a ring that runs clockwise. */
function addWalls(mesh: MeshBuilder, path: Path, smoothHeading?: typeof RoundedWalls.smoothHeading): void {
  if (missesTile(path)) return;
  let run = 0;
  for (let from = 0, to = 2; to < path.length; from = to, to += 2) {
    const [dx, dy] = [path[to] - path[from], path[to + 1] - path[from + 1]];
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0 || isCutEdge(path, from, to)) continue;
    if (run + length > LONGEST_RUN) run = 0;
    const heading = Math.atan2(dy, dx);
    const first = mesh.vertexCount;
    // Seen from outside, a wall's end is on the left, where its piece of the pattern starts.
    addUpright(mesh, path, to, smoothHeading?.(path, to) ?? heading, run);
    addUpright(mesh, path, from, smoothHeading?.(path, from) ?? heading, (run += length));
    mesh.parts[0].pushThree(first, first + 2, first + 1);
    mesh.parts[0].pushThree(first + 1, first + 2, first + 3);
  }
}

function addRoof({ vertices, parts, vertexCount: first }: MeshBuilder, rings: readonly Path[]): void {
  const { points, triangles } = triangulate(rings);
  for (let at = 0; at < points.length; at += 2) {
    vertices.push(packPair(points[at], points[at + 1]));
    vertices.push(ROOF | TOP);
  }
  // Triangles come clockwise, and a face is seen from the side on which it runs the other way.
  for (let at = 0; at < triangles.length; at += 3) {
    parts[0].pushThree(first + triangles[at], first + triangles[at + 2], first + triangles[at + 1]);
  }
}

const closed = (ring: Path): Path => (openLength(ring) < ring.length ? ring : ring.concat(ring.slice(0, 2)));
const reversed = (ring: Path): Path => ring.map((_, at) => ring[(ring.length - 1 - at) ^ 1]);

/**
 * A vertex is its position, and then a word of: the `TOP` and `ROOF` bits, 14 bits of its wall's heading, and 16 of
 * the distance round the walls. Heights are paint, so changing them leaves the mesh alone.
 */
export const fillExtrusionSerializer: LayerSerializer<Layer> = {
  wordsPerVertex: 2,
  parts: 1,

  channels: ({ paint }) => ({
    base: numberChannel(paint, 'fill-extrusion-base'),
    height: numberChannel(paint, 'fill-extrusion-height'),
    opacity: numberChannel(paint, 'fill-extrusion-opacity'),
    color: colorChannel(paint, 'fill-extrusion-color'),
    ...(paint['fill-extrusion-pattern'].isSet && { pattern: patternChannel(paint, 'fill-extrusion-pattern') }),
  }),

  load(layer) {
    if (roundedWalls || !(cornerMeters(layer) > 0)) return undefined;
    return import('./rounded-walls.js').then((loaded) => (roundedWalls = loaded));
  },

  build([layer], features, mesh, tile) {
    const meters = cornerMeters(layer);
    const rounding = meters > 0 ? roundedWalls : undefined;
    for (const feature of features) {
      const paths =
        rounding?.roundCorners(feature.paths(), meters * rounding.tileUnitsPerMeter(tile)) ?? feature.paths();
      if (feature.kind === 'LineString') for (const path of paths) addWalls(mesh, path, rounding?.smoothHeading);
      for (const rings of feature.kind === 'Polygon' ? groupRings(paths) : []) {
        if (missesTile(rings[0])) continue;
        const isInsideOut = signedArea(rings[0]) < 0;
        for (const ring of rings) addWalls(mesh, closed(isInsideOut ? reversed(ring) : ring), rounding?.smoothHeading);
        addRoof(mesh, rings);
      }
      mesh.endRow(feature);
    }
  },
};
