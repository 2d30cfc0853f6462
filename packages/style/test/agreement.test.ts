import { isDeepStrictEqual } from 'node:util';
import * as peer from '@maplibre/maplibre-gl-style-spec';
import fc from 'fast-check';
import t from 'tap';
import {
  Style,
  buildFeatureFilter,
  compileExpression,
  getStyleFuncs,
  parseColor,
  propertiesRead,
} from '../src/index.js';
import { realFeatures, realStyles } from './real-styles.js';

// The peer logs each value that fails on a feature.
console.warn = () => {};
const ignore = () => {};
const IMAGES = ['park', 'airport-11', 'a'];

/** The peer's classes as our plain values. */
function plain(value) {
  if (value == null) return null;
  if (value instanceof peer.Color) return plain(value.rgb);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object') return value;
  if (Array.isArray(value.values)) return plain(value.values);
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, plain(member)]));
}

function near(a, b) {
  if (typeof a === 'number' && typeof b === 'number') {
    return a === b || Object.is(a, b) || Math.abs(a - b) <= 1e-5 * Math.max(1, Math.abs(b));
  }
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  return (
    isDeepStrictEqual(Object.keys(a).sort(), Object.keys(b).sort()) &&
    Object.keys(a).every((key) => near(a[key], b[key]))
  );
}

const asTileFeature = (feature) => ({ ...feature, type: feature.geometry.type });

/** What MapLibre draws with: the peer's value, with tokens resolved and text and images in one form. */
function drawnValue(compiled, definition, spec, zoom, feature) {
  let value = compiled.evaluate({ zoom }, feature, {}, undefined, IMAGES) ?? spec.default;
  if (spec.tokens && !Array.isArray(definition) && typeof value === 'string') {
    value = value.replace(/{([^{}]+)}/g, (_, name) => String(feature.properties[name] ?? ''));
  }
  if (spec.type === 'formatted') value = peer.Formatted.factory(value);
  return spec.type === 'resolvedImage' ? String(value ?? '') : plain(value);
}

/**
 * The tiles follow Mapbox's schema and two of the styles do not. So that every branch is reached, each real feature
 * is also tried with the properties that the layer reads set to values that it mentions.
 */
function variantsFor(layer, features) {
  const names = [...(propertiesRead(layer) ?? [])];
  const mentioned = [...new Set([layer.filter, ...Object.values({ ...layer.layout, ...layer.paint })].flat(Infinity))];
  const values = [...mentioned.filter((value) => typeof value !== 'object'), true, 1, 'Ελλάδα'];
  const chosen = fc.record(Object.fromEntries(names.map((name) => [name, fc.constantFrom(...values)])), {
    requiredKeys: [],
  });
  return fc.sample(chosen, { seed: 1, numRuns: 60 }).map((properties, index) => {
    const feature = features[(index * 37) % features.length];
    return { ...feature, properties: { ...feature.properties, ...properties } };
  });
}

const everyFeature = ['chicago', 'bangkok', 'sanfrancisco'].flatMap(realFeatures);
const kindOf = ({ layer, geometry, properties: p }) =>
  [layer, geometry.type, p.class, p.type, p.structure, p.scalerank].join();
const distinctFeatures = [...new Map(everyFeature.map((feature) => [kindOf(feature), feature])).values()];

for (const [name, document] of Object.entries(await realStyles())) {
  t.test(`every filter and property of ${name} agrees with the specification's library on real tiles`, async (t) => {
    const style = new Style(document);
    t.equal(style.layers.length, document.layers.length);
    const wrong = [];
    let [matches, values] = [0, 0];
    for (const { definition } of style.layers) {
      const layer = getStyleFuncs(definition, { onError: ignore });
      const features = [...distinctFeatures, ...variantsFor(definition, distinctFeatures)].map(asTileFeature);
      const ours = buildFeatureFilter(layer.filter, { onError: ignore });
      const theirs = peer.featureFilter(layer.filter, 'filter');
      for (const zoom of [4, 11.5, 14, 17.25]) {
        const test = ours.at(zoom);
        for (const feature of zoom === 14 || ours.usesZoom ? features : []) {
          if (test(feature)) matches++;
          if (test(feature) !== theirs.filter({ zoom }, feature)) wrong.push([layer.id, 'filter', zoom, feature]);
        }
        for (const group of ['layout', 'paint']) {
          for (const [property, json] of Object.entries(definition[group] ?? {})) {
            const spec = peer.latest[`${group}_${layer.type}`][property];
            if (!spec) continue;
            const compiled = peer.normalizePropertyExpression(json, property, spec);
            const getter = layer[group][property];
            const isPerFeature = getter.type === 'property' || /source|composite/.test(compiled.kind);
            for (const feature of isPerFeature ? features : features.slice(0, 1)) {
              const value = getter(zoom, feature, { availableImages: IMAGES });
              const actual = spec.type === 'resolvedImage' ? (value?.name ?? '') : plain(value);
              const expected = drawnValue(compiled, json, spec, zoom, feature);
              if (!near(actual, expected)) wrong.push([layer.id, property, zoom, feature, actual, expected]);
              values++;
            }
          }
        }
      }
    }
    t.same(wrong.slice(0, 3), []);
    t.ok(matches > 500 && values > 10_000, `${matches} features matched, and ${values} values were compared`);
  });
}

t.test('every property has the default of the specification', async (t) => {
  const wrong = [];
  for (const type of Object.keys(peer.latest.layer.type.values)) {
    const layer = getStyleFuncs({ id: type, type });
    for (const group of ['layout', 'paint']) {
      const specs = peer.latest[`${group}_${type}`];
      t.same(Object.keys(layer[group]), Object.keys(specs));
      for (const [name, spec] of Object.entries(specs)) {
        const getter = layer[group][name];
        const expected = peer.normalizePropertyExpression(spec.default, name, spec).evaluate({ zoom: 0 });
        const isRight = near(
          plain(getter(0)),
          plain(name === 'text-field' ? peer.Formatted.factory(expected) : expected),
        );
        if (!isRight || getter.type !== 'constant' || getter.isSet) wrong.push(name);
      }
    }
  }
  t.same(wrong, []);
});

const pick = fc.constantFrom;
const call = (names, ...args) => fc.tuple(pick(...names.split(' ')), ...args);
const small = fc.integer({ min: -3, max: 6 });
const word = pick('', 'a', 'b', 'Ab', '3', 'é', '𝒳a', 'red', '#0f08');
const scalar = fc.oneof(small, word, fc.boolean(), pick(null, 0.5));
const key = pick('p', 'q', 'r');
const cssColor = pick(
  'red',
  'black',
  'white',
  '#48c',
  'rgba(10,200,30,0.5)',
  'hsl(300 40% 60%)',
  'oklch(0.7 0.3 140)',
  'transparent',
);
const easing = pick(['linear'], ['exponential', 1.5], ['exponential', 0.5], ['cubic-bezier', 0.4, 0, 0.6, 1]);

const { any: anyExpression } = fc.letrec((tie) => {
  const [any, number, string, boolean, color, array] = ['any', 'number', 'string', 'boolean', 'color', 'array'].map(
    tie,
  );
  const get = call('get feature-state global-state', key);
  const oneOf = (leaf, self, ...forms) =>
    fc.oneof(
      { maxDepth: 4, depthIdentifier: 'expression' },
      fc.oneof({ arbitrary: leaf, weight: 2 }, get),
      ...forms,
      call('case', boolean, self, self),
      call('coalesce', get, self),
      call('match', any, pick(1, [1, 2]), self, pick(3), self, self),
      call('match', string, pick('a', ['a', 'b']), self, self),
      call('step', number, self, pick(0), self, pick(2), self),
      call('let', pick('v'), self, pick(['var', 'v'])),
    );
  const ramp = (names, output) => call(names, easing, number, pick(-1), output, pick(1.5), output, pick(4), output);
  return {
    any: fc.oneof(number, string, boolean, color, array, scalar),
    number: oneOf(
      small,
      number,
      call('+ - * / % ^ min max', number, number),
      call('- abs round floor ceil sqrt ln log2 log10 sin acos', number),
      call('to-number number', any, any),
      call('length', fc.oneof(string, array)),
      call('index-of', any, fc.oneof(string, array)),
      call('at', number, array),
      ramp('interpolate', number),
    ),
    string: oneOf(
      word,
      string,
      call('concat string', any, any),
      call('to-string typeof', any),
      call('upcase downcase', string),
      call('slice', string, number, number),
      call('join', array, string),
      call('geometry-type'),
    ),
    boolean: oneOf(
      fc.boolean(),
      boolean,
      call('== != < <= > >=', any, any),
      call('== < >=', string, string, call('collator', fc.record({ 'case-sensitive': boolean, locale: pick('en') }))),
      call('all any', boolean, boolean),
      call('! to-boolean boolean', any),
      call('in', any, fc.oneof(string, array)),
      call('has', key),
    ),
    color: fc.oneof(
      call('to-color', string, cssColor),
      call('rgb', number, number, number),
      ramp('interpolate-lab interpolate-hcl interpolate-oklab interpolate-oklch', cssColor),
    ),
    array: oneOf(
      call('literal', fc.array(scalar, { maxLength: 3 })),
      array,
      call('split', string, string),
      call('to-rgba', color),
      call('semiliteral', fc.tuple(any, any)),
      call('array', pick('number', 'string'), any),
    ),
  };
});
const members = fc.dictionary(key, fc.oneof(scalar, small, word, fc.array(small, { maxLength: 2 })));
const anyFeature = fc
  .record({ id: small, properties: members, geometry: fc.record({ type: pick('Point', 'Polygon') }) })
  .map(asTileFeature);
const RUNS = Number(process.env.RUNS ?? 3000);

function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}

t.test('random expressions compile, evaluate and fail as in the library', async (t) => {
  const wrong = [];
  let compared = 0;
  const cases = fc.tuple(
    anyExpression,
    members,
    fc.array(fc.tuple(anyFeature, members), { minLength: 3, maxLength: 3 }),
  );
  for (const [json, globalState, inputs] of fc.sample(cases, { seed: 1, numRuns: RUNS })) {
    const theirs = peer.createExpression(json, 'expression', null, globalState);
    const ours = attempt(() => compileExpression(json, { globalState }));
    if (ours.error || theirs.result === 'error') {
      if (ours.error?.name !== 'StyleError' || theirs.result !== 'error')
        wrong.push([json, ours.error?.message, theirs.value[0]]);
      continue;
    }
    for (const [feature, featureState] of inputs) {
      const expected = attempt(() => theirs.value.evaluateWithoutErrorHandling({ zoom: 0 }, feature, featureState));
      const actual = attempt(() => ours.value(0, feature, { featureState }));
      const isTransparent = expected.value?.a === 0 && actual.value?.[3] === 0;
      const agrees = expected.error
        ? actual.error?.name === 'StyleError'
        : !actual.error && (isTransparent || near(plain(actual.value), plain(expected.value)));
      if (!agrees)
        wrong.push([
          json,
          feature.properties,
          featureState,
          globalState,
          actual.error?.message ?? actual.value,
          expected.error?.message ?? plain(expected.value),
        ]);
      if (!expected.error) compared++;
    }
  }
  const shortest = wrong.map((each) => JSON.stringify(each)).sort((a, b) => a.length - b.length);
  t.same(shortest.slice(0, 12), [], `${wrong.length} differences`);
  t.ok(compared > RUNS, `${compared} values were compared`);
});

t.test('random old filters match what they match in the library', async () => {
  const { filter } = fc.letrec((tie) => ({
    filter: fc.oneof(
      { maxDepth: 3 },
      call('== != < <= > >=', pick('p', 'q', '$id'), scalar),
      call('in !in', pick('p', 'q', '$id'), scalar, scalar),
      call('== != in !in', pick('$type'), pick('Point', 'Polygon')),
      call('has !has', pick('p', '$id', '$type')),
      call('all any none', tie('filter'), tie('filter')),
    ),
  }));
  const agrees = (json, feature) =>
    buildFeatureFilter(json)(feature) === peer.featureFilter(json, 'f').filter({ zoom: 0 }, feature);
  fc.assert(fc.property(filter, anyFeature, agrees), { seed: 1, numRuns: 1500 });
});

t.test('random old functions give what MapLibre draws', async () => {
  const spec = peer.latest.paint_circle['circle-blur'];
  const labels = fc.array(small, { minLength: 1, maxLength: 4 }).map((list) => list.sort((a, b) => a - b));
  const definition = fc
    .tuple(
      pick('zoom', 'property', 'both'),
      labels,
      fc.record(
        { type: pick('exponential', 'interval', 'categorical', 'identity'), base: pick(1, 1.4), default: small },
        { requiredKeys: [] },
      ),
    )
    .filter(
      ([over, , { type }]) =>
        over === 'property' || (type !== 'identity' && (over === 'both' || type !== 'categorical')),
    )
    .map(([over, list, rest]) => ({
      ...rest,
      ...(over !== 'zoom' && { property: 'p' }),
      stops:
        over === 'both'
          ? [1, 3].flatMap((zoom) => list.map((value, index) => [{ zoom, value }, zoom * index]))
          : list.map((label, index) => [label, index * index]),
    }));
  const agrees = (json, p, zoom) => {
    const feature = { type: 'Point', properties: { p } };
    const actual = getStyleFuncs({ id: 'a', type: 'circle', paint: { 'circle-blur': json } }).paint['circle-blur'](
      zoom,
      feature,
    );
    return near(actual, peer.normalizePropertyExpression(json, 'blur', spec).evaluate({ zoom }, feature));
  };
  fc.assert(fc.property(definition, fc.oneof(small, pick(0.5, 'a', undefined)), pick(0, 1, 1.5, 2, 5), agrees), {
    seed: 1,
    numRuns: 1500,
  });
});

t.test('colours read as in the library', async (t) => {
  const texts = `RebeccaPurple|transparent|#abc|#abcd|#A1B2C3|#a1b2c380|#abcde| red |rgb(1,2,3)|rgb(1 2 3 / 40%)|rgba(300,-2,3,.5)
    |rgb(10%,20%,30%)|rgb(10%,2,3)|rgb(1,2 3)|rgb(1 2 3 4)|rgb(1,2)|rgb(1,2,3,4,5)|rgb(a,b,c)|hsl(120,50%,25%)|hsla(-30deg 100% 70% / .2)
    |hsl(400,10%,90%)|hsl(1,2,3)|oklch(0.6 0.1 0.25turn)|oklch(60% 50% 20 / none)|oklab(0.5 -0.1 0.1 / 50%)|oklab(1,0,0)
    |color(display-p3 1 0.5 0)|color(display-p3 20% .4 .6 / .5)|color(srgb 1 0 0)|constructor|__proto__|`;
  for (const text of texts.split('|')) {
    const [actual, expected] = [parseColor(text), peer.Color.parse(text)].map(plain);
    t.ok(near(actual, expected), `${JSON.stringify(text)} is ${expected}`, { actual });
  }
});
