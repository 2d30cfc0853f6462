import { gzipSync } from 'node:zlib';
import { pixelAt } from '@tilewright/test-kit';
import t from 'tap';
import { openStage } from '../../map-view/test/stage.js';
import { EXPECTED_REQUESTS, observeRequests } from './request-scenario.js';
import { CHICAGO, LAYERS, answerFor, chicagoTiles, oneFeatureTile, plainPng } from './samples.js';
import { seededRandom, send, toArchive, toMlt, waitFor } from './samples.js';

const tiles = chicagoTiles();
const files = {
  ...Object.fromEntries(tiles.map(({ z, x, y, bytes }) => [`${z}-${x}-${y}.mvt`, bytes])),
  'chicago.pmtiles': toArchive(tiles),
  'glass.png': plainPng([200, 100, 0, 128]),
  'hill.png': gzipSync(plainPng([137, 219, 68, 255])),
};

const random = seededRandom(9);
const faultsMet = new Set();
const FAULTS = {
  fail: (_, response) => response.writeHead(503).end(),
  stall: () => {},
  stallHalfway: (_, response, [status, headers, body]) =>
    response.writeHead(status, headers).write(body.subarray(0, 100)),
  truncate: (_, response, [status, headers, body]) =>
    response.writeHead(status, headers).end(body.subarray(0, body.length >> 1)),
  breakOff: (_, response, [status, headers, body]) =>
    response
      .writeHead(status, { ...headers, 'content-length': body.length })
      .write(body.subarray(0, 100), () => response.destroy()),
  reset: (request) => request.socket.resetAndDestroy(),
};
const tried = new Map();
let deck = [];

/** Deals the faults from a shuffled deck, so that all are met. A request's third try always gets through. */
function flaky(request, response, name) {
  const key = name + request.headers.range;
  const answer = answerFor(request, files[name]);
  tried.set(key, (tried.get(key) ?? 0) + 1);
  if (tried.get(key) > 2) return send(response, answer);
  if (deck.length === 0) deck = [...Object.keys(FAULTS), '', '', ''];
  const [fault] = deck.splice(Math.floor(random() * deck.length), 1);
  if (!fault) return send(response, answer);
  faultsMet.add(fault);
  FAULTS[fault](request, response, answer);
}

const held = [];
const { page, newPage, origin, draw } = await openStage(t, {
  '/chicago/': CHICAGO,
  '/healthy/': (request, response, name) => send(response, answerFor(request, files[name])),
  '/mlt/': (_, response, name) => response.end(toMlt(files[`${name}.mvt`])),
  '/flaky/': flaky,
  '/held/': (_, response) => held.push(response),
});

const styleOf = (source, more) => ({
  version: 8,
  center: [-87.67, 41.902],
  zoom: 13.1,
  sources: { streets: { type: 'vector', minzoom: 13, maxzoom: 13, ...source } },
  layers: [{ id: 'paper', type: 'background', paint: { 'background-color': '#fff' } }, ...LAYERS],
  ...more,
});
const folder = (route) => ({ tiles: [`${origin}/${route}/{z}-{x}-{y}.mvt`] });
const archive = (route) => ({ url: `pmtiles://${origin}/${route}/chicago.pmtiles` });
const SIZE = { width: 700, height: 490, pixelRatio: 0.5, threads: 1 };

t.test('requests, aborts, counts, a context and a queue behave as in Node', async (t) => {
  const call = `(${observeRequests})((options) => new kit.TileLoader(options), location.origin, ${JSON.stringify(LAYERS)})`;
  t.strictSame(await page.evaluate(call), EXPECTED_REQUESTS);
  await waitFor(() => page.workers().length === 0);
});

t.test('the same tiles give the same picture from a folder, an archive, MLT and a failing server', async (t) => {
  const { picture } = await draw(styleOf(folder('healthy')), SIZE);
  const inked = Array.from({ length: picture.width }, (_, x) => pixelAt(picture, x, Math.floor(0.7 * x))).filter(
    ([, green]) => green < 250,
  );
  t.ok(inked.length > 50, 'the streets are drawn');

  const impatient = { timeout: 400, retryDelay: 10 };
  const others = {
    archive: [archive('healthy')],
    MLT: [{ tiles: [`${origin}/mlt/{z}-{x}-{y}`], encoding: 'mlt' }],
    'failing folder': [folder('flaky'), impatient],
    'failing archive': [archive('flaky'), impatient],
  };
  for (const [name, [source, options]] of Object.entries(others)) {
    const other = await draw(styleOf(source), { ...SIZE, ...options });
    t.same([Buffer.compare(other.picture.data, picture.data), other.errors], [0, []], name);
  }
  t.same([...faultsMet].sort(), Object.keys(FAULTS).sort());
});

t.test('pictures arrive as premultiplied bitmaps, and elevations exact', async (t) => {
  const seen = await page.evaluate(async () => {
    const load = async (source) => {
      const loader = new kit.TileLoader({ threads: 1, layers: [], source });
      return (await loader.load({ z: 0, x: 0, y: 0 }).finally(() => loader.terminate())).data;
    };
    const [{ raster }, { elevation }] = await Promise.all([
      load({ type: 'raster', tiles: ['/healthy/glass.png'] }),
      load({ type: 'raster-dem', encoding: 'terrarium', tiles: ['/healthy/hill.png'] }),
    ]);
    const gl = kit.createContext(1, 1);
    const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, raster.image);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    const texel = [...atob(kit.snapshot(gl, framebuffer, 1, 1).base64)].map((byte) => byte.charCodeAt(0));
    return [texel, elevation.size, elevation.heights[0]];
  });
  t.same(seen, [[100, 50, 0, 128], 4, 2523.265625]);
});

t.test('a worker file that is not there is an error that says what to do', async (t) => {
  const { errors } = await draw(styleOf(folder('healthy')), { workerUrl: '/absent.js' });
  t.match(errors, [/the tile worker did not start.*pass "workerUrl"/]);
  t.equal(errors.length, 1);
});

t.test(
  'after 2,000 tiles the GPU holds no more than the budget allows, and after destroy nothing is left',
  async (t) => {
    const own = await newPage();
    // A zigzag of 100 points, which makes a mesh of some kilobytes.
    const zigzag = Array.from({ length: 100 }, (_, at) => [80, at % 2 ? 199 : 200]).flat();
    const tile = oneFeatureTile({ type: 2, geometry: [9, 0, 0, (100 << 3) | 2, ...zigzag] });
    const layers = [{ id: 'shore', type: 'line', source: 'streets', 'source-layer': 'water' }];
    const style = styleOf({ tiles: ['memory://{z}/{x}/{y}'] }, { layers, center: [-170, 0], zoom: 13 });
    const cacheBytes = 2 ** 20;

    const seen = await own.evaluate(
      async ([style, bytes, cacheBytes]) => {
        const live = new Set();
        const sizes = { texture: 0, buffer: 0 };
        const spy = (name, observe) => {
          const original = WebGL2RenderingContext.prototype[name];
          WebGL2RenderingContext.prototype[name] = function (...args) {
            const result = original.apply(this, args);
            observe(args, result);
            return result;
          };
        };
        for (const kind of [
          'Buffer',
          'Texture',
          'Framebuffer',
          'Renderbuffer',
          'Program',
          'Shader',
          'VertexArray',
          'Sampler',
        ]) {
          spy(`create${kind}`, (_, object) => live.add(object));
          spy(`delete${kind}`, ([object]) => live.delete(object));
        }
        // Tiles live in the largest texture, of 16 bytes a texel, and in the largest buffer.
        for (const name of ['texImage2D', 'texStorage2D']) {
          spy(name, ([, , , width, height]) => (sizes.texture = Math.max(sizes.texture, 16 * width * height || 0)));
        }
        spy('bufferData', ([, data]) => (sizes.buffer = Math.max(sizes.buffer, data.byteLength ?? data)));

        const served = new Set();
        const memory = (url) => (served.add(url), Uint8Array.from(bytes));
        const map = await kit.openMap(style, { width: 16, height: 16, threads: 1, cacheBytes, protocols: { memory } });
        const loader = new kit.TileLoader({
          threads: 1,
          source: style.sources.streets,
          layers: style.layers,
          protocols: { memory },
        });
        const tileBytes = (await loader.load({ z: 13, x: 0, y: 0 })).content.byteLength;
        loader.terminate();
        // A tall, narrow view holds many tiles and few pixels.
        map.projection.dimensions([
          [0, 0],
          [16, 20480],
        ]);
        for (let step = 0; served.size < 2000; step++) await map.view.jumpTo({ center: [-170 + step, 0] }).idle();
        globalThis.map = map;
        globalThis.live = live;
        map.view.addSource('held', { type: 'vector', tiles: [`${location.origin}/held/{z}/{x}/{y}`] });
        map.view.addLayer({ ...style.layers[0], id: 'held', source: 'held' });
        return { gpuBytes: sizes.texture + sizes.buffer, loadedBytes: tileBytes * served.size, errors: map.errors };
      },
      [style, [...tile], cacheBytes],
    );
    t.same(seen.errors, []);
    t.ok(seen.loadedBytes > 6 * cacheBytes, `${seen.loadedBytes} bytes were loaded`);
    // Arenas grow by doubling, and the tiles in view are on top of those that a pan has yet to evict.
    t.ok(seen.gpuBytes > 0 && seen.gpuBytes < 3 * cacheBytes, `${seen.gpuBytes} bytes are on the GPU`);

    await waitFor(() => held.length > 0);
    t.equal(await own.evaluate(() => (map.view.destroy(), live.size)), 0, 'no GL object');
    await t.resolves(
      waitFor(() => own.workers().length === 0),
      'no worker',
    );
    await t.resolves(
      waitFor(() => held.every((response) => response.destroyed)),
      'no request',
    );
  },
);
