import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

export const USAGE = `Usage: npm run conformance -- FOLDER [options]

Runs the render and query cases of a MapLibre GL JS checkout.

  --match REGEX      only cases whose name matches, such as ^render/line- or ^query/
  --every N          only every Nth of those
  --min-exact P      end with status 1 if under P percent are exact
  --min-close P      the same, for exact or close
  --timeout SECONDS  how long one case may take (20)
  --out FOLDER       where results.json and the pictures of inexact cases go (a new temporary folder)
  --bundle FOLDER    the map's browser build (packages/map-view/dist/browser)`;

export interface Options {
  folder: string;
  match: RegExp;
  every: number;
  minExact: number;
  minClose: number;
  seconds: number;
  out: string;
  bundle: string;
}

/** npm runs a script in the project's root, and says where the command was typed. */
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);

/** Throws for a wrong command line. */
export function readOptions(args: string[]): Options {
  const names = ['match', 'every', 'min-exact', 'min-close', 'timeout', 'out', 'bundle'];
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' as const }]));
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const number = (name: string, usual: number, min: number, max: number): number => {
    const value = Number(values[name] ?? usual);
    if (value >= min && value <= max) return value;
    throw new Error(`--${name} must be a number from ${min} to ${max}, not "${values[name]}"`);
  };
  if (positionals.length !== 1) throw new Error('name one folder');
  const bundle = fromCaller(values.bundle ?? fileURLToPath(new URL('../../../map-view/dist/browser', import.meta.url)));
  if (!existsSync(join(bundle, 'index.js'))) throw new Error(`${bundle} holds no index.js: run "npm run build"`);
  return {
    folder: fromCaller(positionals[0]),
    match: new RegExp(values.match ?? ''),
    every: Math.floor(number('every', 1, 1, 10_000)),
    minExact: number('min-exact', 0, 0, 100),
    minClose: number('min-close', 0, 0, 100),
    seconds: number('timeout', 20, 0.001, 3600),
    out: values.out ? fromCaller(values.out) : mkdtempSync(join(tmpdir(), 'tilewright-conformance-')),
    bundle,
  };
}
