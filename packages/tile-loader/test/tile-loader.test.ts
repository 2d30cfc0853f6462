import { setEnvironmentData } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import { serve } from '@tilewright/test-kit';
import fc from 'fast-check';
import t from 'tap';
import {
  TaskQueue,
  TileError,
  TileLoader,
  TilePyramid,
  VectorSource,
  WorkerPool,
  init,
  tileUrl,
} from '../src/index.js';
import { expiryOf, retryAfterOf } from '../src/network/headers.js';
import { cover } from '../src/pyramid/cover.js';
import { isInBounds } from '../src/pyramid/grid.js';
import { EXPECTED_REQUESTS, observeRequests } from './request-scenario.js';
import { CHICAGO, LAYERS, LOOP, ORIGIN, chicagoTile, oneFeatureTile, plainPng, waitFor } from './samples.js';

const SQUARE = oneFeatureTile();
let handle;
const server = await serve({ '/chicago/': CHICAGO, '/t/': (...args) => handle(...args) });
const hooked = [];
const pool = new WorkerPool({
  threads: 1,
  retries: 2,
  retryDelay: 5,
  transformRequest(url, kind) {
    hooked.push([url, kind]);
    if (url.includes('private'))
      return { url: url.replace('private', 'signed'), headers: { authorization: 'Bearer 1' } };
  },
  protocols: { memory: (url) => (url === 'memory://0/0/0' ? SQUARE : undefined) },
  sourceTypes: {
    database: (definition, host) =>
      new VectorSource(definition, host, { read: async () => ({ name: 'a row', bytes: new Uint8Array(SQUARE) }) }),
  },
});
t.teardown(() => (pool.terminate(), server.close()));

/** A loader whose tiles, at `/t/z/x/y`, come from a handler. */
function loaderFor(handler, source = {}, options = {}) {
  handle = handler;
  server.requests.length = 0;
  const tiles = [`${server.origin}/t/{z}/{x}/{y}`];
  return new TileLoader({
    id: 'streets',
    pool,
    layers: LAYERS,
    source: { type: 'vector', tiles, ...source },
    ...options,
  });
}
const healthy = (_, response) => response.end(SQUARE);
const inTurns =
  (...handlers) =>
  (request, response) =>
    (handlers.shift() ?? healthy)(request, response);
const status = (code, headers) => (_, response) => response.writeHead(code, headers).end();

t.test('requests, aborts, counts, a context and a queue behave as documented', async (t) => {
  t.strictSame(await observeRequests(init, server.origin, LAYERS), EXPECTED_REQUESTS);
});

t.test('bad arguments are refused by name', async (t) => {
  const source = { type: 'vector', tiles: ['x'] };
  t.throws(() => init({ layers: [] }), /"source"/);
  t.throws(() => init({ source }), /"layers"/);
  t.throws(() => init({ source, layers: [], threads: 0 }), /"threads"/);
  t.throws(
    () => init({ id: 'film', source: { type: 'video' }, layers: [] }),
    /no source type "video" \(source "film"\)/,
  );
  t.throws(() => loaderFor(healthy).request(ORIGIN), /"callback"/);
  await t.rejects(loaderFor(healthy, { tiles: undefined }).load(ORIGIN), {
    code: 'INVALID_SOURCE',
    message: /"tiles"/,
  });
  await t.rejects(loaderFor(healthy, { minzoom: 5, maxzoom: 2 }).ready, /"minzoom" 5 is above "maxzoom" 2/);
  await t.rejects(loaderFor(healthy).load({ z: 1, x: 2, y: 0 }), /no tile 1\/2\/0/);
});

t.test('templates are filled wherever and however often a name occurs', async (t) => {
  const tile = { z: 3, x: 2, y: 1 };
  t.equal(tileUrl(['{z}/{x}/{y}?z={z}&{other}'], tile), '3/2/1?z=3&{other}');
  t.equal(tileUrl(['%7Bz%7D/{x}/{y}'], tile, { scheme: 'tms' }), '3/2/6');
  t.equal(tileUrl(['{quadkey}'], { z: 3, x: 3, y: 5 }), '213');
  t.equal(tileUrl(['{prefix}{ratio}'], { z: 5, x: 26, y: 17 }, { pixelRatio: 2 }), 'a1@2x');
  t.equal(tileUrl(['{bbox-epsg-3857}'], { z: 1, x: 1, y: 0 }), '0,0,20037508.342789244,20037508.342789244');
  t.same(
    [0, 1, 2].map((x) => tileUrl(['a', 'b'], { z: 2, x, y: 0 })),
    ['a', 'b', 'a'],
  );
});

t.test('the hook, a protocol and a source type of the app are used', async (t) => {
  let authorization;
  const signed = (request, response) => (({ authorization } = request.headers), healthy(request, response));
  await loaderFor(signed, { tiles: [`${server.origin}/t/private/{z}`] }).load(ORIGIN);
  t.same([server.requests, authorization, hooked.at(-1)[1]], [['/t/signed/0'], 'Bearer 1', 'tile']);

  const fromMemory = loaderFor(healthy, { tiles: ['memory://{z}/{x}/{y}'] });
  t.equal((await fromMemory.load(ORIGIN)).data.layers.water.length, 1);
  await t.rejects(fromMemory.load(LOOP), { code: 'NOT_FOUND' });
  await t.rejects(loaderFor(healthy, { tiles: ['unheard://{z}'] }).load(ORIGIN), /is there a protocol for "unheard:"/);
  t.equal((await loaderFor(healthy, { type: 'database' }).load(ORIGIN)).data.layers.water.length, 1);
});

t.test('priorities are read anew while downloads wait, and an abort closes the connection', async (t) => {
  const held = [];
  const loader = loaderFor((_, response) => held.push(response));
  const controller = new AbortController();
  let focus = 0;
  const loads = Array.from({ length: 60 }, (_, x) =>
    loader
      .load({ z: 6, x, y: 0 }, { signal: controller.signal, getPriority: () => Math.abs(x - focus) })
      .catch((error) => error),
  );
  await waitFor(() => held.length === 24);
  t.equal(Math.max(...server.requests.map((path) => Number(path.split('/')[3]))), 23);
  focus = 50;
  held[0].end();
  await waitFor(() => held.length === 25);
  t.equal(server.requests.at(-1), '/t/6/50/0');

  controller.abort(new Error('panned away'));
  t.equal(loader.activeTasks(), 0);
  t.equal((await Promise.all(loads)).filter((end) => end.message === 'panned away').length, 59);
  await waitFor(() => held.slice(1).every((response) => response.destroyed));
  t.equal(server.requests.length, 25);
});

t.test('the queue runs the most urgent task first, and not a cancelled one', async (t) => {
  const queue = new TaskQueue();
  const order = [];
  const ids = [3, 1, 2].map((rank) =>
    queue.enqueueTask({ getPriority: () => rank, chunks: [() => order.push(rank), () => order.push(-rank)] }),
  );
  queue.cancelTask(ids[2]);
  await waitFor(() => order.length === 4);
  t.same(order, [1, -1, 3, -3]);
});

t.test('faults that may pass are tried again', async (t) => {
  const faults = {
    'a 503': status(503),
    'a 429': status(429),
    'a reset': (request) => request.socket.resetAndDestroy(),
    'a body that breaks off': (_, response) =>
      response.writeHead(200, { 'content-length': 99 }).write('abc', () => response.destroy()),
    'half a tile that ends cleanly': (_, response) => response.end(SQUARE.subarray(0, 20)),
    'half a gzip stream': (_, response) => response.end(gzipSync(SQUARE).subarray(0, 20)),
  };
  for (const [name, fault] of Object.entries(faults)) {
    const tile = await loaderFor(inTurns(fault, fault), { maxzoom: 0 }).load(ORIGIN);
    t.same([tile.data.layers.water.length, server.requests.length], [1, 3], name);
  }
});

t.test('a lasting fault is one error with the address and the cause', async (t) => {
  const message = `${server.origin}/t/0/0/0 was answered with HTTP 500 (source "streets")`;
  await t.rejects(loaderFor(status(500)).load(ORIGIN), { code: 'HTTP', status: 500, message });
  t.equal(server.requests.length, 3, 'after a bounded number of tries');
  await t.rejects(
    loaderFor(status(401), { tiles: [`${server.origin}/t/?access_token=secret`] }).load(ORIGIN),
    /token=… was/,
  );
  t.equal(server.requests.length, 1, 'at once, where another try cannot help');
  await t.rejects(loaderFor(status(429, { 'retry-after': '3600' })).load(ORIGIN), { status: 429 });
  t.equal(server.requests.length, 1, 'or where the server asks for an hour');

  const endless = (_, response) => {
    const write = () => response.write(Buffer.alloc(2 ** 20), (error) => error || write());
    write();
  };
  await t.rejects(loaderFor(endless).load(ORIGIN), { code: 'TOO_LARGE', message: /67,108,864 bytes/ });
  const boastful = (_, response) => response.writeHead(200, { 'content-length': 2 ** 30 }).flushHeaders();
  await t.rejects(loaderFor(boastful).load(ORIGIN), { code: 'TOO_LARGE' });
});

t.test('Retry-After and expiry are read in all their forms', async (t) => {
  const date = 'Mon, 01 Jan 2001 00:00:00 GMT';
  const later = 'Mon, 01 Jan 2001 00:01:00 GMT';
  const waits = [{ 'retry-after': '2' }, { 'retry-after': later, date }, { 'retry-after': 'soon' }, {}];
  t.same(
    waits.map((headers) => retryAfterOf(new Headers(headers))),
    [2000, 60000, 0, 0],
  );
  const lives = [
    { 'cache-control': 'public, max-age=600', age: '120' },
    { expires: later, date },
    { expires: '0' },
    { 'cache-control': 's-maxage=5' },
  ];
  t.same(
    lives.map((headers) => Math.abs(Math.round((expiryOf(new Headers(headers)) - Date.now()) / 60000))),
    [8, 1, 0, Infinity],
  );
});

t.test('a glyph file is downloaded once, unpacked, and then at hand', async (t) => {
  loaderFor((_, response) => response.end(gzipSync('glyphs')));
  const url = `${server.origin}/t/0-255.pbf`;
  const [bytes] = await Promise.all([pool.loadFile(url), pool.loadFile(url)]);
  t.same([Buffer.from(bytes).toString(), server.requests.length], ['glyphs', 1]);
  t.equal(pool.loadFile(url), bytes);
});

t.test('a worker that dies is replaced, and its requests run again with no new download', async (t) => {
  const workerUrl = new URL('mortal-worker.js', import.meta.url);
  setEnvironmentData('isMortal', true);
  const mortal = new WorkerPool({ threads: 1, workerUrl });
  setEnvironmentData('isMortal', false);
  t.teardown(() => mortal.terminate());
  const points = new TileLoader({
    pool: mortal,
    layers: [],
    source: { type: 'geojson', data: { type: 'Point', coordinates: [0, 0] } },
  });
  await points.ready;
  const loader = loaderFor((_, response) => response.end(chicagoTile(LOOP)), {}, { pool: mortal });
  const [first] = mortal.threads;
  const tiles = await Promise.all([0, 1].map((x) => loader.load({ z: 1, x, y: 0 })));
  t.match(first.fault, { code: 'WORKER_DIED', message: /out of luck/ });
  t.ok(tiles.every((tile) => tile.data.layers.roads.length > 100));
  t.equal(server.requests.length, 2);
  t.equal((await points.load(ORIGIN)).features().length, 1, 'and is sent the GeoJSON again');
});

t.test('a worker file that is not there is an error that says what to do', async (t) => {
  const loader = loaderFor(
    healthy,
    {},
    { pool: undefined, threads: 1, workerUrl: new URL('absent.js', import.meta.url) },
  );
  await t.rejects(loader.load(ORIGIN), { code: 'WORKER_MISSING', message: /pass "workerUrl"/ });
  loader.terminate();
});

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
  const loader = loaderFor(handler, source, { context });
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
