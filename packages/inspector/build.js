// Builds the page that the server sends: its script and worker, its style sheet and its HTML.
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import buildBrowserBundle from '../map-view/build.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default async function buildPage(outdir = here('dist/page')) {
  await buildBrowserBundle(outdir, { index: here('src/page/main.ts'), page: here('src/page/page.css') });
  for (const name of ['index.html', 'icon.svg']) await copyFile(here(`src/page/${name}`), join(outdir, name));
}
