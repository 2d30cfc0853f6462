// Builds the root package when npm packs it, as it does for a git address. npm has installed the build's tools by then.
import { execFileSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { assembleUmbrella } from './umbrella.js';
import { ROOT, listPublicPackages } from './workspace.js';

// `prepare` also runs after each install in this folder, which has no use for the build.
const { npm_command: command, INIT_CWD: caller = ROOT } = process.env;
const isOwnInstall = command !== 'pack' && !relative(ROOT, caller).startsWith('..');

if (!isOwnInstall) {
  const names = listPublicPackages().map(({ name }) => name);
  execFileSync(process.execPath, [join(ROOT, 'scripts/build.js'), ...names], { stdio: 'inherit' });
  assembleUmbrella();
}
