import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { ROOT, SCOPE, readManifest } from '../scripts/workspace.js';
import { Project, tarballsOf } from './project.js';
import { Visit, serveFolder } from './visit.js';

const EXAMPLES = join(ROOT, 'examples');
const [LAND, WATER, PARK, ROAD, ACCENT] = ['#ece7df', '#9cc7e8', '#c5dfb0', '#ffffff', '#d6336c'];
const STREETS = { [LAND]: 20_000, [PARK]: 2000, [ROAD]: 2000 };

async function drag({ mouse }, from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 4 });
  await mouse.up();
}

const CHECKS = {
  async 'script-tag'(t, project) {
    const visit = await Visit.open(t, `${await serveFolder(t, project.folder)}/index.html`);
    await visit.shows('streets, parks and the river show', { ...STREETS, [WATER]: 1000 });
  },

  async 'd3-zoom'(t, project) {
    const visit = await Visit.open(t, `${await serveFolder(t, project.path('dist'))}/index.html`);
    await visit.shows('tiles and the grid show', { [LAND]: 50_000, [WATER]: 50_000, [ACCENT]: 1000 });
    t.same(readdirSync(project.path('node_modules', SCOPE)), ['projection', 'tiler'], 'no other package is needed');
    const hasTile = async (name) => (await visit.page.getByText(name).count()) === 1;
    t.same([await hasTile('3/4/2'), await hasTile('3/0/2')], [true, false], 'it starts over Europe');
    await drag(visit.page, [50, 300], [750, 300]);
    await visit.until('a drag brings the tiles of Alaska', () => hasTile('3/0/2'));
  },

  async 'host-loop'(t, project) {
    const visit = await Visit.open(t, `${await serveFolder(t, project.path('dist'))}/index.html`);
    await visit.shows("streets and the host's triangle show", { ...STREETS, [ACCENT]: 500 });
  },

  async 'react-editor'(t, project) {
    await t.test('built', async (t) => {
      const visit = await Visit.open(t, `${await serveFolder(t, project.path('dist'))}/index.html`);
      await visit.shows('streets show', STREETS);
    });

    // Strict mode mounts twice only in development.
    await t.test('mounted twice', async (t) => {
      const visit = await Visit.open(t, await project.startVite(t));
      const { page } = visit;
      await visit.shows('streets show', STREETS);
      const threads = await page.evaluate('Math.max(1, Math.min(3, navigator.hardwareConcurrency >> 1))');
      await visit.until("only one map's workers run", () => page.workers().length === threads);

      const hasStop = async (x, y) =>
        (await visit.countPixels({ x: x - 30, y: y - 30, width: 60, height: 60 }))(ACCENT) > 150;
      await page.mouse.click(400, 200);
      await visit.until('a click adds a stop', () => hasStop(400, 200));
      const [latitude, longitude] = (await page.locator('li').innerText()).match(/-?[\d.]+/g).map(Number);
      const pixelsPerDegree = (512 * 2 ** 16) / 360;
      const x = 400 + (longitude + 122.448) * pixelsPerDegree;
      const y = 300 - ((latitude - 37.768) * pixelsPerDegree) / Math.cos((latitude * Math.PI) / 180);
      await drag(page, [x, y], [300, 450]);
      await visit.until('a drag moves it', async () => (await hasStop(300, 450)) && !(await hasStop(400, 200)));
      await visit.shows('it shows among the streets', { ...STREETS, [ACCENT]: 150 });
      await page.getByRole('button', { name: 'Remove' }).click();
      await visit.until('its button removes it', async () => !(await hasStop(300, 450)));
    });
  },
};

for (const entry of readdirSync(EXAMPLES, { withFileTypes: true }).filter((each) => each.isDirectory())) {
  await t.test(entry.name, async (t) => {
    const project = new Project(t, join(EXAMPLES, entry.name));
    const ours = Object.keys(readManifest(project.folder).dependencies).filter((name) => name.startsWith(SCOPE));
    await project.install('--no-save', ...tarballsOf(ours.map((name) => name.slice(SCOPE.length))));
    await project.run('npm', 'run', 'build', '--if-present');
    await CHECKS[entry.name](t, project);
  });
}
