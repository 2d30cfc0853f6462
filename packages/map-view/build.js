// Builds the self-contained browser bundle. Page and worker share chunks, so nothing is fetched twice.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { glslPlugin } from '../../scripts/glsl-plugin.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default function buildBrowserBundle(outdir = here('dist/browser'), moreEntries = {}) {
  return build({
    entryPoints: {
      controls: here('src/controls.ts'),
      index: here('src/browser.ts'),
      worker: here('../tile-loader/src/worker.ts'),
      ...moreEntries,
    },
    outdir,
    chunkNames: '[name]-[hash]',
    tsconfig: here('../../tsconfig.json'),
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    sourcemap: true,
    metafile: true,
    external: ['node:*'],
    plugins: [glslPlugin],
  });
}
