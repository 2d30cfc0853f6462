// A browser with the map's bundle, built from source, for picture tests.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launchBrowser, openPage, packageFolder, serve, type Picture, type Route } from '@tilewright/test-kit';
import buildBrowserBundle from '../build.js';

/**
 * Opens a page whose global `kit` holds the exports of `page-kit.ts`. The bundle is served under `/code/`, and real
 * tiles under `/real-world/`. All is closed when the test `t` ends.
 */
export async function openStage(t, routes: Record<string, Route> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tilewright-'));
  const [browser, server] = await Promise.all([
    launchBrowser(),
    serve({ '/code/': folder, '/real-world/': join(packageFolder('@mapbox/mvt-fixtures'), 'real-world'), ...routes }),
    buildBrowserBundle(folder, { kit: fileURLToPath(new URL('page-kit.ts', import.meta.url)) }),
  ]);
  t.teardown(async () => {
    await Promise.all([browser.close(), server.close()]);
    rmSync(folder, { recursive: true });
  });
  const newPage = async (path = '/', options = {}) => {
    const page = await openPage(browser, server.origin + path, options);
    page.on('pageerror', (error) => t.fail(`uncaught in the page: ${error.stack}`));
    await page.evaluate('import("/code/kit.js").then((kit) => void (globalThis.kit = kit))');
    return page;
  };
  const page = await newPage();

  /** Draws a style at its own camera, and gives the picture, the errors, and the draw calls of one frame. */
  async function draw(style, options = {}) {
    const { snapshot, ...rest } = await page.evaluate(
      async ([style, options]) => {
        const map = await kit.openMap(style, options);
        const result = {
          snapshot: map.snapshot(),
          errors: map.errors,
          ...kit.countCalls(map.gl, () => map.view.render()),
        };
        map.close();
        return result;
      },
      [style, options],
    );
    return { picture: toPicture(snapshot), ...rest };
  }

  return { page, newPage, server, origin: server.origin, draw };
}

/** Turns what `kit.snapshot` gave in the page into a picture, with premultiplied alpha. */
export function toPicture({ width, height, base64 }): Picture {
  return { width, height, data: Buffer.from(base64, 'base64') };
}
