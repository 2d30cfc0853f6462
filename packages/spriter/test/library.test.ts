import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { pixelAt, serve } from '@tilewright/test-kit';
import * as fc from 'fast-check';
import { PNG } from 'pngjs';
import sharp from 'sharp';
import t from 'tap';
import { attemptAll } from '../src/images/attempt-all.js';
import { DiskCache, ImageBuffer, ImageInfo, NotCachedError, layout, loadCache, loadImages } from '../src/index.js';
import { BLUE, CLEAR, RED, pixels, png, put, svg } from './fixtures.js';

const scratch = mkdtempSync(join(tmpdir(), 'spriter-'));
t.teardown(() => rmSync(scratch, { recursive: true }));
const newFolder = () => mkdtempSync(join(scratch, 'case-'));
const load = async (contents, name = 'icon.svg') => (await loadImages(put(newFolder(), { [name]: contents })))[0];
const image = (width, height, colourAt: (x, y) => number[] = () => RED, name = 'image.png') =>
  new ImageInfo(name, new ImageBuffer(width, height, pixels(width, height, colourAt)));
const distinct = (count, side) => Array.from({ length: count }, (_, n) => image(side, side, () => [n, 0, 0, 255]));
const sizeOf = ({ width, height }) => [width, height];

t.test('an ImageInfo describes its file', async (t) => {
  const colourAt = (x, y) => (x >= 4 && x < 8 && y >= 1 && y < 5 ? RED : CLEAR);
  const [filename] = put(newFolder(), { 'a.png': png(10, 8, colourAt) });
  const [info] = await loadImages([relative('.', filename)]);
  const data = pixels(10, 8, colourAt);
  const expected = {
    ...{ x: 0, y: 0, filename, width: 10, height: 8, area: 80, data, depth: 4, hasAlphaChannel: true },
    ...{ margin: { top: 1, right: 2, bottom: 3, left: 4 }, contentWidth: 4, contentHeight: 4, contentArea: 16 },
    hash: createHash('md5').update(data).digest('hex'),
  };
  for (const [key, value] of Object.entries(expected)) t.strictSame(info[key], value, key);
  t.equal(info.data, info.buffer.bitmap.data);
  t.equal((await loadImages([filename], { trim: false }))[0].contentArea, 80);
});

t.test('every kind of bitmap becomes RGBA, whatever its name', async (t) => {
  const grey = () => sharp(png(6, 4, [128, 128, 128, 255]));
  const kinds = {
    palette: grey().png({ palette: true }),
    grey: grey().removeAlpha().toColourspace('b-w').png(),
    'grey with alpha': grey().toColourspace('b-w').png(),
    '16 bits': grey().toColourspace('rgb16').png(),
    jpeg: grey().jpeg(),
    webp: grey().webp({ lossless: true }),
  };
  for (const [kind, encoder] of Object.entries(kinds)) {
    t.same(
      (await load(await encoder.toBuffer(), 'ICON.PNG')).data,
      pixels(6, 4, () => [128, 128, 128, 255]),
      kind,
    );
  }
  const turned = await load(await grey().withMetadata({ orientation: 6 }).jpeg().toBuffer(), 'photo.jpg');
  t.same([...sizeOf(turned), turned.depth, turned.hasAlphaChannel], [4, 6, 3, false]);
});

t.test('an ImageBuffer draws as a canvas does, and encodes itself', async (t) => {
  const pair = image(2, 1, (x) => (x ? BLUE : RED)).buffer;
  const row = (buffer) => [0, 1, 2, 3].map((x) => pixelAt(buffer.bitmap, x, 0));
  t.same(row(new ImageBuffer(4, 1).drawImage(pair, 1, 0)), [CLEAR, RED, BLUE, CLEAR]);
  t.same(row(new ImageBuffer(4, 1).drawImage(pair, -1, 0)), [BLUE, CLEAR, CLEAR, CLEAR]);
  t.same(row(new ImageBuffer(4, 1).drawImage(pair, 0, 0, 4, 1)), [RED, RED, BLUE, BLUE]);
  t.same(row(new ImageBuffer(4, 1).drawImage(pair, 1, 0, 1, 1, 2, 0, 2, 1)), [CLEAR, CLEAR, BLUE, BLUE]);
  const veil = image(1, 1, () => [0, 0, 255, 51]).buffer;
  t.same(pixelAt(image(1, 1).buffer.drawImage(veil, 0, 0).bitmap, 0, 0), [204, 0, 51, 255]);
  t.throws(() => pair.drawImage(pair, NaN, 0), { code: 'INVALID_ARGUMENT' });

  t.same(PNG.sync.read(await pair.getBuffer('image/png')).data, pair.bitmap.data);
  const folder = newFolder();
  for (const format of ['png', 'jpeg', 'webp']) {
    await pair.write(join(folder, `pair.${format}`));
    t.equal((await sharp(join(folder, `pair.${format}`)).metadata()).format, format);
  }
  await t.rejects(pair.write(join(folder, 'pair.gif')), { code: 'INVALID_ARGUMENT' });
  t.equal(readdirSync(folder).length, 3);
});

t.test('work runs a bounded number at a time, and keeps its order', async (t) => {
  let [running, most] = [0, 0];
  const { results } = await attemptAll([9, 1, 5, 0, 2, 0], 3, async (delay) => {
    most = Math.max(most, ++running);
    await new Promise((done) => setTimeout(done, delay));
    running--;
    return delay;
  });
  t.same([most, results], [3, [9, 1, 5, 0, 2, 0]]);
});

t.test('one error names every unreadable file', async (t) => {
  const folder = newFolder();
  const cut = png(64, 64, (x, y) => [x * y, x, y, 255]).subarray(0, 300);
  const bad = put(folder, {
    'empty.png': '',
    'cut.png': cut,
    'text.jpg': 'hi',
    'page.svg': '<html/>',
    'open.svg': '<svg><g>',
  });
  bad.push(join(folder, 'missing.png'), folder);
  const error = await loadImages([...put(folder, { 'good.png': png(1, 1) }), ...bad]).catch((error) => error);
  t.equal(error.code, 'UNREADABLE');
  t.same(
    error.message.split('\n').map((line) => line.split(': ')[0]),
    bad,
  );
});

t.test('input past a limit is refused before it is decoded', async (t) => {
  const headerOnly = put(newFolder(), { 'big.png': png(200, 200).subarray(0, 100) });
  await t.rejects(loadImages(headerOnly, { maxPixels: 100 }), { code: 'TOO_LARGE', message: /big.png.*200×200.*100/ });
  await t.rejects(load(svg('width="1e6" height="1e6"')), { code: 'TOO_LARGE' });
  const embedding = svg(
    'width="4" height="4"',
    `<image width="4" height="4" href="data:image/png;base64,${png(20, 20).toString('base64')}"/>`,
  );
  t.same(pixelAt(await load(embedding), 2, 2), RED);
  await t.rejects(loadImages(put(newFolder(), { 'a.svg': embedding }), { maxPixels: 100 }), { code: 'TOO_LARGE' });
  await t.rejects(load(svg('', '<g>'.repeat(500) + '</g>'.repeat(500))), { code: 'TOO_LARGE' });
  const entities = [1, 2, 3, 4, 5, 6].map((n) => `<!ENTITY e${n} "${`&e${n - 1};`.repeat(50)}">`).join('');
  const laughs = `<!DOCTYPE svg [<!ENTITY e0 "${'ha'.repeat(500)}">${entities}]>${svg('', '<text>&e6;</text>')}`;
  await t.rejects(load(laughs), { code: 'TOO_LARGE' });
});

t.test('an SVG is sized as in a browser', async (t) => {
  const sizes = {
    'width="20" height="10"': [20, 10],
    'width=" 2e1PX " height="+10.2"': [20, 10],
    'width="18pt" height="1pc"': [24, 16],
    'width="25.4mm" height="0.5in"': [96, 48],
    'width="1.27cm" height="25.4Q"': [48, 24],
    'width="2em" height="2ex"': [32, 16],
    'width="2em" height="1rem" font-size="10"': [20, 16],
    'viewBox="0,0,30,15"': [30, 15],
    'viewBox="0 0 30 15" width="100%" height="100%"': [30, 15],
    'viewBox="0 0 30 15" width="60"': [60, 30],
    'viewBox="0 0 30 15" width="auto" height="5"': [10, 5],
    'width="5" height="5" style="width: 21px; height:7px"': [21, 7],
    'viewBox="0-.0.3e2+15"': [30, 15],
    'width="calc(1in - (2px + 1em) * 4)" height="min(50px, 3pc / 4)"': [24, 12],
    'viewBox="0 0 30 15" width="calc(100% - 2px)"': [30, 15],
    'width="2em" height="1em" style="font: italic 700 10px/2 serif"': [20, 10],
    '': [300, 150],
  };
  for (const [attributes, [width, height]] of Object.entries(sizes)) {
    const drawn = await load(svg(attributes));
    t.same([sizeOf(drawn), drawn.contentArea], [[width, height], width * height], attributes);
  }
  for (const sheet of [
    '/* size */ svg { width: 9px; height: 3px }',
    '@charset "utf-8"; svg.icon#pin { width: 9px } .icon { width: 1px; height: 3px } svg { height: 1px }',
    'svg { width: 9px !important } #pin { width: 1px; height: 3px } #pin svg, svg.other { height: 1px }',
    'rect, :root { width: 9px; height: 3px } @media print { rect { fill: red } svg:root { width: 1px } }',
  ]) {
    t.same(sizeOf(await load(svg('id="pin" class="map icon"', `<style>${sheet}</style>`))), [9, 3], sheet);
  }
  const inch = await load(svg('width="200" height="9"', '<rect width="1in" height="3pt"/>'));
  t.same([inch.contentWidth, inch.contentHeight], [96, 4]);
  await t.rejects(load(svg('width="0" height="4"')), { code: 'UNREADABLE', message: /width is 0/ });
});

t.test('an SVG gives the same pixels however it was saved', async (t) => {
  const body = '<title>Café &amp; 🗺</title><rect id="é" width="3" height="2" fill="red"/>';
  const plain = svg('width="4" height="4"', body);
  const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${plain}`;
  const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (each) => each.codePointAt(0)).buffer);
  const forms = {
    'UTF-8 with a mark': `\ufeff${plain}`,
    'UTF-8 that claims UTF-16': declaring('UTF-16'),
    'UTF-16LE that claims UTF-8': Buffer.from(`\ufeff${declaring('UTF-8')}`, 'utf16le'),
    'UTF-16LE without a mark': Buffer.from(plain, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${plain}`, 'utf16le').swap16(),
    'UTF-32LE': utf32(`\ufeff${plain}`),
    'UTF-32BE without a mark': utf32(plain).swap32(),
    'Latin-1': Buffer.from(declaring('ISO-8859-1').replace('🗺', ''), 'latin1'),
    zipped: gzipSync(plain),
    'after a long comment': `\n<!-- ${'licence '.repeat(20000)} -->${plain}`,
    'without a namespace': plain.replace(/xmlns="[^"]*"/, ''),
    prefixed: plain.replace(/<(\/?)/g, '<$1ns0:').replace('xmlns', 'xmlns:ns0'),
    'with entities': `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ink "red">]>${plain.replace('red', '&ink;')}`,
  };
  const expected = pixels(4, 4, (x, y) => (x < 3 && y < 2 ? RED : CLEAR));
  for (const [form, contents] of Object.entries(forms)) t.same((await load(contents)).data, expected, form);
});

t.test('an image embedded in an SVG is drawn, whatever its format and stated type', async (t) => {
  for (const format of ['png', 'jpeg', 'webp', 'gif', 'avif'] as const) {
    const bytes = await sharp(png(8, 6)).toFormat(format).toBuffer();
    for (const type of [format, 'png']) {
      const link = `data:image/${type};base64,${bytes.toString('base64')}`;
      const drawn = await load(svg('width="20" height="10"', `<image width="8" height="6" xlink:href="${link}"/>`));
      t.same([drawn.contentWidth, drawn.contentHeight], [8, 6], `${format} as ${type}`);
    }
  }
});

t.test('an SVG reaches no other file or address', async (t) => {
  const folder = newFolder();
  const [picture, sheet] = put(folder, { 'other.png': png(4, 4), 'other.css': 'rect { fill: red }' });
  const server = await serve({ '/': folder });
  t.teardown(() => server.close());
  const open = (text) => loadImages(put(folder, { 'icon.svg': text }));
  for (const link of ['other.png', picture, `file://${picture}`, `${server.origin}/other.png`]) {
    await t.rejects(open(svg('width="4" height="4"', `<image xlink:href="${link}"/>`)), { code: 'EXTERNAL_REFERENCE' });
  }
  const entity = `<!DOCTYPE svg [<!ENTITY x SYSTEM "file://${sheet}">]>${svg('', '<style>&x;</style>')}`;
  await t.rejects(open(entity), { code: 'EXTERNAL_REFERENCE' });
  for (const link of ['other.css', `file://${sheet}`, `${server.origin}/other.css`]) {
    const body = `<style>@import url("${link}");</style><rect width="4" height="4" fill="blue"/>`;
    const [drawn] = await open(`<?xml-stylesheet type="text/css" href="${link}"?>${svg('width="4" height="4"', body)}`);
    t.same(pixelAt(drawn, 1, 1), BLUE);
  }
  t.same(server.requests, []);
});

t.test("layout's defaults are a padding of 2 and powers of two up to 1024", async (t) => {
  const small = image(13, 4);
  const [sheet] = layout([small]);
  t.same([sheet.name, ...sizeOf(sheet), small.x, small.y], ['sheet-0.png', 32, 8, 2, 2]);
  t.equal(sheet.images[0], small);
  t.same(layout([small], { powerOfTwoSheets: false }).map(sizeOf), [[17, 8]]);
  t.same(layout([image(1020, 1)]).map(sizeOf), [[1024, 8]]);
  t.throws(() => layout([image(1021, 1)]), { code: 'DOES_NOT_FIT', message: /padding of 2/ });
  t.same(layout([]), []);
});

t.test('layout refuses what it cannot do', async (t) => {
  t.throws(() => layout([image(90, 70, undefined, 'wide.png')], { maxSize: 64 }), {
    message: /wide.png.*90×70.*64×64/,
  });
  t.throws(() => layout([], { padding: -1 }), { code: 'INVALID_ARGUMENT', message: /^padding/ });
  t.throws(() => layout([], { maxSize: NaN }), { code: 'INVALID_ARGUMENT', message: /^maxSize/ });
  t.throws(() => layout(['a.png'] as never), { code: 'INVALID_ARGUMENT', message: /^images/ });
});

t.test('padding extends the border of the trimmed image', async (t) => {
  const framed = image(4, 3, (x, y) => (y === 1 ? [CLEAR, RED, BLUE, CLEAR][x] : CLEAR));
  const [sheet] = layout([framed], { padding: 2, powerOfTwoSheets: false });
  t.same(
    sheet.draw().bitmap.data,
    pixels(6, 5, (x) => (x < 3 ? RED : BLUE)),
  );
});

t.test('identical images share a place, and only they do', async (t) => {
  const images = [image(4, 4), image(4, 4), image(2, 8)];
  t.equal(layout(images)[0].images.length, 3);
  const [a, b, c] = images.map(({ x, y }) => [x, y]);
  t.same(a, b);
  t.notSame(a, c);
});

t.test('more sheets open as needed, named by prefix and postfix, with the same bytes each time', async (t) => {
  const options = { maxSize: 32, name: 'ui', ext: '.webp' };
  const sheets = layout(distinct(5, 12), options);
  t.same(
    sheets.map(({ name, images }) => [name, images.length]),
    [
      ['ui-0.webp', 4],
      ['ui-1.webp', 1],
    ],
  );
  const [again] = layout(distinct(5, 12).reverse(), options);
  t.same(readFileSync(await again.write(newFolder())), readFileSync(await sheets[0].write(newFolder())));
});

t.test('no images overlap, no sheet is too large, and every image can be cut back out', async (t) => {
  const side = fc.integer({ min: 1, max: 24 });
  const anyImage = fc
    .tuple(side, side, fc.nat(3), fc.nat(3), fc.nat(5))
    .map(([width, height, left, bottom, seed]) =>
      image(width, height, (x, y) =>
        x < left || y >= height - bottom ? CLEAR : [9 * x, 9 * y, seed, 1 + ((7 * x + 31 * y) % 255)],
      ),
    );
  const anyOptions = fc.record({
    padding: fc.nat(4),
    maxSize: fc.integer({ min: 32, max: 150 }),
    powerOfTwoSheets: fc.boolean(),
  });
  const holds = (images, options) => {
    const sheets = layout(images, options);
    const isSound = (sheet) => {
      const { padding, maxSize, powerOfTwoSheets } = options;
      if (sizeOf(sheet).some((side) => side > maxSize || (powerOfTwoSheets && side & (side - 1)))) return false;
      const owners = new Map();
      const buffer = sheet.draw();
      return sheet.images.every(({ x, y, width, height, margin, contentWidth: w, contentHeight: h, hash, data }) => {
        for (let row = y - padding; w > 0 && row < y + h + padding; row++) {
          for (let column = x - padding; column < x + w + padding; column++) {
            if (row < 0 || column < 0 || row >= sheet.height || column >= sheet.width) return false;
            const at = row * sheet.width + column;
            if ((owners.get(at) ?? hash) !== hash) return false;
            owners.set(at, hash);
          }
        }
        return new ImageBuffer(width, height)
          .drawImage(buffer, x, y, w, h, margin.left, margin.top, w, h)
          .bitmap.data.equals(data);
      });
    };
    const placed = sheets.flatMap((sheet) => sheet.images);
    return placed.length === images.length && images.every((each) => placed.includes(each)) && sheets.every(isSound);
  };
  const property = fc.property(fc.array(anyImage, { maxLength: 40, size: 'max' }), anyOptions, holds);
  t.doesNotThrow(() => fc.assert(property, { seed: 12, numRuns: 150 }));
});

t.test('600 images of 8 to 64 pixels fill at least 90% of their sheet', async (t) => {
  const side = fc.integer({ min: 8, max: 64 });
  for (const seed of [1, 2, 3]) {
    const images = fc.sample(fc.tuple(side, side), { seed, numRuns: 600, unbiased: true }).map(([width, height], n) => {
      const data = Buffer.alloc(4 * width * height, 255);
      data.writeUInt16LE(n);
      return new ImageInfo(`${n}.png`, new ImageBuffer(width, height, data));
    });
    const sheets = layout(images, { padding: 0, maxSize: 2048, powerOfTwoSheets: false });
    const fill = images.reduce((sum, { area }) => sum + area, 0) / (sheets[0].width * sheets[0].height);
    t.ok(sheets.length === 1 && fill >= 0.9 && fill <= 1, `${(100 * fill).toFixed(1)}% of ${sizeOf(sheets[0])}`);
  }
});

async function storedGroup() {
  const folder = newFolder();
  const [file, output] = [join(folder, 'cache.json'), join(folder, 'sheets')];
  const filenames = put(folder, { 'a.png': png(2, 2), 'b.png': png(3, 3) });
  const sheets = layout(await loadImages(filenames));
  const sheetFile = await sheets[0].write(output);
  await (await loadCache(file, output)).set('ui', sheets).save();
  const edit = (change) => {
    const json = JSON.parse(readFileSync(file, 'utf8'));
    change(json.groups.ui.sheets[0], json);
    writeFileSync(file, JSON.stringify(json));
  };
  return { folder, file, output, filenames, sheets, sheetFile, edit };
}

t.test('a cache gives back the groups that were stored', async (t) => {
  const { file, output, filenames, sheets } = await storedGroup();
  t.same(await loadCache(file, output).get('ui', filenames.toReversed()), [sheets[0].toJSON()]);
  const cache = await loadCache(file, output);
  t.type(cache, DiskCache);
  const outcome = (group, names) =>
    cache
      .get(group, names)
      .then(() => 'cached')
      .catch(NotCachedError, ({ reason }) => reason);
  t.equal(await outcome('__proto__', filenames), 'unknown-group');
  cache.set('__proto__', sheets);
  cache.delete('ui');
  t.same([await outcome('__proto__', filenames), await outcome('ui', filenames)], ['cached', 'unknown-group']);
  await t.rejects(outcome('ui', 7), { code: 'INVALID_ARGUMENT' }, 'other errors pass the filter by');
  await t.rejects(cache.get('__proto__', filenames, { padding: 9 }), { reason: 'settings-changed' });
});

const misses: [string, string, (group: Awaited<ReturnType<typeof storedGroup>>) => unknown][] = [
  ['a file is added', 'file-added', ({ filenames, folder }) => filenames.push(...put(folder, { 'c.png': png(1, 1) }))],
  ['a file leaves the group', 'file-removed', ({ filenames }) => filenames.pop()],
  ['a file is deleted', 'file-removed', ({ filenames }) => rmSync(filenames[0])],
  ['a modified time changes', 'file-changed', ({ filenames }) => utimesSync(filenames[0], 1000, 1000)],
  ['a sheet is deleted', 'sheet-missing', ({ sheetFile }) => rmSync(sheetFile)],
  ['a sheet is overwritten', 'sheet-changed', ({ sheetFile }) => writeFileSync(sheetFile, '')],
  ['a sheet has no name', 'invalid-data', ({ edit }) => edit((sheet) => delete sheet.name)],
  ['a sheet has no images', 'invalid-data', ({ edit }) => edit((sheet) => (sheet.images = []))],
  ['an image is not in the group', 'invalid-data', ({ edit }) => edit((sheet) => (sheet.images[0].filename = 'x'))],
  ['a group is null', 'invalid-data', ({ edit }) => edit((_, json) => (json.groups.ui = null))],
  ['the version is another', 'unknown-group', ({ edit }) => edit((_, json) => json.version++)],
  ['the cache is cut short', 'unknown-group', ({ file }) => writeFileSync(file, '{"version":1,"gro')],
  ['the cache is null', 'unknown-group', ({ file }) => writeFileSync(file, 'null')],
];
t.test('a cache says which check failed', async (t) => {
  for (const [what, reason, disturb] of misses) {
    const group = await storedGroup();
    disturb(group);
    const error = await loadCache(group.file, group.output)
      .get('ui', group.filenames)
      .catch(NotCachedError, (error) => error);
    t.match(error, { code: 'NOT_CACHED', reason }, what);
  }
});

t.test('an edit between loading and storing is a miss', async (t) => {
  const { file, output, filenames, sheets } = await storedGroup();
  writeFileSync(filenames[0], png(9, 9));
  await t.rejects((await loadCache(file, output)).set('ui', sheets).get('ui', filenames), { reason: 'file-changed' });
});
