import { pixelAt } from '@tilewright/test-kit';
import t from 'tap';
import { openStage } from '../stage.js';

const { page, draw } = await openStage(t);
const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

/** A pixel of a 256-pixel view at zoom 10 over the meeting of four tiles, as a position. */
const at = (x, y) => [((x - 128) * 360) / 2 ** 19, ((128 - y) * 360) / 2 ** 19];
const feature = (type, coordinates, properties = {}, id?) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type, coordinates },
});
const ring = (left, top, right, bottom) => [
  at(left, top),
  at(right, top),
  at(right, bottom),
  at(left, bottom),
  at(left, top),
];
const box = (corners, properties?, id?) => feature('Polygon', [ring(...corners)], properties, id);
const line = (...points) =>
  feature(
    'LineString',
    points.map((point) => at(...point)),
  );
const styleOf = (features, layer, rest = {}, source = {}) => ({
  version: 8,
  zoom: 10,
  transition: { duration: 0 },
  sources: { data: { type: 'geojson', data: { type: 'FeatureCollection', features }, ...source } },
  layers: [{ id: 'layer', source: 'data', ...layer }],
  ...rest,
});
const colorsAt = async (style, ...points) => {
  const { picture } = await draw(style);
  return points.map(([x, y]) => pixelAt(picture, x, y));
};

t.test('a background covers the ground, and not the sky', async (t) => {
  const layers = [{ id: 'ground', type: 'background', paint: { 'background-color': 'red' } }];
  t.same(await colorsAt({ version: 8, zoom: 10, sources: {}, layers }, [0, 0]), [RED]);
  t.same(await colorsAt({ version: 8, zoom: 10, pitch: 85, sources: {}, layers }, [128, 5], [0, 250]), [CLEAR, RED]);
});

t.test('a translucent fill is drawn once on every pixel, across tile borders in a turned, tilted view', async (t) => {
  const layer = { type: 'fill', paint: { 'fill-color': 'red', 'fill-opacity': 0.5, 'fill-antialias': false } };
  const { picture } = await draw(
    styleOf([box([-2000, -2000, 2000, 2000])], layer, { zoom: 10.37, bearing: 33, pitch: 50 }),
  );
  t.same(new Set(picture.data.filter((_, index) => index % 4 === 3)), new Set([128]));
});

t.test('fills have holes, colours by feature, sort keys and a translation', async (t) => {
  const features = [
    feature('Polygon', [ring(20, 20, 200, 200), ring(40, 40, 60, 60)], { color: 'red', rank: 2 }),
    box([150, 150, 240, 240], { color: 'blue', rank: 1 }),
  ];
  const layer = {
    type: 'fill',
    layout: { 'fill-sort-key': ['get', 'rank'] },
    paint: { 'fill-color': ['get', 'color'], 'fill-translate': [10, 0] },
  };
  t.same(await colorsAt(styleOf(features, layer), [60, 50], [180, 180], [245, 230], [25, 100]), [
    CLEAR,
    RED,
    BLUE,
    CLEAR,
  ]);
});

t.test('a value that depends on zoom and feature is blended between whole zooms', async (t) => {
  const paint = {
    'fill-color': 'red',
    'fill-opacity': ['interpolate', ['linear'], ['zoom'], 10, 0, 11, ['get', 'most']],
  };
  const [color] = await colorsAt(
    styleOf([box([0, 0, 256, 256], { most: 0.8 })], { type: 'fill', paint }, { zoom: 10.5 }),
    [100, 100],
  );
  t.equal(color[3], 102);
});

t.test('lines have caps, joins, gaps, offsets, dashes and gradients', async (t) => {
  const bend = [line([50, 200], [50, 50], [200, 50])];
  const stroke = (layout, paint, ...points) =>
    colorsAt(
      styleOf(bend, { type: 'line', layout, paint: { 'line-color': 'red', 'line-width': 20, ...paint } }),
      ...points,
    );
  t.same(await stroke({}, {}, [41, 41], [205, 50]), [RED, CLEAR], 'mitre and butt');
  t.same(await stroke({ 'line-join': 'bevel', 'line-cap': 'square' }, {}, [43, 43], [208, 58]), [CLEAR, RED]);
  t.same(await stroke({ 'line-join': 'round', 'line-cap': 'round' }, {}, [44, 44], [41, 41], [207, 50], [208, 58]), [
    RED,
    CLEAR,
    RED,
    CLEAR,
  ]);
  t.same(await stroke({}, { 'line-gap-width': 10 }, [120, 50], [120, 60]), [CLEAR, RED]);
  t.same(await stroke({}, { 'line-offset': 20 }, [120, 50], [120, 70]), [CLEAR, RED]);
  t.same(await stroke({}, { 'line-dasharray': [1, 1] }, [50, 190], [50, 170], [50, 150]), [RED, CLEAR, RED]);
  const paint = { 'line-width': 20, 'line-gradient': ['step', ['line-progress'], 'red', 0.75, 'blue'] };
  t.same(await colorsAt(styleOf(bend, { type: 'line', paint }, {}, { lineMetrics: true }), [122, 50], [127, 50]), [
    RED,
    BLUE,
  ]);
});

t.test('awkward geometry draws as far as it makes sense', async (t) => {
  const bowTie = feature('Polygon', [[at(10, 10), at(100, 100), at(100, 10), at(10, 100), at(10, 10)]]);
  const features = [
    bowTie,
    line([5, 5], [5, 5]),
    line([20, 200], [20, 200], [100, 200], [100, 200], [20, 200]),
    box([150, 150, 200, 200]),
  ];
  for (const type of ['fill', 'line']) {
    const { picture, errors } = await draw(
      styleOf(features, { type, paint: { [`${type}-color`]: 'red', ...(type === 'line' && { 'line-width': 6 }) } }),
    );
    t.same(errors, []);
    t.same(type === 'fill' ? pixelAt(picture, 170, 170) : pixelAt(picture, 60, 200), RED);
  }
});

t.test('a layer with more vertices than 16 bits can count draws whole, in one draw', async (t) => {
  const speck = (index) => box([index % 100, 1 + (index % 97), (index % 100) + 2, 3 + (index % 97)]);
  const features = [
    ...Array.from({ length: 17_000 }, (_, index) => speck(index)),
    box([105, 105, 125, 125]),
    box([200, 200, 220, 220]),
  ];
  const { picture, draws } = await draw(
    styleOf(features, { type: 'fill', paint: { 'fill-color': 'red', 'fill-antialias': false } }, {}, { tolerance: 0 }),
  );
  t.same([pixelAt(picture, 115, 115), pixelAt(picture, 210, 210), draws], [RED, RED, 1]);
});

t.test('so does one line with more, and the features beside it keep their own colours', async (t) => {
  const zigzag = Array.from({ length: 20_000 }, (_, index) => [10 + index / 200, 20 + (index % 2) * 20]);
  const specks = Array.from({ length: 17_000 }, (_, index) =>
    line([140, 140 + (index % 50)], [150, 140 + (index % 50)]),
  );
  const last = { ...line([200, 200], [220, 200]), properties: { color: 'blue' } };
  const paint = { 'line-color': ['coalesce', ['get', 'color'], 'red'], 'line-width': 4 };
  const { picture, draws } = await draw(
    styleOf([line(...zigzag), ...specks, last], { type: 'line', paint }, {}, { tolerance: 0 }),
  );
  t.same(
    [pixelAt(picture, 108, 30), pixelAt(picture, 145, 160), pixelAt(picture, 210, 200), draws],
    [RED, RED, BLUE, 1],
  );
});

t.test('a mitre is drawn to its tip, up to its limit', async (t) => {
  const peak = (limit) =>
    styleOf([line([98, 220], [128, 100], [158, 220])], {
      type: 'line',
      layout: { 'line-miter-limit': limit },
      paint: { 'line-color': 'red', 'line-width': 20 },
    });
  // The mitre is √17 half widths long, so its tip is at y = 58.8.
  t.same(await colorsAt(peak(5), [128, 68], [128, 56]), [RED, CLEAR]);
  t.same(await colorsAt(peak(4), [128, 68]), [CLEAR]);
});

t.test('a missing pattern is reported once, and drawn when it is added', async (t) => {
  const result = await page.evaluate(
    async (style) => {
      const map = await kit.openMap(style);
      const before = map.pixel(100, 100);
      await map.view.addImage('sea', { width: 1, height: 1, data: Uint8Array.of(0, 0, 255, 255) }).idle();
      return { before, after: map.pixel(100, 100), errors: map.errors };
    },
    styleOf([box([0, 0, 256, 256])], { type: 'fill', paint: { 'fill-pattern': 'sea' } }),
  );
  t.same([result.before, result.after], [CLEAR, BLUE]);
  t.match(result.errors, [/no image "sea"/]);
  t.equal(result.errors.length, 1);
});

t.test('changes at run time', async (t) => {
  const road = styleOf([{ ...line([20, 100], [120, 100]), id: 7, properties: { color: 'blue' } }], {
    type: 'line',
    paint: { 'line-color': 'red', 'line-width': 20 },
  });

  t.test('constant paint shows in the next frame, with no word to a worker', async (t) => {
    const result = await page.evaluate(async (style) => {
      const map = await kit.openMap(style);
      const { postMessage } = Worker.prototype;
      let messages = 0;
      Worker.prototype.postMessage = function (...args) {
        messages++;
        postMessage.apply(this, args);
      };
      map.view
        .setPaintProperty('layer', 'line-color', 'blue')
        .setPaintProperty('layer', 'line-dasharray', [1, 1])
        .render();
      const colors = [map.pixel(30, 100), map.pixel(50, 100)];
      await map.view.idle();
      Worker.prototype.postMessage = postMessage;
      map.close();
      return { colors, messages };
    }, road);
    t.same(result, { colors: [BLUE, CLEAR], messages: 0 });
  });

  t.test('the old tiles stay while new ones are laid out', async (t) => {
    const colors = await page.evaluate(async (style) => {
      const map = await kit.openMap(style);
      const seen = new Set();
      map.view.on('render', () => seen.add(map.pixel(30, 100).join()));
      map.view.setPaintProperty('layer', 'line-color', ['get', 'color']).render();
      await map.view.idle();
      map.close();
      return [...seen];
    }, road);
    t.same(colors, [RED.join(), BLUE.join()]);
  });

  t.test('feature state shows in the next frame, and goes again', async (t) => {
    const colors = await page.evaluate(async (style) => {
      style.layers[0].paint['line-color'] = ['coalesce', ['feature-state', 'color'], 'red'];
      const map = await kit.openMap(style);
      map.view.setFeatureState({ source: 'data', id: 7 }, { color: 'blue' }).render();
      const chosen = map.pixel(30, 100);
      map.view.removeFeatureState({ source: 'data' }).render();
      return [chosen, map.pixel(30, 100)];
    }, road);
    t.same(colors, [BLUE, RED]);
  });

  t.test('a transition passes through the colours between', async (t) => {
    const colors = await page.evaluate(async (style) => {
      const map = await kit.openMap({ ...style, transition: { duration: 1000 } }, { autoRender: false, clear: true });
      const { now } = performance;
      const colorAt = (time) => {
        performance.now = () => time;
        map.view.render();
        return map.pixel(30, 100);
      };
      colorAt(0);
      map.view.setPaintProperty('layer', 'line-color', 'blue');
      const colors = [0, 500, 1000].map(colorAt);
      performance.now = now;
      map.close();
      return colors;
    }, road);
    t.same(colors, [RED, [128, 0, 128, 255], BLUE]);
  });
});
