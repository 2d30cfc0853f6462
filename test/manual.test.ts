import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { latest } from '@maplibre/maplibre-gl-style-spec';
import { launchBrowser, serve } from '@tilewright/test-kit';
import { PNG } from 'pngjs';
import t from 'tap';
import buildBrowserBundle from '../packages/map-view/build.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const list = (folder, options?) => readdirSync(join(ROOT, folder), options).map((name) => `${folder}/${name}`);
const readmesIn = (folder) =>
  list(folder)
    .map((each) => `${each}/README.md`)
    .filter((path) => existsSync(join(ROOT, path)));

const MANUAL = ['README.md', ...list('docs').filter((path) => path.endsWith('.md')), ...readmesIn('packages')];
const FENCE = /^```(\w*)\n(.*?)^```$/gms;

const scratch = mkdtempSync(join(tmpdir(), 'tilewright-manual-'));
t.teardown(() => rmSync(scratch, { recursive: true }));

/** What stands around each sample that leaves something to its reader, found by words of the sample. */
const SETTINGS: Record<string, (sample: string) => string> = {
  'd3.geoPath': (sample) => {
    const d3 = (name) => JSON.stringify(join(ROOT, 'packages/projection/node_modules', name));
    return `import { geoPath } from ${d3('d3-geo')};
      import { select } from ${d3('d3-selection')};
      import { zoom as d3Zoom } from ${d3('d3-zoom')};
      import { Projection } from '@tilewright/projection';
      const d3 = { geoPath, zoom: d3Zoom };
      const projection = new Projection(150, 75);
      const svg = select(document.body).append('svg');
      ${sample}
      svg.append('path').attr('d', path({ type: 'LineString', coordinates: [[0, 0], [40, 0], [0, 40]] }));`;
  },
  'Actions<User>': (sample) => `import { BatchRunner } from '@tilewright/request-batch';
    const notes = { list: (id) => [id] };
    ${sample}
    const result = await new BatchRunner({ actions }).run({ 'notes.mine': { save: 'a' } }, {}, { caller: { id: 7 } });
    console.log(result.a); // [7]`,
  'app.post': (sample) => `import { createServer } from 'node:http';
    import { createBatchHandler, toNodeListener } from '@tilewright/request-batch';
    const [actions, routes] = [{}, new Map()];
    const app = { post: (path, listener) => routes.set(path, listener) };
    ${sample}
    console.log(typeof routes.get('/batch')); // "function"`,
  'onChange: requestFrame': (sample) => `import { Projection } from '@tilewright/projection';
    import { TileLoader, TilePyramid } from '@tilewright/tile-loader';
    import { Tiler } from '@tilewright/tiler';
    const loader = new TileLoader({ source: { type: 'geojson', data: { type: 'Point', coordinates: [0, 0] } }, layers: [], threads: 1 });
    const [tiler, projection, requestFrame, onError] = [new Tiler(), new Projection(), () => {}, console.error];
    ${sample}
    console.log(tileset); // []
    pyramid.destroy();
    loader.terminate();`,
  'loader.source.update': (sample) => `import { TileLoader } from '@tilewright/tile-loader';
    const geometry = { type: 'Point', coordinates: [0, 0] };
    const data = { type: 'Feature', id: 7, properties: {}, geometry };
    const loader = new TileLoader({ source: { type: 'geojson', data }, layers: [], threads: 1 });
    await loader.ready;
    ${sample}
    console.log(loader.source.toJSON().features.map(({ id }) => id)); // [8]
    loader.terminate();`,
  'new VectorSource': (sample) => `import { readFile } from 'node:fs/promises';
    import { TileLoader, VectorSource } from '@tilewright/tile-loader';
    import { packageFolder } from '@tilewright/test-kit';
    const folder = packageFolder('@mapbox/mvt-fixtures') + '/real-world/chicago/';
    const database = { get: async (...address) => new Uint8Array(await readFile(folder + address.join('-') + '.mvt')) };
    ${sample}
    const layers = [{ id: 'road', type: 'line', 'source-layer': 'road' }];
    const loader = new TileLoader({ source: { type: 'offline' }, layers, sourceTypes, threads: 1 });
    const tile = await loader.load({ z: 13, x: 2098, y: 3042 });
    console.log(Object.keys(tile.data.layers)); // ["road"]
    loader.terminate();`,
};

/** A page's programs. A sample with no import and no setting continues the one before it. */
function programsOf(page) {
  const programs = [];
  for (const { 1: language, 2: sample, index, input } of read(page).matchAll(FENCE)) {
    if (!['js', 'ts', 'html'].includes(language)) continue;
    const name = `${page}:${input.slice(0, index).split('\n').length}`;
    const setting = Object.entries(SETTINGS).find(([words]) => sample.includes(words))?.[1];
    if (setting || /^\s*import /m.test(sample) || programs.length === 0)
      programs.push({ name, language, code: setting?.(sample) ?? sample });
    else programs.at(-1).code += sample;
  }
  return programs;
}

/** A comment after `console.log` that starts as a value does is a claim of what it prints. */
const CLAIM = /console\.log\((.*)\); \/\/ ([\d[{"].*)/g;

const programs = MANUAL.flatMap(programsOf).map((program, index) => {
  const file = join(scratch, `sample-${index}.mts`);
  const code = program.code.replace(CLAIM, (_, values, claim) => `claimed(${JSON.stringify(claim)}, ${values});`);
  writeFileSync(file, code);
  const isForPage = program.language === 'html' || code.includes('document.');
  return { ...program, file, isForPage, id: `sample-${index}`, claims: program.code.match(CLAIM)?.length ?? 0 };
});

function checkClaims(t, { name, claims }, heard) {
  const bare = (text) => text.replace(/[\s'"]/g, '');
  t.equal(heard.length, claims, `${name} reaches its ${claims} claims`);
  for (const [claim, ...values] of heard) {
    const printed = values.map((value) => inspect(value)).join(' ');
    // Words may follow the value.
    const value = claim.replace(/ [a-z][a-z ,A-Z]+$/, '');
    t.equal(bare(printed), bare(value), `${name} prints ${value}`);
  }
}

t.test('the samples for Node run, and print what they say', async (t) => {
  mkdirSync(join(scratch, 'icons'));
  writeFileSync(
    join(scratch, 'icons/pin.svg'),
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle r="8"/></svg>',
  );
  writeFileSync(join(scratch, 'icons/shop.png'), PNG.sync.write({ width: 2, height: 2, data: Buffer.alloc(16, 255) }));
  const complaints = [t.capture(console, 'warn'), t.capture(console, 'error')];
  t.capture(console, 'log');
  for (const program of programs.filter(({ isForPage }) => !isForPage)) {
    const heard = [];
    globalThis.claimed = (...claim) => heard.push(claim);
    process.chdir(program.code.includes('icons') ? scratch : ROOT);
    await t.resolves(import(pathToFileURL(program.file).href), `${program.name} runs`);
    checkClaims(t, program, heard);
  }
  process.chdir(ROOT);
  t.same(
    complaints.flatMap((calls) => calls.args()),
    [],
    'none complains',
  );
});

t.test('the samples for a page draw, take a drag and a click, and print what they say', async (t) => {
  const inPage = programs.filter(({ isForPage }) => isForPage);
  const bundled = inPage.filter(({ language }) => language !== 'html');
  const pages = inPage.map(({ id, language, code }) => {
    const body = language === 'html' ? code : `<script type="module" src="/tilewright/${id}.js"></script>`;
    const html = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0">${body}`;
    return [`/${id}.html`, (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html)];
  });
  const [browser, server] = await Promise.all([
    launchBrowser(),
    serve({ '/tilewright/': join(scratch, 'code'), ...Object.fromEntries(pages) }),
    buildBrowserBundle(join(scratch, 'code'), Object.fromEntries(bundled.map(({ id, file }) => [id, file]))),
  ]);
  t.teardown(() => Promise.all([browser.close(), server.close()]));

  // Any style on another host is this one, and nothing leaves the machine.
  const land = {
    type: 'Polygon',
    coordinates: [
      [
        [-60, -30],
        [2, -30],
        [2, 60],
        [-60, 60],
        [-60, -30],
      ],
    ],
  };
  const style = {
    version: 8,
    sources: { land: { type: 'geojson', data: land } },
    layers: [{ id: 'land', type: 'fill', source: 'land', paint: { 'fill-color': 'green' } }],
  };
  const context = await browser.newContext({ viewport: { width: 600, height: 400 } });
  await context.route(/^https:/, (route) => route.fulfill({ json: style }));
  await context.addInitScript('heard = []; claimed = (...claim) => heard.push(claim)');

  async function visit({ id, name, claims, code }) {
    const page = await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (line) => {
      const isDriver = line.text().includes('GL Driver Message');
      if (['error', 'warning'].includes(line.type()) && !isDriver) faults.push(line.text());
    });
    await page.goto(`${server.origin}/${id}.html`);
    const isInk = code.includes('https:') ? (r, g, b) => r === 0 && g === 128 && b === 0 : (r, g) => r + g < 300;
    let hasDrawn = false;
    for (let tries = 0; tries < 100 && !hasDrawn && faults.length === 0; tries++) {
      await page.waitForTimeout(200);
      if ((await page.evaluate('heard.length')) < claims) continue;
      const { data } = PNG.sync.read(await page.screenshot());
      for (let at = 0; at < data.length && !hasDrawn; at += 4) hasDrawn = isInk(data[at], data[at + 1], data[at + 2]);
    }
    if (/click|pointer/.test(code)) {
      await page.mouse.move(300, 200);
      await page.mouse.down();
      await page.mouse.move(280, 220);
      await page.mouse.up();
      await page.mouse.click(280, 220);
    }
    checkClaims(t, { name, claims }, await page.evaluate('heard'));
    t.same({ hasDrawn, faults }, { hasDrawn: true, faults: [] }, `${name} draws`);
    await page.close();
  }

  const waiting = inPage.values();
  await Promise.all(
    [1, 2, 3].map(async () => {
      for (const program of waiting) await visit(program);
    }),
  );
});

t.test('relative links lead to a file, and to a heading in it', async (t) => {
  const proseOf = (page) => read(page).replace(FENCE, '');
  const anchorsOf = (page) =>
    [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d _-]/gu, '')
        .replaceAll(' ', '-'),
    );
  for (const page of [...MANUAL, 'CONTRIBUTING.md', 'examples/README.md', ...readmesIn('examples')]) {
    const links = [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)];
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    t.same(
      broken.map(([link]) => link),
      [],
      page,
    );
  }
});

t.test("each error code is in its package's README, and each class in the list of errors", async (t) => {
  const files = list('packages').flatMap((folder) =>
    list(`${folder}/src`).filter((path) => path.endsWith('-error.ts')),
  );
  t.ok(files.length >= 10, 'the error classes are found');
  for (const file of files) {
    const source = read(file);
    const union = /ErrorCode =([^;]*)/.exec(source)[1];
    const codes = union.includes('keyof')
      ? source.match(/(?<=^ {2})[A-Z_]+(?=: \d)/gm)
      : union.match(/(?<=')[\w-]+(?=')/g);
    const readme = read(join(file, '../../README.md'));
    t.same(
      codes.filter((code) => !readme.includes(`\`${code}\``)),
      [],
      file,
    );
    t.match(read('docs/limits-and-errors.md'), `\`${/export class (\w+)/.exec(source)[1]}\``);
  }
});

t.test('the page on style support names every property of the specification', async (t) => {
  const page = read('docs/style-support.md');
  const groups = Object.keys(latest).filter((name) =>
    /^((layout|paint|source)_.+|\$root|layer|light|sky|terrain|projection|transition)$/.test(name),
  );
  const names = [...groups.flatMap((group) => Object.keys(latest[group])), ...Object.keys(latest.layer.type.values)];
  t.ok(names.length > 200, 'the properties are found');
  t.same(
    names.filter((name) => name !== '*' && !page.includes(`\`${name}\``)),
    [],
  );
});
