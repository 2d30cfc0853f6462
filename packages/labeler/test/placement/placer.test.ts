import { Projection } from '@tilewright/projection';
import fc from 'fast-check';
import t from 'tap';
import { EM, EXTENT } from '../../src/label.js';
import {
  findLabels,
  ICON,
  LabelFigure,
  LabelLayer,
  LabelSheet,
  packLabels,
  Placer,
  TEXT,
} from '../../src/placement/index.js';
import { feature, line, openLayout, point, symbolLayer, tileAt } from '../scene.js';

const { layOut } = openLayout();
const SIDE = 512;

/** A view of the tile 1/0/0's middle, which at zoom 1 that tile fills. */
function cameraAt({ zoom = 1, bearing = 0, pitch = 0, panX = 0 } = {}) {
  const projection = new Projection().dimensions([
    [0, 0],
    [SIDE, SIDE],
  ]);
  const center = [-90 + (panX * 360) / (512 * 2 ** zoom), 66.51326044311186];
  return projection.zoom(zoom).center(center).bearing(bearing).pitch(pitch).camera();
}

async function sheetOf(features, layout = {}, { z = 1, x = 0, y = 0 } = {}, sortKeys = undefined) {
  const tile = tileAt(z);
  const { labels } = await layOut(features, layout, tile);
  const table = packLabels(symbolLayer(layout), labels, { ...tile, storeQuads: () => 0 });
  const keys = labels.map((label) => features.indexOf(label.feature));
  const sheet = new LabelSheet(table, { z, x, y, zoom: z }, { keys, sortKeys });
  sheet.restrict([]);
  return Object.assign(sheet, { labels, layout });
}

/** Layers of these sheets, from the bottom up, with a clock that tests move. */
function openMap(layers, { fadeDuration = 0, ...view } = {}) {
  const placer = new Placer();
  const labelLayers = layers.map(([sheet]) => new LabelLayer(symbolLayer(sheet.layout)));
  const frame = { camera: cameraAt(view), zoom: view.zoom ?? 1, time: 0, fadeDuration };
  const show = (...sheets) => {
    labelLayers.forEach((layer, index) => layer.setSheets(sheets[index]));
    placer.setLayers(labelLayers, frame);
  };
  const step = (milliseconds = 16, view = undefined) => {
    frame.time += milliseconds;
    if (view) Object.assign(frame, { camera: cameraAt(view), zoom: view.zoom ?? 1 });
    return placer.update(frame);
  };
  const opacity = (sheet, label = 0) => {
    const left = sheet.fadeLeft(label, TEXT, frame);
    return sheet.shows(label, TEXT) ? 1 - left : left;
  };
  show(...layers);
  step(0);
  return { placer, frame, labelLayers, show, step, opacity };
}

const shown = (sheet, part = TEXT) => sheet.labels.map((_, label) => sheet.shows(label, part));

function toScreen(camera, { z, x, y }, tileX, tileY) {
  const toWorld = (tile, units, center) => ((tile + units / EXTENT) / 2 ** z - center) * camera.worldSize;
  const [worldX, worldY] = [toWorld(x, tileX, camera.centerX), toWorld(y, tileY, camera.centerY)];
  const [screenX, screenY] = camera.toScreen(worldX, worldY);
  return { x: screenX, y: screenY, scale: 0.5 + (0.5 * camera.distance) / camera.depth(worldX, worldY) };
}

/** What a label covers on screen, worked out from its layout: its box, or the middle of each glyph on a straight line. */
function inkOf(camera, place, { x, y, text, line }) {
  const anchor = toScreen(camera, place, x, y);
  const [{ box, quads }] = text.horizontal;
  if (box) return [box.map((side, index) => (index % 2 ? anchor.y : anchor.x) + (side / 16) * anchor.scale)];
  const [east, south] = [line[2] - line[0], line[3] - line[1]];
  const step = ((text.size.layout / EM / anchor.scale) * 16 * 2 ** (place.z - camera.zoom)) / Math.hypot(east, south);
  return quads.map(({ along }) => {
    const middle = toScreen(camera, place, x + east * along * step, y + south * along * step);
    return [middle.x - 1, middle.y - 1, middle.x + 1, middle.y + 1];
  });
}

const overlap = (a, b) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
const isInView = (box) => overlap(box, [0, 0, SIDE, SIDE]);

const unit = fc.integer({ min: 0, max: EXTENT - 1 });
const name = fc.stringMatching(/^[a-z]{4,12}$/);
const anyPoint = fc.tuple(name, unit, unit).map(([text, x, y]) => point(text, x, y));
const anyLine = fc.tuple(name, unit, unit, unit, unit).map(([text, ...path]) => line(text, path));
const anyView = fc.record({
  zoom: fc.double({ min: 0.5, max: 2, noNaN: true }),
  bearing: fc.integer({ min: -180, max: 180 }),
  pitch: fc.integer({ min: 0, max: 55 }),
  panX: fc.integer({ min: 0, max: 300 }),
});
const many = (arbitrary) => fc.array(arbitrary, { minLength: 10, maxLength: 40 });

t.test('no two labels overlap, across tiles and layers, in any view', async (t) => {
  let [pairs, hidden] = [0, 0];
  const property = fc.asyncProperty(
    many(anyPoint),
    many(anyPoint),
    many(anyLine),
    anyView,
    async (west, east, roads, view) => {
      const places = [await sheetOf(west), await sheetOf(east, {}, { x: 1 })];
      const streets = await sheetOf(roads, { 'symbol-placement': 'line-center' });
      const { camera } = openMap([[streets], places], view).frame;
      const inks = [...places, streets].flatMap((sheet) =>
        sheet.labels.map((label, index) => ({
          isShown: sheet.shows(index, TEXT),
          isPoint: sheet !== streets,
          boxes: inkOf(camera, sheet.place, label),
        })),
      );
      const meet = (a, b) =>
        a !== b && a.boxes.some((box) => isInView(box) && b.boxes.some((other) => overlap(box, other)));
      const visible = inks.filter(({ isShown }) => isShown);
      const crowdedOut = inks.filter(({ isShown, isPoint, boxes }) => !isShown && isPoint && isInView(boxes[0]));
      pairs += visible.length ** 2;
      hidden += crowdedOut.length;
      // The second half keeps a placer that hides everything from passing.
      return (
        visible.every((a) => !visible.some((b) => meet(a, b))) &&
        crowdedOut.every((a) => visible.some((b) => meet(a, b)))
      );
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 80 });
  t.ok(pairs > 10_000 && hidden > 100, `${pairs} pairs were compared, and ${hidden} labels were crowded out`);
});

t.test('the higher layer wins, and then the lower sort key, whatever its tile', async (t) => {
  const [low, high] = [await sheetOf([point('low')]), await sheetOf([point('high')])];
  openMap([[low], [high]]);
  t.same([shown(low), shown(high)], [[false], [true]]);

  const layout = { 'symbol-sort-key': ['get', 'rank'] };
  const west = await sheetOf([point('west', 8190)], layout, {}, [2]);
  const east = await sheetOf([point('east', 1)], layout, { x: 1 }, [1]);
  openMap([[west, east]]);
  t.same([shown(west), shown(east)], [[false], [true]]);
});

t.test('overlap modes say who may cover whom', async (t) => {
  const modes = ['never', 'cooperative', 'always'];
  const results = [];
  for (const first of modes) {
    for (const second of modes) {
      const later = await sheetOf([point('b')], { 'text-overlap': second });
      openMap([[later], [await sheetOf([point('a')], { 'text-overlap': first })]]);
      if (shown(later)[0]) results.push(`${second} on ${first}`);
    }
  }
  t.same(results, [
    'always on never',
    'cooperative on cooperative',
    'always on cooperative',
    'cooperative on always',
    'always on always',
  ]);
});

t.test('an icon shows without its text only if the text is optional', async (t) => {
  for (const isOptional of [false, true]) {
    const sheet = await sheetOf([point('pin')], {
      'icon-image': 'dot',
      'text-offset': [0, 4],
      'text-optional': isOptional,
    });
    openMap([[sheet], [await sheetOf([point('in the way', 4096, 4096 + 64 * 16)])]]);
    t.same([shown(sheet, ICON), shown(sheet)], [[isOptional], [false]]);
  }
});

t.test('text takes the first anchor that has room, and keeps it when the first is free again', async (t) => {
  const sheet = await sheetOf([point('movable')], {
    'text-variable-anchor': ['left', 'right'],
    'text-radial-offset': 1,
  });
  const map = openMap([[sheet], [await sheetOf([point('wall', 4096 + 50 * 16)])]]);
  const isAt = (x) => findLabels(map.labelLayers[0], map.frame.camera, 1, [x, 256, x, 256]).length === 1;
  t.same([isAt(220), isAt(292)], [true, false]);
  map.show([sheet], []);
  map.step();
  t.same([isAt(220), isAt(292)], [true, false]);
});

t.test('text on a line is flipped to stay upright', async (t) => {
  const sheet = await sheetOf([line('eastward', [1000, 4096, 7000, 4096])], { 'symbol-placement': 'line-center' });
  const flips = [0, 89, 91, 180, -91].map((bearing) => {
    const { labelLayers, frame } = openMap([[sheet]], { bearing });
    const figure = new LabelFigure();
    figure.begin(labelLayers[0], frame);
    return figure.set(sheet, 0, TEXT) ? figure.isFlipped : 'hidden';
  });
  t.same(flips, [false, false, true, true, true]);
});

t.test('an ancestor shows its labels only where no finer tile does', async (t) => {
  const layout = { 'text-allow-overlap': true };
  const parent = await sheetOf([point('a', 2048, 2048), point('b', 6000, 2048)], layout, { z: 0 });
  const child = await sheetOf([point('a')], layout);
  parent.restrict([parent.place, child.place]);
  openMap([[parent, child]]);
  t.same([shown(parent), shown(child)], [[false, true], [true]]);
});

t.test('a label fades in, and a fade that turns round goes on from where it was', async (t) => {
  const [sheet, rival] = [await sheetOf([point('a')]), await sheetOf([point('b')])];
  const map = openMap([[sheet], [rival]], { fadeDuration: 400 });
  map.step(100);
  t.same([map.opacity(sheet), map.opacity(rival)], [0, 0.25]);
  map.step(200);
  map.show([sheet], []);
  map.step(0);
  t.same([map.opacity(sheet), map.opacity(rival)], [0, 0.75]);
  map.step(200);
  t.same([map.opacity(sheet), map.opacity(rival)], [0.5, 0.25]);
});

t.test('a label stays whole from one zoom level to the next, while another fades', async (t) => {
  const parent = await sheetOf([point('same', 2048, 2048), point('old', 2048, 3000)], {}, { z: 0 });
  const child = await sheetOf([point('new', 4096, 6000), point('same', 4097, 4095)]);
  const map = openMap([[parent]], { fadeDuration: 400 });
  map.step(400);
  map.show([child]);
  map.step(0);
  map.step(100);
  t.same([map.opacity(parent, 0), map.opacity(child, 1)], [0, 1]);
  t.same([map.opacity(parent, 1), map.opacity(child, 0)], [0.75, 0.25]);
});

t.test('an edit takes effect in its frame, with no fade', async (t) => {
  const sheet = await sheetOf([point('dragged'), point('other', 1000, 1000)]);
  const edit = Object.assign(await sheetOf([point('dragged', 6000, 6000)]), { isEdit: true });
  const map = openMap([[sheet]], { fadeDuration: 400 });
  map.step(400);
  sheet.restrict([], new Set([0]));
  map.show([sheet, edit]);
  map.step();
  t.same([map.opacity(sheet, 0), map.opacity(sheet, 1), map.opacity(edit)], [0, 1, 1]);
});

t.test('a moving camera is followed once a fade, and one that barely moves not until it stops', async (t) => {
  const map = openMap([[await sheetOf([point('a')])]], { fadeDuration: 300 });
  const placements = (frames, panAt) =>
    Array.from({ length: frames }, (_, frame) => map.step(20, { panX: panAt(frame) })).filter(Boolean).length;
  t.equal(
    placements(60, (frame) => frame + 1),
    4,
  );
  t.equal(
    placements(60, (frame) => 60 + frame / 100),
    0,
  );
  t.notOk(map.placer.isSettled);
  t.equal(
    placements(60, () => 61),
    1,
  );
  t.ok(map.placer.isSettled);
});

t.test('many labels are placed over several frames, with the result of one', async (t) => {
  const crowd = Array.from({ length: 5000 }, (_, index) =>
    feature('Point', [[(index * 997) % EXTENT, (index * 613) % EXTENT]], { name: 'n' }),
  );
  const [slow, quick] = [await sheetOf(crowd), await sheetOf(crowd)];
  openMap([[quick]]);
  const map = openMap([[slow]], { fadeDuration: 300 });
  t.same([map.step(), map.step(), map.step()], [false, false, true]);
  t.ok(shown(quick).includes(true));
  t.equal(shown(slow).join(), shown(quick).join());
});
