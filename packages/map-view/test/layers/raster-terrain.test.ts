import { join } from 'node:path';
import { packageFolder } from '@tilewright/test-kit';
import { PNG } from 'pngjs';
import t from 'tap';
import { openStage, toPicture } from '../stage.js';

const SIZE = 128;

/** Serves `z/x/y` as a picture of a function of the place, which counts tiles from the world's corner. */
const tilesOf = (colorAt) => (_request, response, path) => {
  const [, x, y] = path.split('/').map(Number);
  const png = new PNG({ width: SIZE, height: SIZE });
  for (let at = 0; at < SIZE * SIZE; at++) {
    png.data.set(colorAt(x + (at % SIZE) / SIZE, y + Math.floor(at / SIZE) / SIZE), 4 * at);
  }
  response.writeHead(200, { 'content-type': 'image/png' }).end(PNG.sync.write(png));
};
const wave = (at) => Math.round(128 + 120 * Math.sin(at));

const { page, origin } = await openStage(t, {
  '/maplibre/': join(packageFolder('maplibre-gl'), 'dist'),
  '/photo/': tilesOf((x, y) => [wave(90 * x), wave(70 * y), wave(9 * x + 5 * y), 128 + (wave(4 * y) >> 1)]),
  '/hills/': tilesOf((x, y) => {
    const terrarium = Math.round(256 * (32768 + 1000 + 900 * Math.sin(11 * x) * Math.cos(7 * y)));
    return [terrarium >> 16, (terrarium >> 8) & 255, terrarium & 255, 255];
  }),
});

const photo = { type: 'raster', tiles: [`${origin}/photo/{z}/{x}/{y}`], tileSize: SIZE };
const hills = { type: 'raster-dem', tiles: [`${origin}/hills/{z}/{x}/{y}`], tileSize: SIZE, encoding: 'terrarium' };
const image = (...coordinates) => ({ type: 'image', url: `${origin}/photo/0/0/0`, coordinates });
const RAMP = ['interpolate', ['linear'], ['elevation'], 300, '#00f', 1000, 'rgba(0,255,0,0.5)', 1700, '#f00'];

function styleOf(source, type, paint, camera = {}) {
  const layers = [{ id: 'layer', type, source: 'source', paint: { ...paint } }];
  if (type === 'raster') layers[0].paint['raster-fade-duration'] = 0;
  return {
    version: 8,
    center: [11.3, 47.2],
    zoom: 8,
    transition: { duration: 0 },
    ...camera,
    sources: { source },
    layers,
  };
}

await page.evaluate(async () => {
  const { Map } = await import('/maplibre/maplibre-gl.mjs');
  const container = document.body.appendChild(document.createElement('div'));
  container.style.cssText = 'width:161px;height:128px';
  const canvasContextAttributes = { antialias: false, preserveDrawingBuffer: true };
  const peer = new Map({ container, canvasContextAttributes, attributionControl: false, fadeDuration: 0 });
  const ours = await kit.openMap({ version: 8, sources: {}, layers: [] }, { width: 161, height: 128 });
  globalThis.ours = ours;
  globalThis.drawBoth = async (style) => {
    const { center, zoom, bearing = 0, pitch = 0 } = style;
    peer.setStyle(style, { diff: false }).jumpTo({ center, zoom, bearing, pitch });
    ours.view.setStyle(style);
    await Promise.all([peer.once('idle'), ours.view.jumpTo({ center, zoom, bearing, pitch }).idle()]);
    return [ours.snapshot(), kit.snapshot(peer.getCanvas().getContext('webgl2'))];
  };

  /** A painter of one layer, with a clock of its own. At zoom 4, a box of level 8 is 32 pixels wide. */
  globalThis.openBench = (type, paint = {}, camera = {}) => {
    const gl = (globalThis.benchContext ??= kit.createContext(64, 64));
    const errors = [];
    const painter = new kit.BatchPainter({ context: gl, onError: ({ code }) => errors.push(code) });
    const projection = new kit.Projection().dimensions([
      [0, 0],
      [64, 64],
    ]);
    for (const [name, value] of Object.entries({ zoom: 4, center: [0, 0], ...camera })) projection[name](value);
    const layers = [kit.getStyleFuncs({ id: 'layer', type, source: 'source', paint })];
    const paintAt = (source, time = 0, fadeDuration = 0) => {
      performance.now = () => time;
      painter.prep();
      const isAnimating = painter.paint({ projection, layers, tilesets: { source }, fadeDuration });
      delete performance.now;
      if (gl.getError()) errors.push('GL');
      return isAnimating;
    };
    return { gl, painter, projection, errors, paint: paintAt, pixel: (x, y) => kit.pixel(gl, x, y) };
  };
  globalThis.plain = (rgba, width = 4, height = width) => ({
    raster: { image: { width, height, data: new Uint8Array(4 * width * height).map((_, at) => rgba[at % 4]) } },
  });
  globalThis.tileOf = (z, x, y, content) => ({ z, x, y, data: { atlas: { glyphs: {} }, layers: {}, ...content } });
  globalThis.boxOf = (...parts) => ({ z: parts[0], x: parts[1], y: parts[2], tile: tileOf(...parts) });
  /** The four boxes of the bench's view, in reading order. */
  globalThis.quarters = (contentOf) =>
    [0, 1, 2, 3].map((at) => boxOf(8, 127 + (at & 1), 127 + (at >> 1), contentOf(at)));

  // The code for elevation is fetched on demand, and until it is there the picture counts as changing.
  const first = openBench('hillshade');
  while (first.paint(quarters(() => ({})))) await new Promise(requestAnimationFrame);
});

const adjusted = {
  'raster-opacity': 0.8,
  'raster-hue-rotate': 70,
  'raster-saturation': 0.3,
  'raster-contrast': -0.2,
  'raster-brightness-min': 0.1,
  'raster-brightness-max': 0.9,
};
const lights = {
  'hillshade-method': 'multidirectional',
  'hillshade-illumination-direction': [270, 20, 100],
  'hillshade-illumination-altitude': [30, 60],
  'hillshade-highlight-color': ['#f00', '#0f0', '#00f'],
  'hillshade-shadow-color': ['#0ff', '#f0f'],
};
// At a whole zoom, half of all corners lie exactly between two of the positions that a GPU rounds vertices to.
const world = { center: [0, 0], zoom: 1.1 };
const turned = { zoom: 8.3, bearing: 40 };
// prettier-ignore
const SCENES = {
  'adjusted colours, between two zooms': styleOf(photo, 'raster', adjusted, { zoom: 7.6 }),
  'a tilted raster': styleOf(photo, 'raster', {}, { pitch: 40, bearing: 15 }),
  'an image in perspective': styleOf(image([-10, 18], [12, 15], [25, -18], [-24, -14]), 'raster', {}, world),
  'an image that is nearly a triangle': styleOf(image([-2, 18], [2, 18], [25, -18], [-24, -14]), 'raster', {}, world),
  'standard shading': styleOf(hills, 'hillshade', { 'hillshade-exaggeration': 0.8, 'hillshade-accent-color': '#a50' }, turned),
  'igor shading, lit from the north': styleOf(hills, 'hillshade', { 'hillshade-method': 'igor', 'hillshade-illumination-anchor': 'map' }, turned),
  'combined shading': styleOf(hills, 'hillshade', { 'hillshade-method': 'combined' }, { zoom: 10 }),
  'basic shading': styleOf(hills, 'hillshade', { 'hillshade-method': 'basic' }, { zoom: 10 }),
  'three lights': styleOf(hills, 'hillshade', lights, { zoom: 10 }),
  'colour relief': styleOf(hills, 'color-relief', { 'color-relief-color': RAMP, 'color-relief-opacity': 0.9 }, turned),
};

for (const [name, style] of Object.entries(SCENES)) {
  await t.test(`${name}: MapLibre's picture`, async (t) => {
    const [ours, peer] = (await page.evaluate((style) => drawBoth(style), style)).map((each) => toPicture(each).data);
    const share = (test) => peer.filter(test).length / peer.length;
    t.ok(share((part) => part > 8) > 0.05, 'there is something to compare');
    const differing = share((part, at) => Math.abs(part - ours[at]) > 4);
    t.ok(differing < 0.002, `${differing} of the bytes differ`);
  });
}

await t.test('30 tiles take as many draws as 4, and a steady frame uploads no texels', async (t) => {
  for (const type of ['raster', 'hillshade', 'color-relief']) {
    const counts = await page.evaluate(
      ([type, ramp]) => {
        const bench = openBench(type, type === 'color-relief' ? { 'color-relief-color': ramp } : {}, { zoom: 2 });
        const content = () => ({ ...plain([9, 9, 9, 255]), elevation: { size: 4, heights: new Float32Array(16) } });
        return [4, 30].flatMap((length) => {
          const boxes = Array.from({ length }, (_, at) =>
            boxOf(8, 125 + (at % 6), 125 + Math.floor(at / 6), content()),
          );
          const [first, second] = [0, 1].map(() => kit.countCalls(bench.gl, () => bench.paint(boxes)));
          return [first.draws, second.draws, second.byName.texSubImage3D ?? 0];
        });
      },
      [type, RAMP],
    );
    t.same(counts, [1, 1, 0, 1, 1, 0], type);
  }
});

await t.test('a translucent raster covers each pixel once, where levels meet and under stand-ins', async (t) => {
  const snapshot = await page.evaluate(() => {
    const bench = openBench('raster', { 'raster-opacity': 0.4 }, { zoom: 5.37, bearing: 33, pitch: 25 });
    const white = () => plain([255, 255, 255, 255]);
    const [split, ...whole] = quarters(white);
    const small = [0, 1, 2].map((at) => ({ z: 9, x: 254 + (at & 1), y: 254 + (at >> 1), tile: split.tile }));
    bench.paint([...whole, ...small, boxOf(9, 255, 255, white())]);
    return kit.snapshot(bench.gl);
  });
  t.same([...new Set(toPicture(snapshot).data)], [102]);
});

await t.test('tiles fade in from nothing, from their parent and from their children', async (t) => {
  const seen = await page.evaluate(() => {
    const bench = openBench('raster');
    const parent = [boxOf(7, 64, 64, plain([200, 0, 0, 255]))];
    const children = [boxOf(8, 128, 128, plain([0, 0, 200, 255]))];
    const at = (boxes, time) => [bench.paint(boxes, time, 300), ...bench.pixel(40, 40)];
    return [parent, children, parent].flatMap((boxes, step) => [0, 150, 300].map((ms) => at(boxes, 1000 * step + ms)));
  });
  t.same(
    seen.slice(0, 3).map((each) => each.slice(0, 2)),
    [
      [true, 0],
      [true, 100],
      [false, 200],
    ],
  );
  t.same(seen.slice(3), [
    [true, 200, 0, 0, 255],
    [true, 100, 0, 100, 255],
    [false, 0, 0, 200, 255],
    [true, 0, 0, 200, 255],
    [true, 100, 0, 100, 255],
    [false, 200, 0, 0, 255],
  ]);
});

await t.test('a long pan reuses texture layers, and a layer without tiles frees them', async (t) => {
  const { bytes, colors } = await page.evaluate(() => {
    const bench = openBench('raster');
    const bytes = [];
    let boxes = [];
    for (let step = 0; step < 20; step++) {
      bench.paint((boxes = quarters((at) => plain([step, at, 0, 255], 64))));
      bytes.push(bench.painter.stats.gpuBytes);
    }
    const colors = [bench.pixel(9, 9), bench.pixel(55, 55)];
    for (const { tile } of boxes) bench.painter.unloadTile(tile.data);
    bench.paint([]);
    return { bytes: [...bytes, bench.painter.stats.gpuBytes], colors };
  });
  t.equal(bytes[19], bytes[1]);
  t.ok(bytes[20] <= bytes[19] - 8 * 64 * 64 * 4);
  t.same(colors, [
    [19, 0, 0, 255],
    [19, 3, 0, 255],
  ]);
});

await t.test('an even slope is shaded evenly across tile borders, once the neighbours arrive', async (t) => {
  const [before, after] = await page.evaluate(() => {
    const bench = openBench('hillshade');
    const heightsOf = (tile) =>
      new Float32Array(64).map((_, at) => 900 * (8 * (tile & 1) + (at % 8) + 8 * (tile >> 1) + (at >> 3)));
    const boxes = quarters((tile) => ({ elevation: { size: 8, heights: heightsOf(tile) } }));
    return [boxes.slice(0, 1), boxes].map((shown) => {
      bench.paint(shown);
      return [16, 31, 32, 48].map((at) => bench.pixel(at, at));
    });
  });
  t.notSame(before[1], before[0], 'a lone tile flattens at its edge');
  t.ok(before[0][3] > 20);
  t.same(after, Array(4).fill(before[0]));
});

await t.test('colour relief takes steps and conditions too', async (t) => {
  const step = ['step', ['elevation'], '#00f', 0, '#0f0', 1500, '#f00'];
  const condition = ['case', ['<', ['elevation'], 0], '#00f', ['<', ['elevation'], 1500], '#0f0', '#f00'];
  for (const color of [step, condition]) {
    const colors = await page.evaluate((color) => {
      const bench = openBench('color-relief', { 'color-relief-color': color, resampling: 'nearest' });
      bench.paint(quarters((at) => ({ elevation: { size: 1, heights: Float32Array.of([-0.1, 0, 1499, 1500][at]) } })));
      return [0, 1, 2, 3].map((at) => bench.pixel(31 + (at & 1), 31 + (at >> 1)).join());
    }, color);
    t.same(colors, ['0,0,255,255', '0,255,0,255', '0,255,0,255', '255,0,0,255'], color[0]);
  }
});

await t.test(
  'pictures of odd sizes draw, one beyond the limit is scaled down, and a broken one is reported',
  async (t) => {
    const { colors, errors } = await page.evaluate(async () => {
      const bench = openBench('raster');
      const tooWide = bench.gl.getParameter(bench.gl.MAX_TEXTURE_SIZE) + 1;
      const { data } = plain([0, 0, 255, 255], tooWide, 2).raster.image;
      const bitmap = await createImageBitmap(new ImageData(new Uint8ClampedArray(data), tooWide));
      const boxes = quarters(
        (at) =>
          [
            plain([255, 0, 0, 102], 3, 7),
            plain([0, 255, 0, 255], tooWide, 1),
            { raster: { image: bitmap } },
            { raster: { image: { width: 4, height: 4, data: new Uint8Array(5) } } },
          ][at],
      );
      bench.paint(boxes.slice(1));
      bench.paint(boxes);
      return {
        colors: [0, 1, 2, 3].map((at) => bench.pixel(16 + 32 * (at & 1), 16 + 32 * (at >> 1)).join()),
        errors: bench.errors,
      };
    });
    t.same(colors, ['102,0,0,102', '0,255,0,255', '0,0,255,255', '0,0,0,0']);
    t.same(errors, ['INVALID_ARGUMENT']);
  },
);

await t.test('elevation tiles that cannot be drawn are reported once, and the others draw', async (t) => {
  const { alphas, errors } = await page.evaluate((ramp) => {
    const bench = openBench('color-relief', { 'color-relief-color': ramp });
    const sizes = [2, bench.gl.getParameter(bench.gl.MAX_TEXTURE_SIZE), 3];
    const boxes = quarters((at) => sizes[at] && { elevation: { size: sizes[at], heights: new Float32Array(4) } });
    bench.paint(boxes.slice(1));
    bench.paint(boxes);
    return {
      alphas: [0, 1, 2, 3].map((at) => bench.pixel(16 + 32 * (at & 1), 16 + 32 * (at >> 1))[3]),
      errors: bench.errors,
    };
  }, RAMP);
  t.same(alphas, [255, 0, 0, 0]);
  t.same(errors, ['GPU_LIMIT', 'INVALID_ARGUMENT']);
});

await t.test('images whose corners cross or coincide break no frame', async (t) => {
  // prettier-ignore
  const sources = { crossed: image([-20, 20], [20, -20], [20, 20], [-20, -20]), point: image([5, 5], [5, 5], [5, 5], [5, 5]) };
  const layers = Object.keys(sources).map((id) => ({ id, type: 'raster', source: id }));
  const { alphas, errors } = await page.evaluate(
    async (style) => {
      ours.view.setStyle(style);
      await ours.view.jumpTo({ center: [0, 0], zoom: 0, bearing: 0, pitch: 0 }).idle();
      return {
        alphas: [ours.pixel(58, 64), ours.pixel(102, 64), ours.pixel(80, 40)].map((rgba) => rgba[3] > 0),
        errors: ours.errors,
      };
    },
    { version: 8, sources, layers },
  );
  t.same(errors, []);
  t.same(alphas, [true, true, false], 'the wings of the bow tie show, and nothing between them');
});
