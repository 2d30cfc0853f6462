import { packageFolder } from '@tilewright/test-kit';
import fc from 'fast-check';
import t from 'tap';
import { comparable, firstDifference, labelsOfPeer, readTile } from './peer.js';
import { feature, IMAGES, openLayout, tileAt } from './scene.js';

const { layOut } = openLayout();

async function compare(properties, features, tile) {
  const layout = { 'text-field': ['get', 'name'], 'text-font': ['Test'], ...properties };
  const { labels } = await layOut(features, layout, tile);
  return {
    count: labels.length,
    difference: firstDifference(comparable(labels, features), labelsOfPeer(layout, features, tile)),
  };
}

t.test('the labels of real tiles have the anchors, quads and boxes that MapLibre gives them', async (t) => {
  const layers = [
    ['road_label', { 'symbol-placement': 'line', 'text-size': 11 }],
    ['road_label', { 'symbol-placement': 'line-center', 'text-size': 9 }],
    ['road', { 'symbol-placement': 'line', 'text-field': '{class}' }],
    ['poi_label', { 'icon-image': 'dot', 'text-anchor': 'top', 'text-max-width': 6 }],
    ['landuse', { 'text-field': '{class}' }],
  ];
  for (const place of ['chicago/13-2101-3044', 'bangkok/12-3191-1890']) {
    const featuresIn = readTile(`${packageFolder('@mapbox/mvt-fixtures')}/real-world/${place}.mvt`);
    for (const [name, layout] of layers) {
      const features = featuresIn(name);
      const [plain, enlarged] = [
        await compare(layout, features, tileAt(13)),
        await compare(layout, features, tileAt(14, 2)),
      ];
      t.equal(plain.difference ?? enlarged.difference, undefined, `${place} ${name}`);
      t.ok(enlarged.count > 0, 'and there are some');
    }
  }
});

t.test('of the equally deep points of a ring, the same one is labelled', async (t) => {
  const circle = (radius, winding) =>
    Array.from({ length: 25 }, (_, step) => (winding * step * Math.PI) / 12).flatMap((angle) =>
      [2000 + radius * Math.cos(angle), 7300 + radius * Math.sin(angle)].map(Math.round),
    );
  const rings = Array.from({ length: 30 }, (_, step) =>
    feature('Polygon', [circle(340 + 2 * step, 1), circle(182, -1)], { name: 'O' }),
  );
  t.same(await compare({}, rings, tileAt()), { count: 30, difference: undefined });
});

const oneOf = (...values) => fc.constantFrom(...values);
const anyAnchor = oneOf(
  'center',
  'left',
  'right',
  'top',
  'bottom',
  'top-left',
  'top-right',
  'bottom-left',
  'bottom-right',
);
const anyOffset = fc.tuple(oneOf(-1.5, 0, 2), oneOf(-1, 0, 0.75));
const anyFormat = fc.record({ 'font-scale': oneOf(1, 0.7, 1.6), 'vertical-align': oneOf('top', 'center', 'bottom') });
const anyImage = oneOf(...Object.keys(IMAGES), 'absent');

const words = [
  'Main Street',
  'Saint-Jean/Nord',
  '(old)',
  '\n',
  '東京',
  '「駅」、',
  'ラーメン',
  'JR',
  '1-2',
  '!',
  '서울',
  '½',
];
const rightToLeft = ['שלום', '(עולם)', 'السلام', 'عَلَيْكُمْ', 'پارک', 'กรุงเทพมหานคร', 'e\u0301'];
const anyText = fc
  .tuple(fc.array(oneOf(...words, ...rightToLeft), { minLength: 1, maxLength: 3 }), oneOf('', ' '))
  .map(([parts, glue]) => parts.join(glue));

const anyLayout = fc.record(
  {
    'symbol-placement': oneOf('point', 'line', 'line-center'),
    'symbol-spacing': oneOf(30, 400),
    'text-field': fc.tuple(anyFormat, anyImage, anyFormat).map(([first, image, { 'vertical-align': align }]) => {
      return ['format', ['get', 'name'], first, ['image', image], { 'vertical-align': align }, ['get', 'ref'], {}];
    }),
    'text-size': oneOf(9, ['get', 'size'], ['interpolate', ['linear'], ['zoom'], 10, ['get', 'size'], 18, 24]),
    'text-anchor': anyAnchor,
    'text-justify': oneOf('auto', 'left', 'right'),
    'text-max-width': oneOf(3, 6),
    'text-line-height': oneOf(0.8, 1.5),
    'text-letter-spacing': oneOf(-0.1, 0.2),
    'text-offset': anyOffset,
    'text-radial-offset': oneOf(0, 1.5),
    'text-variable-anchor': fc.array(anyAnchor, { minLength: 1, maxLength: 4 }),
    'text-variable-anchor-offset': fc.tuple(anyAnchor, anyOffset, anyAnchor, anyOffset),
    'text-writing-mode': oneOf(['vertical'], ['horizontal', 'vertical']),
    'text-rotate': oneOf(30, 200),
    'text-padding': oneOf(0, 7),
    'text-transform': oneOf('uppercase', 'lowercase'),
    'text-keep-upright': oneOf(false),
    'text-rotation-alignment': oneOf('map', 'viewport', 'viewport-glyph'),
    'text-max-angle': oneOf(10, 90),
    'icon-image': anyImage,
    'icon-size': oneOf(0.8, ['/', ['get', 'size'], 8]),
    'icon-anchor': anyAnchor,
    'icon-offset': anyOffset,
    'icon-rotate': oneOf(45, 270),
    'icon-padding': oneOf([1, 2, 3, 4]),
    'icon-text-fit': oneOf('both', 'width', 'height'),
    'icon-text-fit-padding': oneOf([1, 5, 9, 13]),
  },
  { requiredKeys: [] },
);

/** Each property is left out of half the layouts, so that it does not always hide another. */
const sparseLayout = fc
  .tuple(anyLayout, fc.infiniteStream(fc.boolean()))
  .map(([layout, coins]) => Object.fromEntries(Object.entries(layout).filter(() => coins.next().value)));

const anyFeature = fc
  .tuple(
    oneOf('Point', 'LineString', 'LineString', 'Polygon'),
    fc.tuple(fc.integer({ min: -500, max: 6000 }), fc.integer({ min: -500, max: 8500 })),
    fc.array(fc.integer({ min: -400, max: 400 }), { minLength: 8, maxLength: 8 }),
    fc.record({ name: anyText, ref: anyText, size: fc.integer({ min: 8, max: 20 }) }),
  )
  .map(([kind, [x, y], rises, properties]) => {
    const path = [x, y, ...(kind === 'Point' ? [] : rises.flatMap((rise, step) => [x + 803 * (step + 1), y + rise]))];
    return feature(kind, [kind === 'Polygon' ? [...path, x + 900, y + 2100, x, y] : path], properties);
  });

t.test('so has any text and icon under any layout', async (t) => {
  let total = 0;
  const features = fc.array(anyFeature, { minLength: 2, maxLength: 3 });
  const property = fc.asyncProperty(sparseLayout, features, oneOf(1, 2), async (layout, features, enlargement) => {
    const { count, difference } = await compare(layout, features, tileAt(14, enlargement));
    total += count;
    if (difference) throw new Error(difference);
  });
  await fc.assert(property, { seed: 1, numRuns: 250, endOnFailure: true });
  t.ok(total > 250, `${total} labels were compared`);
});
