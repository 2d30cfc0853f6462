// Copies what the packages' manifests say to where it is repeated: the root's manifest, and the version in the code.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { umbrellaManifest } from './umbrella.js';
import { ROOT, readManifest } from './workspace.js';

const manifest = { ...readManifest(ROOT), ...umbrellaManifest() };
writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

const file = join(ROOT, 'packages/gl-batch/src/version.ts');
writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<= = ')[^']+/, manifest.version));
