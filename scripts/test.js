// Runs tap on the given test files, or on all, and ends on one plain line of counts.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, realpathSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './workspace.js';

const TAP = join(ROOT, 'node_modules/tap/dist/esm/run.mjs');

// tap must rebuild itself once after an install, to drop the plugin that .taprc turns off.
const BUILT = join(realpathSync(join(ROOT, 'node_modules/tap')), '..', '.built');
if (!existsSync(BUILT)) {
  execFileSync(process.execPath, [TAP, 'build'], { cwd: ROOT });
  writeFileSync(BUILT, '');
}

const options = ['--reporter=tap', `--jobs=${availableParallelism()}`, ...process.argv.slice(2)];
const tap = spawn(process.execPath, [TAP, ...options], { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
const closed = once(tap, 'close');

// A file's lines are held back until its verdict, so that only failures are shown in full.
let held = [];
let counts = '';
for await (const line of createInterface(tap.stdout)) {
  if (line.startsWith('# { total')) counts = line;
  else if (/^(not )?ok /.test(line)) {
    console.log(line.startsWith('ok') ? line : [...held, line].join('\n'));
    held = [];
  } else if (!/^\s+ok \d/.test(line) && line.trim()) held.push(line);
}

const [status] = await closed;
const count = (name) => Number(new RegExp(`${name}: (\\d+)`).exec(counts)?.[1] ?? 0);
if (status !== 0) console.log(held.join('\n'));
console.log(`${count('pass')} passed, ${count('fail')} failed`);
process.exit(status ?? 1);
