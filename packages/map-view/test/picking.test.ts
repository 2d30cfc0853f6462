import t from 'tap';
import { chicago, tilePoint } from './chicago.js';
import { openStage } from './stage.js';

const { page, origin } = await openStage(t);

const feature = (id, type, coordinates, properties = {}) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type, coordinates },
});
const ring = (x, y, half) => [
  [x - half, y - half],
  [x + half, y - half],
  [x + half, y + half],
  [x - half, y + half],
  [x - half, y - half],
];
const styleOf = (features, layers, camera = {}, source = {}) => ({
  version: 8,
  zoom: 1,
  ...camera,
  sources: { data: { type: 'geojson', data: { type: 'FeatureCollection', features }, ...source } },
  layers: layers.map((layer) => ({ source: 'data', ...layer })),
});

/** Runs a function in the page, with a map of the style that is closed afterwards. */
async function withMap(style, action, argument?) {
  const map = await page.evaluateHandle((style) => kit.openMap(style), style);
  return map.evaluate(action, argument).finally(() => map.evaluate(({ close }) => close()));
}

t.test('a pixel finds a feature exactly where the picture shows it', async (t) => {
  const at = (x, y) => [x / 1000, y / 1000];
  const box = (x, y, half) => ring(x, y, half).map(([x, y]) => at(x, y));
  const areas = [
    feature(1, 'Polygon', [box(0, 0, 2), box(0.3, 0.3, 0.9)], { size: 30 }),
    feature(2, 'Polygon', [box(3, -3, 0.7)], { size: 14 }),
  ];
  const points = [
    feature(1, 'MultiPoint', [at(0.1, 0.1), at(-3, 3)], { size: 30 }),
    feature(2, 'Point', at(3, -2), { size: 14 }),
  ];
  const lines = [feature(1, 'LineString', [at(-30, -9), at(0, 1), at(30, -4)], { size: 18 })];
  const size = ['get', 'size'];
  const cases = {
    'a fill with a hole': [areas, 'fill', { 'fill-translate': [20, -9], 'fill-translate-anchor': 'viewport' }],
    'an offset line': [lines, 'line', { 'line-width': size, 'line-offset': 25, 'line-translate': [0, -15] }],
    'an inset outline': [areas.slice(0, 1), 'line', { 'line-width': 9, 'line-offset': 6 }],
    'upright circles': [points, 'circle', { 'circle-radius': size, 'circle-stroke-width': 5 }],
    'circles of one size': [points, 'circle', { 'circle-radius': size, 'circle-pitch-scale': 'viewport' }],
    'lying circles': [points, 'circle', { 'circle-radius': size, 'circle-pitch-alignment': 'map' }],
    'floating solids': [
      areas,
      'fill-extrusion',
      { 'fill-extrusion-base': 60, 'fill-extrusion-height': ['*', 6, size] },
    ],
  };
  for (const [name, [features, type, paint]] of Object.entries(cases)) {
    const style = styleOf(features, [{ id: 'it', type, paint }], { zoom: 14.3, pitch: 55, bearing: 25 });
    const { drawn, wrong } = await withMap(style, ({ view, snapshot }) => {
      const bytes = atob(snapshot().base64);
      const counts = { drawn: 0, wrong: 0 };
      for (let y = 2; y < 254; y += 5) {
        for (let x = 2; x < 254; x += 5) {
          const around = [-257, -255, 0, 255, 257].map((step) => bytes.charCodeAt(4 * (256 * y + x + step) + 3));
          if (around.some((alpha) => alpha !== around[0] || alpha % 255)) continue;
          counts.drawn += around[0] / 255;
          if (view.queryRenderedFeatures([x + 0.5, y + 0.5]).length > 0 !== around[0] > 0) counts.wrong++;
        }
      }
      return counts;
    });
    t.ok(drawn > 30, `${name}: ${drawn} samples are drawn`);
    t.equal(wrong, 0, name);
  }
});

t.test('a GeoJSON feature comes back once for each layer, whole and as it was stored', async (t) => {
  const properties = { tags: { a: [1, null] }, none: null };
  const stored = [
    { ...feature('way/7', 'Polygon', [ring(0.1234567890123, 0, 30)], properties), title: 'foreign' },
    feature(0, 'Point', [0, 0, 12.5]),
  ];
  const layers = [
    { id: 'fill', type: 'fill' },
    { id: 'dots', type: 'circle', filter: ['==', '$type', 'Point'] },
  ];
  const found = await withMap(styleOf(stored, layers), async ({ view }) => {
    view.setFeatureState({ source: 'data', id: 0 }, { hover: true });
    view.overlay.addSource('own', { type: 'geojson', data: { type: 'Point', coordinates: [0, 0] } });
    view.overlay.addLayer({ id: 'handle', type: 'circle', source: 'own' });
    await view.idle();
    view.queryRenderedFeatures().at(-1).geometry.coordinates[0][0][0] = 99;
    const layersOf = (features) => features.map(({ layer }) => layer.id);
    return {
      all: view.queryRenderedFeatures(),
      overlay: layersOf(view.overlay.queryRenderedFeatures({ x: 128, y: 128 })),
      chosen: layersOf(
        view.queryRenderedFeatures(
          [
            [200, 200],
            [0, 0],
          ],
          { layers: ['fill', 'handle'] },
        ),
      ),
      filtered: layersOf(view.queryRenderedFeatures({ filter: ['==', ['id'], 'way/7'] })),
      source: view.querySourceFeatures('data', { filter: ['has', 'tags'] }),
    };
  });
  t.strictSame(found.all.slice(1), [
    { ...stored[1], source: 'data', state: { hover: true }, layer: { source: 'data', ...layers[1] } },
    { ...stored[0], source: 'data', state: {}, layer: { source: 'data', ...layers[0] } },
  ]);
  t.equal(found.all[0].source, 'own', 'the overlay is on top');
  t.strictSame([found.overlay, found.chosen, found.filtered], [['handle'], ['handle', 'fill'], ['fill']]);
  t.strictSame(found.source, [{ ...stored[0], source: 'data', state: {} }]);
});

t.test('features come topmost first: by sort key, and solids by depth', async (t) => {
  const idsAt = ({ view }, pixel) => view.queryRenderedFeatures(pixel).map(({ id }) => id);
  const squares = [2, 1, 1].map((rank, id) => feature(id, 'Polygon', [ring(0, 0, 10)], { rank }));
  const sorted = { id: 'fill', type: 'fill', layout: { 'fill-sort-key': ['get', 'rank'] } };
  t.strictSame(await withMap(styleOf(squares, [sorted]), idsAt, [128, 128]), [0, 2, 1]);

  const towers = [-0.001, 0.001].map((y, id) => feature(id, 'Polygon', [ring(0, y, 0.0004)]));
  const solid = (id) => ({
    id: `tower ${id}`,
    type: 'fill-extrusion',
    filter: ['==', '$id', id],
    paint: { 'fill-extrusion-height': 400 },
  });
  t.strictSame(
    await withMap(styleOf(towers, [solid(0), solid(1)], { zoom: 14, pitch: 60 }), idsAt, [128, 100]),
    [0, 1],
  );
});

t.test('the sky holds no features, and a box that reaches into it finds those below', async (t) => {
  const style = styleOf([feature(1, 'Polygon', [ring(0, 0, 80)])], [{ id: 'fill', type: 'fill' }], {
    zoom: 8,
    pitch: 85,
  });
  const counts = await withMap(style, ({ view }) =>
    [
      [128, 5],
      [
        [0, 0],
        [256, 20],
      ],
      [
        [0, 0],
        [256, 200],
      ],
    ].map((where) => view.queryRenderedFeatures(where).length),
  );
  t.strictSame(counts, [0, 0, 1]);
});

t.test('a label is found where it is placed, unless it has lost its place', async (t) => {
  const pins = [feature('first', 'Point', [0, 0]), feature('hidden', 'Point', [1, 0])];
  const style = styleOf(pins, []);
  const found = await withMap(style, async ({ view }) => {
    view.addImage('pin', new ImageData(20, 20));
    await view
      .addLayer({ id: 'pins', type: 'symbol', source: 'data', layout: { 'icon-image': 'pin', 'icon-offset': [40, 0] } })
      .idle();
    return [
      [128, 128],
      [170, 128],
    ].map((pixel) => view.queryRenderedFeatures(pixel).map(({ id }) => id));
  });
  t.strictSame(found, [[], ['first']]);
});

t.test('snapping gives a stored vertex exactly, or else the nearest point of an edge', async (t) => {
  const corner = [10.1234567890123, 20.9876543210987, 7];
  // Simplification drops the middle vertex from the tiles.
  const line = feature('road', 'LineString', [
    [-40, -20],
    [-20, -20.0001],
    [0, -20],
  ]);
  const features = [feature('plot', 'Polygon', [[[-30, -5], [10, -5], corner, [-30, 20]]]), line];
  const style = styleOf(features, [{ id: 'outline', type: 'line' }], { bearing: 30, pitch: 40, zoom: 0.7 });
  const { snaps, onEdge } = await withMap(
    style,
    ({ view, projection }, corner) => {
      const snapAt = (position, [dx, dy], options?) => {
        const [x, y] = projection.project(position);
        const snap = view.snap([x + dx, y + dy], options);
        return snap && [snap.kind, snap.position, snap.feature.id];
      };
      const snaps = [
        snapAt(corner, [0, 7]),
        snapAt([-20, -20], [3, 0]),
        snapAt([-30, 20], [-2, -2], { radius: 3 }),
        snapAt([-10, 8], [0, 0]),
        snapAt(corner, [0, 0], { layers: [] }),
        snapAt(corner, [0, 0], { filter: ['!=', '$id', 'plot'] }),
      ];
      return { snaps, onEdge: snapAt([-30, 8], [0, 0]) };
    },
    corner,
  );
  t.strictSame(snaps, [
    ['vertex', corner, 'plot'],
    ['vertex', [-20, -20.0001], 'road'],
    ['vertex', [-30, 20], 'plot'],
    undefined,
    undefined,
    undefined,
  ]);
  t.equal(onEdge[0], 'edge', 'on the edge that closes an open ring');
  t.ok(Math.hypot(onEdge[1][0] + 30, onEdge[1][1] - 8) < 1e-9);
});

t.test('picking and snapping work in a copy of the world and across the antimeridian', async (t) => {
  const style = styleOf(
    [
      feature(1, 'LineString', [
        [170, 0],
        [190, 0],
      ]),
    ],
    [{ id: 'line', type: 'line' }],
    { center: [-175, 0], zoom: 3 },
  );
  const found = await withMap(style, ({ view, projection }) => ({
    picked: view.queryRenderedFeatures().length,
    vertex: view.snap(projection.project([-170.1, 0])).position,
    edge: view.snap(projection.project([-180, 0.1])).position.map((degrees) => Math.round(degrees * 1e9) / 1e9 + 0),
  }));
  t.strictSame(found, { picked: 1, vertex: [190, 0], edge: [180, 0] });
});

t.test('the borders of vector tiles are never offered as edges', async (t) => {
  // Four tiles meet here, out in Lake Michigan.
  const style = chicago(origin, { center: tilePoint(2102, 3043), zoom: 13 });
  style.layers = [{ id: 'water', type: 'fill', source: 'mapbox', 'source-layer': 'water' }];
  const found = await withMap(
    style,
    async ({ view }, shore) => {
      const [water] = view.queryRenderedFeatures([130, 130]);
      const atCorner = view.snap([128, 128], { radius: 30 });
      await view.jumpTo({ center: shore }).idle();
      const snap = view.snap([128, 128], { radius: 128 });
      const vertices = view
        .querySourceFeatures('mapbox', { sourceLayer: 'water' })
        .flatMap(({ geometry }) => geometry.coordinates.flat(3));
      return {
        water,
        atCorner,
        kind: snap.kind,
        isVertex: snap.position.every((value) => vertices.some((other) => Math.abs(other - value) < 1e-10)),
      };
    },
    tilePoint(2102.2, 3044.5),
  );
  t.match(found, {
    water: { source: 'mapbox', sourceLayer: 'water', geometry: { type: /Polygon/ } },
    kind: 'vertex',
    isVertex: true,
  });
  t.equal(found.atCorner, undefined);
});

t.test('up to zoom 24, a point is drawn within a pixel of its projection, and found there', async (t) => {
  const place = [151.209295512345, -33.868819712345];
  const style = styleOf([feature(1, 'Point', place)], [{ id: 'dot', type: 'circle', paint: { 'circle-radius': 4 } }]);
  const results = await withMap(
    style,
    async ({ view, projection, snapshot }, place) => {
      const results = [];
      for (const [zoom, bearing, pitch] of [
        [19.2, 0, 0],
        [20.9, 0, 0],
        [23.5, 70, 50],
        [24, 0, 0],
      ]) {
        const step = 30 / 2 ** zoom;
        await view.jumpTo({ center: [place[0] + step, place[1] - step], zoom, bearing, pitch }).idle();
        const bytes = atob(snapshot().base64);
        let [sumX, sumY, ink] = [0, 0, 0];
        for (let at = 0; at < 256 * 256; at++) {
          const alpha = bytes.charCodeAt(4 * at + 3);
          [sumX, sumY, ink] = [sumX + alpha * ((at % 256) + 0.5), sumY + alpha * ((at >> 8) + 0.5), ink + alpha];
        }
        const [x, y] = projection.project(place);
        results.push({
          zoom,
          error: Math.hypot(sumX / ink - x, sumY / ink - y),
          position: view.snap([x + 2, y])?.position,
        });
      }
      return results;
    },
    place,
  );
  for (const { zoom, error, position } of results) {
    t.ok(error < 1, `zoom ${zoom}: ${error.toFixed(3)} pixels off`);
    t.strictSame(position, place);
  }
});

t.test('a bad query is an error that names its fault', async (t) => {
  const style = { ...chicago(origin), layers: [] };
  const errors = await withMap(style, ({ view }) =>
    [
      () => view.queryRenderedFeatures([1, 1], { layers: ['rods'] }),
      () => view.snap([1, 1], { layers: 'roads' }),
      () => view.queryRenderedFeatures([1, NaN]),
      () => view.snap([1, 1], { radius: -1 }),
      () => view.querySourceFeatures('streets'),
      () => view.querySourceFeatures('mapbox'),
      () => view.queryRenderedFeatures({ filter: ['nope'] }),
    ].map((query) => {
      try {
        return query();
      } catch ({ code, message }) {
        return `${code}: ${message}`;
      }
    }),
  );
  t.match(errors, [
    /^UNKNOWN_LAYER.*"rods"/,
    /"layers"/,
    /NaN/,
    /"radius"/,
    /^UNKNOWN_SOURCE.*"streets"/,
    /"sourceLayer"/,
    /nope/,
  ]);
});

t.test("a picked feature of the overlay can be given a state, and a layer's values read back", async (t) => {
  const style = styleOf(
    [feature('way/7', 'Polygon', [ring(0, 0, 20)])],
    [{ id: 'area', type: 'fill', filter: ['has', 'x'] }],
  );
  const result = await withMap(
    style,
    async ({ view, pixel }, { sources }) => {
      const paint = { 'fill-color': ['coalesce', ['feature-state', 'color'], 'red'] };
      view.overlay.addSource('drawing', sources.data).addLayer({ id: 'drawn', type: 'fill', source: 'drawing', paint });
      await view.idle();
      view.setFeatureState(view.queryRenderedFeatures([128, 128])[0], { color: 'blue' }).render();
      view.setLayoutProperty('area', 'fill-sort-key', 2);
      const values = [
        view.getFilter('area'),
        view.getLayoutProperty('area', 'fill-sort-key'),
        view.getPaintProperty('drawn', 'fill-color')[0],
      ];
      return [pixel(128, 128), values];
    },
    style,
  );
  t.same(result, [
    [0, 0, 255, 255],
    [['has', 'x'], 2, 'coalesce'],
  ]);
});
