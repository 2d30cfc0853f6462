import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { umbrellaManifest } from '../scripts/umbrella.js';
import { ROOT, readManifest } from '../scripts/workspace.js';
import { checkConsumer, createConsumer } from './consumer.js';
import { Project } from './project.js';

/** A repository of the work tree as it is now, so that changes are checked before they are committed. */
async function snapshot() {
  const repository = new Project(t);
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of String(files).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), repository.path(file));
  }
  const settings = ['user.name=check', 'user.email=check@example.invalid', 'commit.gpgsign=false'];
  await repository.run('git', 'init');
  await repository.run('git', 'add', '.');
  await repository.run('git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');
  return repository.folder;
}

const project = createConsumer(t, 'tilewright/', 'tilewright/dist/map-view/browser');

await t.test("the root's manifest repeats what the packages' manifests say", async (t) => {
  const root = readManifest(ROOT);
  t.strictSame(root, { ...root, ...umbrellaManifest() }, 'if not, run "npm run sync"');
});

await t.test('a git address installs every package as one', async (t) => {
  await project.install(`git+${pathToFileURL(await snapshot())}`);
  t.ok(existsSync(project.path('node_modules/tilewright/dist/map-view/index.js')));
  t.notOk(existsSync(project.path('node_modules/@tilewright')));
});

await checkConsumer(t, project);
