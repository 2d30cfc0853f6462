import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { latitudeAt, longitudeAt } from '@tilewright/projection';
import fc from 'fast-check';
import t from 'tap';
import { parseRequest, tilesFor } from '../src/command/request.js';
import { tileExtent, tilesCovering } from '../src/index.js';
import { between, forAll, refuses } from './fixtures.js';

const cover = (...args) => Array.from(tilesCovering(...args), String);

/** From a grid of 16 × 16 tiles to degrees. */
const degrees = ([x, y]) => [longitudeAt(x / 16), latitudeAt(y / 16)];
const square = (low, high) =>
  [
    [low, low],
    [high, low],
    [high, high],
    [low, high],
    [low, low],
  ].map(degrees);

t.test("a tile's own box covers it and its descendants, and no neighbour", async () => {
  forAll({ z: fc.nat(31), x: between(0, 1), y: between(0, 1) }, ({ z, ...shares }) => {
    const [x, y] = [shares.x, shares.y].map((share) => Math.floor(share * 2 ** z));
    const children = [0, 1].flatMap((down) => [0, 1].map((right) => [2 * x + right, 2 * y + down, z + 1]));
    assert.deepEqual([...tilesCovering(tileExtent([x, y, z]), z, z + 1)], [[x, y, z], ...children]);
  });
});

t.test('a box may cross the antimeridian, reach a pole or be a point', async () => {
  assert.deepEqual(cover([170, 1, -170, 2], 3), ['0,3,3', '7,3,3']);
  assert.deepEqual(
    cover(
      [
        [170, 1],
        [190, 2],
      ],
      3,
    ),
    ['0,3,3', '7,3,3'],
  );
  assert.deepEqual(cover([170, 1, 160, 2], 0, 1), ['0,0,0', '0,0,1', '1,0,1']);
  assert.equal(cover([-180, -90, 180, 90], 0, 3).length, 85);
  assert.deepEqual(cover([1, -90, 2, -88], 2), ['2,3,2']);
  assert.deepEqual(cover([0, 0, 0, 0], 1), ['1,1,1']);
  assert.deepEqual(cover([180, 90, 5, 180, 90, 9], 1), ['1,0,1']);
});

t.test('lines and polygons cover the tiles that a tile-by-tile search finds', async () => {
  const side = (a, b, p) => (b[0] - a[0]) * (p[1] - a[1]) > (b[1] - a[1]) * (p[0] - a[0]);
  const cross = ([a, b], [c, d]) => side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b);
  const segments = (path) => path.slice(1).map((point, index) => [path[index], point]);
  const points = fc.array(fc.tuple(between(0, 16), between(0, 16)), { minLength: 3, maxLength: 7 });
  forAll(
    { points, isPolygon: fc.boolean() },
    ({ points, isPolygon }) => {
      const path = isPolygon ? [...points, points[0]] : points;
      const expected = [];
      for (let y = 0; y < 16; y++) {
        for (let x = 0; x < 16; x++) {
          const sides = segments([
            [x, y],
            [x + 1, y],
            [x + 1, y + 1],
            [x, y + 1],
            [x, y],
          ]);
          const isCrossed = segments(path).some((segment) => sides.some((edge) => cross(segment, edge)));
          const holdsStart = Math.floor(path[0][0]) === x && Math.floor(path[0][1]) === y;
          const isInside =
            segments(path).filter((segment) =>
              cross(segment, [
                [x, y],
                [-1, y],
              ]),
            ).length % 2;
          if (isCrossed || holdsStart || (isPolygon && isInside)) expected.push(`${x},${y},4`);
        }
      }
      const line = path.map(degrees);
      assert.deepEqual(
        cover(isPolygon ? { type: 'Polygon', coordinates: [line] } : { type: 'LineString', coordinates: line }, 4),
        expected,
      );
    },
    300,
  );
});

t.test('holes are left out, and what overlaps is listed once', async () => {
  assert.equal(cover({ type: 'Polygon', coordinates: [square(2, 8), square(4, 6)] }, 4).length, 32);
  const geometries = [
    { type: 'MultiPolygon', coordinates: [[square(0, 4)], [square(2, 6).slice(1)]] },
    {
      type: 'MultiPoint',
      coordinates: [
        [1.5, 1.5],
        [9.5, 9.5],
      ].map(degrees),
    },
    {
      type: 'MultiLineString',
      coordinates: [
        [
          [9.5, 12],
          [11.5, 12],
        ].map(degrees),
      ],
    },
    { type: 'Point', coordinates: degrees([15.5, 15.5]) },
    { type: 'Point', coordinates: [] },
  ];
  const features = [null, { type: 'GeometryCollection', geometries }].map((geometry) => ({
    type: 'Feature',
    geometry,
  }));
  assert.equal(cover({ type: 'FeatureCollection', features }, 4).length, 28 + 1 + 3 + 1);
});

t.test('tiles come one at a time, however many there are', async () => {
  const [first, second] = tilesCovering([-180, -90, 180, 90], 32);
  assert.deepEqual(
    [first, second],
    [
      [0, 0, 32],
      [1, 0, 32],
    ],
  );
  assert.equal(
    cover(
      {
        type: 'MultiPoint',
        coordinates: [
          [0, 80],
          [0, -80],
        ],
      },
      32,
    ).length,
    2,
  );
});

t.test('a bad area is refused by the call', async () => {
  refuses(() => tilesCovering([0, 0, 1], 1), /box/);
  refuses(() => tilesCovering([0, 5, 1, 4], 1), /south below north/);
  refuses(() => tilesCovering([0, NaN, 1, 4], 1), /box latitude/);
  refuses(() => tilesCovering([0, 0, 1, 1], 5, 4), /zoomRange/);
  refuses(() => tilesCovering({ type: 'Point', coordinates: [1113194, 0] }, 1), /area longitude/);
  refuses(() => tilesCovering({ type: 'Polygon' }, 1), /area/);
  refuses(() => tilesCovering({ type: 'Topology' }, 1), /found Topology/);
  refuses(() => tilesCovering(null, 1), /area/);
  refuses(() => tileExtent([NaN, 0, 0]), /tile x/);
  refuses(() => tileExtent('1/2/3' as never), /tile y/);
});

t.test('tilewright-tiles', async (t) => {
  const program = fileURLToPath(new URL('../src/cli.ts', import.meta.url));
  const start = (line) => spawn(process.execPath, ['--import=tsx', program, ...line.split(' ')]);
  const run = async (line) => {
    const child = start(line);
    const [out, err, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
    return { out, err, status };
  };
  const tilesOf = (line) => Array.from(tilesFor(parseRequest(line.split(' '))), String);

  t.test('prints lines, GeoJSON, help and errors', async () => {
    assert.deepEqual(await run('--bbox -87.7,41.8,-87.6,41.9 --zoom 1-2'), {
      out: '1/0/0\n2/1/1\n',
      err: '',
      status: 0,
    });
    const { features } = JSON.parse((await run('--center 0,0 --zoom 1 --geojson')).out);
    assert.deepEqual(
      features.map(({ properties }) => properties.id),
      ['1,1,1', '0,1,1', '1,0,1', '0,0,1'],
    );
    assert.match((await run('--help')).out, /Usage:/);
    const { out, err, status } = await run('--center 0,95 --zoom 1');
    assert.deepEqual([out, status], ['', 2]);
    assert.match(err, /^tilewright-tiles: center latitude must be/);
  });

  t.test('ends quietly when its pipe closes', async () => {
    const child = start('--bbox -180,-85,180,85 --zoom 30');
    child.stdout.once('data', () => child.stdout.destroy());
    assert.deepEqual(await Promise.all([text(child.stderr), once(child, 'close')]), ['', [0, null]]);
  });

  t.test('reads the options of a view, and names a bad one', async () => {
    assert.deepEqual(tilesOf('--center 0,0 --zoom 0 --wrap'), ['0,0,0']);
    assert.equal(
      tilesOf('--center -11,11 --zoom 3 --size 9x9 --tile-size 256 --margin 1 --bearing -5 --pitch 9').length,
      9,
    );
    refuses(() => tilesOf('--zoom 1'), /--bbox or --center/);
    refuses(() => tilesOf('--bbox 0,0,1,1 --zoom 1 --pitch 5'), /--pitch/);
    refuses(() => tilesOf('--bbox 0,0,1,1 --zoom 1.5'), /--zoom/);
    refuses(() => tilesOf('--center 0,0 --zoom 1 --size 800'), /--size/);
    refuses(() => tilesOf('--bbox 0,0,1,1 --zoom 14-10'), /--zoom .* found 14-10/);
    refuses(() => tilesOf('--bbox 0,0,1,1 --zoom 40'), /--zoom must be from 0 to 32/);
    refuses(() => tilesOf('--center 0,0 --zoom 1 --size -5X5'), /--size .* found -5$/);
    refuses(() => tilesOf('--center 0,0 --zoom 1 --tile-size 0'), /--tile-size/);
    refuses(() => tilesOf('--colour red'), /--colour/);
  });
});
