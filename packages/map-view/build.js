// Builds the self-contained browser bundle. Page and worker share chunks, so nothing is fetched twice.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { glslPlugin } from '../../scripts/glsl-plugin.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A chunk below this many bytes costs more as a request than as code that nobody runs. */
const SMALL_CHUNK = 2048;

/** The chunks that an entry loads before it runs. */
function chunksOf(outputs, file, found = new Set()) {
  for (const { path, kind } of outputs[file].imports) {
    if (kind === 'import-statement' && outputs[path] && !found.has(path)) chunksOf(outputs, path, found.add(path));
  }
  return found;
}

/**
 * esbuild makes a chunk for each set of entries that shares code, and each part that loads on demand is an entry, so a
 * cold start would fetch a dozen crumbs. Letting every entry reach all of the common code keeps it in one chunk.
 */
function oneCommonChunk({ outputs }) {
  const [page, worker] = ['index', 'worker'].map((name) =>
    chunksOf(
      outputs,
      Object.keys(outputs).find((file) => file.endsWith(`/${name}.js`)),
    ),
  );
  const chunks = [...page].filter((chunk) => worker.has(chunk) || outputs[chunk].bytes < SMALL_CHUNK);
  const common = chunks.flatMap((chunk) => Object.keys(outputs[chunk].inputs).map((path) => resolve(path)));
  const entries = new Set(
    Object.values(outputs).flatMap(({ entryPoint }) => (entryPoint ? [resolve(entryPoint)] : [])),
  );
  const imports = common.map((path) => `import ${JSON.stringify(path)};`).join('\n');
  return {
    name: 'one-common-chunk',
    setup({ onLoad }) {
      onLoad({ filter: /\.ts$/ }, async ({ path }) =>
        entries.has(path) ? { contents: `${await readFile(path, 'utf8')}\n${imports}`, loader: 'ts' } : undefined,
      );
    },
  };
}

export default async function buildBrowserBundle(outdir = here('dist/browser'), moreEntries = {}) {
  const options = {
    entryPoints: {
      controls: here('src/controls.ts'),
      index: here('src/browser.ts'),
      worker: here('../tile-loader/src/worker.ts'),
      ...moreEntries,
    },
    absWorkingDir: process.cwd(),
    outdir,
    chunkNames: '[name]-[hash]',
    tsconfig: here('../../tsconfig.json'),
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    metafile: true,
    external: ['node:*'],
    plugins: [glslPlugin],
    logOverride: { 'ignored-bare-import': 'silent' },
  };
  const { metafile } = await build({ ...options, write: false });
  return build({ ...options, sourcemap: true, plugins: [glslPlugin, oneCommonChunk(metafile)] });
}
