// Builds packages into their dist/ folders. Usage: node scripts/build.js [--no-types] [NAME...]
// Every ./dist/X.js that a manifest exports, or names as a command, is built from src/X.ts.
// A package's own build.js, where it has one, then adds what is special to it.
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { glslPlugin } from './glsl-plugin.js';
import { writeNotices } from './notices.js';
import { ROOT, listPackages } from './workspace.js';

const { values: options, positionals: wanted } = parseArgs({
  options: { 'no-types': { type: 'boolean' } },
  allowPositionals: true,
});

// Brotli is CommonJS, which Vite's dev server does not convert for a worker. So it is built in, and no import is left.
const BUILT_IN = /^brotli\//;

const otherPackagesStayImports = {
  name: 'external',
  setup(build) {
    build.onResolve({ filter: /^[@\w]/ }, ({ path, kind, importer }) => {
      const isOurs = kind !== 'entry-point' && !relative(ROOT, importer).includes('node_modules');
      return isOurs && !BUILT_IN.test(path) ? { path, external: true } : undefined;
    });
  },
};

function entriesOf({ folder, manifest }) {
  const outputs = JSON.stringify([manifest.exports, manifest.bin]).match(/(?<=dist\/)[\w-]+(?=\.js")/g) ?? [];
  return [...new Set(outputs)].map((name) => join(folder, 'src', `${name}.ts`));
}

async function buildPackage({ folder, manifest }) {
  const entries = entriesOf({ folder, manifest });
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  if (entries.length > 0) {
    const { metafile } = await build({
      entryPoints: entries,
      outdir: join(folder, 'dist'),
      chunkNames: 'chunks/[name]-[hash]',
      tsconfig: join(ROOT, 'tsconfig.base.json'),
      bundle: true,
      splitting: true,
      format: 'esm',
      target: 'es2023',
      sourcemap: true,
      metafile: true,
      plugins: [otherPackagesStayImports, glslPlugin],
    });
    writeNotices(metafile);
    for (const command of Object.values(manifest.bin ?? {})) chmodSync(join(folder, command), 0o755);
  }
  if (!existsSync(join(folder, 'build.js'))) return;
  const bundle = await (await import(pathToFileURL(join(folder, 'build.js')).href)).default();
  if (bundle?.metafile) writeNotices(bundle.metafile);
}

const packages = listPackages().filter(({ name }) => wanted.length === 0 || wanted.includes(name));
for (const each of packages) await buildPackage(each);
if (!options['no-types']) {
  const { emitDeclarations } = await import('./declarations.js');
  emitDeclarations(packages.filter(({ manifest }) => !manifest.private));
}
