import { gzipSync } from 'node:zlib';
import { serve } from '@tilewright/test-kit';
import t from 'tap';
import { LabelLayout } from '../src/label-layout.js';
import { sizeAt } from '../src/label-size.js';
import { joinArabic } from '../src/text/arabic.js';
import { splitClusters } from '../src/text/syllables.js';
import { feature, line, openLayout, point, rangeAt, rangeFile, spelling, symbolLayer, tileAt } from './scene.js';

const spellings = (labels) => labels.map(({ text }) => text && spelling(text.horizontal[0]));

t.test('glyphs', async (t) => {
  t.test('only the ranges that labels in the tile need are fetched, each once', async (t) => {
    const { layOut, urls } = openLayout({ loadFile: async (url) => rangeAt(url) });
    const features = [point('Oslo'), point('Łódź'), point('Москва', -40, 100)];
    await Promise.all([layOut(features), layOut(features, { 'text-size': 30 })]);
    await layOut([point('Oslo')], { 'icon-image': 'dot' });
    t.same(urls, ['fonts/Test/0-255.pbf', 'fonts/Test/256-511.pbf']);
  });

  t.test('there is nothing to wait for when the files are at hand', async (t) => {
    const { layout } = openLayout();
    t.equal(layout.load(symbolLayer(), [point('Oslo')], tileAt()), undefined);
    t.same(spellings(layout.layOut(symbolLayer(), [point('Bodø')], tileAt()).labels), ['Bodø']);
  });

  t.test('text whose glyphs are on their way is left out, and its icon is not', async (t) => {
    const { layout } = openLayout({ loadFile: async (url) => rangeAt(url) });
    const work = [symbolLayer({ 'icon-image': 'dot' }), [point('Oslo')], tileAt()];
    const loading = layout.load(...work);
    t.match(layout.layOut(...work).labels, [{ text: undefined, icon: { name: 'dot' } }]);
    await loading;
    t.same(spellings(layout.layOut(...work).labels), ['Oslo']);
  });

  t.test("a tile's atlas holds the glyphs in use, and may be given away", async (t) => {
    const { layOut } = openLayout();
    const first = await layOut([line('a ab', [0, 9, 8000, 9]), line('too short', [0, 0, 9, 9])], {
      'symbol-placement': 'line',
    });
    const bitmaps = Object.values(first.atlas.glyphs);
    t.same(
      bitmaps.map(({ data }) => String.fromCharCode(data[0])),
      ['a', 'b'],
    );
    structuredClone(bitmaps, { transfer: bitmaps.map(({ data }) => data.buffer) });
    const [{ width, height, data }] = Object.values((await layOut([point('a')])).atlas.glyphs);
    t.equal(data.length, width * height);
  });

  t.test('keys are the same in every worker, and differ between fonts and servers', async (t) => {
    const keyOf = async (options, font = 'Test') =>
      Object.keys((await openLayout(options).layOut([point('a')], { 'text-font': [font] })).atlas.glyphs)[0];
    const keys = [await keyOf({}), await keyOf({}, 'Bold'), await keyOf({ glyphs: 'other/{fontstack}/{range}.pbf' })];
    t.equal(await keyOf({}), keys[0]);
    t.equal(new Set(keys).size, 3);
  });

  t.test('a font name stays a name in the address', async (t) => {
    const { layOut, urls } = openLayout();
    await layOut([point('a')], { 'text-font': ['Open Sans', '../$&?#{range}\ud800'] });
    t.same(urls, ['fonts/Open%20Sans,..%2F%24%26%3F%23%7Brange%7D/0-255.pbf']);
  });

  t.test('by default ranges are requested, and may be gzipped without saying so', async (t) => {
    const server = await serve({ '/fonts/Test/': (_, response, name) => response.end(gzipSync(rangeAt(name))) });
    t.teardown(() => server.close());
    const errors = [];
    const layout = new LabelLayout({
      glyphs: `${server.origin}/fonts/{fontstack}/{range}.pbf`,
      onError: (error) => errors.push(error),
    });
    for (const font of ['Test', 'Nope'])
      await layout.load(symbolLayer({ 'text-font': [font] }), [point('Oslo')], tileAt());
    t.same(spellings(layout.layOut(symbolLayer(), [point('Oslo')], tileAt()).labels), ['Oslo']);
    t.match(errors, [{ code: 'GLYPHS_FAILED', message: /"Nope".*fonts\/Nope\/0-255.pbf: status 404/ }]);
  });
});

t.test('bad input costs no other label, and is reported once', async (t) => {
  const text = (content) => new TextEncoder().encode(content);
  const broken = {
    missing: () => Promise.reject(new Error('status 404')),
    'thrown at once': () => JSON.parse('{'),
    'a web page': () => text('<!doctype html><title>Not found</title>'),
    'an error in JSON': () => text('{"message":"Not authorized"}'),
    'cut short': () => rangeFile(1024).subarray(0, 3000),
    'gzipped and cut short': () => gzipSync(rangeFile(1024)).subarray(0, 300),
  };
  for (const [name, load] of Object.entries(broken)) {
    t.test(`a range that is ${name}`, async (t) => {
      const { layOut, errors } = openLayout({ loadFile: (url) => (url.includes('1024') ? load() : rangeAt(url)) });
      await layOut([point('Тверь')]);
      t.same(spellings((await layOut([point('Oslo'), point('Омск'), point('M1 Дон')])).labels), ['Oslo', 'M1']);
      t.equal(errors.length, 1);
      t.match(errors[0], { name: 'LabelError', code: 'GLYPHS_FAILED', message: 'fonts/Test/1024-1279.pbf' });
    });
  }

  t.test('an unknown font, in however many ranges', async (t) => {
    const loadFile = (url) => (url.includes('Nope') ? Promise.reject(new Error(`${url}: status 404`)) : rangeAt(url));
    const { layOut, errors } = openLayout({ loadFile });
    const font = ['case', ['==', ['get', 'name'], 'Oslo'], ['literal', ['Test']], ['literal', ['Nope']]];
    t.same(spellings((await layOut([point('Łódź 東京'), point('Oslo')], { 'text-font': font })).labels), ['Oslo']);
    t.equal(errors.length, 1);
  });

  t.test('a style without glyphs, where there is no canvas', async (t) => {
    const { layOut, errors } = openLayout({ glyphs: undefined });
    t.match((await layOut([point('Oslo')], { 'icon-image': 'dot' })).labels, [
      { text: undefined, icon: { name: 'dot' } },
    ]);
    t.same(
      errors.map(({ code }) => code),
      ['NO_CANVAS'],
    );
  });

  t.test('missing images, as icons and within text', async (t) => {
    const field = ['format', ['get', 'name'], {}, ['image', 'arrow'], {}, ['image', 'dot'], {}];
    const { layOut } = openLayout();
    for (const round of ['at first', 'and for text that is known']) {
      const { labels, missingImages } = await layOut([point('dot'), point('constructor')], {
        'icon-image': '{name}',
        'text-field': field,
      });
      t.same(missingImages, ['arrow', 'constructor'], round);
      t.same(spellings(labels), ['dot<dot>', 'constructor<dot>']);
      t.same(
        labels.map(({ icon }) => icon?.name),
        ['dot', undefined],
      );
    }
  });

  t.test('emoji and unpaired surrogates', async (t) => {
    const { layOut, errors, urls } = openLayout();
    const { labels } = await layOut([point('a🍕b'), point('a\ud83cb\udf55'), point('🇳🇴')]);
    t.same(spellings(labels), ['a🍕b', 'a\ufffdb\ufffd', '🇳🇴']);
    t.same(errors, []);
    t.notMatch(urls.join(), /55296|57088/, 'no range of surrogates is asked for');
  });

  t.test('labels of 10,000 characters', async (t) => {
    const { layOut, errors } = openLayout();
    const { labels } = await layOut([point('word '.repeat(2000)), point('Oslo'), point('東'.repeat(10_000))]);
    t.same(spellings(labels), ['Oslo']);
    t.equal(errors.length, 1);
    t.match(errors[0], { code: 'TEXT_TOO_LONG', message: /"names".*4096/ });
  });

  t.test('sizes of zero, and geometry without extent', async (t) => {
    const features = [
      point('a'),
      line('b', [5, 5], [7, 7, 7, 7], []),
      feature('Polygon', [[1, 1, 9, 9, 1, 1], []], { name: 'c' }),
    ];
    const field = ['format', ['get', 'name'], {}, ['image', 'dot'], {}];
    for (const placement of ['point', 'line', 'line-center']) {
      const { labels } = await openLayout().layOut([...features, line('d', [0, 9, 4000, 9])], {
        'symbol-placement': placement,
        'text-field': field,
        'text-size': 0,
        'text-max-width': 0,
        'icon-image': 'wide',
        'icon-size': 0,
        'icon-text-fit': 'both',
      });
      t.ok(labels.length > 0);
      const numbers = labels.flatMap(({ x, y, text, icon }) => [
        x,
        y,
        ...[...text.horizontal[0].quads, ...icon.quads].flatMap((quad) => [...quad.corners, ...(quad.minScale ?? [])]),
      ]);
      t.ok(numbers.every(Number.isFinite), placement);
    }
  });

  t.test('a spacing of one pixel in a tile that is enlarged a million times', async (t) => {
    const layout = { 'symbol-placement': 'line', 'symbol-spacing': 1, 'text-field': '', 'icon-image': 'dot' };
    const { labels } = await openLayout().layOut([line('', [10, 10, 110, 10])], layout, tileAt(20, 2 ** 20));
    t.equal(labels.length, 99, 'one for each whole unit between the ends');
  });

  t.throws(() => new LabelLayout({ glyphs: ['a'] }), { code: 'INVALID_ARGUMENT', message: /"glyphs"/ });
});

t.test('scripts', async (t) => {
  const { layOut } = openLayout();
  const drawn = async (name, layout) => (await layOut([point(name)], layout)).labels[0].text;

  t.test('Hebrew runs from the right, with its numbers in order and a lone bracket mirrored', async (t) => {
    t.equal(spelling((await drawn('אבג 12')).horizontal[0]), '12גבא');
    t.equal(spelling((await drawn('א (ב')).horizontal[0]), 'ב)א');
  });

  t.test('Arabic letters take their forms, and are never spaced apart', async (t) => {
    const text = await drawn('سلام');
    t.equal(spelling(text.horizontal[0]), '\ufee1\ufefc\ufeb3');
    t.ok(text.isCursive);
    t.same((await drawn('سلام', { 'text-letter-spacing': 1 })).horizontal, text.horizontal);
  });

  t.test(
    'for a font file, marks stay on their letters, and letters without forms are tied to their neighbours',
    async (t) => {
      t.same(splitClusters(joinArabic('بَب', true)), ['\ufe91\u064e', '\ufe90']);
      t.same(splitClusters(joinArabic('بێت', true)), ['\ufe91\u200dێ\u200d\ufe96']);
    },
  );

  t.test('a syllable is one cluster', async (t) => {
    t.same(splitClusters('दिल्ली'), ['दि', 'ल्ली']);
    t.same(splitClusters('ಕನ್ನಡ'), ['ಕ', 'ನ್ನ', 'ಡ']);
    t.same(splitClusters('ភ្នំពេញ'), ['ភ្នំ', 'ពេ', 'ញ']);
    t.same(splitClusters('जगत् न'), ['ज', 'ग', 'त्', ' ', 'न']);
  });

  t.test('only text in a script that can stand upright has a vertical shape', async (t) => {
    const layout = { 'text-writing-mode': ['vertical'] };
    t.equal(spelling((await drawn('「東京」', layout)).vertical), '﹁東京﹂');
    t.equal((await drawn('Tokyo', layout)).vertical, undefined);
    t.equal((await drawn('東京')).vertical, undefined);
  });

  t.test('line ends of Windows are line ends', async (t) => {
    t.same((await drawn('a\r\nb')).horizontal, (await drawn('a\nb')).horizontal);
  });
});

t.test("a section's colour goes with its glyphs", async (t) => {
  const field = ['format', 'a', { 'text-color': 'red' }, 'b', {}];
  const [{ text }] = (await openLayout().layOut([point('')], { 'text-field': field })).labels;
  t.same(
    text.horizontal[0].quads.map(({ color }) => color),
    [[1, 0, 0, 1], null],
  );
});

t.test('each variable anchor names the shape that is justified toward it', async (t) => {
  const layout = { 'text-variable-anchor': ['left', 'top', 'bottom-left', 'right'], 'text-justify': 'auto' };
  const { labels } = await openLayout().layOut([point('a\nlong line'), point('short')], layout);
  t.same(
    labels.map(({ text }) => text.anchors.map(({ variant }) => variant)),
    [
      [0, 1, 0, 2],
      [0, 0, 0, 0],
    ],
  );
  const [left, centre, right] = labels[0].text.horizontal.map(({ quads }) => quads[0].corners[0]);
  t.ok(left < centre && centre < right);
});

t.test('pieces of a street are labelled as one line, and their own points are left alone', async (t) => {
  const pieces = [
    [1000, 50, 1600, 50],
    [2200, 50, 2800, 50],
    [1600, 50, 2200, 50],
  ];
  const features = structuredClone(pieces).map((path) => line('High Street', path));
  const { layOut } = openLayout();
  t.same((await layOut(features.slice(0, 1), { 'symbol-placement': 'line' })).labels, []);
  t.match((await layOut(features, { 'symbol-placement': 'line' })).labels, [
    { line: [1000, 50, 1600, 50, 2200, 50, 2800, 50], segment: 1 },
  ]);
  t.same(
    features.map((each) => each.paths()[0]),
    pieces,
  );
});

t.test('a size follows the zoom within its tile', async (t) => {
  const sizes = async (size) => {
    const [{ text }] = (
      await openLayout().layOut([feature('Point', [[1, 1]], { name: 'a', size: 10 })], { 'text-size': size })
    ).labels;
    return [14, 14.5, 17].map((zoom) =>
      sizeAt(symbolLayer({ 'text-size': size }).layout['text-size'], text.size, 14, zoom),
    );
  };
  t.same(
    await sizes(['interpolate', ['linear'], ['zoom'], 12, 10, 16, 18]),
    [14, 15, 16],
    'never past that of its box',
  );
  t.same(await sizes(['interpolate', ['linear'], ['zoom'], 12, ['get', 'size'], 16, 18]), [14, 15, 18]);
  t.same(await sizes(['get', 'size']), [10, 10, 10]);
});
