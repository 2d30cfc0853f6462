import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The workspace's packages as `{ name, folder, manifest }`, each after those that it depends on. */
export function listPackages() {
  const ordered = new Map();
  const visit = (name) => {
    const folder = join(ROOT, 'packages', name);
    if (ordered.has(name) || !existsSync(join(folder, 'package.json'))) return;
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    for (const dependency of Object.keys(manifest.dependencies ?? {})) {
      if (dependency.startsWith('@tilewright/')) visit(dependency.split('/')[1]);
    }
    ordered.set(name, { name, folder, manifest });
  };
  readdirSync(join(ROOT, 'packages')).forEach(visit);
  return [...ordered.values()];
}
