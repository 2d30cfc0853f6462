import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SCOPE = '@tilewright/';
const PNPM = 'pnpm@10.34.9';

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** The named packages, or all, with those that they depend on first, as `{ name, folder, manifest }`. */
export function listPackages(names = readdirSync(join(ROOT, 'packages'))) {
  const ordered = new Map();
  const visit = (name) => {
    const folder = join(ROOT, 'packages', name);
    if (ordered.has(name) || !existsSync(join(folder, 'package.json'))) return;
    const manifest = readManifest(folder);
    for (const dependency of Object.keys(manifest.dependencies ?? {})) {
      if (dependency.startsWith(SCOPE)) visit(dependency.slice(SCOPE.length));
    }
    ordered.set(name, { name, folder, manifest });
  };
  names.forEach(visit);
  return [...ordered.values()];
}

export function listPublicPackages() {
  return listPackages().filter(({ manifest }) => !manifest.private);
}

/** What a package lets a program import: each entry's specifier, its source, and its built script and declarations. */
export function listEntries({ folder, manifest }) {
  return Object.entries(manifest.exports ?? {})
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => ({
      specifier: manifest.name + subpath.slice(1),
      source: join(folder, target.types.replace(/dist\/(.*)\.d\.ts$/, 'src/$1.ts')),
      script: join(folder, target.default),
      types: join(folder, target.types),
    }));
}

/** Where `npm run pack:all` puts a package. */
export function tarballOf({ name, manifest }) {
  return join(ROOT, 'release', `tilewright-${name}-${manifest.version}.tgz`);
}

/** Runs pnpm, which need not be installed, and ends this process if it fails. */
export function pnpm(command, { quiet = false } = {}) {
  const options = { cwd: ROOT, shell: true, stdio: ['ignore', quiet ? 'pipe' : 'inherit', 'inherit'] };
  const { status, stdout } = spawnSync(`npx --yes ${PNPM} ${command}`, options);
  if (status === 0) return;
  if (stdout) console.error(String(stdout));
  process.exit(status ?? 1);
}
