// Builds packages into their dist/ folders. Usage: node scripts/build.js [--no-types] [NAME...]
// Every ./dist/X.js that a manifest exports, or names as a command, is built from src/X.ts.
// A package's own build.js, where it has one, then adds what is special to it.
import { chmodSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { glslPlugin } from './glsl-plugin.js';
import { ROOT, listPackages } from './workspace.js';

const { values: options, positionals: wanted } = parseArgs({
  options: { 'no-types': { type: 'boolean' } },
  allowPositionals: true,
});

function entriesOf({ folder, manifest }) {
  const outputs = JSON.stringify([manifest.exports, manifest.bin]).match(/(?<=dist\/)[\w-]+(?=\.js")/g) ?? [];
  return [...new Set(outputs)].map((name) => join(folder, 'src', `${name}.ts`));
}

async function buildPackage({ folder, manifest }) {
  const entries = entriesOf({ folder, manifest });
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  if (entries.length > 0) {
    await build({
      entryPoints: entries,
      outdir: join(folder, 'dist'),
      chunkNames: 'chunks/[name]-[hash]',
      tsconfig: join(ROOT, 'tsconfig.base.json'),
      bundle: true,
      splitting: true,
      packages: 'external',
      format: 'esm',
      target: 'es2023',
      sourcemap: true,
      plugins: [glslPlugin],
    });
    for (const command of Object.values(manifest.bin ?? {})) chmodSync(join(folder, command), 0o755);
  }
  if (existsSync(join(folder, 'build.js')))
    await (await import(pathToFileURL(join(folder, 'build.js')).href)).default();
}

const packages = listPackages().filter(({ name }) => wanted.length === 0 || wanted.includes(name));
for (const each of packages) await buildPackage(each);
if (!options['no-types']) {
  const { emitDeclarations } = await import('./declarations.js');
  emitDeclarations(packages.filter(({ manifest }) => !manifest.private));
}
