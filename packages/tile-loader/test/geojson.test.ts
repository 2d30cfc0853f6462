import { brotliCompressSync, gzipSync } from 'node:zlib';
import { signedArea } from '@tilewright/gl-batch/serializer';
import { mercatorX, mercatorY } from '@tilewright/projection';
import t from 'tap';
import { TileLoader, WorkerPool } from '../src/index.js';
import { FeatureIndex } from '../src/sources/geojson/feature-index.js';
import { ORIGIN, seededRandom, summary } from './samples.js';

let file;
const pool = new WorkerPool({ threads: 1, retries: 0, protocols: { memory: () => file } });
t.teardown(() => pool.terminate());

const warnings = [];
const onError = (error) => warnings.push(error.message);
t.beforeEach(() => void (warnings.length = 0));

const SHAPES = [
  { id: 'area', type: 'fill' },
  { id: 'edge', type: 'line' },
];
const RING = [
  [0, 0],
  [90, 0],
  [90, 45],
  [0, 0],
];
const feature = (geometry, more) => ({ type: 'Feature', properties: {}, geometry, ...more });
const point = (coordinates, more) => feature({ type: 'Point', coordinates }, more);
const collection = (...features) => ({ type: 'FeatureCollection', features });
const openGeoJSON = (data, options) =>
  new TileLoader({ pool, onError, layers: SHAPES, source: { type: 'geojson', data, ...options } });
const geojsonTile = async (data, options, coords = ORIGIN) =>
  summary((await openGeoJSON(data, options).load(coords)).features());
const fetched = (bytes) => ((file = bytes), 'memory://json');

t.test('GeoJSON keeps its own objects, ids and properties, inline or fetched', async (t) => {
  const properties = { name: null, tags: { a: [1, { b: 2 }] } };
  const data = collection(
    feature(null, { id: 5 }),
    point([10, 10], { id: 'way/7', properties }),
    feature(
      {
        type: 'Polygon',
        coordinates: [
          [
            [0, 0],
            [9, 0],
            [9, 9],
            [0, 0],
          ],
        ],
      },
      { id: 0, properties: null },
    ),
  );
  const text = JSON.stringify(data);
  const [inline, remote] = [openGeoJSON(data), openGeoJSON(fetched(text))];
  for (const loader of [inline, remote]) {
    const tile = await loader.load(ORIGIN);
    t.strictSame(
      tile.features().map(({ key, id, properties }) => [key, id, properties]),
      [
        [1, 'way/7', properties],
        [2, 0, {}],
      ],
    );
    t.ok(tile.data.layers.area.buffers.mesh.keys.includes(2));
    t.strictSame(loader.features, data.features);
    t.match(loader.info, { minzoom: 0, maxzoom: 24, tileSize: 512, rounding: 'floor' });
  }
  t.ok(inline.features.every((each, key) => each === data.features[key]));
  t.same([JSON.stringify(data), warnings], [text, []]);
  const long = await geojsonTile(
    fetched('{"type":"Feature","id":9007199254740993,"geometry":{"type":"Point","coordinates":[0,0]}}'),
  );
  t.equal(long[0].id, '9007199254740993');
});

t.test('GeoJSON is the same however it was saved', async (t) => {
  const features = [point([10, 10], { properties: { name: 'Café {"x"}' } }), point([20, 20])];
  const text = JSON.stringify(collection(...features), null, 2);
  const lines = features.map((each) => JSON.stringify(each));
  const expected = await geojsonTile(collection(...features));
  const forms = {
    'a byte-order mark': `\uFEFF${text}`,
    'UTF-16': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-16, big-endian and unmarked': Buffer.from(text, 'utf16le').swap16(),
    'UTF-32': Uint32Array.from(`\uFEFF${text}`, (character) => character.codePointAt(0)),
    'Windows-1252': Buffer.from(text, 'latin1'),
    gzip: gzipSync(text),
    brotli: brotliCompressSync(text),
    'one feature a line': `${lines.join('\r\n')}\r\n\r\n`,
    'RFC 8142': lines.map((line) => `\x1e${line}\n`).join(''),
    'a bare list': `[${lines}]`,
  };
  for (const [name, form] of Object.entries(forms)) t.strictSame(await geojsonTile(fetched(form)), expected, name);
  t.strictSame(await geojsonTile(text), expected, 'as text');
  t.strictSame(await geojsonTile(new File([text], 'cafés.json')), expected, 'as a file');
});

t.test('a file that is not Unicode keeps its features, and is reported once', async (t) => {
  const [before, after] = JSON.stringify(point([10, 10], { properties: { name: '@' } })).split('@');
  const named = (...bytes) => Buffer.concat([Buffer.from(before), Buffer.from(bytes), Buffer.from(after)]);
  const gbk = named(0xb1, 0xb1, 0xbe, 0xa9);
  for (const form of [gbk, gzipSync(gbk)]) {
    const loader = openGeoJSON(fetched(form));
    t.equal((await loader.load(ORIGIN)).features().length, 1);
    await loader.load({ z: 1, x: 1, y: 0 });
    t.equal(warnings.length, 1);
    t.match(warnings.pop(), /memory:\/\/json is not valid UTF-8/);
  }
  const text = `${before}北京\uFFFD${after}`;
  const wide = Buffer.from(`\uFEFF${text}`, 'utf16le');
  for (const form of [text, brotliCompressSync(text), wide, wide.subarray(2), Buffer.from(wide).swap16()])
    await geojsonTile(fetched(form));
  t.strictSame(warnings, [], 'Unicode is not reported');
  await t.rejects(geojsonTile(fetched(named(0x95, 0x5c))), /not valid UTF-8/, 'where it breaks the JSON');
});

t.test('a polygon of a few centimetres is in every tile that is deep enough to show it', async (t) => {
  const random = seededRandom(2);
  const side = 1e-6;
  for (const others of [0, 1001]) {
    const missing = [];
    for (let round = 0; round < 20; round++) {
      const [west, south] = [170 * random(), -60 * random()];
      const ring = [0, 1, 3, 2, 0].map((at) => [west + side * (at & 1), south + side * (at >> 1)]);
      const features = [feature({ type: 'Polygon', coordinates: [ring] }), ...Array(others).fill(point([-9, 9]))];
      const index = new FeatureIndex(features, {});
      for (const z of [20, 23]) {
        const [x, y] = [mercatorX(west), mercatorY(south)].map((share) => Math.floor(share * 2 ** z));
        if (index.featuresIn({ z, x, y }).length !== 1) missing.push([z, west, south]);
      }
    }
    t.equal(missing.length, 0, `among ${others} others`);
  }
});

t.test('GeoJSON that bends the rules is drawn as it was meant', async (t) => {
  const polygon = { type: 'Polygon', coordinates: [RING] };
  const inMetres = [
    [0, 0],
    [10018754.171394622, 0],
    [10018754.171394622, 5621521.486192066],
    [0, 0],
  ];
  const crs = (name) => ({ type: 'name', properties: { name } });
  const forms = {
    'a bare geometry': polygon,
    'a single feature': feature(polygon),
    'no types on the wrappers': { features: [{ geometry: polygon }] },
    'nested collections': collection(collection(feature({ type: 'GeometryCollection', geometries: [null, polygon] }))),
    'lower case': { type: 'polygon', coordinates: [RING] },
    'an open ring': { type: 'Polygon', coordinates: [RING.slice(0, -1)] },
    'a ring with no list around it': { type: 'Polygon', coordinates: RING },
    'a multiple called a single': { type: 'Polygon', coordinates: [[RING]] },
    'numbers as text': { type: 'Polygon', coordinates: [RING.map((position) => position.map(String))] },
    'heights and measures': { type: 'Polygon', coordinates: [RING.map((position) => [...position, 5, null])] },
    'typed arrays': { type: 'Polygon', coordinates: [RING.map((position) => Float64Array.from(position))] },
    CRS84: { ...polygon, crs: crs('urn:ogc:def:crs:OGC:1.3:CRS84') },
    'EPSG:3857': {
      ...collection(feature({ type: 'Polygon', coordinates: [inMetres] })),
      crs: crs('urn:ogc:def:crs:EPSG::3857'),
    },
  };
  const coords = { z: 3, x: 4, y: 3 };
  const expected = await geojsonTile(collection(feature(polygon)), {}, coords);
  t.equal(expected.length, 1);
  for (const [name, form] of Object.entries(forms)) t.strictSame(await geojsonTile(form, {}, coords), expected, name);
  t.same(warnings, []);
});

t.test('GeoJSON with no meaning is one error, and bad features cost only themselves', async (t) => {
  const refusal = (data) => openGeoJSON(data).ready.catch((error) => error.message);
  t.match(
    await refusal({ ...collection(), crs: { type: 'name', properties: { name: 'EPSG:27700' } } }),
    /system EPSG:27700: convert it/,
  );
  t.match(await refusal({ type: 'Topology', objects: {} }), /is TopoJSON, not GeoJSON/);
  t.match(
    await refusal(fetched('{"message":"Forbidden"}')),
    /^memory:\/\/json is a message \("Forbidden"\), not GeoJSON/,
  );
  t.match(await refusal(fetched('<html>')), /is an HTML page, not GeoJSON/);
  t.match(
    await refusal(fetched('{"type":"Point","coordinates":[0,0]}\n{"type":"Po')),
    /cut short in what starts on line 2/,
  );
  t.match(await refusal({ features: new Array(5_000_001) }), /limit of 5,000,000 features/);

  const tile = await geojsonTile(
    collection(point([0, NaN], { id: 'a' }), null, point([500000, 4649776]), point([1, 1])),
  );
  t.same(
    tile.map(({ key }) => key),
    [3],
  );
  t.same(warnings, [
    'the GeoJSON has 2 of 4 features that cannot be drawn: feature 0 (id "a") has the position [0, NaN], which is not two numbers',
  ]);
});

t.test('the options of a GeoJSON source are followed', async (t) => {
  const data = collection(
    point([-1, 1], { id: 9, properties: { ref: 'A' } }),
    point([50, 50], { properties: { ref: 'B' } }),
  );
  const ids = async (options, coords) => (await geojsonTile(data, options, coords)).map(({ id }) => id);
  const northEast = { z: 1, x: 1, y: 0 };
  t.same(await ids({ promoteId: 'ref' }), ['A', 'B']);
  t.same(await ids({ generateId: true }), [0, 1]);
  t.same(await ids({ generateId: true, filter: ['==', ['get', 'ref'], 'B'] }), [1]);
  t.same(
    [await ids({ generateId: true }, northEast), await ids({ generateId: true, buffer: 0 }, northEast)],
    [[0, 1], [1]],
  );

  const line = {
    type: 'LineString',
    coordinates: [
      [-90, 10],
      [0, 10.1],
      [90, 10],
    ],
  };
  const pointsKept = async (options) => (await geojsonTile(line, options))[0].paths[0].length / 2;
  t.same([await pointsKept({}), await pointsKept({ tolerance: 0 })], [2, 3]);
  const [{ progress }] = (await openGeoJSON(line, { lineMetrics: true, buffer: 0 }).load(northEast)).features();
  t.same(
    progress.map((share) => share.toFixed(3)),
    ['0.500', '1.000'],
  );

  const longitude = ((2 ** 23 + 12345.25) / 2 ** 24) * 360 - 180;
  t.same((await geojsonTile(point([longitude, 0]), {}, { z: 24, x: 2 ** 23 + 12345, y: 2 ** 23 }))[0].paths, [
    [2048, 0],
  ]);
});

t.test('points cluster, with sums, and a cluster tells its members', async (t) => {
  const shops = [10, 10.1, 10.2, 100].map((longitude, staff) =>
    point([longitude, 0], { properties: { staff, cluster: true } }),
  );
  const loader = openGeoJSON(collection(...shops), {
    cluster: true,
    clusterProperties: { staff: ['+', ['get', 'staff']] },
  });
  const [alone, cluster, ...others] = (await loader.load(ORIGIN)).features();
  t.same([alone.key, alone.properties, others], [3, shops[3].properties, []]);
  t.match(cluster, { id: cluster.properties.cluster_id, properties: { cluster: true, point_count: 3, staff: 3 } });
  t.ok(cluster.key >= shops.length);
  t.same(new Set(await loader.source.getClusterLeaves(cluster.id)), new Set(shops.slice(0, 3)));
  t.equal(await loader.source.getClusterExpansionZoom(cluster.id), 8);
  t.equal((await loader.source.getClusterChildren(cluster.id)).length, 2);
  await t.rejects(loader.source.getClusterLeaves(123456), /has no cluster 123456/);
});

t.test('a large source gives the tiles that its features give in small sources', async (t) => {
  const random = seededRandom(3);
  const features = Array.from({ length: 1200 }, (_, key) => {
    const [x, y] = [350 * random() - 180, 150 * random() - 80];
    const line = Array.from({ length: key % 100 ? 3 : 200 }, () => [x + 10 * random(), y + 10 * random()]);
    const shapes = { Point: line[0], LineString: line, Polygon: [line] };
    const type = Object.keys(shapes)[key % 3];
    return feature({ type, coordinates: shapes[type] });
  });
  const keys = [...features.keys()];
  const whole = new FeatureIndex(features, {});
  const halves = [0, 600].map((at) => new FeatureIndex(features.slice(at, at + 600), {}, keys.slice(at, at + 600)));
  // Clipping in steps may start a ring at another point.
  const outline = (each) => `${each.key} ${each.kind === 'Polygon' ? each.paths().map(signedArea) : each.paths()}`;
  for (const [z, x, y] of [
    [0, 0, 0],
    [2, 0, 1],
    [2, 3, 2],
    [4, 7, 7],
  ]) {
    const expected = halves.flatMap((half) => half.featuresIn({ z, x, y }).map(outline));
    t.ok(expected.length > 0);
    t.same(whole.featuresIn({ z, x, y }).map(outline), expected);
  }
});
