import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import t from 'tap';
import { generateProperties } from '../scripts/generate-properties.js';
import * as tileStencil from '../src/index.js';
import { validateStyle } from '../src/validate.js';
import { mapboxStyle } from './real-styles.js';

const { buildFeatureFilter, compileExpression, getStyleFuncs, isLayerVisible, propertiesRead } = tileStencil;
const having = (properties, geometry = { type: 'Point' }) => ({ type: 'Feature', properties, geometry });
const line = (paint, rest = {}) => ({ id: 'road', type: 'line', source: 's', paint, ...rest });
const symbolLayout = (layout) => getStyleFuncs({ id: 'label', type: 'symbol', layout }).layout;
const nest = (depth, wrap, leaf) => Array.from({ length: depth }).reduce(wrap, leaf);

t.test('the three functions of tile-stencil work as its README shows', async (t) => {
  t.match(tileStencil, { getStyleFuncs: Function, loadStyle: Function, buildFeatureFilter: Function });
  const inputLayer = line(
    {
      'line-color': { property: 'class', type: 'categorical', stops: [['main', '#f00']], default: 'rgba(0,0,255,0.5)' },
      'line-width': {
        base: 2,
        stops: [
          [10, 1],
          [12, 4],
        ],
      },
    },
    { filter: ['all', ['==', '$type', 'LineString'], ['in', 'class', 'main', 'street']] },
  );
  const before = structuredClone(inputLayer);
  const { paint, layout, id, definition } = tileStencil.getStyleFuncs(inputLayer);
  t.strictSame(inputLayer, before);
  t.strictSame([id, definition], ['road', before]);
  t.strictSame(paint['line-color'](11, having({ class: 'main' })), [1, 0, 0, 1]);
  t.strictSame(paint['line-color'](11, having(null)), [0, 0, 1, 0.5]);
  t.equal(paint['line-width'](11), 2);
  t.equal(layout['line-cap'](), 'butt');
  t.same(
    [layout['line-cap'].type, paint['line-width'].type, paint['line-color'].type],
    ['constant', 'zoom', 'property'],
  );

  const features = ['main', 'path'].flatMap((name) =>
    ['LineString', 'Point'].map((type) => having({ class: name }, { type })),
  );
  const parsedFilter = buildFeatureFilter(inputLayer.filter);
  t.same(features.filter(parsedFilter), [features[0]]);
});

t.test('a getter describes what it depends on', async (t) => {
  const { paint } = getStyleFuncs(
    line({
      'line-width': ['let', 'w', ['get', 'w'], ['interpolate', ['exponential', 2], ['zoom'], 5, 0, 15, ['var', 'w']]],
      'line-opacity': ['step', ['zoom'], 0, 8, ['number', ['feature-state', 'opacity'], 1]],
      'line-gradient': ['interpolate', ['linear'], ['line-progress'], 0, 'black', 1, 'white'],
      'line-blur': ['+', 1, ['global-state', 'blur']],
    }),
    { globalState: { blur: 2 } },
  );
  const facts = (getter) => [getter.type, getter.usesZoom, getter.usesState, getter.isSet, getter.curve, getter.stops];
  t.strictSame(facts(paint['line-width']), ['property', true, false, true, 'interpolate', [5, 15]]);
  t.strictSame(facts(paint['line-opacity']), ['property', true, true, true, 'step', [-Infinity, 8]]);
  t.strictSame(facts(paint['line-gradient']), ['constant', false, false, true, 'interpolate', [0, 1]]);
  t.strictSame(facts(paint['line-offset']), ['constant', false, false, false, undefined, undefined]);
  t.equal(paint['line-width'].interpolationFactor(11, 10, 12), 1 / 3);
  t.equal(paint['line-opacity'].interpolationFactor(11, 10, 12), 0);
  t.equal(paint['line-opacity'](9, having({}), { featureState: { opacity: 0.25 } }), 0.25);
  t.same(paint['line-gradient'](0, null, { lineProgress: 0.5 }), [0.5, 0.5, 0.5, 1]);
  t.equal(paint['line-blur'](), 3);
});

t.test('text, images and paddings come in one form each', async (t) => {
  const layout = symbolLayout({
    'text-field': '{name} ({missing}{ele})',
    'icon-image': '{maki}-11',
    'icon-padding': [1, 2],
  });
  const peak = having({ name: 'Top', ele: 0, maki: 'peak' });
  t.equal(layout['text-field'].type, 'property');
  t.equal(layout['text-field'](0, peak).sections[0].text, 'Top (0)');
  t.same(layout['icon-image'](0, peak, { availableImages: new Set(['peak-11']) }), {
    name: 'peak-11',
    available: true,
  });
  t.same(layout['icon-padding'](), [1, 2, 1, 2]);

  const rich = symbolLayout({
    'text-field': [
      'format',
      '{a}',
      { 'font-scale': 2, 'text-color': 'red', 'text-font': ['literal', ['A', 'B']] },
      ['image', 'pin'],
    ],
    'icon-image': ['coalesce', ['image', 'first'], ['image', 'second']],
    'text-variable-anchor-offset': [
      'interpolate',
      ['linear'],
      ['zoom'],
      0,
      ['literal', ['top', [0, 0]]],
      2,
      ['literal', ['top', [2, 4]]],
    ],
  });
  t.match(rich['text-field'](0).sections, [
    { text: '{a}', scale: 2, textColor: [1, 0, 0, 1], fontStack: 'A,B', image: null },
    { text: '', image: { name: 'pin', available: false } },
  ]);
  t.equal(rich['icon-image'](0, null, { availableImages: ['second'] }).name, 'second');
  t.equal(rich['icon-image'](0, null, { availableImages: [] }).name, 'first');
  t.same(rich['text-variable-anchor-offset'](1), ['top', [1, 2]]);

  const { paint } = getStyleFuncs({
    id: 'hills',
    type: 'hillshade',
    paint: {
      'hillshade-shadow-color': ['red', 'blue'],
      'hillshade-illumination-direction': {
        stops: [
          [0, [0, 10]],
          [2, [20, 30]],
        ],
      },
    },
  });
  t.same(paint['hillshade-shadow-color'](), [
    [1, 0, 0, 1],
    [0, 0, 1, 1],
  ]);
  t.same(paint['hillshade-illumination-direction'](1), [10, 20]);
});

t.test('numbers are formatted and strings collated by locale', async (t) => {
  const price = compileExpression([
    'number-format',
    ['get', 'n'],
    { locale: ['get', 'locale'], 'max-fraction-digits': 0 },
  ]);
  t.equal(price(0, having({ n: 1234.4, locale: 'de' })), '1.234');
  t.equal(price(0, having({ n: 1234.4, locale: 'en' })), '1,234');
  t.throws(() => price(0, having({ n: 1, locale: '?' })), { name: 'StyleError', code: 'evaluation-failed' });
  t.equal(compileExpression(['==', 'É', 'e', ['collator', { locale: 'fr' }]])(), true);
  t.equal(compileExpression(['resolved-locale', ['collator', { locale: 'de' }]])(), 'de');
});

t.test('within and distance measure on the map', async (t) => {
  const box = (west, south, east, north) => [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  const area = { type: 'Polygon', coordinates: [box(170, 0, 190, 10), box(174, 4, 176, 6)] };
  const within = compileExpression(['within', area]);
  const distance = compileExpression(['distance', area]);
  const at = (type, coordinates) => having({}, { type, coordinates });
  t.equal(within(0, at('Point', [-175, 5])), true, 'across the antimeridian');
  t.equal(within(0, at('Point', [175, 5])), false, 'in the hole');
  t.equal(within(0, at('Point', [170, 5])), false, 'on the edge');
  t.equal(
    within(
      0,
      at('LineString', [
        [172, 5],
        [178, 5],
      ]),
    ),
    false,
    'over the hole',
  );
  t.equal(
    within(
      0,
      at('MultiLineString', [
        [
          [172, 2],
          [178, 2],
        ],
      ]),
    ),
    true,
  );
  t.equal(within(0, having({}, null)), false);
  t.equal(distance(0, at('Point', [172, 5])), 0);
  t.equal(
    distance(
      0,
      at('LineString', [
        [160, 5],
        [200, 5],
      ]),
    ),
    0,
  );
  t.equal(Math.round(distance(0, at('Point', [169, 0]))), 111319, 'a degree of the equator');
});

t.test('nothing else reads coordinates', async (t) => {
  const geometry = {
    type: 'MultiPolygon',
    get coordinates() {
      throw new Error('read');
    },
  };
  t.ok(buildFeatureFilter(['==', '$type', 'Polygon'])(having({}, geometry)), 'a MultiPolygon is a Polygon');
  t.equal(compileExpression(['geometry-type'])(0, having({}, geometry)), 'Polygon');
});

t.test('filters', async (t) => {
  const mixed = buildFeatureFilter([
    'all',
    ['==', 'class', 'a'],
    ['>', ['get', 'rank'], 1],
    ['!', ['in', 'kind', 'x', 'y']],
  ]);
  const features = [
    { class: 'a', rank: 2 },
    { class: 'b', rank: 2 },
    { class: 'a', rank: 2, kind: 'y' },
  ].map((it) => having(it));
  t.same(features.map(mixed), [true, false, false], 'old and new tests stand side by side');
  t.throws(() => buildFeatureFilter(['all', ['!in', ['get', 'a'], 1]]), {
    message: /^filter: \["!in", .* mixes the old/,
  });
  t.throws(() => buildFeatureFilter({}), { code: 'invalid-expression' });

  const zoomed = buildFeatureFilter(['>=', ['zoom'], 2]);
  t.same(features.filter(zoomed), [], 'an index is not taken for a zoom');
  t.same(features.filter(zoomed.at(2)), features);

  const tilted = buildFeatureFilter(['all', ['==', 'class', 'a'], ['<', ['pitch'], 60]]);
  t.ok(tilted.usesCamera);
  t.same(features.map(tilted.at(0)), [true, false, true]);
  t.same(features.map(tilted.at(0, { pitch: 70 })), [false, false, false]);
});

t.test('names from Object.prototype are only names', async (t) => {
  for (const name of ['constructor', '__proto__', 'toString']) {
    const [without, withIt] = [having({ name }), having({ [name]: 'x', name })];
    for (const filter of [
      ['has', name],
      ['has', ['get', 'name']],
      ['==', name, 'x'],
      ['!=', ['get', name], null],
      ['in', name, 'x', 'y'],
    ]) {
      t.same([without, withIt].map(buildFeatureFilter(filter)), [false, true], JSON.stringify(filter));
    }
    t.equal(compileExpression(['match', ['get', 'name'], name, 1, 0])(0, without), 1);
    t.equal(compileExpression(['match', ['get', 'name'], 'other', 1, 0])(0, without), 0);
    t.equal(
      compileExpression(['coalesce', ['global-state', name], ['feature-state', name]], { globalState: {} })(
        0,
        without,
        { featureState: {} },
      ),
      null,
    );
    t.throws(() => compileExpression([name]), /unknown operator/);
    t.throws(() => getStyleFuncs({ id: 'a', type: name }), /no layer type/);
    t.throws(() => getStyleFuncs(line({ [name]: 1 })), /no such property/);
  }
});

t.test('an invalid value is an error that names the layer and the property', async (t) => {
  const faults = [
    [
      'line-width',
      ['interpolate', ['linear'], ['zoom'], 16, 1, 14, 2],
      '"interpolate" needs stops in ascending order, found 14 after 16',
    ],
    ['line-width', ['*', 2, ['zoom']], '"zoom" can only be the input of one outermost "step" or "interpolate"'],
    ['line-width', '2', 'needs number, found string'],
    ['line-width', -1, 'needs a number from 0 up, found -1'],
    ['line-width', { stops: [] }, 'a function needs "stops" of [input, output] pairs, found []'],
    ['line-color', 'reddish', 'cannot read "reddish" as color'],
    ['line-translate', ['get', 'shift'], 'cannot depend on the feature'],
    ['line-translate-anchor', 'page', 'needs one of map, viewport, found "page"'],
    ['line-colour', 'red', 'there is no such property'],
  ];
  for (const [name, value, problem] of faults) {
    const messages = [];
    getStyleFuncs(line({ [name]: value }), { onError: (error) => messages.push(error.message) });
    t.same(messages, [`layer "road": paint.${name}: ${problem}`]);
    t.throws(() => getStyleFuncs(line({ [name]: value })), { name: 'StyleError' });
  }
});

t.test('a value that fails on a feature falls back to its default, and reports once', async (t) => {
  const errors = [];
  const width = getStyleFuncs(line({ 'line-width': ['get', 'w'] }), { onError: (error) => errors.push(error) }).paint[
    'line-width'
  ];
  t.same(
    ['wide', 4, null].map((w) => width(0, having({ w }))),
    [1, 4, 1],
  );
  t.equal(errors.length, 1);
  t.match(errors[0], {
    code: 'evaluation-failed',
    message: 'layer "road": paint.line-width: expected number, found string',
  });
});

t.test('what is too deep or too costly is refused', async (t) => {
  const tooLarge = { name: 'StyleError', code: 'too-large' };
  const circular = ['!'];
  circular.push(circular);
  t.equal(compileExpression(nest(300, (inner) => ['+', 1, inner], ['get', 'n']))(0, having({ n: 1 })), 301);
  t.throws(() => compileExpression(nest(50_000, (inner) => ['-', inner], 1)), tooLarge);
  t.throws(() => compileExpression(['literal', nest(50_000, (inner) => [inner], 1)]), tooLarge);
  t.throws(() => buildFeatureFilter(nest(50_000, (inner) => ['all', inner], true)), tooLarge);
  t.throws(() => buildFeatureFilter(circular), tooLarge);
  t.throws(() => propertiesRead(line({ 'line-width': circular })), tooLarge);
  const doubling = nest(60, (inner) => ['let', 'a', ['concat', ['var', 'a'], ['var', 'a']], inner], ['var', 'a']);
  t.throws(() => compileExpression(['let', 'a', ['get', 'a'], doubling]), tooLarge);
  t.equal(compileExpression(['match', ['id'], Array.from({ length: 200_000 }, (_, id) => id), 1, 0])(0, { id: 7 }), 1);
});

t.test('a layer shows from its minzoom up to its maxzoom', async (t) => {
  const layer = line({}, { minzoom: 10, maxzoom: 12 });
  t.same(
    [9.5, 10, 11.9, 12].map((zoom) => isLayerVisible(getStyleFuncs(layer), zoom)),
    [false, true, true, false],
  );
  const switched = line({}, { layout: { visibility: ['global-state', 'roads'] } });
  t.notOk(isLayerVisible(getStyleFuncs(switched, { globalState: { roads: 'none' } }), 0));
});

t.test('the properties that a layer reads are listed where they can be known', async (t) => {
  const label = {
    id: 'label',
    type: 'symbol',
    filter: ['all', ['has', 'a'], ['==', '$type', 'Point'], ['<', 'b', 1]],
    layout: { 'text-field': '{c}', 'text-size': { type: 'identity', property: 'd' } },
    paint: { 'text-color': ['get', ['concat', 'e', 1]] },
  };
  t.same([...propertiesRead(label)].sort(), ['a', 'b', 'c', 'd', 'e1']);
  t.equal(propertiesRead(line({ 'line-width': ['get', ['get', 'key']] })), undefined);
  t.equal(propertiesRead(line({ 'line-width': ['get', 'w', ['properties']] })), undefined);
});

t.test('the validating entry applies the whole specification', async (t) => {
  const style = {
    version: 8,
    sources: { s: { type: 'geojson', data: { type: 'Point', coordinates: [0, 0] } } },
    layers: [line({})],
  };
  t.same(validateStyle(style), []);
  t.same(validateStyle(Buffer.from(`\ufeff${JSON.stringify(mapboxStyle('bright-v9'))}`, 'utf16le')), []);
  t.match(validateStyle({ ...style, layers: [line({}, { maxzoom: 99 })] }), [
    { code: 'invalid-style', message: /layers\[0\].maxzoom/ },
  ]);
  t.match(validateStyle('<html>'), [{ code: 'not-json' }]);
  t.match(validateStyle({ ...style, metadata: nest(50_000, (inner) => [inner], 1) }), [{ code: 'too-large' }]);
});

t.test('the property table is current', async (t) => {
  for (const [path, text] of await generateProperties()) t.equal(readFileSync(path, 'utf8'), text);
});

t.test('the main entry is under 25 KiB, minified and gzipped, with its dependencies', async (t) => {
  const entryPoints = [fileURLToPath(new URL('../src/index.ts', import.meta.url))];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  t.ok(size < 25 * 1024, `${size} bytes`);
});
