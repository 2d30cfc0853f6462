import { pixelAt } from '@tilewright/test-kit';
import t from 'tap';
import { openStage } from '../stage.js';
import { openStandingMap } from './standing-map.js';

const { page } = await openStage(t);
const draw = await openStandingMap(page);

const [CLEAR, RED, BLUE] = [
  [0, 0, 0, 0],
  [255, 0, 0, 255],
  [0, 0, 255, 255],
];

/** The place that is so many pixels right of and below the centre, at zoom 10. Four tiles meet there. */
const at = (x, y) => [(x * 360) / 2 ** 19, (-y * 360) / 2 ** 19];
const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const point = (x, y, properties?) => feature('Point', at(x, y), properties);
const styleOf = (features, layer, camera = {}) => ({
  version: 8,
  zoom: 10,
  ...camera,
  sources: { points: { type: 'geojson', generateId: true, data: { type: 'FeatureCollection', features } } },
  layers: [{ id: 'points', source: 'points', ...layer }],
});

async function look(style) {
  const { picture, errors } = await draw(style);
  t.same(errors, []);
  return (x, y) => pixelAt(picture, picture.width / 2 + x, picture.height / 2 + y);
}

const GREYS = ['interpolate', ['linear'], ['heatmap-density'], 0, 'black', 1, 'white'];

t.test('a circle has its fill and then its stroke, whole and once where tiles meet', async (t) => {
  const paint = {
    'circle-radius': 20,
    'circle-color': 'red',
    'circle-stroke-width': 10,
    'circle-stroke-color': 'blue',
    'circle-stroke-opacity': 0.6,
  };
  const pixel = await look(styleOf([point(0, 0)], { type: 'circle', paint }));
  t.same([pixel(-10, -10), pixel(10, -10), pixel(-10, 10), pixel(10, 10)], [RED, RED, RED, RED]);
  t.same(pixel(-25, 0), [0, 0, 153, 153]);
  t.same([pixel(32, 0), pixel(24, 24)], [CLEAR, CLEAR]);
});

t.test('sort keys order circles across tiles, and feature state repaints one', async (t) => {
  const features = [point(-5, -5, { rank: 2, color: 'red' }), point(5, 5, { rank: 1, color: 'blue' })];
  const style = styleOf(features, {
    type: 'circle',
    layout: { 'circle-sort-key': ['get', 'rank'] },
    paint: { 'circle-color': ['get', 'color'], 'circle-radius': ['coalesce', ['feature-state', 'radius'], 20] },
  });
  await draw(style);
  const pixels = await page.evaluate(async () => {
    const { view, pixel } = map;
    const before = [pixel(128, 128), pixel(170, 133)];
    await view.setFeatureState({ source: 'points', id: 1 }, { radius: 50 }).idle();
    const after = [pixel(128, 128), pixel(170, 133)];
    view.removeFeatureState({ source: 'points' });
    return [before, after];
  });
  t.same(pixels, [
    [RED, CLEAR],
    [RED, BLUE],
  ]);
});

t.test('in a tilted view a circle faces the camera or lies on the map, and may shrink with distance', async (t) => {
  const tilted = (where, paint) =>
    look(
      styleOf(
        [where],
        { type: 'circle', paint: { 'circle-radius': 40, 'circle-color': 'red', ...paint } },
        { pitch: 60 },
      ),
    );
  const upright = await tilted(point(0, 0), {});
  const lying = await tilted(point(0, 0), { 'circle-pitch-alignment': 'map' });
  t.same([upright(0, 30), lying(0, 30), lying(35, 0)], [RED, CLEAR, RED]);

  // This point is twice as deep as the centre, and shows 111 pixels above it.
  const shrunk = await tilted(point(0, -443), {});
  const constant = await tilted(point(0, -443), { 'circle-pitch-scale': 'viewport' });
  t.same([shrunk(17, -111), shrunk(23, -111), constant(37, -111)], [RED, CLEAR, RED]);
});

t.test('a heatmap shows the sum of normal distributions, three deviations to a radius', async (t) => {
  const points = [point(-30, 0, { weight: 1 }), point(20, 10, { weight: 0.5 })];
  const paint = {
    'heatmap-radius': 90,
    'heatmap-weight': ['get', 'weight'],
    'heatmap-intensity': 1.5,
    'heatmap-color': GREYS,
  };
  const pixel = await look(styleOf(points, { type: 'heatmap', paint }));
  const bell = (x, y) => Math.exp(-(x * x + y * y) / (2 * 30 ** 2)) / Math.sqrt(2 * Math.PI);
  for (const x of [-120, -60, -30, -1, 0, 20, 70]) {
    const density = 1.5 * (bell(x + 30.5, 0.5) + 0.5 * bell(x - 19.5, 9.5));
    t.ok(Math.abs(pixel(x, 0)[0] - 255 * density) < 2, `${pixel(x, 0)[0]} is ${255 * density} at ${x}`);
  }
});

t.test('the colour of no density shows, with the opacity, where there are no points', async (t) => {
  const paint = { 'heatmap-color': GREYS, 'heatmap-opacity': 0.6 };
  const pixel = await look(styleOf([point(5000, 0)], { type: 'heatmap', paint }));
  t.same(pixel(0, 0), [0, 0, 0, 153]);
});

t.test('the draws are as many for 30 tiles as for 4', async (t) => {
  const grid = Array.from({ length: 64 }, (_, n) => point(512 * (n % 8) - 1800, 512 * (n >> 3) - 1800));
  for (const [type, passes] of Object.entries({ circle: 1, heatmap: 2 })) {
    t.match(await draw(styleOf(grid, { type })), { draws: passes, ranges: 4 }, type);
    t.match(
      await draw(styleOf(grid, { type }, { center: at(0, 256) }), [2600, 2000]),
      { draws: passes, ranges: 30 },
      type,
    );
  }
});

t.test('senseless sizes and weights draw nothing, and repeated points add up', async (t) => {
  const features = [
    point(-80, 0, { size: -20 }),
    point(-40, 0, { size: 0 }),
    feature('LineString', [at(60, 0), at(60, 0), at(61, 0)], { size: 1e9 }),
  ];
  const size = ['get', 'size'];
  const circles = await look(
    styleOf(features, { type: 'circle', paint: { 'circle-radius': ['min', size, 20], 'circle-color': 'red' } }),
  );
  t.same([circles(-80, 0), circles(-97, 17), circles(-40, 0), circles(60, 0)], [CLEAR, CLEAR, CLEAR, RED]);
  const heat = await look(styleOf(features, { type: 'heatmap', paint: { 'heatmap-weight': size } }));
  t.same([heat(-80, 0), heat(-40, 0), heat(60, 0)], [CLEAR, CLEAR, RED]);
});

t.test('a tile with more vertices than 16 bits can index draws whole', async (t) => {
  const places = Array.from({ length: 17000 }, (_, n) => (n < 16999 ? at(20, 20) : at(100, 100)));
  const paint = { 'circle-radius': 3, 'circle-color': 'red' };
  const pixel = await look(styleOf([feature('MultiPoint', places)], { type: 'circle', paint }));
  t.same([pixel(20, 20), pixel(60, 60), pixel(100, 100)], [RED, CLEAR, RED]);
});

t.test('an ancestor draws its circles once, and none where a finer tile has come', async (t) => {
  const pixels = await page.evaluate(async () => {
    const layer = { id: 'dots', type: 'circle', source: 's', paint: { 'circle-radius': 12, 'circle-opacity': 0.6 } };
    const serialize = kit.initSerializer({ layers: [layer] });
    const tileOf = async (coords, coordinates) => {
      const features = [{ type: 'Feature', properties: {}, geometry: { type: 'MultiPoint', coordinates } }];
      return { ...coords, data: await serialize({ dots: { extent: 128, features } }, coords) };
    };
    const parent = await tileOf({ z: 0, x: 0, y: 0 }, [
      [60, 32],
      [96, 32],
    ]);
    const child = await tileOf({ z: 1, x: 1, y: 0 }, [[64, 120]]);
    const gl = kit.createContext(128, 128);
    const painter = kit.initGLpaint({ context: gl });
    const paint = painter.initPainter(layer);
    return [parent, child].map((right) => {
      const boxes = [parent, right].map((tile, x) => ({ z: 1, x, y: 0, tile }));
      painter.prep();
      paint({ tileset: Object.assign(boxes, { translate: [0, 0], scale: 64 }) });
      return [kit.pixel(gl, 66, 32)[3], kit.pixel(gl, 96, 32)[3], kit.pixel(gl, 96, 60)[3]];
    });
  });
  t.same(pixels, [
    [153, 153, 0],
    [153, 0, 153],
  ]);
});
