import fc from 'fast-check';
import t from 'tap';
import { Drawing } from '../src/page/drawing/drawing.js';
import { middlesOf, placeHandle, removeVertex, rewind, slide, verticesOf } from '../src/page/drawing/shapes.js';
import { addressIn } from '../src/page/files/open-tile.js';

const CLOCKWISE = [
  [0, 0, 5],
  [0, 8],
  [8, 8],
  [8, 0],
  [0, 0, 5],
];
const HOLE = [
  [1, 1],
  [2, 1],
  [2, 2],
  [1, 1],
];
const AREA = { type: 'MultiPolygon', coordinates: [[CLOCKWISE, HOLE]] };

t.test('any edits keep rings closed, and undo and redo pass through every state', async () => {
  const position = fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -50, max: 50 }));
  const edit = fc.tuple(fc.constantFrom('move', 'insert', 'remove', 'slide'), fc.nat(), position);
  const holds = fc.property(fc.array(edit), (edits) => {
    const drawing = new Drawing(() => {});
    const state = () => JSON.stringify(drawing.toGeoJSON());
    const states = [state()];
    const key = drawing.add([{ type: 'Feature', id: 'way/7', properties: null, geometry: AREA }]);
    states.push(state());
    for (const [kind, index, to] of edits) {
      const { geometry } = drawing.get(key);
      const handles = (kind === 'insert' ? middlesOf : verticesOf)(geometry);
      const handle = handles[index % handles.length];
      const placed = kind === 'slide' ? slide(geometry, handle.position, to) : placeHandle(geometry, handle, to);
      const next = kind === 'remove' ? removeVertex(geometry, handle) : placed;
      if (!next) continue;
      if (!next.coordinates[0].every((ring) => ring.length > 3 && `${ring[0]}` === `${ring.at(-1)}`)) return false;
      drawing.reshape(key, next);
      states.push(state());
    }
    const back = states.toReversed().every((expected) => [state() === expected, drawing.undo()][0]);
    return back && states.every((expected) => [state() === expected, drawing.redo()][0]);
  });
  fc.assert(holds, { seed: 1 });
});

t.test('a moved vertex keeps its height', async (t) => {
  t.same(placeHandle(AREA, verticesOf(AREA)[0], [-1, -2]).coordinates[0][0].at(-1), [-1, -2, 5]);
});

t.test('outer rings are saved anticlockwise, and holes clockwise', async (t) => {
  t.same(rewind(AREA).coordinates, [[CLOCKWISE.toReversed(), HOLE.toReversed()]]);
  t.same(rewind(rewind(AREA)), rewind(AREA));
});

t.test("a tile's address is found in its file's name", async (t) => {
  const names = ['13-2098-3042.mvt', 'v2_13_2098_3042.pbf.gz', 'z13x2098y3042@2x.png', '13.2098.3042 (1).mvt'];
  for (const name of names) t.same(addressIn(name), { z: 13, x: 2098, y: 3042 }, name);
  for (const name of ['3042.pbf', '2-9-1.mvt', 'photo 2024-05-01.png']) t.equal(addressIn(name), undefined, name);
});
