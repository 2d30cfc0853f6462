// A git address installs the root package alone, so the root holds every public package: `tilewright/tiler` and so on.
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { ROOT, SCOPE, listEntries, listPublicPackages } from './workspace.js';

const UMBRELLA = join(ROOT, 'dist');

/** The members of the root's manifest that follow from the packages' manifests. */
export function umbrellaManifest() {
  const packages = listPublicPackages();
  const gather = (member, rename) =>
    packages.flatMap(({ name, manifest }) => {
      const moved = JSON.parse(JSON.stringify(manifest[member] || {}).replaceAll('./dist/', `./dist/${name}/`));
      return Object.entries(moved).map(([key, value]) => [rename?.(key, name) ?? key, value]);
    });
  const exports = gather('exports', (subpath, name) => `./${name}${subpath.slice(1)}`);
  const dependencies = gather('dependencies').filter(([name]) => !name.startsWith(SCOPE));
  return {
    version: packages[0].manifest.version,
    sideEffects: gather('sideEffects').flatMap(([, file]) => (file.startsWith('./dist/') ? [file] : [])),
    exports: {
      ...Object.fromEntries(exports.filter(([subpath]) => !subpath.endsWith('/package.json'))),
      './package.json': './package.json',
    },
    bin: Object.fromEntries(gather('bin')),
    dependencies: Object.fromEntries(dependencies.sort(([a], [b]) => a.localeCompare(b, 'en'))),
  };
}

/** Copies the built packages to dist/NAME, where they import each other by relative paths. */
export function assembleUmbrella() {
  const scripts = new Map();
  rmSync(UMBRELLA, { recursive: true, force: true });
  for (const each of listPublicPackages()) {
    const [from, to] = [join(each.folder, 'dist'), join(UMBRELLA, each.name)];
    cpSync(from, to, { recursive: true });
    for (const { specifier, script } of listEntries(each)) scripts.set(specifier, join(to, relative(from, script)));
  }
  for (const name of readdirSync(UMBRELLA, { recursive: true }).filter((path) => /\.(js|d\.ts)$/.test(path))) {
    const file = join(UMBRELLA, name);
    const pathTo = (specifier) => relative(dirname(file), scripts.get(specifier)).replaceAll(sep, '/');
    const scopedImport = /(?<=\b(?:from |import ?\(?)["'])@tilewright\/[\w/-]+/g;
    writeFileSync(file, readFileSync(file, 'utf8').replace(scopedImport, pathTo));
  }
}
