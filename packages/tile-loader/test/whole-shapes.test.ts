import { geoJSONToTile } from '@maplibre/geojson-vt';
import { EXTENT } from '@tilewright/gl-batch/serializer';
import { latitudeAt, longitudeAt } from '@tilewright/projection';
import t from 'tap';
import { WholeShapes } from '../src/sources/geojson/whole-shapes.js';
import { seededRandom } from './samples.js';

const random = seededRandom(1);
const pick = (list) => list[Math.floor(random() * list.length)];
const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);

/** From far below the tolerance to a good part of the tile. Those on a grid have ties, straight runs and repeats. */
function anyShape({ z, x, y }) {
  const [left, top, size] = [x + 1.6 * random() - 0.3, y + 1.6 * random() - 0.3, 2 ** (-1 - 13 * random())];
  const offset = pick([random, random, () => Math.floor(4 * random()) / 4]);
  const position = () => [longitudeAt((left + size * offset()) / 2 ** z), latitudeAt((top + size * offset()) / 2 ** z)];
  const line = () => some(12, position);
  const ring = () => ((open) => [...open, open[0]])(line());
  const polygon = () => some(2, ring);
  const [type, make] = pick([
    ['Point', position],
    ['MultiPoint', line],
    ['LineString', line],
    ['MultiLineString', () => some(2, line)],
    ['Polygon', polygon],
    ['MultiPolygon', () => some(2, polygon)],
  ]);
  return { type, coordinates: make() };
}

t.test('a shape that is taken whole has the very paths that geojson-vt gives it', async (t) => {
  const rounds = 60_000;
  const wrong = [];
  let taken = 0;
  for (let round = 0; round < rounds; round++) {
    const z = Math.floor(25 * random());
    const [x, y] = [0, 0].map(() => pick([0, 2 ** z - 1, ...[0, 0, 0, 0].map(() => Math.floor(random() * 2 ** z))]));
    const cutting = { maxZoom: pick([z, 24, 24]), buffer: pick([0, 2048, 8192]), tolerance: pick([0, 6, 6, 80]) };
    const geometry = anyShape({ z, x, y });
    if (geometry.coordinates.flat(3).some((degrees, at) => Math.abs(degrees) > (at % 2 ? 85 : 180))) continue;
    const paths = new WholeShapes({ z, x, y }, cutting).pathsOf(geometry);
    if (!paths) continue;
    taken++;
    const { features } = geoJSONToTile(geometry, z, x, y, { ...cutting, extent: EXTENT, wrap: true, clip: true });
    const expected = features.flatMap((piece) => piece.geometry.map((path) => path.flat()));
    if (JSON.stringify(paths) !== JSON.stringify(expected)) wrong.push({ z, x, y, cutting, geometry, paths, expected });
  }
  t.strictSame(wrong.slice(0, 1), []);
  t.ok(taken > rounds / 5, `${taken} of ${rounds} were taken`);
});
