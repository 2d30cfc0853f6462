// Runs the built tilewright-sprite command, start-up included, on Bright's SVG icons in ever new colours.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { median, type Comparison } from '../comparison.js';

interface Cost {
  milliseconds: number;
  megabytes: number;
}

const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));
const BRIGHT = join(ROOT, 'node_modules/@mapbox/mapbox-gl-styles/sprites/bright-v9/_svg');
const COMMAND = join(ROOT, 'packages/spriter/dist/cli.js');

// On Linux a child's maxRSS starts at its parent's, so the kernel's own figure is read where there is one.
const PRINT_PEAK_KILOBYTES = `process.on('exit', () => console.error(process.platform === 'linux'
  ? /VmHWM:\\s*(\\d+)/.exec(require('node:fs').readFileSync('/proc/self/status', 'utf8'))[1]
  : String(process.resourceUsage().maxRSS)));`;

// Where this is set, Node parses a bundle of certificates before it runs any program, which can outlast a cached run.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const node = (...args: string[]) => promisify(execFile)(process.execPath, args, { env });

/** Each gets a dot of its own colour, so that no two share a place in the sheet. */
function writeIcons(folder: string, count: number): void {
  const originals = readdirSync(BRIGHT).map((name) => readFileSync(join(BRIGHT, name), 'utf8'));
  mkdirSync(folder);
  for (let index = 0; index < count; index++) {
    const dot = `<circle cx="8" cy="8" r="3" fill="#${(index * 3001).toString(16).padStart(6, '0')}"/>`;
    writeFileSync(
      join(folder, `icon-${index}.svg`),
      originals[index % originals.length].replace('</svg>', `${dot}</svg>`),
    );
  }
}

async function measure(scratch: string, count: number, coldRuns: number): Promise<{ cold: Cost; cached: Cost }> {
  const [folder, out, cache, probe] = ['icons', 'sprite', 'cache', 'peak.cjs'].map((name) =>
    join(scratch, count + name),
  );
  writeIcons(folder, count);
  writeFileSync(probe, PRINT_PEAK_KILOBYTES);

  const typical = async (runs: number, expected: 'built' | 'cached'): Promise<Cost> => {
    const [times, peaks]: number[][] = [[], []];
    for (let run = 0; run < runs; run++) {
      if (expected === 'built') rmSync(cache, { force: true });
      const start = performance.now();
      const { stdout, stderr } = await node('--require', probe, COMMAND, folder, '--out', out, '--cache', cache);
      times.push(performance.now() - start);
      peaks.push(parseInt(stderr) / 1024);
      if (!stdout.includes(`: ${expected}`)) throw new Error(`Expected a ${expected} sprite, got: ${stdout}`);
    }
    return { milliseconds: median(times), megabytes: median(peaks) };
  };
  return { cold: await typical(coldRuns, 'built'), cached: await typical(5, 'cached') };
}

function compare(name: string, ours: Cost, peer: string, theirs: Cost): Comparison[] {
  return [
    { name: `${name}, time`, unit: 'ms', ours: ours.milliseconds, peer, theirs: theirs.milliseconds },
    { name: `${name}, peak memory`, unit: 'MB', ours: ours.megabytes, peer, theirs: theirs.megabytes },
  ];
}

export default async function spriter(): Promise<Comparison[]> {
  await node(join(ROOT, 'scripts/build.js'), '--no-types', 'spriter');
  const scratch = mkdtempSync(join(tmpdir(), 'tilewright-bench-'));
  try {
    const few = await measure(scratch, 500, 3);
    const many = await measure(scratch, 5000, 1);
    return [
      ...compare('sprite of 5,000 icons, cold', many.cold, '500 icons, cold', few.cold),
      ...compare('sprite of 500 icons, cached', few.cached, '500 icons, cold', few.cold),
      ...compare('sprite of 5,000 icons, cached', many.cached, '5,000 icons, cold', many.cold),
    ];
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
