import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import t from 'tap';
import ts from 'typescript';
import { ROOT, listEntries, listPublicPackages } from '../scripts/workspace.js';
import { checkConsumer, createConsumer } from './consumer.js';
import { tarballsOf } from './project.js';
import { Visit, serveFolder } from './visit.js';

const ATTW = join(ROOT, 'release-checks/node_modules/.bin/attw');
const BROWSER = '@tilewright/map-view/dist/browser';

const packages = listPublicPackages();
const project = createConsumer(t, '@tilewright/', BROWSER);
await project.install(...tarballsOf(packages.map(({ name }) => name)));

/** The packages that these files import, other than Node's own. */
function importedBy(files) {
  const specifiers = files.flatMap((file) => ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles);
  const names = specifiers.flatMap(({ fileName }) => fileName.match(/^(?!\.|node:)(?:@[^/]+\/)?[^/]+/) ?? []);
  return [...new Set(names.map((name) => (name === 'geojson' ? '@types/geojson' : name)))].sort();
}

for (const { name, manifest: source } of packages) {
  await t.test(`the tarball of ${name}`, async (t) => {
    const tarball = tarballsOf([name]).at(-1);
    const folder = project.path('node_modules', source.name);
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const built = readdirSync(join(folder, 'dist'), { recursive: true }).map((file) => join(folder, 'dist', file));

    const expected = [
      ...['README.md', 'LICENSE'].map((file) => join(folder, file)),
      ...listEntries({ folder, manifest }).flatMap(({ script, types }) => [script, types]),
      ...built.filter((file) => file.endsWith('.js')).map((file) => `${file}.map`),
    ];
    t.same(
      expected.filter((file) => !existsSync(file)),
      [],
      'has its README, licence, types and source maps',
    );

    const code = built.filter((file) => /\.(js|ts)$/.test(file));
    t.same(Object.keys(manifest.dependencies ?? {}).sort(), importedBy(code), 'depends on just what it imports');

    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    const { messages } = await publint({ pack, level: 'warning' });
    t.same(
      messages.map((message) => formatMessage(message, manifest)),
      [],
      'passes publint',
    );
    await t.resolves(project.run(ATTW, tarball, '--profile', 'esm-only', '--no-definitely-typed'), 'passes attw');
  });
}

await checkConsumer(t, project);

/** The first error of a map whose worker is at this address. */
async function errorWithWorker(t, workerUrl) {
  const origin = await serveFolder(t, project.folder);
  const { page } = await Visit.open(t, `${origin}/script-tag.html?workerUrl=${workerUrl}`);
  return (await page.waitForFunction('window.firstError')).jsonValue();
}

await t.test('a worker file that cannot be found is an error that says what to do', async (t) => {
  t.match(await errorWithWorker(t, 'absent.js'), { code: 'WORKER_MISSING', message: /pass "workerUrl"/ });
});

await t.test('so is an on-demand part that was not copied with the worker', async (t) => {
  cpSync(project.path('node_modules', BROWSER), project.path('partial'), {
    recursive: true,
    filter: (file) => !basename(file).startsWith('brotli-'),
  });
  t.match(await errorWithWorker(t, 'partial/worker.js'), { code: 'WORKER_MISSING', message: /Serve all chunks/ });
});

await t.test('a worker file of another version is an error that says what to do', async (t) => {
  const { version } = packages[0].manifest;
  cpSync(project.path('node_modules', BROWSER), project.path('stale'), { recursive: true });
  for (const file of readdirSync(project.path('stale'))) {
    writeFileSync(project.path('stale', file), project.read('stale', file).replaceAll(`"${version}"`, '"0.0.1-old"'));
  }
  t.match(await errorWithWorker(t, 'stale/worker.js'), {
    code: 'VERSION_MISMATCH',
    message: `version 0.0.1-old, but the page has ${version}. Serve`,
  });
});

await t.test('a painter of another version is an error that says what to do', async (t) => {
  const program = `
    import { TileLoader } from '@tilewright/tile-loader';
    new TileLoader({ source: { type: 'vector', tiles: [] }, layers: [], context: { batchVersion: '0.0.1-old' } });`;
  await t.rejects(project.run('node', '--input-type=module', '-e', program), /Install the same version of every/);
});
