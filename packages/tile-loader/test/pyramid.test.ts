import { serve } from '@tilewright/test-kit';
import fc from 'fast-check';
import t from 'tap';
import { TileError, TileLoader, TilePyramid, WorkerPool } from '../src/index.js';
import { cover } from '../src/pyramid/cover.js';
import { isInBounds } from '../src/pyramid/grid.js';
import { LAYERS, oneFeatureTile, plainPng, waitFor } from './samples.js';

const SQUARE = oneFeatureTile();
const healthy = (_, response) => response.end(SQUARE);
const status = (code) => (_, response) => response.writeHead(code).end();

let handle;
const server = await serve({ '/t/': (...args) => handle(...args) });
const pool = new WorkerPool({ threads: 1 });
t.teardown(() => (pool.terminate(), server.close()));

const wanted = (...addresses) =>
  addresses.map((address) => {
    const [z, x, y, wrap = 0] = address.split('/').map(Number);
    return { xyz: [x, y, z], wrap, zoom: z };
  });
const nameOf = ({ z, x, y }) => `${z}/${x}/${y}`;
const describe = (boxes) =>
  boxes.map((box) => (box.z === box.tile.z ? nameOf(box) : `${nameOf(box)} from ${nameOf(box.tile)}`));

function pyramidFor(handler, source, options) {
  const uploaded = new Set();
  const context = { loadTile: (data) => uploaded.add(data), unloadTile: (data) => uploaded.delete(data) };
  handle = handler;
  server.requests.length = 0;
  const definition = { type: 'vector', tiles: [`${server.origin}/t/{z}/{x}/{y}`], ...source };
  const loader = new TileLoader({ id: 'streets', pool, context, layers: LAYERS, source: definition });
  const errors = [];
  let onChange = () => {};
  const pyramid = new TilePyramid(loader, {
    onError: (error) => errors.push(error),
    onChange: () => onChange(),
    ...options,
  });
  // Waits on `onChange` alone, as a map that is not drawing does.
  const settle = async (tiles) => {
    pyramid.update(tiles);
    while (!pyramid.isSettled) await new Promise((resolve) => (onChange = resolve));
    return pyramid.update(tiles);
  };
  return { loader, pyramid, settle, errors, uploaded };
}

t.test('the pyramid gives the same array until its boxes change', async (t) => {
  const { pyramid, settle } = pyramidFor(healthy);
  const boxes = await settle(wanted('1/0/0', '1/1/0', '1/1/0/-1'));
  t.same(
    boxes.map(({ wrap }) => wrap),
    [-1, 0, 0],
  );
  t.equal(server.requests.length, 2, 'world copies share a tile');
  t.equal(pyramid.update(wanted('1/1/0/-1', '1/1/0', '1/0/0')), boxes);
  t.not(pyramid.update(wanted('1/0/0')), boxes);
});

t.test('descendants and the nearest ancestor stand in while a tile loads', async (t) => {
  const { loader, pyramid, settle } = pyramidFor(healthy);
  await settle(wanted('0/0/0'));
  await settle(wanted('3/0/0'));
  t.same(describe(pyramid.update(wanted('2/0/0'))), [
    '3/0/0',
    '3/1/0 from 0/0/0',
    '3/0/1 from 0/0/0',
    '3/1/1 from 0/0/0',
  ]);
  t.equal(pyramid.isSettled, false);
  t.same(describe(pyramid.update(wanted('3/0/0'))), ['3/0/0']);
  t.same([pyramid.isSettled, loader.activeTasks()], [true, 0], 'and what is no longer wanted is aborted');
});

t.test('stand-ins never overlap, and leave no gap where there is an ancestor', async (t) => {
  const address = fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.nat(7), fc.nat(7))
    .map(([z, x, y]) => nameOf({ z, x: x >> (5 - z), y: y >> (5 - z) }));
  const property = fc.property(fc.array(address), (loaded) => {
    const find = (z, x, y) => (z === 0 || loaded.includes(nameOf({ z, x, y })) ? { z, x, y } : undefined);
    const cells = cover({ z: 2, x: 0, y: 0, wrap: 0 }, 3, find).flatMap(({ z, x, y, tile }) => {
      const side = 2 ** (5 - z);
      if (x >> (z - tile.z) !== tile.x || y >> (z - tile.z) !== tile.y) throw new Error('a box shows another place');
      return Array.from(
        { length: side * side },
        (_, at) => `${x * side + (at % side)},${y * side + Math.floor(at / side)}`,
      );
    });
    return cells.length === 64 && new Set(cells).size === 64;
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1 }));
});

t.test('an ancestor that fills a gap is laid out for the zoom that shows', async (t) => {
  const { settle } = pyramidFor((_, response, path) => (path === '0/0/0' ? healthy : status(404))(_, response));
  t.match((await settle(wanted('3/1/1')))[0].tile, { z: 0, zoom: 3 });
});

t.test('a source with nothing but 404s is one error', async (t) => {
  const { settle, errors } = pyramidFor(status(404));
  await settle(wanted('2/0/0', '2/1/0'));
  await settle(wanted('2/3/3'));
  t.equal(errors.length, 1);
  t.match(errors[0].message, /no tile has been found: .*\/t\/0\/0\/0/);
});

t.test('a 404 shows the nearest ancestor, a 204 nothing, and a bad tile is one error', async (t) => {
  const bodies = { '0/0/0': SQUARE, '2/0/0': SQUARE, '2/2/0': '', '2/3/0': '{"message": "Not Authorized"}' };
  const handler = (_, response, path) =>
    response.writeHead(path in bodies ? (bodies[path] ? 200 : 204) : 404).end(bodies[path]);
  const { settle, errors } = pyramidFor(handler);
  const boxes = await settle(wanted('2/0/0', '2/1/0', '2/2/0', '2/3/0'));
  t.same(describe(boxes).slice(0, 3), ['2/0/0', '2/1/0 from 0/0/0', '2/2/0']);
  t.same(boxes[2].tile.data.layers, {});
  await settle(wanted('2/3/0', '2/1/0'));
  t.same(
    errors.map(({ message }) => message),
    [`${server.origin}/t/2/3/0 is JSON ({"message": "Not Authorized"}), not a vector tile (source "streets")`],
  );
  t.ok(errors[0] instanceof TileError);
  t.equal(new Set(server.requests).size, server.requests.length, 'nothing is asked for twice');
});

t.test('tiles beyond maxzoom share one download of their ancestor, and one error', async (t) => {
  const { settle, errors } = pyramidFor(
    (request, response, path) => (path === '1/0/0' ? healthy : status(403))(request, response),
    { maxzoom: 1 },
  );
  t.same(describe(await settle(wanted('2/0/0', '2/1/0', '2/2/0', '2/3/0'))), ['2/0/0', '2/1/0']);
  await settle(wanted('5/0/0', '5/1/0'));
  t.same([server.requests.sort(), errors.length], [['/t/1/0/0', '/t/1/1/0'], 1]);
});

t.test('nothing is requested outside the bounds or the zoom range', async (t) => {
  const { settle } = pyramidFor(healthy, { bounds: [170, -10, -170, 10], minzoom: 2 });
  t.same(describe(await settle(wanted('1/0/0', '2/0/1', '2/1/1', '2/3/1', '2/3/0'))), ['2/0/1', '2/3/1']);
  t.equal(server.requests.length, 2);
  t.same(
    [0, 1].map((x) => isInBounds({ z: 1, x, y: 0 }, [-180, -90, 0, 90])),
    [true, false],
  );
});

t.test('new layers need no download, and old tiles stay until their replacements are there', async (t) => {
  const { loader, pyramid, settle, uploaded } = pyramidFor(healthy);
  await settle(wanted('1/1/1'));
  const before = await settle(wanted('1/0/0'));
  loader.setLayers({ layers: [{ id: 'shore', type: 'line', 'source-layer': 'water' }] });
  pyramid.relayout();
  t.equal(pyramid.update(wanted('1/0/0')), before);
  t.same([...uploaded], [before[0].tile.data], 'the cached tile is dropped');
  const [{ tile }] = await settle(wanted('1/0/0'));
  t.same([Object.keys(tile.data.layers), server.requests.length, uploaded.size], [['shore'], 2, 1]);
  const [enlarged] = await settle([{ xyz: [0, 0, 1], zoom: 4 }]);
  t.same([enlarged.tile.data.layers.shore.buffers.zoom, server.requests.length], [4, 2]);
});

t.test('an expired tile is fetched again: in view when its time comes, and otherwise on its return', async (t) => {
  const lives = ['max-age=0', 'max-age=3600', 'max-age=1', 'max-age=3600'];
  const { pyramid, settle } = pyramidFor((_, response) =>
    response.writeHead(200, { 'cache-control': lives.shift() }).end(SQUARE),
  );
  await settle(wanted('1/0/0'));
  await settle(wanted('1/0/0', '1/1/0'));
  await settle(wanted('1/1/0'));
  t.equal(server.requests.length, 2);
  const [{ tile }] = await settle(wanted('1/0/0'));
  t.equal(server.requests.length, 3);
  await waitFor(() => pyramid.update(wanted('1/0/0'))[0].tile !== tile);
  t.same(server.requests, ['/t/1/0/0', '/t/1/1/0', '/t/1/0/0', '/t/1/0/0']);
});

t.test('the cache keeps to its budget, and destroy leaves nothing', async (t) => {
  const { loader, pyramid, settle, uploaded, errors } = pyramidFor(healthy, {}, { cacheBytes: 20_000 });
  for (let x = 0; x < 40; x++) await settle(wanted(`6/${x}/0`));
  t.ok(pyramid.cachedBytes <= 20_000 && uploaded.size > 4 && uploaded.size < 10);
  await settle(wanted('6/37/0'));
  t.equal(server.requests.length, 40, 'the latest tiles are the ones kept');
  pyramid.update(wanted('6/0/0'));
  pyramid.destroy();
  t.same([uploaded.size, pyramid.cachedBytes, loader.activeTasks(), errors], [0, 0, 0, []]);
});

t.test('an image is one tile for each world copy that shows it', async (t) => {
  const image = {
    type: 'image',
    url: `${server.origin}/t/image`,
    coordinates: [
      [90, 0],
      [270, 0],
      [270, -10],
      [90, -10],
    ],
  };
  const { settle } = pyramidFor((_, response) => response.end(plainPng([1, 2, 3, 255])), image);
  const boxes = await settle(wanted('3/0/4', '3/1/4'));
  t.same(
    boxes.map(({ z, wrap }) => [z, wrap]),
    [
      [0, -1],
      [0, 0],
    ],
  );
  t.same(boxes[0].tile.data.raster.corners.slice(0, 2), [
    [0.75, 0.5],
    [1.25, 0.5],
  ]);

  const absent = pyramidFor(status(404), image);
  await absent.settle(wanted('0/0/0'));
  t.match(absent.errors, [{ message: /image was answered with HTTP 404/ }]);
});

t.test('a source that cannot be opened is one error, and the pyramid settles', async (t) => {
  const { settle, errors } = pyramidFor(status(404), { type: 'geojson', data: `${server.origin}/t/shops.json` });
  t.same(await settle(wanted('1/0/0', '1/1/0')), []);
  t.same(
    errors.map(({ message }) => message),
    [`${server.origin}/t/shops.json was answered with HTTP 404 (source "streets")`],
  );
});
