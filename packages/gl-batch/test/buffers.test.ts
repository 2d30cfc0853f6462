import fc from 'fast-check';
import assert from 'node:assert/strict';
import t from 'tap';
import { collectRuns } from '../src/frame/runs.js';
import { Arena, PAGE_WORDS } from '../src/gpu/arena.js';
import { Shelves } from '../src/images/shelves.js';
import { initSerializer, packTile, Serializer } from '../src/serializer.js';

const COORDS = { z: 3, x: 1, y: 2 };
const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const square = (from, to) => [
  [from, from],
  [to, from],
  [to, to],
  [from, to],
  [from, from],
];
const road = {
  extent: 4096,
  features: [
    feature(
      'LineString',
      [
        [0, 0],
        [100, 0],
        [100, 100],
      ],
      { class: 'main' },
    ),
  ],
};

t.test('an arena never hands out a word twice, and is empty when all is freed', async () => {
  const steps = fc.array(fc.tuple(fc.integer({ min: 0, max: 40_000 }), fc.boolean()), { maxLength: 60 });
  fc.assert(
    fc.property(steps, (steps) => {
      const arena = new Arena();
      const blocks = [];
      for (const [number, frees] of steps) {
        if (frees && blocks.length > 0) arena.free(blocks.splice(number % blocks.length, 1)[0]);
        const block = arena.allocate(number);
        assert.ok(block.end - block.start >= number && block.end <= arena.words.length && block.start % 4 === 0);
        assert.ok(blocks.every(({ start, end }) => end <= block.start || block.end <= start));
        blocks.push(block);
      }
      for (const block of blocks) arena.free(block);
      assert.equal(arena.pagesInUse, 0);
    }),
    { seed: 1 },
  );
});

t.test('an arena keeps its words when it grows', async (t) => {
  const arena = new Arena();
  const room = arena.words.length;
  const address = arena.hold(Uint32Array.of(1, 2, 3, 4));
  const { end } = arena.allocate(5 * room);
  t.ok(arena.words.length >= end && arena.words.length % PAGE_WORDS === 0);
  t.same([...arena.words.subarray(address, address + 4)], [1, 2, 3, 4]);
});

t.test('an arena uploads only the pages that changed', async (t) => {
  const arena = new Arena();
  const uploads = [];
  arena.hold(new Uint32Array(3 * PAGE_WORDS));
  arena.takeChanges((...run) => uploads.push(run));
  arena.hold(new Uint16Array(10));
  arena.write(PAGE_WORDS + 5, Uint32Array.of(7));
  arena.takeChanges((...run) => uploads.push(run));
  arena.takeChanges((...run) => uploads.push(run));
  t.same(uploads, [
    [0, 3],
    [3, 1],
    [1, 1],
  ]);
});

t.test('shelves never let two boxes overlap', async () => {
  const size = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(fc.array(fc.tuple(size, size), { maxLength: 80 }), (boxes) => {
      const shelves = new Shelves(128, 128);
      const placed = [];
      for (const [width, height] of boxes) {
        const [x, y] = shelves.place(width, height) ?? [];
        if (x === undefined) continue;
        assert.ok(x + width <= 128 && y + height <= 128);
        assert.ok(
          placed.every(
            ([left, top, right, bottom]) => right <= x || bottom <= y || x + width <= left || y + height <= top,
          ),
        );
        placed.push([x, y, x + width, y + height]);
      }
    }),
    { seed: 1 },
  );
});

t.test('a serialized layer says what it holds, and layers with nothing are left out', async (t) => {
  const layers = ['main', 'minor'].map((id) => ({ id, type: 'line', source: 's', filter: ['==', 'class', id] }));
  const data = await initSerializer({ layers })({ main: road, minor: road }, COORDS);
  t.same(Object.keys(data.layers), ['main']);
  t.match(data.layers.main, { type: 'line', extent: 8192, length: 1 });
  t.same([...data.layers.main.buffers.tileCoords], [1, 2, 3]);
});

t.test('triangles cover a polygon exactly, however its rings are wound', async (t) => {
  const serializer = initSerializer({ layers: [{ id: 'land', type: 'fill', source: 's' }] });
  for (const rings of [
    [square(0, 100), square(20, 50)],
    [square(0, 100).reverse(), square(20, 50)],
  ]) {
    const { layers } = await serializer({ land: { extent: 8192, features: [feature('Polygon', rings)] } }, COORDS);
    const { vertices, indices, starts } = layers.land.buffers.mesh;
    let area = 0;
    for (let at = 0; at < starts[0][1]; at += 3) {
      const [[ax, ay], [bx, by], [cx, cy]] = [0, 1, 2]
        .map((corner) => vertices[indices[at + corner]])
        .map((word) => [word & 0xffff, word >> 16]);
      area += Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2;
    }
    t.equal(area, 100 * 100 - 30 * 30);
  }
});

const lineAt = (key) => ({ key, kind: 'LineString', properties: {}, paths: () => [[0, key, 100, key]] });
const roads = new Serializer({
  layers: ['casing', 'road'].map((id, index) => ({
    id,
    type: 'line',
    source: 's',
    paint: { 'line-width': 4 - index },
  })),
});

t.test('a road and its casing share one mesh, also after crossing threads', async (t) => {
  const data = roads.serializeNow(() => [lineAt(0)], COORDS);
  const vertices = [...data.layers.road.buffers.mesh.vertices];
  const { layers } = structuredClone(data, { transfer: packTile(data) });
  t.equal(layers.road.buffers.mesh, layers.casing.buffers.mesh);
  t.same([...layers.road.buffers.mesh.vertices], vertices);
  t.equal(data.layers.road.buffers.mesh.indices.length, 0, 'moved, not copied');
});

t.test('edited features take their places among the tiled ones', async (t) => {
  const data = roads.serializeNow(() => [0, 1, 2, 4, 5].map(lineAt), COORDS);
  const edits = { hidden: new Set([1, 5]), data: roads.serializeNow(() => [1, 3, 9].map(lineAt), COORDS) };
  const runs = collectRuns([{ data, edits }], 'road', data.layers.road.buffers.signature);
  t.same(
    runs.flatMap(({ buffers, from, to }) => [...buffers.mesh.keys.subarray(from, to)]),
    [0, 1, 2, 3, 4, 9],
  );
});

t.test('bad arguments are named', async (t) => {
  t.throws(() => initSerializer({}), { code: 'INVALID_ARGUMENT', message: /"layers"/ });
  await t.rejects(roads.serialize({ road }, { z: 1, x: 0.5, y: 0 }), { message: /1\/0.5\/0/ });
  await t.rejects(roads.serialize({ road: road.features }, COORDS), { message: /layer "road"/ });
});
