import { parseArgs } from 'node:util';
import { requireThat } from '../arguments.js';
import type { SpriteOptions } from '../sprite/sprite-options.js';
import { SpriterError } from '../spriter-error.js';

export const HELP = `Usage: tilewright-sprite FOLDER --out PREFIX [options]

Packs the PNG, JPEG, WebP and SVG icons in FOLDER into a MapLibre sprite:
PREFIX.png, PREFIX.json, PREFIX@2x.png and PREFIX@2x.json.

  -o, --out PREFIX     where to write, such as public/sprite
  -r, --ratios LIST    pixel ratios (default 1,2)
      --sdf            make distance fields, which a style can colour
      --recursive      read subfolders too, naming their icons folder/name
      --cache FILE     skip the work when FILE shows that nothing has changed
  -w, --watch          build again whenever an icon changes
      --padding N      pixels around each icon (default 1)
      --max-size N     the longest side of a sheet (default 4096)
      --max-pixels N   refuse an image with more pixels (default 16777216)
  -h, --help           show this text

Icons are named after their files; pin@2x.png is "pin" at ratio 2. An SVG marks
what stretches with the ids mapbox-stretch, mapbox-stretch-x, mapbox-stretch-y
(or -x-1, -x-2 and so on), and where text goes with mapbox-content.

Exits with 1 if the sprite cannot be built, and 2 if the command line is wrong.`;

const FLAGS = {
  out: { type: 'string', short: 'o' },
  ratios: { type: 'string', short: 'r', multiple: true },
  sdf: { type: 'boolean' },
  recursive: { type: 'boolean' },
  cache: { type: 'string' },
  watch: { type: 'boolean', short: 'w' },
  padding: { type: 'string' },
  'max-size': { type: 'string' },
  'max-pixels': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

function toNumber(flag: string, text: string): number {
  requireThat(text.trim() !== '' && Number.isFinite(Number(text)), `--${flag}`, 'a number', text);
  return Number(text);
}

export function parseCommand(args: string[]): 'help' | (SpriteOptions & { watch: boolean }) {
  let parsed;
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (cause) {
    throw new SpriterError('INVALID_ARGUMENT', (cause as Error).message.split(/\.\s/)[0], { cause });
  }
  const { values, positionals } = parsed;
  const { help, out, sdf, recursive, cache, watch = false } = values;
  if (help) return 'help';
  if (positionals.length !== 1) {
    throw new SpriterError('INVALID_ARGUMENT', `expected one FOLDER of icons, found ${positionals.length}`);
  }
  if (out === undefined) throw new SpriterError('INVALID_ARGUMENT', '--out PREFIX is missing');

  const [padding, maxSize, maxPixels] = (['padding', 'max-size', 'max-pixels'] as const).map((flag) => {
    const text = values[flag];
    return text === undefined ? undefined : toNumber(flag, text);
  });
  const ratios = values.ratios?.flatMap((list) => list.split(',')).map((text) => toNumber('ratios', text));
  return { folder: positionals[0], out, ratios, sdf, recursive, cache, watch, padding, maxSize, maxPixels };
}
