// Labels in the world's scripts, against the browser's own drawing of the same words from the same font file.
import { fileURLToPath } from 'node:url';
import type { Picture } from '@tilewright/test-kit';
import t from 'tap';
import { openStage, toPicture } from './stage.js';

const { page, origin, server } = await openStage(t, {
  '/fonts/': fileURLToPath(new URL('../node_modules/@fontsource', import.meta.url)),
  '/gone/': (_, response) => response.writeHead(404).end(),
});

const [WIDTH, HEIGHT, SIZE] = [384, 256, 48];

const fontFile = (family, subset, format = 'woff2') =>
  `${origin}/fonts/${family}/files/${family}-${subset}-400-normal.${format}`;
const LATIN = fontFile('noto-sans', 'latin');
const CHINESE = fontFile('zcool-xiaowei', 'chinese-simplified');

/** One map draws all labels, so a glyph left over from an earlier style's font would show. */
async function drawLabel(text, faces, layout = {}, glyphs = undefined) {
  const style = {
    version: 8,
    glyphs,
    'font-faces': faces && { Test: faces },
    sources: { place: { type: 'geojson', data: { type: 'Point', coordinates: [0, 0] } } },
    layers: [
      {
        id: 'name',
        type: 'symbol',
        source: 'place',
        layout: { 'text-field': text, 'text-font': ['Test'], 'text-size': SIZE, ...layout },
      },
    ],
  };
  const { snapshot, errors } = await page.evaluate(
    async ([style, width, height]) => {
      const map = await (globalThis.map ??= kit.openMap(
        { version: 8, layers: [] },
        { width, height, localIdeographs: 'sans-serif' },
      ));
      map.view.setStyle(style);
      await map.view.idle();
      return { snapshot: map.snapshot(), errors: map.errors.splice(0) };
    },
    [style, WIDTH, HEIGHT],
  );
  return { picture: toPicture(snapshot), errors };
}

/** Text as a canvas draws it: `lines` of pieces, each of which the browser shapes alone. */
async function drawOnCanvas(lines, url, lineHeight = 1.2) {
  const snapshot = await page.evaluate(
    async ([lines, url, lineHeight, width, height, size]) => {
      const family = `reference${document.fonts.size}`;
      if (url) document.fonts.add(await new FontFace(family, `url(${url})`).load());
      const context = new OffscreenCanvas(width, height).getContext('2d');
      Object.assign(context, { font: `${size}px ${family}, sans-serif`, fontKerning: 'none' });
      lines.forEach((pieces, row) => {
        let x = (width - pieces.reduce((sum, piece) => sum + context.measureText(piece).width, 0)) / 2;
        for (const piece of pieces) {
          context.fillText(piece, x, size * (1.2 + row * lineHeight));
          x += context.measureText(piece).width;
        }
      });
      const { data } = context.getImageData(0, 0, width, height);
      return { width, height, base64: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join('')) };
    },
    [lines, url, lineHeight, WIDTH, HEIGHT, SIZE],
  );
  return toPicture(snapshot);
}

/** The inked pixels, as offsets in the picture from their centre of mass. */
function inkOf({ data }: Picture): number[] {
  const ink = [];
  for (let at = 0; at < WIDTH * HEIGHT; at++) if (data[4 * at + 3] > 127) ink.push(at);
  const mean = (valueOf) => Math.round(ink.reduce((sum, at) => sum + valueOf(at), 0) / ink.length);
  const centre = mean((at) => at % WIDTH) + WIDTH * mean((at) => Math.floor(at / WIDTH));
  return ink.map((at) => at - centre);
}

/** Offsets to the pixels that are up to `reach` away. */
function around(reach: number): number[] {
  const steps = Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
  return steps.flatMap((down) => steps.map((across) => down * WIDTH + across));
}

/** The lesser share of either picture's ink that lies within a pixel of the other's, where they fit best. */
function likeness(first: Picture, second: Picture): number {
  const [a, b] = [inkOf(first), inkOf(second)];
  const neighbours = around(1);
  const [nearA, nearB] = [a, b].map((ink) => new Set(ink.flatMap((at) => neighbours.map((step) => at + step))));
  const share = (ink, near, shift) => ink.filter((at) => near.has(at + shift)).length / ink.length;
  return Math.max(...around(2).map((shift) => Math.min(share(a, nearB, shift), share(b, nearA, -shift))));
}

async function assertLooksLike(t, { picture, errors }, right: Picture, wrong: Picture) {
  t.same(errors, []);
  const [toRight, toWrong] = [likeness(picture, right), likeness(picture, wrong)];
  t.ok(toRight > 0.98, `it is like the right drawing (${toRight.toFixed(3)})`);
  t.ok(toWrong < 0.95, `and unlike the wrong one (${toWrong.toFixed(3)})`);
}

t.test('Latin comes from a font file, with no code for other scripts', async (t) => {
  const [right, wrong] = [
    await drawOnCanvas([['Wacker Drive']], LATIN),
    await drawOnCanvas([['Wacker Drive']], CHINESE),
  ];
  await assertLooksLike(t, await drawLabel('Wacker Drive', LATIN), right, wrong);
  await assertLooksLike(t, await drawLabel('Wacker Drive', fontFile('noto-sans', 'latin', 'woff')), right, wrong);
  t.notMatch(server.requests.join(), /right-to-left|syllables|vertical/);
});

const SHAPED = [
  ['Arabic', 'شارع السلام', fontFile('noto-sans-arabic', 'arabic')],
  ['Arabic with vowels', 'مَكَّة', fontFile('noto-sans-arabic', 'arabic')],
  ['Kurdish', 'هەولێر', fontFile('noto-sans-arabic', 'arabic')],
  ['Hebrew', 'יְרוּשָׁלַיִם', fontFile('noto-sans-hebrew', 'hebrew')],
  ['Devanagari', 'दिल्ली क्षेत्र', fontFile('noto-sans-devanagari', 'devanagari')],
  ['Thai', 'น้ำตกที่นี่', fontFile('noto-sans-thai', 'thai')],
];
for (const [script, text, url] of SHAPED) {
  t.test(`${script} is shaped as the browser shapes it`, async (t) => {
    const [whole, letterByLetter] = [await drawOnCanvas([[text]], url), await drawOnCanvas([[...text]], url)];
    await assertLooksLike(t, await drawLabel(text, url), whole, letterByLetter);
  });
}

t.test('Thai wraps between words, though it has no spaces', async (t) => {
  const url = fontFile('noto-sans-thai', 'thai');
  const [right, wrong] = [
    await drawOnCanvas([['โรงเรียน'], ['ภาษา']], url),
    await drawOnCanvas([['โรงเรียนภา'], ['ษา']], url),
  ];
  await assertLooksLike(t, await drawLabel('โรงเรียนภาษา', url, { 'text-max-width': 4 }), right, wrong);
});

t.test('Chinese wraps anywhere, and stands upright in a column', async (t) => {
  const [row, column] = [
    await drawOnCanvas([['长安大街']], CHINESE),
    await drawOnCanvas([['长'], ['安'], ['大'], ['街']], CHINESE, 1),
  ];
  const square = await drawOnCanvas([['长安'], ['大街']], CHINESE);
  await assertLooksLike(t, await drawLabel('长安大街', CHINESE), row, await drawOnCanvas([['长安大街']]));
  await assertLooksLike(t, await drawLabel('长安大街', CHINESE, { 'text-max-width': 2.5 }), square, row);
  await assertLooksLike(t, await drawLabel('长安大街', CHINESE, { 'text-writing-mode': ['vertical'] }), column, row);
});

t.test(
  'a file is fetched only for text in its unicode-range, and one that is broken gives way to the next',
  async (t) => {
    const faces = [
      { url: `${origin}/gone/cyrillic.woff2`, 'unicode-range': ['U+4??'] },
      { url: `${origin}/fonts/noto-sans/package.json`, 'unicode-range': ['U+0-7F'] },
      LATIN,
    ];
    const { picture, errors } = await drawLabel('Oslo', faces);
    t.ok(likeness(picture, await drawOnCanvas([['Oslo']], LATIN)) > 0.98);
    t.equal(errors.length, 1);
    t.match(errors[0], 'package.json could not be read');
    t.notMatch(server.requests.join(), 'cyrillic');
  },
);

t.test(
  "the device's fonts draw for a style without glyphs, for ranges that are missing, and for local ideographs",
  async (t) => {
    const expected = await drawOnCanvas([['Oslo']]);
    const glyphs = `${origin}/gone/{fontstack}/{range}.pbf`;
    const [without, missing] = [await drawLabel('Oslo'), await drawLabel('Oslo', undefined, {}, glyphs)];
    t.ok(likeness(without.picture, expected) > 0.98);
    t.ok(likeness(missing.picture, expected) > 0.98);
    t.same([without.errors.length, missing.errors.length], [0, 1]);

    const local = await drawLabel('東京', undefined, {}, glyphs);
    t.ok(likeness(local.picture, await drawOnCanvas([['東京']])) > 0.98);
    t.same(
      server.requests.filter((url) => url.startsWith('/gone/')),
      ['/gone/Test/0-255.pbf'],
    );
  },
);
