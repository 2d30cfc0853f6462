import t from 'tap';
import { Style } from '../src/index.js';

const data = { type: 'FeatureCollection', features: [] };
const document = () => ({
  version: 8,
  state: { width: { default: 2 }, kind: { default: 'main' } },
  glyphs: 'fonts/{fontstack}/{range}.pbf',
  sources: { streets: { type: 'vector', tiles: ['{z}/{x}/{y}.pbf'] }, notes: { type: 'geojson', data } },
  layers: [
    { id: 'land', type: 'background' },
    { id: 'road', type: 'line', source: 'streets', paint: { 'line-width': ['global-state', 'width'] } },
    { id: 'label', type: 'symbol', source: 'notes', filter: ['==', ['get', 'kind'], ['global-state', 'kind']] },
  ],
});
const summary = (changes) =>
  changes.map(({ invalidates, layer, source }) => `${invalidates} ${layer ?? source ?? 'all'}`).join(', ');
const order = (style) => style.layers.map((layer) => layer.id).join();

t.test('each change says the least that must be redone', async (t) => {
  const style = new Style(document());
  const expect = (changes, wanted) => t.equal(summary(changes), wanted);
  t.same(style.setPaintProperty('road', 'line-color', 'red'), [
    { invalidates: 'paint', layer: 'road', source: 'streets' },
  ]);
  expect(style.setPaintProperty('road', 'line-color', 'red'), '');
  expect(style.setPaintProperty('road', 'line-color', ['get', 'color']), 'layout road');
  expect(style.setPaintProperty('road', 'line-color', null), 'layout road');
  expect(style.setLayoutProperty('road', 'line-cap', undefined), '');
  expect(style.setLayoutProperty('road', 'line-cap', 'round'), 'layout road');
  expect(style.setFilter('road', ['has', 'name']), 'layout road');
  expect(style.setLayerZoomRange('road', 5, 9), 'layout road');
  expect(style.setLayerZoomRange('road', 5), '');
  expect(style.setGlobalStateProperty('width', 7), 'paint road');
  expect(style.setGlobalStateProperty('kind', 'minor'), 'layout label');
  expect(style.setGlobalStateProperty('unused', 1), '');
  expect(style.setLight({ intensity: 0.2 }), 'paint all');
  expect(style.setLight({ intensity: 0.2 }), '');

  t.same(
    [style.getLayoutProperty('road', 'line-cap'), style.getPaintProperty('road', 'line-color')],
    ['round', undefined],
  );
  t.same([style.getFilter('road'), style.getLight()], [['has', 'name'], { intensity: 0.2 }]);
  t.same([style.light.intensity(), style.light.anchor()], [0.2, 'viewport']);
  t.equal(style.getLayer('road').paint['line-width'](), 7);
  style.setGlobalStateProperty('width', null);
  t.same(style.getGlobalState(), { width: 2, kind: 'minor', unused: 1 });
});

t.test('layers and sources come, move and go', async (t) => {
  const style = new Style(document());
  const pins = { id: 'pins', type: 'circle', source: { type: 'geojson', data } };
  t.equal(summary(style.addLayer(pins, 'road')), 'source pins, layout pins');
  t.equal(order(style), 'land,pins,road,label');
  t.equal(summary(style.moveLayer('pins')), 'paint pins');
  t.equal(summary(style.moveLayer('pins')), '');
  t.equal(order(style), 'land,road,label,pins');
  t.equal(summary(style.setSource('pins', { type: 'geojson', data: 'pins.json' })), 'source pins');
  t.equal(summary([...style.removeLayer('pins'), ...style.removeSource('pins')]), 'paint pins, source pins');
  t.equal(summary(style.addSource('__proto__', { type: 'raster', tiles: [] })), 'source __proto__');
  t.same(Object.keys(style.sources), ['streets', 'notes', '__proto__']);
  style.removeSource('__proto__');
  t.same(style.toJSON(), document());
});

t.test('a change replaces only the layers that it touches, and shares nothing with the caller', async (t) => {
  const style = new Style(document());
  const before = style.layers;
  const filter = ['has', 'name'];
  style.setFilter('road', filter);
  t.same(
    style.layers.map((layer, index) => layer === before[index]),
    [true, false, true],
  );
  t.equal(before[1].filter, undefined);
  filter[1] = 'ref';
  style.toJSON().layers[1].filter[1] = 'ref';
  t.equal(summary(style.setFilter('road', filter)), 'layout road');
});

t.test('a bad change throws and changes nothing', async (t) => {
  const style = new Style(document());
  const { layers, sources } = style;
  const attempts = [
    [() => style.setPaintProperty('river', 'line-color', 'red'), /no layer "river"/],
    [() => style.setPaintProperty('road', 'fill-color', 'red'), /fill-color: there is no such property/],
    [
      () => style.setLayoutProperty('road', 'line-sort-key', ['feature-state', 'a']),
      /line-sort-key: cannot depend on feature state/,
    ],
    [() => style.setFilter('road', ['<', ['pitch'], 60]), /only a symbol layer/],
    [() => style.setFilter('road', ['nope']), /"road": filter: unknown operator "nope"/],
    [() => style.setLayerZoomRange('road', NaN), /minzoom/],
    [() => style.addLayer({ id: 'road', type: 'background' }), /already a layer "road"/],
    [() => style.addLayer({ id: 'a', type: 'line', source: 'constructor' }), /no source "constructor"/],
    [
      () => style.addLayer({ id: 'a', type: 'line', source: { type: 'geojson', data }, paint: 1 }),
      /paint: needs an object/,
    ],
    [() => style.moveLayer('road', 'river'), /no layer "river"/],
    [() => style.addSource('notes', { type: 'geojson', data }), /already a source "notes"/],
    [() => style.addSource('a', { type: 'vector', tiles: 'x' }), /source "a": tiles/],
    [() => style.removeSource('streets'), /layer "road" uses it/],
    [() => style.setLight({ intensity: 2 }), /light.intensity/],
    [() => style.replace({ ...document(), sources: {} }), /no source "streets"/],
  ];
  for (const [attempt, message] of attempts) t.throws(attempt, { name: 'StyleError', message });
  t.ok(style.layers === layers && style.sources === sources);
  t.same(style.toJSON(), document());
});

t.test('replacing a style by a similar one is a diff', async (t) => {
  const replaced = (edit) => {
    const next = structuredClone(document());
    edit(next);
    return summary(new Style(document()).replace(next));
  };
  t.equal(
    replaced(() => {}),
    '',
  );
  t.equal(
    replaced((next) => (next.layers[0].paint = { 'background-color': 'red' })),
    'paint land',
  );
  t.equal(
    replaced((next) => next.layers.shift()),
    'paint land',
  );
  t.equal(
    replaced((next) => next.layers.reverse()),
    'paint label, paint land',
  );
  t.equal(
    replaced((next) => (next.layers[1].source = 'notes')),
    'layout road, layout road',
    'once for each source',
  );
  t.equal(
    replaced((next) => next.sources.notes.data.features.push({})),
    'source notes',
  );
  t.equal(
    replaced((next) => (next.glyphs = 'other/{fontstack}/{range}.pbf')),
    'layout label',
  );
  t.equal(
    replaced((next) => (next.state.width.default = 3)),
    'paint road',
  );
});

t.test('inline GeoJSON is kept by reference and never walked', async (t) => {
  const huge = {
    get features() {
      throw new Error('walked');
    },
  };
  const withData = () => ({ layers: [], sources: { big: { type: 'geojson', data: huge } } });
  const style = new Style(withData());
  t.same(style.replace(withData()), []);
  t.ok(style.toJSON().sources.big.data === huge);
});
