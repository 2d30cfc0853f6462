// The inspector in a browser, and the ways in which a user acts on it.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, serve } from '@tilewright/test-kit';
import t from 'tap';
import buildPage from '../build.js';
import { startServer } from '../src/server/start-server.js';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const pageFolder = mkdtempSync(join(tmpdir(), 'tilewright-'));
export const OWN_STYLE = {
  version: 8,
  name: 'Mine',
  center: [2, 48],
  zoom: 5,
  sources: {},
  layers: [{ id: 'mine', type: 'background' }],
};
export const [browser, server, elsewhere] = await Promise.all([
  launchBrowser(),
  startServer({ port: 0, pageFolder, cacheFolder: here('../node_modules/.cache/sprites') }),
  serve({
    '/style.json': (_, response) =>
      response.writeHead(200, { 'access-control-allow-origin': '*' }).end(JSON.stringify(OWN_STYLE)),
  }),
  buildPage(pageFolder),
]);
t.teardown(async () => {
  await Promise.all([browser.close(), server.close(), elsewhere.close()]);
  rmSync(pageFolder, { recursive: true });
});

// A phone's window, which also keeps software GL cheap. The cross is at 180, 250.
export const origin = `http://127.0.0.1:${server.port}`;
export const page = await openPage(browser, 'about:blank', {
  viewport: { width: 360, height: 500 },
  reducedMotion: 'reduce',
  hasTouch: true,
});
export const requests = [];
page.on('request', (request) => requests.push(request.url()));
page.on('pageerror', (error) => t.fail(`uncaught in the page: ${error.stack}`));

export const button = (name) => page.getByRole('button', { name, exact: true });
export const tab = (name) => page.getByRole('tab', { name }).click();
export const fold = async () => (await page.isVisible('#sections')) && button('Panel').click();
export const idle = () => page.evaluate(() => view.idle());
export const alerts = () => page.locator('#notices [role=alert] p').allTextContents();
export const address = (pattern) => page.waitForURL(({ hash }) => pattern.test(hash));
export const press = async (...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

export async function start() {
  await page.goto(`${origin}/`);
  await address(/place=/);
  await idle();
}

export async function drag(from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

export async function downloadBy(action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return JSON.parse(readFileSync(await download.path(), 'utf8'));
}

export async function drop(name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(content).toString('base64')],
  );
  await page.dispatchEvent('#map', 'drop', { dataTransfer });
  await page.waitForFunction(() => !document.querySelector('progress'));
}

/** The drawing as the map has it, with each position as a whole pixel. */
export const drawn = () =>
  page.evaluate(() => {
    const toPixels = (it) => (it[0].length ? it.map(toPixels) : view.projection.project(it).map(Math.round));
    return view.querySourceFeatures('inspector:drawing').map(({ geometry }) => toPixels(geometry.coordinates));
  });
