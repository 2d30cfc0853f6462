// Builds the root package for an install from a git address. The installer has put the build's tools in place by then.
// npm calls this as `prepare`. Other installers, and `npm pack`, call it as `prepack`.
import { execFileSync } from 'node:child_process';
import { join, relative } from 'node:path';
import { assembleUmbrella } from './umbrella.js';
import { ROOT, listPublicPackages } from './workspace.js';

// `prepare` also runs after each install in this folder, which has no use for the build.
const { npm_lifecycle_event: event, INIT_CWD: caller = ROOT } = process.env;
const isOwnInstall = event === 'prepare' && !relative(ROOT, caller).startsWith('..');

if (!isOwnInstall) {
  const names = listPublicPackages().map(({ name }) => name);
  execFileSync(process.execPath, [join(ROOT, 'scripts/build.js'), ...names], { stdio: 'inherit' });
  assembleUmbrella();
}
