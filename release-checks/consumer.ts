import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { packageFolder } from '@tilewright/test-kit';
import type { Test } from 'tap';
import { ROOT, SCOPE, listEntries, listPublicPackages } from '../scripts/workspace.js';
import { Project } from './project.js';
import { Visit, serveFolder } from './visit.js';

const TEMPLATE = join(ROOT, 'release-checks/consumer');
const CHICAGO = join(packageFolder('@mapbox/mvt-fixtures'), 'real-world/chicago');
const ENTRIES: string[] = listPublicPackages()
  .flatMap(listEntries)
  .map(({ specifier }) => specifier);

/** The least pixels of roads, parks, the GeoJSON circle and its label. */
const PICTURE = { '#ffffff': 20_000, '#c5dfb0': 2000, '#d6336c': 2000, '#0000ff': 200 };

/** A copy of consumer/, whose imports start with `prefix`, and whose script tag looks in `browserFolder`. */
export function createConsumer(t: Test, prefix: string, browserFolder: string): Project {
  const project = new Project(t, TEMPLATE);
  const write = (file: string, text: string) =>
    writeFileSync(
      project.path(file),
      text.replaceAll('@tilewright/map-view/dist/browser', browserFolder).replaceAll(SCOPE, prefix),
    );
  for (const file of readdirSync(TEMPLATE).filter((name) => /\.(js|ts|html)$/.test(name)))
    write(file, project.read(file));

  const exportAll = (entries: string[]) => entries.map((entry, at) => `export * as e${at} from '${entry}';\n`).join('');
  write('all-entries.ts', exportAll(ENTRIES));
  write('browser-entries.ts', exportAll(ENTRIES.filter((entry) => !entry.includes('spriter'))));
  // The worker's entry is a script for a worker to run, and exports nothing.
  write('entries.json', JSON.stringify(ENTRIES.filter((entry) => !entry.endsWith('/worker'))));

  // Brotli is undone by an on-demand part of the worker, written in CommonJS: the hardest case for a bundler.
  mkdirSync(project.path('public/tiles'));
  for (const name of readdirSync(CHICAGO)) {
    const packed = brotliCompressSync(readFileSync(join(CHICAGO, name)), {
      params: { [constants.BROTLI_PARAM_QUALITY]: 1 },
    });
    writeFileSync(project.path('public/tiles', name), packed);
  }
  return project;
}

/** What must hold however the packages were installed. */
export async function checkConsumer(t: Test, project: Project): Promise<void> {
  await t.test('importing every entry in Node touches no DOM', async (t) => {
    t.same(JSON.parse(await project.run('node', 'import-all.js')), []);
  });

  await t.test('Node lists the tiles of a view, and builds one in a worker thread', async (t) => {
    t.same(JSON.parse(await project.run('node', 'list-tiles.js')), {
      tiles: ['1/0/0', '1/0/1', '1/1/0', '1/1/1'],
      features: 1,
    });
  });

  await t.test('both commands run', async (t) => {
    t.equal(
      await project.runInstalled('tilewright-tiles', '--bbox', '2.35,48.86,2.351,48.861', '--zoom', '10'),
      '10/518/352\n',
    );
    await project.runInstalled('tilewright-sprite', 'icons', '--out', 'sprite');
    t.match(JSON.parse(project.read('sprite@2x.json')), { dot: { width: 16, height: 16, pixelRatio: 2 } });
  });

  await t.test("a strict consumer type-checks, and needs Node's types only for the spriter", async (t) => {
    t.equal(await project.runInstalled('tsc'), '');
    const files = await project.runInstalled('tsc', '--listFilesOnly');
    t.match(files, 'map-view.d.ts');
    t.notMatch(files, '@types/node');
    t.equal(await project.runInstalled('tsc', '-p', 'tsconfig.node.json'), '');
  });

  await t.test('a script tag draws a map', async (t) => {
    const visit = await Visit.open(t, `${await serveFolder(t, project.folder)}/script-tag.html`);
    await visit.shows('tiles, GeoJSON and a label show', PICTURE);
  });

  await t.test("Vite's build draws a map, with no configuration", async (t) => {
    await project.runInstalled('vite', 'build');
    const visit = await Visit.open(t, `${await serveFolder(t, project.path('dist'))}/index.html`);
    await visit.shows('tiles, GeoJSON and a label show', PICTURE);
  });

  await t.test("Vite's dev server draws a map, with no configuration", async (t) => {
    const visit = await Visit.open(t, await project.startVite(t));
    await visit.shows('tiles, GeoJSON and a label show', PICTURE);
  });
}
