// Installs the workspace with pnpm, unless it already matches the lockfile. Needs only Node and npm.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, pnpm } from './workspace.js';

const read = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : undefined);

// pnpm keeps a copy of the lockfile that it last installed.
if (read('pnpm-lock.yaml') !== read('node_modules/.pnpm/lock.yaml')) {
  pnpm('install --frozen-lockfile --ignore-scripts --config.confirm-modules-purge=false');
}
