import { parseArgs } from 'node:util';
import { Projection } from '@tilewright/projection';
import { tilesCovering } from '../area/tiles-covering.js';
import type { TileCoord } from '../grid.js';
import { MAX_ZOOM, refuse, requireNumber } from '../limits.js';
import { Tiler } from '../tiler.js';
import { TilerError } from '../tiler-error.js';

export const USAGE = `Prints the map tiles of a box or a view, one z/x/y a line.

Usage:
  tilewright-tiles --bbox WEST,SOUTH,EAST,NORTH --zoom MIN[-MAX] [--geojson]
  tilewright-tiles --center LNG,LAT --zoom ZOOM [view options] [--geojson]

A box:
  --bbox W,S,E,N     in degrees; a west beyond the east crosses the antimeridian
  --zoom MIN[-MAX]   a level or a range of levels, from 0 to 32

A view, nearest tile first:
  --center LNG,LAT   in degrees
  --zoom ZOOM        the world is 512 × 2^ZOOM pixels wide
  --size WxH         in pixels (1920x1080)
  --bearing DEGREES  the compass direction that is up (0)
  --pitch DEGREES    from straight down (0)
  --tile-size PIXELS the width at which a tile is meant to show (512)
  --margin RINGS     rings of tiles beyond the view (0)
  --wrap             go on past the antimeridian

Output:
  --geojson          a FeatureCollection of the tiles' outlines
  -h, --help         this text

Examples:
  tilewright-tiles --bbox -87.7,41.8,-87.6,41.9 --zoom 10-14
  tilewright-tiles --center 2.35,48.86 --zoom 12.4 --pitch 60 --geojson
`;

const VIEW_OPTIONS = {
  center: { type: 'string' },
  size: { type: 'string' },
  bearing: { type: 'string' },
  pitch: { type: 'string' },
  'tile-size': { type: 'string' },
  margin: { type: 'string' },
  wrap: { type: 'boolean' },
} as const;

const OPTIONS = {
  ...VIEW_OPTIONS,
  bbox: { type: 'string' },
  zoom: { type: 'string' },
  geojson: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export type Request = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export function parseRequest(args: string[]): Request {
  // parseArgs takes a value that starts with a minus for an option, unless "=" joins it to its name.
  const joined: string[] = [];
  for (const arg of args) {
    const isValue = /^-[\d.]/.test(arg) && /^--[^=]+$/.test(joined.at(-1) ?? '');
    joined.push(isValue ? `${joined.pop()}=${arg}` : arg);
  }
  try {
    return parseArgs({ args: joined, options: OPTIONS }).values;
  } catch (error) {
    throw new TilerError('invalid-argument', (error as Error).message);
  }
}

export function tilesFor(request: Request): Iterable<TileCoord> {
  const { bbox, center, zoom } = request;
  if (zoom === undefined || (bbox ?? center) === undefined) {
    throw new TilerError('invalid-argument', '--zoom is needed, with either --bbox or --center');
  }
  if (bbox === undefined) return tilesOfView(request);

  const stray = Object.keys(VIEW_OPTIONS).find((name) => name in request);
  if (stray) throw new TilerError('invalid-argument', `--${stray} describes a view, and cannot go with --bbox`);
  const [, min, max = min] = /^(\d+)(?:-(\d+))?$/.exec(zoom) ?? refuse('--zoom', 'a whole level or MIN-MAX', zoom);
  if (+min > +max || +max > MAX_ZOOM) refuse('--zoom', `from 0 to ${MAX_ZOOM}, lower level first`, zoom);
  return tilesCovering(numbers('--bbox', bbox, 'WEST,SOUTH,EAST,NORTH'), +min, +max);
}

function tilesOfView(request: Request): Iterable<TileCoord> {
  const number = (name: keyof Request): number => requireNumber(`--${name}`, request[name] ?? 0);
  const size = numbers('--size', request.size ?? '1920x1080', 'WIDTHxHEIGHT', /[xX×,]/);
  const projection = new Projection()
    .dimensions([[0, 0], size.map((side) => requireNumber('--size', side, 0))])
    .center(numbers('--center', request.center!, 'LNG,LAT'))
    .zoom(number('zoom'))
    .bearing(number('bearing'))
    .pitch(number('pitch'));
  const tiler = new Tiler()
    .tileSize(requireNumber('--tile-size', request['tile-size'] ?? 512, 1))
    .zoomRange(0, 32)
    .margin(number('margin'))
    .wrap(request.wrap ?? false);
  // A tile that shows in several copies of the world is printed once.
  return new Map(tiler.getTiles(projection).tiles.map(({ id, xyz }) => [id, xyz])).values();
}

function numbers(name: string, text: string, form: string, separator = /,/): number[] {
  const parts = text.split(separator);
  if (parts.length !== form.split(separator).length) refuse(name, form, text);
  return parts.map((part) => requireNumber(name, part));
}
