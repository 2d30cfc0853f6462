import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, serve } from '@tilewright/test-kit';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import t from 'tap';
import { Style, decodeText, loadSource, loadSprites, loadStyle } from '../src/index.js';
import { mapboxStyle } from './real-styles.js';

const png = PNG.sync.write(new PNG({ width: 4, height: 2 }));
const pin = { x: 0, y: 0, width: 2, height: 2, pixelRatio: 1 };
const files = {
  'maps/style.json': {
    version: 8,
    name: 'Zürich €',
    sprite: './icons?key=SECRET',
    glyphs: '../fonts/{fontstack}/{range}.pbf',
    'font-faces': { Noto: [{ url: 'noto.ttf' }] },
    sources: {
      streets: { type: 'vector', url: '../tiles/index.json', maxzoom: 12 },
      notes: { type: 'geojson', data: 'notes.json' },
    },
    layers: [
      { id: 'dashes', ref: 'fill' },
      { id: 'casing', type: 'line', source: 'streets', 'source-layer': 'road', paint: { 'line-width': 4 } },
      { id: 'fill', ref: 'casing', paint: { 'line-width': 2 } },
    ],
  },
  'tiles/index.json': {
    type: 'baselayer',
    tiles: ['{z}/{x}/{y}.pbf?v=1'],
    scheme: 'tms',
    minzoom: '2',
    maxzoom: 14,
    bounds: [170, -10, -170, 10],
  },
  'maps/icons.json': { pin },
  'maps/icons.png': png,
  'maps/poi@2x.json': { pin: { ...pin, pixelRatio: 2 } },
  'maps/poi@2x.png': png,
  'page.json': '<!doctype html><title>Sign in</title>',
  'empty.json': '',
  'cut.json': '{"key": "SECRET", "layers": [',
  'list.json': [],
  'denied.json': { message: 'Not authorized' },
  'text.json': { pin },
  'text.png': 'no such image',
};
const server = await serve({
  '/files/': (_, response, path) => {
    const file = files[path];
    if (file === undefined) response.writeHead(404).end();
    else response.end(typeof file === 'string' || Buffer.isBuffer(file) ? file : JSON.stringify(file));
  },
  '/moved': (_, response) => response.writeHead(302, { location: '/files/maps/style.json' }).end(),
  '/huge': (_, response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('{'),
  '/never': () => {},
});
t.teardown(() => server.close());
const root = `${server.origin}/files`;

t.test('a style loads from its address, with its TileJSON, sprite and refs', async (t) => {
  const style = await loadStyle(`${server.origin}/moved`);
  t.strictSame(style.sources.streets, {
    type: 'vector',
    url: `${root}/tiles/index.json`,
    tiles: [`${root}/tiles/{z}/{x}/{y}.pbf?v=1`],
    scheme: 'tms',
    minzoom: 2,
    maxzoom: 12,
    bounds: [170, -10, -170, 10],
  });
  t.equal(style.sources.notes.data, `${root}/maps/notes.json`);
  t.equal(style.glyphs, `${root}/fonts/{fontstack}/{range}.pbf`);
  t.same(style['font-faces'], { Noto: [{ url: `${root}/maps/noto.ttf` }] });
  t.same(style.spriteData.meta, { pin });
  t.same(Buffer.from(await style.spriteData.image.arrayBuffer()), png);
  t.ok(server.requests.includes('/files/maps/icons.png?key=SECRET'));
  t.strictSame(style.layers[0], { id: 'dashes', type: 'line', source: 'streets', 'source-layer': 'road' });
  t.same(style.layers[2].paint, { 'line-width': 2 });
  t.notOk('spriteData' in new Style(style).toJSON());
});

t.test('a document is left unchanged, and its requests go out side by side', async (t) => {
  const document = structuredClone(files['maps/style.json']);
  let release;
  const allAsked = new Promise((resolve) => (release = resolve));
  let count = 0;
  const fetchTogether = async (url, init) => {
    if (++count === 3) release();
    await allAsked;
    return fetch(url, init);
  };
  await loadStyle(document, { baseUrl: `${root}/maps/`, fetch: fetchTogether });
  t.strictSame(document, files['maps/style.json']);
});

t.test('mapbox:// addresses use the token, and say so when there is none', async (t) => {
  const asked = [];
  const answer = async (url) => {
    asked.push(url);
    if (url.includes('.png')) return new Response(png);
    return Response.json(
      url.includes('sprite') ? { pin } : url.includes('/v4/') ? { tiles: ['t/{z}'] } : mapboxStyle('bright-v9'),
    );
  };
  const style = await loadStyle('mapbox://styles/mapbox/bright-v9?fresh=true', {
    mapboxToken: 'pk.a.b',
    fetch: answer,
  });
  t.same(asked.map((url) => url.replace('https://api.mapbox.com', '')).sort(), [
    '/styles/v1/mapbox/bright-v9/sprite.json?access_token=pk.a.b',
    '/styles/v1/mapbox/bright-v9/sprite.png?access_token=pk.a.b',
    '/styles/v1/mapbox/bright-v9?fresh=true&access_token=pk.a.b',
    '/v4/mapbox.mapbox-streets-v7.json?secure&access_token=pk.a.b',
  ]);
  t.ok(style.layers.every((layer) => layer.type && !layer.ref));
  const { glyphs } = await loadStyle({ layers: [], glyphs: 'mapbox://fonts/me/{fontstack}/{range}.pbf' }, 'pk.a.b');
  t.equal(glyphs, 'https://api.mapbox.com/fonts/v1/me/{fontstack}/{range}.pbf?access_token=pk.a.b');
  await t.rejects(loadStyle(mapboxStyle('bright-v9'), { fetch: answer }), {
    code: 'missing-token',
    message: /pass mapboxToken/,
  });
});

t.test('several sprites load under their names, at 2x where there is one', async (t) => {
  const list = [
    { id: 'poi', url: `${root}/maps/poi` },
    { id: 'default', url: `${root}/maps/icons` },
  ];
  const sprites = await loadSprites(list, { pixelRatio: 2 });
  t.same(
    sprites.map(({ meta }) => meta),
    [{ pin }, { 'poi:pin': { ...pin, pixelRatio: 2 } }],
  );
  await t.rejects(loadSprites(`${root}/text`), { code: 'invalid-sprite', message: /text.png is not an image/ });
});

t.test("another protocol's source is left for the tile loader", async (t) => {
  const load = (url) => loadSource({ type: 'vector', url }, { baseUrl: `${root}/`, fetch: () => t.fail('fetched') });
  t.same(await load('app://streets'), { type: 'vector', url: 'app://streets' });
  t.equal((await load(`pmtiles://${root}/a.pmtiles`)).url, `pmtiles://${root}/a.pmtiles`);
  t.equal((await load('pmtiles://./a.pmtiles')).url, `pmtiles://${root}/a.pmtiles`);
});

t.test('an answer that is not what was asked for names its address, and no key', async (t) => {
  const answers = {
    page: ['not-json', 'is an HTML or XML page, not a style'],
    empty: ['not-json', 'is empty, not a style'],
    list: ['not-json', 'is JSON of another kind, not a style'],
    cut: ['not-json', 'is invalid JSON'],
    denied: ['invalid-style', 'is not a style document'],
    missing: ['fetch-failed', 'answered 404'],
  };
  for (const [name, [code, problem]] of Object.entries(answers)) {
    const error = await loadStyle(`${root}/${name}.json?key=SECRET`).catch((error) => error);
    t.match(error, { name: 'StyleError', code, message: `${root}/${name}.json?key=… ${problem}` });
    t.notMatch(error.message, 'SECRET');
  }
  await t.rejects(loadSource({ type: 'vector', url: `${root}/denied.json` }), {
    message: /denied.json is not TileJSON/,
  });
  await t.rejects(loadStyle(`${server.origin}/huge`), { code: 'too-large' });

  const quoting = async (url) => Promise.reject(new TypeError(`cannot reach ${url}`));
  const error = await loadStyle(`${root.replace('//', '//me:SECRET@')}/pk.SECRET.SECRET?SECRET&a=SECRET`, {
    fetch: quoting,
  }).catch((error) => error);
  t.equal(error.code, 'fetch-failed');
  t.notMatch(error.message, 'SECRET');
});

t.test('what a TileJSON leaves blank is not read as 0, and its scheme may be in capitals', async (t) => {
  const source = { type: 'vector', url: `${root}/blank.json` };
  for (const bounds of ['', [], [null, null, null, null]]) {
    files['blank.json'] = { tiles: ['a'], minzoom: null, maxzoom: ' ', bounds, scheme: 'TMS' };
    t.strictSame(await loadSource(source), { ...source, tiles: [`${root}/a`], scheme: 'tms' });
  }
});

t.test('an address in the wrong place loses its key too', async (t) => {
  const url = `${root}/a?key=SECRET`;
  const document = {
    glyphs: [url],
    sources: { s: { type: 'vector', url: ['a.json?key=SECRET'] } },
    layers: [{ id: 'a', type: 'line', source: url }],
  };
  const errors = [];
  await loadStyle(document as never, { onError: (error) => errors.push(error.message) });
  t.same(errors.sort(), [
    `glyphs: needs an address, found ["${root}/a?key=…"]`,
    `layers[0] "a": there is no source "${root}/a?key=…"`,
    'source "s": needs an address, found ["a.json?key=…"]',
  ]);
});

t.test('a failed request says why', async (t) => {
  const closed = await serve({});
  await closed.close();
  await t.rejects(loadStyle(`${closed.origin}/style.json`), { code: 'fetch-failed', message: /ECONNREFUSED/ });
});

t.test('with onError, what fails is reported and the rest loads', async (t) => {
  const layers = Array.from({ length: 100 }, (_, index) => ({ id: `l${index}`, type: 'line', source: 'gone' }));
  layers[12].paint = { 'line-width': 'wide' };
  const document = {
    version: 8,
    sprite: `${root}/gone`,
    sources: { gone: { type: 'vector', url: `${root}/gone.json` } },
    layers,
  };
  const errors = [];
  const style = await loadStyle(document, { onError: (error) => errors.push(error.message) });
  t.equal(style.layers.length, 99);
  t.same([style.sources.gone.tiles, style.sprites], [undefined, []]);
  t.equal(errors.length, 3);
  t.match(errors.sort(), [/^layers\[12\] "l12": paint.line-width: /, /^source "gone": .* 404/, /^sprite: .* 404/]);
  await t.rejects(loadStyle(document), { name: 'StyleError' });
});

t.test('a cycle is one error, and every error has the index of its layer in the document', async (t) => {
  const document = {
    layers: [
      { id: 'a', ref: 'b' },
      { id: 'b', ref: 'a' },
      null,
      { id: 'land', type: 'background', ref: null },
      { id: 'land', type: 'background' },
      { id: 'c', ref: 'a' },
      { id: 'sea', type: 'background', paint: { 'background-opacity': 2 } },
      { id: 'shore', ref: 'land' },
    ],
  };
  for (const shallow of [false, true]) {
    const errors = [];
    const onError = (error) => errors.push(error.message);
    const { layers } = new Style(await loadStyle(document, { shallow, onError }), { onError });
    t.same(
      layers.map(({ id }) => id),
      ['land', 'shore'],
    );
    t.same(errors, [
      'layers[0] "a": ref: a cycle of "a" → "b" → "a"',
      'layers[2]: needs an object, found null',
      'layers[4] "land": an earlier layer has the same id',
      'layers[5] "c": ref: a cycle of "c" → "a" → "b" → "a"',
      'layers[6] "sea": paint.background-opacity: needs a number from 0 to 1, found 2',
    ]);
  }
});

t.test('a broken document is an error that names the part', async (t) => {
  const land = { id: 'a', type: 'background' };
  const deep = Array.from({ length: 50_000 }).reduce((inner) => [inner], 1);
  const documents = [
    [
      {
        layers: [
          { id: 'a', ref: 'b' },
          { id: 'b', ref: 'a' },
        ],
      },
      /cycle of "a" → "b" → "a"/,
    ],
    [{ layers: [{ id: 'a', ref: 'b' }] }, /"a": ref: there is no layer "b"/],
    [{ layers: [land, land] }, /layers\[1\] "a": an earlier layer has the same id/],
    [{ layers: [null] }, /layers\[0\]: needs an object/],
    [{ layers: [{ ...land, metadata: deep }] }, /"a" is past the limit/],
    [{ layers: [], metadata: deep }, /"metadata" of the style is past the limit/],
    [{ layers: [], sources: { s: null } }, /source "s": needs an object/],
    [{ layers: [], glyphs: 1 }, /glyphs: needs an address/],
    [{ layers: [], version: 7 }, /version 7/],
    [undefined, /not a style document/],
  ];
  for (const [document, message] of documents) await t.rejects(loadStyle(document), { name: 'StyleError', message });
});

t.test('an abort ends the load, and is not reported as a failure', async (t) => {
  const controller = new AbortController();
  const document = {
    layers: [],
    sprite: `${server.origin}/never`,
    sources: { s: { type: 'vector', url: `${server.origin}/never` } },
  };
  const loading = loadStyle(document, { signal: controller.signal, onError: () => t.fail('reported') });
  controller.abort();
  await t.rejects(loading, { name: 'AbortError' });
});

t.test('a file in another encoding loads as a clean one does', async (t) => {
  const text = JSON.stringify(files['maps/style.json'], null, '\t').replaceAll('\n', '\r\n');
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
  const encoders = [Buffer.from, utf16, (text) => utf16(text).swap16(), utf32, (text) => utf32(text).swap32()];
  const variants = encoders.flatMap((encode) => [encode(text), encode(`\ufeff${text}`)]);
  variants.push(Buffer.from(text.replace('€', '\x80'), 'latin1'));
  const clean = new Style(await loadStyle(`${root}/maps/style.json`)).toJSON();
  for (const bytes of variants) {
    t.equal(decodeText(bytes), text);
    files['maps/variant.json'] = bytes;
    t.strictSame(new Style(await loadStyle(`${root}/maps/variant.json`)).toJSON(), clean);
  }
});

t.test('in a browser, addresses resolve against the page and the sprite is a bitmap', async (t) => {
  const entryPoints = [fileURLToPath(new URL('../src/index.ts', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, globalName: 'style', write: false });
  const browser = await launchBrowser();
  t.teardown(() => browser.close());
  const page = await openPage(browser, server.origin);
  await page.addScriptTag({ content: outputFiles[0].text });
  const seen = await page.evaluate(async () => {
    const { spriteData, glyphs } = await globalThis.style.loadStyle('files/maps/style.json');
    const { code } = await globalThis.style.loadSprites('files/text').catch((error) => error);
    return [spriteData.image.constructor.name, spriteData.image.width, glyphs, code];
  });
  t.same(seen, ['ImageBitmap', 4, `${root}/fonts/{fontstack}/{range}.pbf`, 'invalid-sprite']);
});

t.test('one stray byte does not turn a UTF-8 file into another encoding', async (t) => {
  t.equal(decodeText(Buffer.concat([Buffer.from('"Zürich Genève '), Buffer.of(0xa0, 0x22)])), '"Zürich Genève \ufffd"');
  t.equal(decodeText(Buffer.from('"Zürich"', 'latin1')), '"Zürich"');
});

t.test("a style's text is not sent anywhere as an address", async (t) => {
  await t.rejects(loadStyle('{"version":8,"layers":[]}', { fetch: () => t.fail('fetched') }), { message: /JSON text/ });
});
