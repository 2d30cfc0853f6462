import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { Projection as PeerProjection } from '@id-sdk/projection';
import { Tiler as PeerTiler } from '@id-sdk/tiler';
import { latitudeAt, longitudeAt, mercatorX, mercatorY, Projection, zoomToScale } from '@tilewright/projection';
import d3 from 'd3-tile';
import { build } from 'esbuild';
import fc from 'fast-check';
import t from 'tap';
import { tile, Tiler } from '../src/index.js';
import { between, forAll, refuses } from './fixtures.js';

const screen = (width, height) => [
  [0, 0],
  [width, height],
];
const world = (size) => new Projection(size / 2, size / 2, size / 2 / Math.PI).dimensions(screen(size, size));
const viewOf = (center, zoom, width = 800, height = 600) =>
  new Projection().dimensions(screen(width, height)).center(center).zoom(zoom);
const ids = (tiler, projection) => tiler.getTiles(projection).tiles.map(({ id }) => id);

t.test('the whole world is 1, 4 and 16 tiles at zooms 0, 1 and 2', async () => {
  assert.deepEqual(ids(new Tiler(), world(256)), ['0,0,0']);
  assert.deepEqual(ids(new Tiler(), world(512)), ['1,1,1', '0,1,1', '1,0,1', '0,0,1']);
  const { tiles } = new Tiler().getTiles(world(1024));
  assert.equal(new Set(tiles.map(({ id }) => id)).size, 16);
  const { xyz, pxExtent, wgs84Extent, isVisible } = tiles.find(({ id }) => id === '1,0,2');
  assert.deepEqual([xyz, pxExtent.rectangle(), isVisible], [[1, 0, 2], [256, 0, 512, 256], true]);
  assert.deepEqual(
    wgs84Extent.rectangle().map((degrees) => +degrees.toFixed(4)),
    [-90, 66.5133, 0, 85.0511],
  );
});

t.test('accessors have defaults, and chain', async () => {
  const names = ['tileSize', 'zoomRange', 'margin', 'skipNullIsland', 'wrap', 'rounding', 'featureHeight'];
  const read = (tiler) => names.map((name) => tiler[name]());
  assert.deepEqual(read(new Tiler()), [256, [0, 24], 0, false, false, 'round', 0]);
  const tiler = new Tiler().tileSize(512).zoomRange(10, 20).margin(1).skipNullIsland(true).wrap(true);
  assert.deepEqual(read(tiler.rounding('floor').featureHeight(9)), [512, [10, 20], 1, true, true, 'floor', 9]);
  assert.deepEqual(tiler.zoomRange(16).zoomRange(), [16, 16]);
});

t.test('getGeoJSON winds each outline anticlockwise', async () => {
  const tiler = new Tiler();
  const { type, features } = tiler.getGeoJSON(tiler.getTiles(world(512)));
  assert.deepEqual([type, features.length], ['FeatureCollection', 4]);
  const south = latitudeAt(1);
  assert.deepEqual(features[0], {
    type: 'Feature',
    properties: { id: '1,1,1', name: '1,1,1' },
    geometry: {
      type: 'Polygon',
      coordinates: [
        [
          [0, south],
          [180, south],
          [180, 0],
          [0, 0],
          [0, south],
        ],
      ],
    },
  });
});

t.test('Null Island is the middle four tiles of zoom 7, and their descendants', async () => {
  const examples = [
    [31, 31, 6],
    [63, 65, 7],
    [63, 63, 7],
    [127, 127, 8],
  ];
  assert.deepEqual(
    examples.map((xyz) => Tiler.isNearNullIsland(...xyz)),
    [false, false, true, true],
  );
  for (let x = 500; x < 524; x++)
    assert.equal(Tiler.isNearNullIsland(x, 512, 10), PeerTiler.isNearNullIsland(x, 512, 10));
  assert.equal(ids(new Tiler().skipNullIsland(true), viewOf([0, 0], 6, 1000, 1000)).length, 12);
});

t.test('upright views agree with @id-sdk/tiler', async () => {
  const shape = {
    x: between(-1, 1),
    y: between(-1, 1),
    zoom: between(0, 23),
    width: between(1, 1500),
    height: between(1, 900),
  };
  const settings = { tileSize: fc.constantFrom(256, 512), margin: fc.nat(1), max: fc.nat(30), skip: fc.boolean() };
  forAll({ ...shape, ...settings }, ({ x, y, zoom, width, height, tileSize, margin, max, skip }) => {
    const k = zoomToScale(zoom);
    const [ours, theirs] = [
      [Tiler, Projection],
      [PeerTiler, PeerProjection],
    ].map(([Lister, View]) => {
      const view = new View(x * Math.PI * k + 30, y * Math.PI * k + 40, k).dimensions([
        [30, 40],
        [30 + width, 40 + height],
      ]);
      const tiler = new Lister().tileSize(tileSize).margin(margin).zoomRange(0, max).skipNullIsland(skip);
      return tiler.getTiles(view).tiles.sort((a, b) => (a.id < b.id ? -1 : 1));
    });
    const exact = ({ id, xyz, pxExtent }) => `${id} ${xyz} ${pxExtent.toParam()}`;
    assert.deepEqual(ours.map(exact), theirs.map(exact));
    const [found, wanted] = [ours, theirs].map((tiles) => tiles.flatMap((it) => it.wgs84Extent.rectangle()));
    assert.ok(found.every((degrees, index) => Math.abs(degrees - wanted[index]) < 1e-9));
  });
});

const anyView = {
  center: fc.tuple(between(-200, 200), between(-85, 85)),
  zoom: between(1, 22),
  bearing: between(-180, 180),
  pitch: fc.oneof(fc.constant(0), between(0, 89)),
  roll: fc.oneof(fc.constant(0), between(-180, 180)),
  top: between(0, 200),
  margin: fc.nat(1),
  featureHeight: fc.constantFrom(0, 500),
};
function listed({ center, zoom, bearing, pitch, roll, top, margin, featureHeight }) {
  const projection = viewOf(center, zoom).bearing(bearing).pitch(pitch).roll(roll).padding({ top });
  const { tiles } = new Tiler().wrap(true).margin(margin).featureHeight(featureHeight).getTiles(projection);
  return { projection, camera: projection.camera(), tiles };
}

t.test('every pixel of the ground lies in exactly one tile, and that is visible', async () => {
  const along = (size) => fc.oneof(between(0, size), fc.constantFrom(0.01, size - 0.01));
  let checked = 0;
  forAll(
    { ...anyView, pixels: fc.array(fc.tuple(along(800), along(600)), { minLength: 12, maxLength: 12 }) },
    (values) => {
      const { projection, camera, tiles } = listed(values);
      for (const pixel of values.pixels) {
        const [longitude, latitude] = projection.invert(pixel);
        if (Math.abs(latitude) > 85.05 || camera.depth(...camera.toGround(...pixel)) > camera.far) continue;
        const holders = tiles.filter(
          ({ xyz: [x, y, z], wrap }) =>
            Math.floor((mercatorX(longitude) - wrap) * 2 ** z) === x && Math.floor(mercatorY(latitude) * 2 ** z) === y,
        );
        assert.deepEqual(
          holders.map((it) => it.isVisible),
          [true],
        );
        checked++;
      }
    },
  );
  assert.ok(checked > 20000);
});

t.test('a tile is visible only if it shows on screen', async () => {
  forAll(
    { ...anyView, zoom: between(4, 22), pitch: between(0, 55) },
    (values) => {
      const { camera, tiles } = listed(values);
      const ground = [
        [0, 0],
        [800, 0],
        [800, 600],
        [0, 600],
      ].map((corner) => camera.toGround(...corner));
      for (const {
        xyz: [x, y, z],
        wrap,
        isVisible,
      } of tiles) {
        const square = [
          [x, y],
          [x + 1, y],
          [x + 1, y + 1],
          [x, y + 1],
        ].map(([column, row]) => [
          (column / 2 ** z + wrap - camera.centerX) * camera.worldSize,
          (row / 2 ** z - camera.centerY) * camera.worldSize,
        ]);
        // Two convex shapes are apart exactly when an edge of one has all of the other outside it.
        const shutsOut = (shape, other) =>
          shape.some(([ax, ay], index) => {
            const [bx, by] = shape[(index + 1) % 4];
            return other.every(([px, py]) => (bx - ax) * (py - ay) < (by - ay) * (px - ax));
          });
        assert.equal(isVisible, !shutsOut(square, ground) && !shutsOut(ground, square));
      }
    },
    500,
  );
});

t.test('at a fractional zoom every tile on screen is visible, and the margin comes last', async () => {
  const projection = viewOf([13.4, 52.5], 12.4);
  const onScreen = ids(new Tiler(), projection);
  const { tiles } = new Tiler().margin(1).getTiles(projection);
  assert.ok(tiles.length > onScreen.length);
  assert.deepEqual(
    tiles.map((it) => it.isVisible && it.id),
    tiles.map((_, index) => onScreen[index] ?? false),
  );
});

t.test('a thin turned view lists the tiles along it, and no others', async () => {
  const projection = viewOf([longitudeAt(8.5 / 16), latitudeAt(5.5 / 16)], 3, 600, 40).bearing(10);
  assert.deepEqual(ids(new Tiler(), projection).sort(), ['7,5,4', '8,5,4', '9,5,4']);
  assert.equal(ids(new Tiler(), projection.bearing(45)).length, 7);
});

t.test('a view that exactly fits a tile, or has no size, lists that tile alone', async () => {
  const center = [longitudeAt(2100.5 / 8192), latitudeAt(3044.5 / 8192)];
  for (const size of [256, 0]) assert.deepEqual(ids(new Tiler(), viewOf(center, 12, size, size)), ['2100,3044,13']);
});

t.test('the world shows once, or as often as it fits with wrap', async () => {
  const projection = viewOf([0, 0], -1, 2500, 900);
  assert.deepEqual(ids(new Tiler(), projection), ['0,0,0']);
  const { tiles } = new Tiler().wrap(true).getTiles(projection);
  assert.deepEqual(
    tiles.map(({ id, wrap }) => `${id} ${wrap}`),
    [5, 4, 3, 2, 1, 0, -1, -2, -3, -4, -5].map((wrap) => `0,0,0 ${wrap}`),
  );
  assert.deepEqual(ids(new Tiler(), viewOf([400, 0], 5)), []);
});

t.test('with the horizon in view the list is bounded, nearest first and coarser with distance', async () => {
  const projection = viewOf([10, 50], 13, 1920, 1080).pitch(80);
  const { tiles } = new Tiler().tileSize(512).getTiles(projection);
  const levels = tiles.map(({ xyz }) => xyz[2]);
  assert.ok(tiles.length < 60 && levels[0] - levels.at(-1) >= 3);
  assert.deepEqual(
    levels,
    levels.toSorted((a, b) => b - a),
  );
  assert.ok(tiles.every((it, index) => it.zoom !== tiles[index - 1]?.zoom || it.distance >= tiles[index - 1].distance));
  for (const pitch of [89.25, 90, 91, 135, 180])
    assert.ok(ids(new Tiler().wrap(true), projection.pitch(pitch)).length < 2000);
  assert.equal(new Set(new Tiler().getTiles(projection.pitch(60)).tiles.map(({ zoom }) => zoom)).size, 1);
});

t.test('featureHeight adds the tiles below a steep view', async () => {
  const projection = viewOf([10, 50], 16).pitch(75);
  const { tiles } = new Tiler().featureHeight(500).getTiles(projection);
  assert.deepEqual(
    tiles.filter((it) => it.isVisible).map(({ id }) => id),
    ids(new Tiler(), projection),
  );
  assert.ok(tiles.some((it) => !it.isVisible && it.distance === 0));
});

t.test('rounding picks the level, and zoom goes on past the range', async () => {
  const levelOf = (tiler, projection) =>
    tiler
      .tileSize(512)
      .getTiles(projection)
      .tiles.map(({ xyz, zoom }) => [xyz[2], zoom])[0];
  assert.deepEqual(levelOf(new Tiler(), viewOf([1, 1], 12.6)), [13, 13]);
  assert.deepEqual(levelOf(new Tiler().rounding('floor').zoomRange(0, 14), viewOf([1, 1], 16.9)), [14, 16]);
  assert.deepEqual(levelOf(new Tiler().zoomRange(10, 14), viewOf([1, 1], 8)), [10, 10]);
  for (let z = 0; z <= 32; z++) {
    const projection = new Projection(0, 0, zoomToScale(z, 512) * (1 - 2 ** -48)).dimensions(screen(99, 99));
    assert.deepEqual(levelOf(new Tiler().rounding('floor').zoomRange(0, 32), projection), [z, z]);
  }
});

t.test('too many tiles are refused with the count and the limit', async () => {
  const tooMany = (action, count) =>
    refuses(action, new RegExp(`needs ${count} tiles, and the limit is 16384`), 'too-many-tiles');
  assert.equal(ids(new Tiler().zoomRange(7), world(256)).length, 16384);
  tooMany(() => new Tiler().zoomRange(8).getTiles(world(256)), 65536);
  tooMany(() => new Tiler().zoomRange(24).getTiles(viewOf([0, 0], 0)), `about ${4 ** 24}`);
  tooMany(() => new Tiler().tileSize(1).getTiles(viewOf([0, 0], 9).pitch(80)), 'at least \\d+');
  tooMany(
    () =>
      tile()
        .size([256e3, 256e3])
        .scale(2 ** 30)
        .translate([0, 0])(),
    1e6,
  );
});

t.test('bad input is refused by name', async () => {
  refuses(() => new Tiler().zoomRange(14, 10), /zoomRange max must be from 14 to 32, found 10/);
  for (const name of ['tileSize', 'zoomRange', 'margin', 'rounding', 'featureHeight']) {
    for (const value of [NaN, -1, null, 'x']) refuses(() => new Tiler()[name](value), new RegExp(name));
  }
  refuses(() => new Tiler().margin(0.5), /margin must be a whole number/);
  refuses(() => new Tiler().getTiles(new PeerProjection()), /projection/);
  refuses(() => new Tiler().getGeoJSON([]), /result/);
  refuses(() => tile().size([-1, 5]), /size width/);
  refuses(() => tile().scale(NaN), /scale/);
  refuses(() => tile().translate([0, NaN]), /translate/);
});

t.test('tile() agrees with d3-tile 0.0.4', async () => {
  for (const name of ['extent', 'size', 'scale', 'translate', 'zoomDelta', 'wrap'])
    assert.deepEqual(tile()[name](), d3.tile()[name]());
  const shape = {
    x: between(-1, 1),
    y: between(-0.6, 0.6),
    zoom: between(0, 22),
    left: between(0, 99),
    wrap: fc.boolean(),
    delta: fc.nat(1),
  };
  forAll(shape, ({ x, y, zoom, left, wrap, delta }) => {
    const scale = 256 * 2 ** zoom;
    const [ours, theirs] = [tile(), d3.tile()].map((layout) =>
      layout
        .extent([
          [left, 7],
          [900, 500],
        ])
        .scale(scale)
        .translate([x * scale, y * scale])
        .wrap(wrap)
        .zoomDelta(delta)(),
    );
    assert.deepEqual([...ours], [...theirs]);
    const [found, wanted] = [ours, theirs].map((tiles) => [tiles.scale, ...tiles.translate]);
    assert.ok(found.every((value, index) => Math.abs(value / wanted[index] - 1) < 1e-12));
  });
});

t.test('tile() takes a tile size, and a world smaller than a tile', async () => {
  const large = tile().tileSize(512).size([512, 512]).scale(1024).translate([0, 0]).wrap(false)();
  assert.deepEqual(
    [[...large], large.scale, large.translate],
    [[{ x: 1, y: 1, z: 1, tx: 512, ty: 512 }], 512, [-1, -1]],
  );
  assert.equal(tile().scale(128)().scale, 128);
  // A projection's scale of 2^12 / 2π is a layout's 2^12, which is zoom 4.
  assert.equal(tile().scale(1 << 12)()[0].z, 4);
});

t.test('Projection and Tiler bundle to under 6 KiB', async (t) => {
  const contents = `export { Projection } from '@tilewright/projection'; export { Tiler } from '@tilewright/tiler';`;
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const options = { bundle: true, minify: true, format: 'esm', write: false, tsconfig: `${root}/tsconfig.json` };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, ...options });
  const bytes = gzipSync(outputFiles[0].contents).length;
  t.ok(bytes < 6 * 1024, `${bytes} bytes, minified and gzipped`);
});
