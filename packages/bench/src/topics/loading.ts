// How loading GeoJSON grows with its size, and how long loading a city holds a page's main thread.
import { execFile } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type * as Batch from '@tilewright/gl-batch';
import type * as Styles from '@tilewright/style';
import { launchBrowser, openPage, packageFolder, serve } from '@tilewright/test-kit';
import type * as Loading from '@tilewright/tile-loader';
import { withBundle } from '../bundle.js';
import { median, type Comparison } from '../comparison.js';

interface Cost {
  milliseconds: number;
  megabytes: number;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds: its start, its length, and the part of that in which its thread was running. */
  ts: number;
  dur?: number;
  tdur?: number;
}

const CHICAGO = join(packageFolder('@mapbox/mvt-fixtures'), 'real-world/chicago');
const BRIGHT = join(packageFolder('@mapbox/mapbox-gl-styles'), 'styles/bright-v9.json');

/** Runs in a process of its own: from buildings, paths and points in memory to a screenful of tiles. */
async function loadFeatures(entry: string, count: number): Promise<Cost> {
  const { TileLoader } = (await import(entry)) as typeof Loading;
  const side = Math.ceil(Math.sqrt(count));
  const step = 0.0003;
  const features = Array.from({ length: count }, (_, id) => {
    const [x, y] = [(id % side) * step, -Math.floor(id / side) * step];
    const corners = [0, 1, 3, 2, 0].map((corner) => [x + ((corner & 1) * step) / 2, y + ((corner >> 1) * step) / 2]);
    const geometry = [
      { type: 'Polygon', coordinates: [corners] },
      { type: 'LineString', coordinates: corners.slice(0, 3) },
      { type: 'Point', coordinates: corners[0] },
    ][id % 3];
    return { type: 'Feature', id, properties: { kind: id % 7 }, geometry };
  });
  const layers = (['fill', 'line'] as const).map((type) => ({ id: type, type }));

  const before = process.memoryUsage.rss();
  const start = performance.now();
  const loader = new TileLoader({ source: { type: 'geojson', data: { type: 'FeatureCollection', features } }, layers });
  const tiles = await Promise.all(
    Array.from({ length: 12 }, (_, at) => loader.load({ z: 16, x: 2 ** 15 + (at % 4), y: 2 ** 15 + (at >> 2) })),
  );
  const cost = { milliseconds: performance.now() - start, megabytes: (process.memoryUsage.rss() - before) / 2 ** 20 };
  if (!tiles.every((tile) => tile.data.layers.fill?.length)) throw new Error('a tile came out empty');
  loader.terminate();
  return cost;
}

async function compareGrowth(folder: string): Promise<Comparison[]> {
  const entry = JSON.stringify(pathToFileURL(join(folder, 'tile-loader.js')));
  const costOf = async (count: number): Promise<Cost> => {
    const script = join(folder, 'measure.js');
    writeFileSync(script, `console.log(JSON.stringify(await (${loadFeatures})(${entry}, ${count})));`);
    return JSON.parse((await promisify(execFile)(process.execPath, [script])).stdout);
  };
  const [few, many] = [await costOf(100_000), await costOf(1_000_000)];
  const peer = 'ours, 100,000 features';
  return [
    { name: 'GeoJSON, 1,000,000 features: time', unit: 'ms', ours: many.milliseconds, peer, theirs: few.milliseconds },
    { name: 'GeoJSON, 1,000,000 features: memory', unit: 'MiB', ours: many.megabytes, peer, theirs: few.megabytes },
  ];
}

/** Runs in the page: loads and uploads all the tiles, between two marks. */
async function loadCity([document, addresses]: [Styles.StyleDocument, number[][]]): Promise<void> {
  const entries = ['tile-loader', 'gl-batch', 'style'].map((name) => import(`/code/${name}.js`));
  const [loading, batch, styles] = (await Promise.all(entries)) as [typeof Loading, typeof Batch, typeof Styles];
  const source = { type: 'vector', tiles: [`${location.origin}/tiles/{z}-{x}-{y}.mvt`] };
  const style = await styles.loadStyle({
    ...document,
    sources: { mapbox: source },
    sprite: undefined,
    glyphs: undefined,
  });
  const context = new batch.BatchPainter({ context: new OffscreenCanvas(1, 1).getContext('webgl2')! });
  await new Promise((resolve) => setTimeout(resolve, 100));

  performance.mark('loading');
  const loader = new loading.TileLoader({ context, source, layers: style.layers.filter((layer) => layer.source) });
  await Promise.all(addresses.map(([z, x, y]) => loader.load({ z, x, y })));
  performance.mark('loaded');
  loader.terminate();
}

/** The processor time of each of the page's tasks between the marks, in milliseconds. */
function tasksOf(events: TraceEvent[]): number[] {
  const [start, end] = ['loading', 'loaded'].map((name) => events.find((event) => event.name === name)!);
  return events
    .filter(({ name, pid, tid }) => name.endsWith('RunTask') && pid === start.pid && tid === start.tid)
    .filter(({ ts, dur = 0 }) => ts + dur >= start.ts && ts <= end.ts)
    .map(({ dur = 0, tdur = dur }) => tdur / 1000);
}

async function compareLongestTask(folder: string): Promise<Comparison> {
  const addresses = readdirSync(CHICAGO).map((name) => name.match(/\d+/g)!.map(Number));
  const input: Parameters<typeof loadCity>[0] = [JSON.parse(readFileSync(BRIGHT, 'utf8')), addresses];
  const [browser, server] = await Promise.all([launchBrowser(), serve({ '/code/': folder, '/tiles/': CHICAGO })]);
  try {
    const longest: number[] = [];
    for (let round = 0; round < 3; round++) {
      const page = await openPage(browser, `${server.origin}/`);
      await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
      await page.evaluate(loadCity, input);
      longest.push(Math.max(...tasksOf(JSON.parse(String(await browser.stopTracing())).traceEvents)));
      await page.close();
    }
    const name = `Chicago in Bright, ${addresses.length} tiles: longest main-thread task`;
    return { name, unit: 'ms', ours: median(longest), peer: 'a frame at 120 Hz', theirs: 1000 / 120 };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

export default function measure(): Promise<Comparison[]> {
  return withBundle(['tile-loader', 'gl-batch', 'style'], async (folder) => [
    ...(await compareGrowth(folder)),
    await compareLongestTask(folder),
  ]);
}
