// A cold start and a pan over Chicago beside MapLibre GL JS, and how a frame's cost grows with its tiles.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { derefLayers } from '@maplibre/maplibre-gl-style-spec';
import type * as Maps from '@tilewright/map-view';
import { latitudeAt, longitudeAt } from '@tilewright/projection';
import { buildSprite } from '@tilewright/spriter';
import type { StyleDocument } from '@tilewright/style';
import { launchBrowser, openPage, packageFolder, serve } from '@tilewright/test-kit';
import type * as MapLibre from 'maplibre-gl';
import { withBundle } from '../bundle.js';
import { median, type Comparison } from '../comparison.js';

interface Scene {
  library: 'tilewright' | 'maplibre';
  style: StyleDocument;
  width: number;
  height: number;
  pixelRatio: number;
}

/** Milliseconds, and a count. */
type Figures = Record<'load' | 'frame' | 'main' | 'draws', number>;

interface OpenMap {
  gl: WebGL2RenderingContext;
  drawAt(center: [number, number]): void;
}

const STYLES = packageFolder('@mapbox/mapbox-gl-styles');
const FRAMES = 30;
const ROUNDS = 3;

/** Runs in the page: from importing the library to the finished picture. */
async function open({ library, style, width, height, pixelRatio }: Scene): Promise<number> {
  const start = performance.now();
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = `width:${width}px;height:${height}px;visibility:hidden`;
  const entry = library === 'maplibre' ? '/maplibre/maplibre-gl.mjs' : '/code/index.js';
  let opened: OpenMap;
  if (library === 'maplibre') {
    const { Map } = (await import(entry)) as typeof MapLibre;
    const map = new Map({
      container,
      pixelRatio,
      style: style as MapLibre.StyleSpecification,
      attributionControl: false,
    });
    await map.once('idle');
    opened = { gl: map.getCanvas().getContext('webgl2')!, drawAt: (center) => map.jumpTo({ center }).redraw() };
  } else {
    const { MapView } = (await import(entry)) as typeof Maps;
    const canvas = container.appendChild(document.createElement('canvas'));
    canvas.style.cssText = 'width:100%;height:100%';
    const view = new MapView({ canvas, pixelRatio, style });
    await view.idle();
    opened = { gl: view.gl, drawAt: (center) => view.jumpTo({ center }).render() };
  }
  const { gl } = opened;
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  Object.assign(globalThis, { opened });
  return performance.now() - start;
}

/** Runs in the page: draws each place and waits for its pixels, with the clock held to 60 frames a second. */
function pan(centers: [number, number][]): number {
  const { gl, drawAt } = (globalThis as unknown as { opened: OpenMap }).opened;
  const start = Date.now();
  for (const center of centers) {
    const time = performance.now() + 1000 / 60;
    performance.now = () => time;
    drawAt(center);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }
  return (Date.now() - start) / centers.length;
}

/** Runs in the page. */
function countDraws(center: [number, number]): number {
  const { gl, drawAt } = (globalThis as unknown as { opened: OpenMap }).opened;
  let draws = 0;
  const count = (): void => void draws++;
  Object.assign(gl, { drawElements: count, drawArrays: count });
  Object.assign(gl.getExtension('WEBGL_multi_draw') ?? {}, { multiDrawElementsWEBGL: count });
  drawAt(center);
  return draws;
}

/** One cold run, in a browser of its own. */
async function run(origin: string, scene: Scene): Promise<Figures> {
  const [longitude, latitude] = scene.style.center!;
  const path = Array.from({ length: FRAMES }, (_, frame): [number, number] => [longitude + frame * 5e-5, latitude]);
  const browser = await launchBrowser();
  try {
    const page = await openPage(browser, origin);
    const load = await page.evaluate(open, scene);
    await page.evaluate(pan, path);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busy = async (): Promise<number> =>
      1000 * (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
    const before = await busy();
    const frame = await page.evaluate(pan, path.toReversed());
    const main = ((await busy()) - before) / FRAMES;
    return { load, frame, main, draws: await page.evaluate(countDraws, path[1]) };
  } finally {
    await browser.close();
  }
}

/** Runs two scenes in turns, and gives the medians of each. */
async function inTurns(
  origin: string,
  scenes: Scene[],
): Promise<(figure: keyof Figures) => { ours: number; theirs: number }> {
  const runs: Figures[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, scene] of scenes.entries()) runs[index].push(await run(origin, scene));
  }
  return (figure) => {
    const [ours, theirs] = runs.map((list) => median(list.map((figures) => figures[figure])));
    return { ours, theirs };
  };
}

/** Bright with its icons, and with labels in a local font. `x` and `y` are in tiles of zoom 13. */
function bright(origin: string, tiles: string, x: number, y: number): StyleDocument {
  const { layers } = JSON.parse(readFileSync(join(STYLES, 'styles/bright-v9.json'), 'utf8'));
  return {
    version: 8,
    center: [longitudeAt(x / 2 ** 13), latitudeAt(y / 2 ** 13)],
    zoom: 13,
    sprite: `${origin}/code/sprite`,
    sources: { mapbox: { type: 'vector', tiles: [`${origin}/tiles/${tiles}`], minzoom: 13, maxzoom: 13 } },
    layers: derefLayers(layers),
  };
}

async function compare(folder: string): Promise<Comparison[]> {
  await buildSprite({ folder: join(STYLES, 'sprites/bright-v9/_svg'), out: join(folder, 'sprite') });
  const { origin, close } = await serve({
    '/code/': folder,
    '/maplibre/': join(packageFolder('maplibre-gl'), 'dist'),
    '/tiles/': join(packageFolder('@mapbox/mvt-fixtures'), 'real-world/chicago'),
  });
  try {
    const city = { style: bright(origin, '{z}-{x}-{y}.mvt', 2100.3, 3044.5), width: 1600, height: 900, pixelRatio: 1 };
    const beside = await inTurns(origin, [
      { ...city, library: 'tilewright' },
      { ...city, library: 'maplibre' },
    ]);
    // One tile is repeated, so that both views have the same layers to draw.
    const style = bright(origin, '13-2100-3044.mvt?{z}/{x}/{y}', 2100, 3044);
    const repeated = { library: 'tilewright', style, pixelRatio: 0.25 } as const;
    const growth = await inTurns(origin, [
      { ...repeated, width: 5000, height: 2000 },
      { ...repeated, width: 900, height: 900 },
    ]);
    const peer = 'maplibre-gl';
    return [
      { name: 'Chicago: main thread a frame', unit: 'ms', peer, ...beside('main') },
      { name: 'Chicago: whole frame', unit: 'ms', peer, ...beside('frame') },
      { name: 'Chicago: draw calls', unit: 'calls', peer, ...beside('draws') },
      { name: 'Chicago: cold start', unit: 'ms', peer, ...beside('load') },
      { name: '40 tiles: main thread a frame', unit: 'ms', peer: 'ours, 4 tiles', ...growth('main') },
      { name: '40 tiles: draw calls', unit: 'calls', peer: 'ours, 4 tiles', ...growth('draws') },
    ];
  } finally {
    await close();
  }
}

export default function measure(): Promise<Comparison[]> {
  return withBundle([], compare);
}
