import { differingShare, pixelAt } from '@tilewright/test-kit';
import t from 'tap';
import { openStage, toPicture } from '../stage.js';
import { openStandingMap } from './standing-map.js';

const { draw: drawOnNewCanvas, page } = await openStage(t);
const draw = await openStandingMap(page, { attributes: { depth: false, stencil: false } });

const NOTHING = [0, 0, 0, 0];

/** At zoom 16, where a metre is 0.84 pixels, from the corner of four tiles. */
const ring = (...numbers) =>
  Array.from({ length: numbers.length / 2 + 1 }, (_, index) => {
    const [x, y] = numbers.slice((2 * index) % numbers.length);
    return [(x * 360) / 2 ** 25, (-y * 360) / 2 ** 25];
  });
const shape = (coordinates, properties = {}, type = 'Polygon') => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const block = (x, y, half, properties?) =>
  shape([ring(x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half)], properties);
const extrude = (paint, rest = {}) => ({
  id: 'buildings',
  type: 'fill-extrusion',
  source: 'town',
  paint: Object.fromEntries(Object.entries(paint).map(([name, value]) => [`fill-extrusion-${name}`, value])),
  ...rest,
});

/** Without intensity, every face shows its own colour and 3% of ambient light. */
const town = (features, layers, root = {}) => ({
  version: 8,
  zoom: 16,
  light: { intensity: 0 },
  sources: { town: { type: 'geojson', tolerance: 0, data: { type: 'FeatureCollection', features } } },
  layers,
  ...root,
});
const FLAT_RED = [255, 8, 8, 255];
const FLAT_BLUE = [8, 8, 255, 255];

/** The pixels at some offsets from the centre. */
const probe = (picture, ...offsets) => offsets.map(([x, y]) => pixelAt(picture, 128 + x, 128 + y));

/** Tilted by 60°, a block of 40 pixels and 60 metres shows these. */
const ROOF = [0, -46];
const WALL = [0, 0];
const BESIDE = [70, 0];

t.test('roofs and walls are lit by their angle to the light, which turns with the view or the map', async (t) => {
  const layers = [extrude({ height: 60, color: '#808080', 'vertical-gradient': false })];
  const greys = async (anchor, bearing) => {
    const light = { anchor, position: [1, 180, 60], intensity: 0.5 };
    const { picture } = await draw(town([block(0, 0, 40)], layers, { pitch: 60, bearing, light }));
    return probe(picture, ROOF, WALL, BESIDE).map(([red]) => red);
  };
  const lit = (cosine) => Math.round((128 + 0.03 * 255) * (0.5 + 0.5 * cosine));
  t.same(await greys('viewport', 180), [lit(0.5), lit(Math.sqrt(0.75)), 0]);
  t.same(await greys('map', 180), [lit(0.5), lit(0), 0]);
});

t.test('a translucent layer shows only its nearest faces, and an invisible feature hides nothing', async (t) => {
  const features = [
    block(0, 0, 20, { color: 'blue', height: 30, opacity: 1 }),
    block(0, 0, 40, { color: 'red', height: 60, opacity: 0.6 }),
    block(0, 0, 50, { color: 'lime', height: 90, opacity: 0 }),
  ];
  const paint = { color: ['get', 'color'], height: ['get', 'height'], opacity: ['get', 'opacity'] };
  const { picture } = await draw(town(features, [extrude(paint)]));
  t.same(probe(picture, [0, 0], [-30, 30], [55, 0]), [[153, 5, 5, 153], [153, 5, 5, 153], NOTHING]);
});

t.test('layers hide each other by depth, on a canvas that has no depth or stencil', async (t) => {
  const features = [block(0, 0, 20, { tall: true }), block(0, 0, 60, { tall: false })];
  const layers = [
    extrude({ color: 'red', height: 80 }, { id: 'tower', filter: ['get', 'tall'] }),
    extrude({ color: 'blue', height: 10 }, { filter: ['!', ['get', 'tall']] }),
  ];
  const slanted = town(features, layers, { bearing: 30 });
  const plain = await draw(slanted);
  const multisampled = await drawOnNewCanvas(slanted, {
    attributes: { depth: false, antialias: true },
    multiDraw: false,
  });
  for (const { picture } of [plain, multisampled]) t.same(probe(picture, [0, 0], [45, 0]), [FLAT_RED, FLAT_BLUE]);
  const alphas = ({ picture }) => new Set(picture.data.filter((_, index) => index % 4 === 3)).size;
  t.equal(alphas(plain), 2);
  t.ok(alphas(multisampled) > 2, 'edges are smooth where the canvas is multisampled');
});

t.test('state, light and size change at run time, and memory goes with the layer', async (t) => {
  const height = ['coalesce', ['feature-state', 'height'], 0];
  const style = town([{ ...block(0, 0, 40), id: 7 }], [extrude({ color: 'red', height })], {
    pitch: 60,
    transition: { duration: 40 },
  });
  await draw(style);
  const seen = await page.evaluate(async () => {
    const { view, gl, pixel } = map;
    const roofs = [pixel(128, 82)];
    await view.setFeatureState({ source: 'town', id: 7 }, { height: 60 }).idle();
    roofs.push(pixel(128, 82));
    await view.setLight({ color: 'blue' }).idle();
    roofs.push(pixel(128, 82));
    gl.canvas.width = 400;
    await view.resize(400, 256).idle();
    roofs.push(pixel(200, 82), pixel(128, 82));
    const { byName } = kit.countCalls(gl, () => view.removeLayer('buildings').render());
    const error = gl.getError();
    gl.canvas.width = 256;
    return { roofs, freed: byName.deleteRenderbuffer, error };
  });
  const inBlueLight = seen.roofs[2];
  t.same(seen, { roofs: [NOTHING, FLAT_RED, inBlueLight, inBlueLight, NOTHING], freed: 1, error: 0 });
  t.ok(Math.abs(inBlueLight[0] - 76.5) < 1 && inBlueLight[2] === 8, 'what the light lacks shows at 30%');
});

t.test(
  'a pattern covers roofs and walls, a missing one is reported once, and without one the colour shows',
  async (t) => {
    const pattern = ['step', ['zoom'], ['image', ''], 16, ['image', 'bricks']];
    const style = town([block(0, 0, 40)], [extrude({ height: 60, color: 'red', pattern })], { pitch: 60 });
    const { errors } = await draw(style);
    const pictures = await page.evaluate(async () => {
      const { view, snapshot } = map;
      const pictures = [snapshot()];
      await view.addImage('bricks', { width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) }).idle();
      pictures.push(snapshot());
      await view.jumpTo({ zoom: 15.9 }).idle();
      pictures.push(snapshot());
      return pictures;
    });
    const [missing, patterned, plain] = pictures.map((picture) => probe(toPicture(picture), ROOF, WALL));
    t.same(missing, [NOTHING, NOTHING]);
    t.match(errors, { length: 1, 0: 'no image "bricks"' });
    t.same(patterned[0], [0, 255, 0, 255]);
    t.ok(patterned[1][1] > 245 && patterned[1][0] === 0);
    t.same(plain[0], FLAT_RED);
  },
);

t.test('corners are rounded by the distance given, up to a fifth of a wall', async (t) => {
  // An arc that starts r pixels from a right angle passes 0.29 r inside it along each axis.
  const corners = async (meters) => {
    const layout = { 'fill-extrusion-rounded-corner-distance': meters };
    const { picture } = await draw(
      town([block(256, 256, 100)], [extrude({ color: 'red' }, { layout })], { center: ring(256, 256)[0] }),
    );
    return probe(picture, [98, 98], [92, 92], [86, 86]).map(([red]) => red > 0);
  };
  t.same(await corners(0), [true, true, true]);
  t.same(await corners(20), [false, true, true]);
  t.same(await corners(1000), [false, false, true]);
});

t.test('the draws are two for 4 tiles and for 30', async (t) => {
  const features = [block(0, 0, 2000)];
  const layers = [extrude({ opacity: 0.5 })];
  t.match(await draw(town(features, layers)), { draws: 2, ranges: 4 });
  t.match(await draw(town(features, layers, { center: ring(0, 256)[0] }), [2600, 2000]), { draws: 2, ranges: 30 });
});

t.test('broken rings and lines draw as far as they make sense', async (t) => {
  const layers = [extrude({ height: 60, color: 'red' })];
  const clean = await draw(town([block(0, 0, 40)], layers, { pitch: 60 }));
  const broken = [
    shape([ring(-40, -40, -40, -40, 40, -40, 40, 40, 40, 40, 40, 40, -40, 40)]),
    shape([ring(80, 0, 80, 0, 80, 0)]),
    shape(ring(-80, 0, -80, 0), {}, 'LineString'),
    shape(ring(-90, 0)[0], {}, 'Point'),
  ];
  const { picture, errors } = await draw(town(broken, layers, { pitch: 60 }));
  t.same([differingShare(picture, clean.picture), errors], [0, []]);

  const layout = { 'fill-extrusion-rounded-corner-distance': 5 };
  const bowTie = shape([ring(-110, 60, -20, 120, -20, 70, -110, 110)]);
  const rounded = await draw(town([bowTie, ...broken], [extrude({ height: 5, color: 'red' }, { layout })]));
  t.same([probe(rounded.picture, [0, 0], [100, 100]), rounded.errors], [[FLAT_RED, NOTHING], []]);
});

t.test('a polygon that is wound the other way has the same walls', async (t) => {
  const [clockwise, counterclockwise] = await page.evaluate(
    async (layer) => {
      const corners = [0, 1, 2, 3, 0].map((corner) => [
        48 + 32 * ((corner ^ (corner >> 1)) & 1),
        48 + 32 * (corner >> 1),
      ]);
      const coords = { z: 0, x: 0, y: 0 };
      const projection = new kit.Projection().dimensions([
        [0, 0],
        [256, 256],
      ]);
      projection.center([0, 0]).zoom(0).pitch(50).bearing(30);
      const gl = kit.createContext(256, 256);
      const painter = kit.initGLpaint({ context: gl });
      const snapshots = [];
      for (const points of [corners, corners.toReversed()]) {
        const features = [{ type: 'Feature', properties: {}, geometry: { type: 'Polygon', coordinates: [points] } }];
        const data = await kit.initSerializer({ layers: [layer] })({ buildings: { extent: 128, features } }, coords);
        painter.prep();
        painter.initPainter(layer)({ projection, tileset: [{ ...coords, tile: { ...coords, data } }] });
        snapshots.push(kit.snapshot(gl));
      }
      return snapshots;
    },
    extrude({ height: 4e6, color: 'tan' }),
  );
  t.equal(probe(toPicture(clockwise), [0, 30])[0][3], 255);
  t.equal(differingShare(toPicture(clockwise), toPicture(counterclockwise)), 0);
});

t.test('a tile with more vertices than 16 bits can index draws whole', async (t) => {
  const sheds = Array.from({ length: 3400 }, (_, index) =>
    block(140 + 4 * (index % 60), 140 + 4 * Math.floor(index / 60), 1),
  );
  const { picture } = await draw(
    town([...sheds, block(400, 400, 10)], [extrude({ color: 'red' })], { center: ring(300, 300)[0] }),
  );
  t.same(probe(picture, [0, 0], [2, 2], [100, 100]), [FLAT_RED, NOTHING, FLAT_RED]);
});
