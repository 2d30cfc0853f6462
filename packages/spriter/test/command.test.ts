import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, packageFolder, pixelAt, serve } from '@tilewright/test-kit';
import { PNG } from 'pngjs';
import t from 'tap';
import { runCommand } from '../src/command/run-command.js';
import { SpriteBuilder, buildSprite } from '../src/index.js';
import { BLUE, CLEAR, RED, png, put, svg } from './fixtures.js';

const scratch = mkdtempSync(join(tmpdir(), 'spriter-'));
t.teardown(() => rmSync(scratch, { recursive: true }));

async function command(args, isTTY = false) {
  const text = { stdout: '', stderr: '' };
  const [stdout, stderr] = ['stdout', 'stderr'].map((name) => ({ isTTY, write: (more) => (text[name] += more) }));
  return { code: await runCommand(args, stdout, stderr), ...text };
}

function project(icons) {
  const root = mkdtempSync(join(scratch, 'case-'));
  const [folder, output] = [join(root, 'icons'), join(root, 'public')];
  const out = join(output, 'sprite');
  mkdirSync(folder);
  put(folder, icons);
  const index = (suffix = '') => JSON.parse(readFileSync(`${out}${suffix}.json`, 'utf8'));
  return {
    ...{ root, folder, output, out, index },
    run: (...args) => command([folder, '--out', out, ...args]),
    snapshot: () => readdirSync(output).map((name) => [name, readFileSync(join(output, name), 'hex')]),
    /** A function from a place in an icon to its colour. */
    icon(name, suffix = '') {
      const [sheet, entry] = [PNG.sync.read(readFileSync(`${out}${suffix}.png`)), index(suffix)[name]];
      return (x, y) => pixelAt(sheet, entry.x + x, entry.y + y);
    },
  };
}

t.test('icons are named after their files and keep their full size', async (t) => {
  const { run, index, icon, snapshot } = project({
    'pin.svg': svg('width="10" height="6"', '<rect x="2.5" y="2" width="2" height="2" fill="red"/>'),
    'ICON.PNG': png(3, 3),
    'cafe\u0301 au lait.v2.png': png(4, 4),
    '__proto__.png': png(2, 2, CLEAR),
    ...{ '._pin.svg': 'a resource fork', 'notes.txt': '', 'old.gif': 'GIF89a', 'more/deep.png': png(1, 1) },
  });
  const { code, stdout, stderr } = await run();
  t.equal(code, 0);
  t.match(stdout, /^4 icons in .*sprite@2x.png .* ms\n$/);
  t.match(stderr, /^warning: .*more: skipped.*\nwarning: .*old.gif: skipped.*\n$/);
  t.same(
    snapshot().map(([name]) => name),
    ['sprite.json', 'sprite.png', 'sprite@2x.json', 'sprite@2x.png'],
  );
  t.same(Object.keys(index()), ['ICON', '__proto__', 'caf\u00e9 au lait.v2', 'pin']);
  t.has(index(), { pin: { width: 10, height: 6, pixelRatio: 1 } });
  t.has(index('@2x'), { pin: { width: 20, height: 12, pixelRatio: 2 }, ICON: { width: 6, height: 6, pixelRatio: 2 } });
  t.same(
    [icon('pin', '@2x')(4, 4), icon('pin', '@2x')(5, 4)],
    [CLEAR, RED],
    'an SVG is drawn anew, so this edge is sharp',
  );

  const first = snapshot();
  await run();
  t.same(snapshot(), first);
  await run('--recursive');
  t.ok(index()['more/deep']);
});

t.test('a link to a folder is a subfolder, and one that leads back up ends there', async (t) => {
  const { run, index, root, folder } = project({ 'pin.png': png(2, 2) });
  put(root, { 'library/shop.png': png(3, 3) });
  symlinkSync(join(root, 'library'), join(folder, 'poi'), 'junction');
  symlinkSync(folder, join(root, 'library', 'back'), 'junction');
  t.match(await run(), { code: 0, stderr: /poi: skipped, as --recursive is not set/ });
  await run('--recursive');
  t.same(Object.keys(index()), ['pin', 'poi/shop']);
});

t.test('each ratio takes the coarsest bitmap that is fine enough', async (t) => {
  const { run, index, icon } = project({ 'a.png': png(4, 4, RED), 'a@2x.png': png(8, 8, BLUE), 'b@2x.png': png(8, 8) });
  await run('--ratios', '1,1.5,3');
  t.same(
    ['', '@1.5x', '@3x'].map((at) => [index(at).a.width, index(at).b.width, icon('a', at)(1, 1)]),
    [
      [4, 4, RED],
      [6, 6, BLUE],
      [12, 12, BLUE],
    ],
  );
});

t.test("an SDF icon's border and radius grow with the ratio", async (t) => {
  const { run, index, icon } = project({
    'disc.svg': svg('width="20" height="20"', '<circle cx="10" cy="10" r="8"/>'),
  });
  await run('--sdf');
  for (const [suffix, ratio] of [
    ['', 1],
    ['@2x', 2],
  ] as const) {
    const side = 26 * ratio;
    t.has(index(suffix).disc, { width: side, height: side, sdf: true });
    const colourAt = icon('disc', suffix);
    const errors = Array.from({ length: side * side }, (_, at) => {
      const [x, y] = [at % side, Math.floor(at / side)];
      const distance = Math.hypot(x + 0.5 - side / 2, y + 0.5 - side / 2) - 8 * ratio;
      const expected = Math.min(1, Math.max(0, 0.75 - distance / (8 * ratio)));
      return Math.abs(colourAt(x, y)[3] / 255 - expected) * 8 * ratio;
    });
    t.ok(Math.max(...errors) < 0.25, `at most ${Math.max(...errors).toFixed(2)} pixels from the true distance`);
  }
});

t.test('stretch zones come from ids in the SVG', async (t) => {
  const { run, index, folder } = project({
    'shield.svg': svg(
      'width="40" height="20" viewBox="10 0 20 10"',
      `<g transform="translate(10)" fill="none">
        <path id="mapbox-stretch-x-2" d="M12 0h4"/><rect id="mapbox-stretch-x-1" x="2" width="3" height="1"/>
        <line id="mapbox-stretch-y" y1="2" y2="40" transform="scale(2)"/>
        <g id="mapbox-content"><circle cx="5" cy="5" r="3"/><use href="#dot" x="10"/></g>
      </g><defs><polygon id="dot" points="1,3 8,3 8,4"/></defs>`,
    ),
    'box.svg': svg(
      'width="20" height="10" viewBox="0 0 10 10"',
      '<rect id="mapbox-stretch" x="10%" y="2" width="3" height="4"/>',
    ),
  });
  const zones = ({ stretchX, stretchY, content }) => [stretchX, stretchY, content];
  await run();
  t.same(zones(index().shield), [
    [
      [4, 10],
      [24, 32],
    ],
    [[8, 20]],
    [4, 4, 36, 16],
  ]);
  t.same(zones(index('@2x').box), [[[12, 18]], [[4, 12]], undefined]);
  await run('--sdf');
  t.same(zones(index().box), [[[9, 12]], [[5, 9]], undefined]);
  put(folder, {
    'bad.svg': svg('', '<path id="mapbox-stretch-x-1" d="M0 0h5"/><path id="mapbox-stretch-x-2" d="M3 0h5"/>'),
  });
  t.match(await run(), { code: 1, stderr: /bad.svg: .*overlap/ });
});

t.test("a transform on an SVG's root is about its centre, at every ratio", async (t) => {
  // Where Chromium draws the top left corner of a mark of 4×2 pixels.
  const corners = {
    'transform="rotate(180)"': [16, 8],
    'transform="matrix(-1, 0, 0, 1, 0, 0)"': [16, 0],
    'transform="translate(3 1)"': [3, 1],
    'style="transform: scaleY(-1)"': [0, 8],
    'style="transform: scale(-1, 1); transform-origin: 25% top"': [6, 0],
    'transform="scale(-1 1)" style="transform: none"': [0, 0],
  };
  const mark = '<rect id="mapbox-content" width="2" height="1" fill="red"/>';
  const icons = Object.keys(corners).map((turn) => svg(`width="20" height="10" viewBox="0 0 10 5" ${turn}`, mark));
  const { run, icon, index } = project(Object.fromEntries(icons.map((text, n) => [`${n}.svg`, text])));
  await run();
  for (const [n, [turn, [x, y]]] of Object.entries(corners).entries()) {
    const [plain, fine] = [icon(n), icon(n, '@2x')];
    const ends = [plain(x, y), plain(x + 3, y + 1), fine(2 * x, 2 * y), fine(2 * x + 7, 2 * y + 3)];
    t.same(ends, [RED, RED, RED, RED], turn);
  }
  t.same(index('@2x')[0].content, [32, 16, 40, 20]);
});

t.test('every fault is named, and the earlier output stays', async (t) => {
  const { run, folder, snapshot } = project({ 'pin.png': png(4, 4) });
  await run();
  const before = snapshot();
  put(folder, {
    'pin.svg': svg('width="4" height="4"'),
    'a.png': 'no',
    'b.svg': '<svg><g></svg>',
    'huge.png': png(90, 70),
  });
  const { code, stdout, stderr } = await run('--max-size', '64');
  t.same([code, stdout], [1, '']);
  for (const line of [/pin.svg and .*pin.png/, /a.png: /, /b.svg: .*line 1/, /huge.png: 90×70 .* 64×64/])
    t.match(stderr, line);
  t.same(snapshot(), before);
});

t.test('if one output cannot be written, none is', async (t) => {
  const { run, out, output } = project({ 'pin.png': png(4, 4) });
  put(output, { 'sprite.png': 'earlier', 'sprite@2x.json/file': '' });
  t.match(await run(), { code: 1, stderr: /sprite@2x.json: cannot be written/ });
  t.same([readFileSync(`${out}.png`, 'utf8'), readdirSync(output)], ['earlier', ['sprite.png', 'sprite@2x.json']]);
});

t.test('a sprite may live among its icons, but never overwrites one', async (t) => {
  const { folder } = project({ 'pin.png': png(4, 4) });
  await t.rejects(buildSprite({ folder, out: join(folder, 'pin') }), { code: 'NAME_CLASH' });
  await buildSprite({ folder, out: join(folder, 'sprite') });
  t.same((await buildSprite({ folder, out: join(folder, 'sprite') })).icons, ['pin']);
});

t.test('a missing, empty or overfull folder is an error', async (t) => {
  const { folder, out } = project({});
  await t.rejects(buildSprite({ folder: join(folder, 'no'), out }), { code: 'UNREADABLE', message: /no: no such/ });
  await t.rejects(buildSprite({ folder, out }), { code: 'NO_ICONS' });
  put(folder, { 'a.png': png(10, 10, RED), 'b.png': png(10, 10, BLUE) });
  for (const maxSize of [24, 40]) {
    await t.rejects(buildSprite({ folder, out, maxSize }), { code: 'DOES_NOT_FIT', message: /at ratio 2/ });
  }
});

t.test('the cache skips only a build that would change nothing', async (t) => {
  const { root, folder, out } = project({ 'a.png': png(4, 4), 'a@3x.png': png(12, 12), 'a@4x.png': png(16, 16) });
  const cache = join(root, 'cache.json');
  const isCached = async (options = {}) => (await buildSprite({ folder, out, cache, ...options })).cached;
  const changes = {
    'no cache yet': () => {},
    'an edit': () => put(folder, { 'a.png': png(5, 5) }),
    'a lost index': () => rmSync(`${out}@2x.json`),
    'another build in between': () => buildSprite({ folder, out, sdf: true }),
    'a damaged cache': () => put(root, { 'cache.json': '\0\0' }),
  };
  for (const [what, change] of Object.entries(changes)) {
    await change();
    t.same([await isCached(), await isCached()], [false, true], what);
  }
  t.equal(await isCached({ sdf: true }), false);
  t.match((await buildSprite({ folder, out, cache: root })).warnings, [/cache was not saved/]);
});

t.test('watching follows changes, and outlives a bad file', async (t) => {
  const { folder, out, index } = project({ 'a.png': png(4, 4) });
  const stop = new AbortController();
  const builds = new SpriteBuilder({ folder, out }).watch(stop.signal);
  t.same((await builds.next()).value.icons, ['a']);
  put(folder, { 'b.svg': '<svg' });
  t.equal((await builds.next()).value.code, 'UNREADABLE');
  put(folder, { 'b.svg': svg('width="3" height="3"'), 'a.png': png(7, 7) });
  await builds.next();
  t.has(index(), { a: { width: 7 }, b: { width: 3 } });
  stop.abort();
  t.ok((await builds.next()).done);
});

t.test('the command line has help, usage errors and progress', async (t) => {
  const { run, folder, out } = project({ 'a.png': png(1, 1), 'b.png': png(2, 2) });
  t.match(await command(['--help']), { code: 0, stdout: /^Usage: tilewright-sprite FOLDER --out PREFIX/ });
  t.match(await command([folder]), { code: 2, stderr: /--out PREFIX is missing/ });
  t.match(await run('--ratios', '1,two'), { code: 2, stderr: /--ratios .* 'two'/ });
  t.match(await run('--colour'), { code: 2, stderr: /--colour/ });
  t.match(await command([folder, '-o', out], true), { code: 0, stderr: /1 of 2.*\r.*2 of 2/ });
});

t.test("MapLibre draws Bright's icons from the command's sprite", async (t) => {
  const { out, output, index, icon } = project({});
  const bright = join(packageFolder('@mapbox/mapbox-gl-styles'), 'sprites/bright-v9/_svg');
  const cli = fileURLToPath(new URL('../src/cli.ts', import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, ['--import=tsx', cli, bright, '--out', out], {
    encoding: 'utf8',
  });
  t.equal(status, 0);
  t.match(stdout, `${readdirSync(bright).length} icons`);

  const server = await serve({ '/public/': output, '/maplibre/': join(packageFolder('maplibre-gl'), 'dist') });
  const browser = await launchBrowser();
  t.teardown(() => Promise.all([browser.close(), server.close()]));
  const page = await openPage(browser, server.origin);
  const names = ['airport-15', 'cafe-11', 'motorway_3'];

  for (const [suffix, pixelRatio] of [
    ['', 1],
    ['@2x', 2],
  ] as const) {
    const { errors, address } = await page.evaluate(
      async ({ names, pixelRatio, library }) => {
        const { Map } = await import(library);
        const container = document.body.appendChild(document.createElement('div'));
        container.style.cssText = 'width: 200px; height: 60px';
        const layers = names.map((name, n) => ({
          ...{ id: name, type: 'symbol', source: 'origin' },
          layout: {
            'icon-image': name,
            'icon-anchor': 'top-left',
            'icon-offset': [50 * n - 90, -20],
            'icon-allow-overlap': true,
          },
        }));
        const sources = { origin: { type: 'geojson', data: { type: 'Point', coordinates: [0, 0] } } };
        const style = { version: 8, sprite: `${location.origin}/public/sprite`, sources, layers };
        const canvasContextAttributes = { preserveDrawingBuffer: true };
        const map = new Map({ container, style, pixelRatio, zoom: 2, fadeDuration: 0, canvasContextAttributes });
        const errors: string[] = [];
        map.on('error', ({ error }) => errors.push(error.message));
        await map.once('idle');
        return { errors, address: map.getCanvas().toDataURL() };
      },
      { names, pixelRatio, library: '/maplibre/maplibre-gl.mjs' },
    );
    t.same(errors, []);
    t.ok(server.requests.includes(`/public/sprite${suffix}.png`));
    const screen = PNG.sync.read(Buffer.from(address.split(',')[1], 'base64'));
    for (const [n, name] of names.entries()) {
      const [{ width, height }, colourAt] = [index(suffix)[name], icon(name, suffix)];
      let [solid, wrong] = [0, 0];
      for (let at = 0; at < width * height; at++) {
        const [x, y] = [at % width, Math.floor(at / width)];
        const [expected, drawn] = [
          colourAt(x, y),
          pixelAt(screen, (10 + 50 * n) * pixelRatio + x, 10 * pixelRatio + y),
        ];
        if (expected[3] === 255) solid++;
        if (
          (expected[3] === 255 ? [0, 1, 2, 3] : [3]).some((channel) => Math.abs(expected[channel] - drawn[channel]) > 4)
        )
          wrong++;
      }
      t.ok(solid > 20 && wrong === 0, `${name}${suffix}: ${solid} solid pixels, ${wrong} wrong`);
    }
  }
});
