import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify, stripVTControlCharacters } from 'node:util';
import type { Test } from 'tap';
import { ROOT, listPackages, tarballOf } from '../scripts/workspace.js';

/** What npm's scripts and tap set would tell a child that it runs in this repository. */
const OURS = /^(NODE_OPTIONS|NODE_PATH|INIT_CWD|_?TAP.*|npm_(package|lifecycle|command).*|npm_config_local_prefix)$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name)));
env.PATH = env.PATH?.split(':')
  .filter((folder) => !folder.startsWith(ROOT))
  .join(':');

/** The tarballs of these packages, and of those that they depend on. */
export function tarballsOf(names: string[]): string[] {
  return listPackages(names).map(tarballOf);
}

/** A folder outside the checkout, which lasts as long as its test. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'tilewright-')));

  /** It starts empty, or as a copy of `template`. */
  constructor(t: Test, template?: string) {
    const filter = (path: string) => !['node_modules', 'dist', 'package-lock.json'].includes(basename(path));
    if (template) cpSync(template, this.folder, { recursive: true, filter });
    t.teardown(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  read(...parts: string[]): string {
    return readFileSync(this.path(...parts), 'utf8');
  }

  /** Resolves to what the command printed, and rejects with that if it fails. */
  async run(command: string, ...args: string[]): Promise<string> {
    try {
      return (await promisify(execFile)(command, args, { cwd: this.folder, env, maxBuffer: 2 ** 26 })).stdout;
    } catch (error) {
      const { message, stdout } = error as Error & { stdout: string };
      throw new Error(`${message}\n${stdout}`, { cause: error });
    }
  }

  /** Runs a command that one of the project's packages has brought. */
  runInstalled(command: string, ...args: string[]): Promise<string> {
    return this.run(this.path('node_modules/.bin', command), ...args);
  }

  install(...specs: string[]): Promise<string> {
    return this.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
  }

  /** Starts Vite's dev server until the end of the test, and resolves to its address. */
  async startVite(t: Test): Promise<string> {
    const options = ['--host', '127.0.0.1', '--port', '0'];
    const vite = spawn(this.path('node_modules/.bin/vite'), options, {
      cwd: this.folder,
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const exited = once(vite, 'exit');
    t.teardown(async () => vite.kill() && (await exited));
    for await (const line of createInterface(vite.stdout)) {
      const [address] = /http:\S+/.exec(stripVTControlCharacters(line)) ?? [];
      if (address) return address;
    }
    throw new Error('Vite ended before it listened');
  }
}
