// Installs the workspace with pnpm, unless it already matches the lockfile. Needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const PNPM = 'pnpm@10.34.9';
const root = new URL('..', import.meta.url);
const read = (path) => (existsSync(new URL(path, root)) ? readFileSync(new URL(path, root), 'utf8') : undefined);

function run(command) {
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 'inherit', 'inherit'] });
  if (status !== 0) process.exit(status ?? 1);
}

// pnpm keeps a copy of the lockfile that it last installed.
if (read('pnpm-lock.yaml') !== read('node_modules/.pnpm/lock.yaml')) {
  run(`npx --yes ${PNPM} install --frozen-lockfile --ignore-scripts --config.confirm-modules-purge=false`);
}
