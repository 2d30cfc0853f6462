// Writes a tarball of each built public package to release/. pnpm adds the licence and resolves `workspace:` ranges.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, listPublicPackages, pnpm } from './workspace.js';

const RELEASE = join(ROOT, 'release');

rmSync(RELEASE, { recursive: true, force: true });
const filters = listPublicPackages().map(({ manifest }) => `--filter ${manifest.name}`);
pnpm(`${filters.join(' ')} pack --pack-destination release`, { quiet: true });
for (const name of readdirSync(RELEASE)) console.log(join('release', name));
