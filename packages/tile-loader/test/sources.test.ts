import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { encodeTile } from '@maplibre/mlt';
import { signedArea } from '@tilewright/gl-batch/serializer';
import { serve } from '@tilewright/test-kit';
import { buildFeatureFilter } from '@tilewright/style';
import t from 'tap';
import { TileError, TileLoader, WorkerPool } from '../src/index.js';
import { decompress } from '../src/packing/unpack.js';
import { clipPaths } from '../src/sources/vector/clip.js';
import { MvtTile } from '../src/sources/vector/mvt-tile.js';
import {
  FIXTURES,
  LAYERS,
  LOOP,
  ORIGIN,
  answerFor,
  chicagoTile,
  chicagoTiles,
  field,
  oneFeatureTile,
} from './samples.js';
import { plainPng, seededRandom, send, summary, toArchive, toMlt } from './samples.js';

const files = {};
const server = await serve({
  '/ranges/': (request, response, name) =>
    send(response, answerFor(request, files[name], { etag: `"${files[name]?.length}"` })),
  '/whole/': (_, response, name) => response.end(files[name]),
});
const pool = new WorkerPool({
  threads: 1,
  retries: 0,
  protocols: { memory: (url) => files[url.slice('memory://'.length)] },
});
t.teardown(() => (pool.terminate(), server.close()));

const warnings = [];
const open = (source, layers = LAYERS) =>
  new TileLoader({ pool, source, layers, onError: (error) => warnings.push(error.message) });
t.beforeEach(() => void (warnings.length = 0));

async function loadBytes(bytes, source = {}, coords = ORIGIN, layers = LAYERS) {
  files.tile = bytes;
  const loader = open({ type: 'vector', tiles: ['memory://tile'], ...source }, layers);
  return loader.load(coords).finally(() => loader.terminate());
}

/** Section 4.3 of the specification, in its plainest form. */
function pathsFromCommands(commands, scale) {
  const paths = [];
  const words = [...commands];
  const cursor = [0, 0];
  while (words.length > 0) {
    const [command, count] = [words[0] % 8, Math.floor(words.shift() / 8)];
    if (command === 7) paths.at(-1).push(...paths.at(-1).slice(0, 2));
    for (let step = 0; command !== 7 && step < count && words.length > 0; step++) {
      words.splice(0, 2).forEach((word, axis) => (cursor[axis] += word % 2 ? -(word + 1) / 2 : word / 2));
      if (command === 1) paths.push([]);
      paths.at(-1).push(...cursor.map((value) => value * scale));
    }
  }
  return paths;
}

const fixtures = readdirSync(join(FIXTURES, 'fixtures')).map((name) => {
  const read = (file) => readFileSync(join(FIXTURES, 'fixtures', name, file));
  return {
    name,
    bytes: read('tile.mvt'),
    json: JSON.parse(read('tile.json')),
    isValid: JSON.parse(read('info.json')).validity.v2,
  };
});

t.test('every valid fixture of the specification decodes as its JSON says', async (t) => {
  for (const { name, bytes, json } of fixtures.filter(({ isValid }) => isValid)) {
    const tile = new MvtTile(bytes);
    const decoded = tile.layerNames.map((layer) => [
      layer,
      tile
        .layer(layer, ORIGIN)
        .features.map((feature) => [feature.id, feature.kind, feature.properties, feature.readPaths()]),
    ]);
    const expected = (json.layers ?? []).map(({ name, features, keys, values, extent = 4096 }) => {
      const valueAt = (index) => {
        const [[type, value]] = Object.entries(values[index]);
        return type === 'float_value' ? Math.fround(value) : type === 'string_value' ? String(value) : value;
      };
      const toRow = ({ id, type, tags, geometry }) => [
        id,
        ['Point', 'LineString', 'Polygon'][type - 1],
        Object.fromEntries(tags.flatMap((tag, at) => (at % 2 ? [] : [[keys[tag], valueAt(tags[at + 1])]]))),
        pathsFromCommands(geometry, 8192 / extent),
      ];
      // Features of the type UNKNOWN may be ignored (4.3.4.1).
      return [name, features.filter(({ type }) => type > 0).map(toRow)];
    });
    t.strictSame(decoded, expected, name);
  }
});

t.test('every invalid fixture is read as far as it makes sense, or refused by name', async (t) => {
  const layers = ['fill', 'line'].map((type) => ({ id: type, type, 'source-layer': 'hello' }));
  const outcomes = {};
  for (const { name, bytes } of fixtures.filter(({ isValid }) => !isValid)) {
    const outcome = await loadBytes(bytes, {}, ORIGIN, layers).then(
      (tile) => `${summary(tile.features('hello')).filter(({ paths }) => paths.length > 0).length} read`,
      (error) => error.message,
    );
    outcomes[outcome] = `${outcomes[outcome] ?? ''} ${name}`.trim();
  }
  t.strictSame(outcomes, {
    // These have no known geometry type, no whole point, or no layer called "hello".
    '0 read': '003 004 006 024 026 044 045 052',
    '1 read': '005 007 008 010 011 013 015 030 040 041 042 046 047 048 051 058 061',
    'memory://tile is not a valid vector tile: it has a layer of a version after 2': '012',
    'memory://tile is not a valid vector tile: it has no layer with a name': '014 023',
  });
  t.same(warnings, []);
});

t.test('seeded mutations of real tiles never hang or kill a worker', async (t) => {
  const random = seededRandom(5);
  const below = (end) => Math.floor(random() * end);
  const [thread] = pool.threads;
  const mvt = chicagoTile(LOOP);
  for (const [encoding, original] of Object.entries({ mvt, mlt: toMlt(mvt) })) {
    const ends = { read: 0, refused: 0 };
    for (let round = 0; round < Number(process.env.MUTATIONS ?? 24); round++) {
      const bytes = Buffer.from(original);
      for (let count = 1 + below(20); count > 0; count--) {
        const at = below(bytes.length - 4);
        bytes.fill(random() < 0.3 ? 0xff : below(256), at, at + 1 + below(4));
      }
      await loadBytes(bytes, { encoding, maxzoom: 0 }, { z: round % 2, x: 0, y: 0 }).then(
        (tile) => (summary(tile.features('road')), ends.read++),
        (error) =>
          error instanceof TileError && error.message.startsWith('memory://tile ') ? ends.refused++ : t.error(error),
      );
    }
    t.ok(ends.read > 0 && ends.refused > 0, `${encoding}: ${JSON.stringify(ends)}`);
  }
  t.equal(thread.fault, undefined);
});

t.test('64-bit integers arrive exact, and any key is a property', async (t) => {
  const values = {
    depth: field(4, -500),
    zigzag: field(6, 999),
    huge: field(5, 2n ** 64n - 1n),
    safe: field(4, 2n ** 53n - 1n),
    ['__proto__']: field(1, 'Łódź'),
  };
  const [{ id, properties }] = (await loadBytes(oneFeatureTile({ id: 2n ** 53n + 1n, values }))).features('water');
  t.equal(id, '9007199254740993');
  t.same(Object.values(properties), [-500, -500, '18446744073709551615', 2 ** 53 - 1, 'Łódź']);

  const feature = {
    id: 2n ** 53n + 1n,
    properties: { depth: -500n },
    geometry: { type: 'Point', coordinates: [1, 2] },
  };
  const mlt = await loadBytes(encodeTile([{ name: 'water', features: [feature] }]), { encoding: 'mlt' });
  t.strictSame(summary(mlt.features('water')), [
    { key: 0, id, kind: 'Point', properties: { depth: -500 }, paths: [[2, 4]] },
  ]);
});

t.test('the worker decodes only the properties that the style reads, and picking all', async (t) => {
  const color = [
    'case',
    ['boolean', ['feature-state', 'hover'], false],
    'red',
    ['==', ['get', 'class'], 'street'],
    'blue',
    'black',
  ];
  const layers = [{ ...LAYERS[2], paint: { 'line-color': color } }];
  const tile = await loadBytes(chicagoTile(LOOP), { promoteId: { road: 'type' } }, LOOP, layers);
  const { mesh, paint } = tile.data.layers.roads.buffers;
  const picked = tile.features('road').find(({ key }) => key === mesh.keys[0]);
  t.same(Object.keys(paint.features[0].properties), ['class', 'type']);
  t.same(Object.keys(picked.properties), ['class', 'oneway', 'structure', 'type']);
  t.same([paint.features[0].id, picked.id], [picked.properties.type, picked.properties.type]);
  t.equal(mesh.keys.buffer, paint.words.buffer, 'and small arrays cross in one buffer');
});

t.test("a filter on the geometry's type decodes no coordinates", async (t) => {
  const tile = await loadBytes(chicagoTile(LOOP), {}, LOOP);
  const [water] = tile.features('water');
  const reads = t.capture(water, 'readPaths');
  t.ok(buildFeatureFilter(['==', '$type', 'Polygon'])(water));
  t.same(reads(), []);
});

/** A Zstandard frame of one block: stored, or one byte repeated. */
function zstdFrame(size, content, isRepeated = false) {
  const header = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0, 0, 0, 0, 0, 0, 0, 0]);
  header.writeUInt32LE(size, 5);
  header.writeUIntLE(((size % 2 ** 17) << 3) | (isRepeated ? 3 : 1), 9, 3);
  return Buffer.concat([header, content]);
}

t.test('any compression that the headers do not declare gives the same tile', async (t) => {
  const bytes = chicagoTile(LOOP);
  const expected = await loadBytes(bytes);
  const packings = {
    gzip: gzipSync(bytes),
    'gzip twice': gzipSync(gzipSync(bytes)),
    zlib: deflateSync(bytes),
    'raw deflate': deflateRawSync(bytes),
    brotli: brotliCompressSync(bytes),
    'brotli with a small window': brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_LGWIN]: 10 } }),
    zstd: zstdFrame(bytes.length, bytes),
  };
  const whole = (tile) => JSON.stringify([tile.data, summary(tile.features('road'))]);
  for (const [name, packed] of Object.entries(packings)) t.ok(whole(await loadBytes(packed)) === whole(expected), name);
  t.same((await loadBytes(gzipSync(''))).data.layers, {});
});

t.test('what is not a tile, or is too much of one, is refused by name', async (t) => {
  await t.rejects(loadBytes('<!DOCTYPE html><p>Sign in'), {
    message: 'memory://tile is an HTML page, not a vector tile',
  });
  await t.rejects(loadBytes(gzipSync('Rate limit exceeded')), /is text \(Rate limit exceeded\), not a vector tile/);
  await t.rejects(loadBytes(plainPng([0, 0, 0, 0])), /is a PNG image, not a vector tile/);
  await t.rejects(loadBytes('{"error": 1}', { type: 'raster' }), /is JSON \(\{"error": 1\}\), not an image/);
  await t.rejects(
    loadBytes(field(3, field(1, 'water'), Buffer.alloc(2_000_002, field(2)))),
    /limit of 1,000,000 features/,
  );
  await t.rejects(loadBytes(zstdFrame(2 ** 31, Buffer.alloc(1), true)), /limit of 134,217,728 bytes/);
  const poster = plainPng([0, 0, 0, 0]).fill(0x10, 17, 18);
  await t.rejects(loadBytes(poster.fill(0x10, 21, 22), { type: 'raster' }), { code: 'TOO_LARGE', message: /pixels/ });

  const zeros = Buffer.alloc(100_000);
  const bombs = {
    gzip: gzipSync(zeros),
    brotli: brotliCompressSync(zeros),
    zstd: zstdFrame(zeros.length, Buffer.alloc(1), true),
  };
  for (const [packing, bomb] of Object.entries(bombs)) {
    await t.rejects(decompress(new Uint8Array(bomb), packing, 99_999), { code: 'TOO_LARGE' }, packing);
    t.equal((await decompress(new Uint8Array(bomb), packing, 100_000)).length, 100_000);
  }
});

t.test('a polygon wound the other way is filled alike', async (t) => {
  const triangles = async (geometry) => {
    const { starts } = (await loadBytes(oneFeatureTile({ geometry }))).data.layers.water.buffers.mesh;
    return (starts[0][1] - starts[0][0]) / 3;
  };
  t.equal(await triangles([9, 0, 0, 26, 200, 0, 0, 200, 199, 0, 15, 9, 20, 179, 26, 0, 20, 20, 0, 0, 19, 15]), 8);
  t.equal(await triangles([9, 0, 0, 26, 0, 200, 200, 0, 0, 199, 15, 9, 179, 20, 26, 20, 0, 0, 20, 19, 0, 15]), 8);
});

t.test('tiles beyond maxzoom are cut from their ancestor, and keep its keys', async (t) => {
  const whole = (await loadBytes(chicagoTile(LOOP), { maxzoom: 13 }, LOOP)).features('landuse');
  const areaWithin = (features) =>
    features
      .flatMap((each) => clipPaths(each.paths(), 'Polygon', 0, 8192))
      .reduce((sum, ring) => sum + signedArea(ring), 0);
  let area = 0;
  for (const at of [0, 1, 2, 3]) {
    const coords = { z: 14, x: 2 * LOOP.x + (at & 1), y: 2 * LOOP.y + (at >> 1) };
    const features = (await loadBytes(chicagoTile(LOOP), { maxzoom: 13 }, coords)).features('landuse');
    t.ok(
      features.every(
        (feature) =>
          whole[feature.key].id === feature.id &&
          feature
            .paths()
            .flat()
            .every((value) => value >= -256 && value <= 8448),
      ),
    );
    area += areaWithin(features) / 4;
  }
  t.ok(Math.abs(area / areaWithin(whole) - 1) < 1e-3);
  t.same(clipPaths([[-5, 5, 15, 5, 15, 8, 5, 8]], 'LineString', 0, 10), [
    [0, 5, 10, 5],
    [10, 8, 5, 8],
  ]);
});

t.test('MLT gives the same features as MVT', async (t) => {
  const [mvt, mlt] = [
    await loadBytes(chicagoTile(LOOP)),
    await loadBytes(gzipSync(toMlt(chicagoTile(LOOP))), { encoding: 'mlt' }),
  ];
  for (const layer of ['water', 'road'])
    t.strictSame(summary(mlt.features(layer)), summary(mvt.features(layer)), layer);
  t.ok(JSON.stringify(mlt.data) === JSON.stringify(mvt.data));
});

t.test('an archive gives the same tiles by address, as a file, and from a server without ranges', async (t) => {
  const archive = (files.archive = toArchive(chicagoTiles(), { metadata: { attribution: '© OpenStreetMap' } }));
  const expected = JSON.stringify((await loadBytes(chicagoTile(LOOP), {}, LOOP)).data);
  const places = [
    { url: `pmtiles://${server.origin}/ranges/archive` },
    { tiles: [`pmtiles://${server.origin}/whole/archive/{z}/{x}/{y}.mvt`] },
    { data: new File([archive], 'chicago.pmtiles') },
  ];
  for (const place of places) {
    const loader = open({ type: 'vector', ...place });
    t.ok(JSON.stringify((await loader.load(LOOP)).data) === expected);
    t.match(loader.info, { minzoom: 13, maxzoom: 20, attribution: '© OpenStreetMap', bounds: [-180, -85, 180, 85] });
    await t.rejects(loader.load({ ...LOOP, x: 0 }), { code: 'NOT_FOUND' });
  }
  t.equal(server.requests.filter((path) => path.startsWith('/whole/')).length, 1);

  const loader = open({ type: 'vector', ...places[0] });
  await loader.ready;
  files.archive = toArchive([...chicagoTiles().slice(0, 3), { ...LOOP, bytes: oneFeatureTile({ id: 77 }) }]);
  t.equal((await loader.load(LOOP)).features('water')[0].id, 77, 'and is read anew when it changes on the server');

  const typed = open({
    type: 'vector',
    data: new Blob([toArchive([{ ...LOOP, bytes: toMlt(chicagoTile(LOOP)) }], { tileType: 6 })]),
  });
  t.ok(JSON.stringify((await typed.load(LOOP)).data) === expected, 'and says itself that it holds MLT');
});

t.test('what is no archive is refused by name', async (t) => {
  const fileOf = (bytes) => open({ type: 'vector', data: new File([bytes], 'roads.pmtiles') });
  await t.rejects(fileOf('SQLite format 3').ready, /roads.pmtiles cannot be read as a PMTiles archive/);
  await t.rejects(fileOf(toArchive(chicagoTiles()).subarray(0, 20000)).load(LOOP), /roads.pmtiles is cut short/);
  await t.rejects(open({ type: 'vector', url: `pmtiles://${server.origin}/ranges/none` }).ready, {
    code: 'HTTP',
    status: 404,
  });
  const endless = toArchive([{ ...LOOP, bytes: '' }])
    .fill(1, 97, 98)
    .fill(0xff, 127, 132);
  await t.rejects(fileOf(endless).ready, /a directory is damaged/);
});

t.test('raster tiles are pixels, and elevation tiles metres in every encoding', async (t) => {
  for (const [colorType, rgba] of [
    [6, [9, 8, 7, 128]],
    [2, [9, 8, 7, 255]],
    [4, [9, 9, 9, 128]],
    [0, [9, 9, 9, 255]],
  ]) {
    const { image } = (await loadBytes(plainPng(rgba, 4, { colorType }), { type: 'raster' })).data.raster;
    t.same([image.width, [...image.data.subarray(-4)]], [4, rgba]);
  }
  const heightOf = async (rgb, source) =>
    (await loadBytes(plainPng([...rgb, 255]), { type: 'raster-dem', ...source })).data.elevation.heights[15];
  t.equal(await heightOf([1, 134, 170], {}), 1);
  t.equal(await heightOf([137, 219, 68], { encoding: 'terrarium' }), 2523.265625);
  t.equal(await heightOf([1, 2, 3], { encoding: 'custom', redFactor: 100, greenFactor: 10, baseShift: 23 }), 100);
  await t.rejects(heightOf([0, 0, 0], { encoding: 'feet' }), /"encoding" must be/);
  t.equal((await loadBytes('', { type: 'raster' })).data.raster, undefined);
});
