// Real tiles, and writers for the formats that tests serve.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { encodeTile } from '@maplibre/mlt';
import { groupRings } from '@tilewright/gl-batch/serializer';
import { packageFolder } from '@tilewright/test-kit';
import { zxyToTileId } from 'pmtiles';
import { PNG } from 'pngjs';
import { MvtTile } from '../src/sources/vector/mvt-tile.js';

export const FIXTURES = packageFolder('@mapbox/mvt-fixtures');
export const CHICAGO = join(FIXTURES, 'real-world/chicago');
export const LOOP = { z: 13, x: 2100, y: 3044 };
export const ORIGIN = { z: 0, x: 0, y: 0 };

export const LAYERS = [
  { id: 'parks', type: 'fill', source: 'streets', 'source-layer': 'landuse', paint: { 'fill-color': '#7c7' } },
  { id: 'water', type: 'fill', source: 'streets', 'source-layer': 'water', paint: { 'fill-color': '#59e' } },
  {
    id: 'roads',
    type: 'line',
    source: 'streets',
    'source-layer': 'road',
    filter: ['==', '$type', 'LineString'],
    paint: { 'line-color': ['match', ['get', 'class'], 'street', '#555', '#d40'] },
  },
];

export const chicagoTile = ({ z, x, y }) => readFileSync(join(CHICAGO, `${z}-${x}-${y}.mvt`));

export function chicagoTiles() {
  return readdirSync(CHICAGO).map((name) => {
    const [z, x, y] = name.match(/\d+/g).map(Number);
    return { z, x, y, bytes: chicagoTile({ z, x, y }) };
  });
}

export function varint(value) {
  const bytes = [];
  let rest = BigInt.asUintN(64, BigInt(value));
  for (; rest >= 128n; rest >>= 7n) bytes.push(Number(rest & 127n) | 128);
  return Buffer.from([...bytes, Number(rest)]);
}

/** A Protocol Buffers field: a varint for a number, and otherwise the parts as one delimited value. */
export function field(number, ...parts) {
  if (['number', 'bigint'].includes(typeof parts[0])) return Buffer.concat([varint(number << 3), varint(parts[0])]);
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([varint((number << 3) | 2), varint(body.length), body]);
}

/** An MVT with one feature in the layer `water`. `values` are encoded Value messages, by key. */
export function oneFeatureTile({
  id = 1,
  type = 3,
  geometry = [9, 0, 0, 26, 200, 0, 0, 200, 199, 0, 15],
  values = {},
} = {}) {
  const tags = Object.keys(values).flatMap((_, index) => [varint(index), varint(index)]);
  const feature = field(2, field(1, id), field(2, ...tags), field(3, type), field(4, ...geometry.map(varint)));
  const table = Object.entries(values).flatMap(([key, value]) => [field(3, key), field(4, value)]);
  return field(3, field(15, 2), field(1, 'water'), feature, ...table);
}

/** The same features as a MapLibre Tile. */
export function toMlt(mvt) {
  const tile = new MvtTile(mvt);
  const points = (path) => Array.from({ length: path.length / 2 }, (_, at) => path.slice(2 * at, 2 * at + 2));
  const coordinatesOf = {
    Point: (paths) => paths,
    LineString: (paths) => paths.map(points),
    Polygon: (paths) => groupRings(paths).map((rings) => rings.map((ring) => points(ring).slice(0, -1))),
  };
  const layers = ['landuse', 'water', 'road'].flatMap((name) => {
    const features = tile.layer(name, ORIGIN)?.features.map((feature) => ({
      id: feature.id,
      properties: feature.properties,
      geometry: { type: `Multi${feature.kind}`, coordinates: coordinatesOf[feature.kind](feature.paths()) },
    }));
    return features ? { name, extent: 8192, features } : [];
  });
  return Buffer.from(encodeTile(layers));
}

function directory(entries) {
  const columns = [
    entries.map(({ id }, index) => id - (entries[index - 1]?.id ?? 0)),
    entries.map(({ run }) => run),
    entries.map(({ length }) => length),
    entries.map(({ offset }) => offset + 1),
  ];
  return gzipSync(Buffer.concat([entries.length, ...columns.flat()].map(varint)));
}

function place(parts, run) {
  let end = 0;
  return parts.map(({ id, bytes: { length } }) => ({ id, run, length, offset: (end += length) - length }));
}

/** A PMTiles archive, version 3, of gzipped tiles. Its leaf directories come last, beyond the first read. */
export function toArchive(given, { tileType = 1, metadata = {} } = {}) {
  const tiles = given.map(({ z, x, y, bytes }) => ({ id: zxyToTileId(z, x, y), bytes: gzipSync(bytes) }));
  const entries = place(
    tiles.sort((a, b) => a.id - b.id),
    1,
  );
  const leaves = [];
  for (let at = 0; at < entries.length; at += 8)
    leaves.push({ id: entries[at].id, bytes: directory(entries.slice(at, at + 8)) });

  const joined = (parts) => Buffer.concat(parts.map(({ bytes }) => bytes));
  const sections = {
    8: directory(place(leaves, 0)),
    24: gzipSync(JSON.stringify(metadata)),
    56: joined(tiles),
    40: joined(leaves),
  };
  const order = [8, 24, 56, 40];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03', 'latin1');
  order.reduce((offset, at) => {
    header.writeBigUInt64LE(BigInt(offset), at);
    header.writeBigUInt64LE(BigInt(sections[at].length), at + 8);
    return offset + sections[at].length;
  }, header.length);
  const zooms = given.map(({ z }) => z);
  header.set([1, 2, 2, tileType, Math.min(...zooms), Math.max(...zooms)], 96);
  [-180, -85, 180, 85].forEach((degrees, index) => header.writeInt32LE(degrees * 1e7, 102 + 4 * index));
  return Buffer.concat([header, ...order.map((at) => sections[at])]);
}

/** The status, headers and body that answer a request for a file, or for a range of it. */
export function answerFor(request, file, headers = {}) {
  if (!file) return [404, {}, Buffer.alloc(0)];
  const [start, last] = request.headers.range?.match(/\d+/g).map(Number) ?? [];
  if (start === undefined) return [200, headers, file];
  const body = file.subarray(start, last + 1);
  return [206, { ...headers, 'content-range': `bytes ${start}-${start + body.length - 1}/${file.length}` }, body];
}

export function send(response, [status, headers, body]) {
  response.writeHead(status, { ...headers, 'content-length': body.length }).end(body);
}

export function plainPng(rgba, size = 4, options = {}) {
  const png = new PNG({ width: size, height: size });
  for (let at = 0; at < png.data.length; at += 4) png.data.set(rgba, at);
  return PNG.sync.write(png, options);
}

/** Numbers from 0 to 1 that are the same on every run. */
export function seededRandom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export async function waitFor(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 2));
}

/** Lazy features as plain data. */
export const summary = (features) =>
  features.map((each) => ({
    key: each.key,
    id: each.id,
    kind: each.kind,
    properties: each.properties,
    paths: each.paths(),
  }));
