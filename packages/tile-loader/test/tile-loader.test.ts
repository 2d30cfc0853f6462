import { getEventListeners } from 'node:events';
import { setEnvironmentData } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import { serve } from '@tilewright/test-kit';
import t from 'tap';
import { TaskQueue, TileLoader, VectorSource, WorkerPool, init, tileUrl } from '../src/index.js';
import { expiryOf, retryAfterOf } from '../src/network/headers.js';
import { EXPECTED_REQUESTS, observeRequests } from './request-scenario.js';
import { CHICAGO, LAYERS, LOOP, ORIGIN, chicagoTile, oneFeatureTile, waitFor } from './samples.js';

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
  t.equal(getEventListeners(controller.signal, 'abort').length, 1, 'more would have Node warn of a leak');
  focus = 50;
  held[0].end();
  await waitFor(() => held.length === 25);
  t.equal(server.requests.at(-1), '/t/6/50/0');

  controller.abort(new Error('panned away'));
  t.equal(loader.activeTasks(), 0);
  t.equal((await Promise.all(loads)).filter((end) => end.message === 'panned away').length, 59);
  t.equal(getEventListeners(controller.signal, 'abort').length, 0);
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

t.test("a style's documents are tried again too, but not after a 404", async (t) => {
  handle = inTurns(status(503), (_, response) => response.end('{}'));
  t.equal(await (await pool.fetch(`${server.origin}/t/style.json`)).text(), '{}');
  handle = inTurns(status(404), healthy);
  t.equal((await pool.fetch(`${server.origin}/t/sprite@2x.json`)).status, 404);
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
