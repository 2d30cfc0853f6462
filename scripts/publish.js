// Publishes the tarballs in release/, each after those that it needs. Usage: node scripts/publish.js TAG [NPM_FLAG...]
import { execFileSync, spawnSync } from 'node:child_process';
import { listPublicPackages, tarballOf } from './workspace.js';

const [tag, ...flags] = process.argv.slice(2);
const packages = listPublicPackages();

const stray = packages.find(({ manifest }) => `v${manifest.version}` !== tag);
if (stray) {
  console.error(
    `The tag is ${tag}, but ${stray.name} is ${stray.manifest.version}. Run "npm run release:version" first.`,
  );
  process.exit(1);
}

for (const each of packages) {
  const { name, version } = each.manifest;
  const known = spawnSync('npm', ['view', `${name}@${version}`, 'version', ...flags], { encoding: 'utf8' });
  const channel = version.includes('-') ? 'next' : 'latest';
  if (known.stdout.trim() === version) console.log(`${name}@${version} is published already`);
  else execFileSync('npm', ['publish', tarballOf(each), '--tag', channel, ...flags], { stdio: 'inherit' });
}
