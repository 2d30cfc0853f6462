import { latest } from '@maplibre/maplibre-gl-style-spec';
import t from 'tap';
import { openStage } from '../stage.js';

const { page } = await openStage(t);

const MODES = Object.keys(latest.paint_fill['fill-layer-blend'].values);
const COLORS = [
  '#000',
  '#fff',
  '#888',
  '#e03010',
  '#1a70c8',
  'rgba(40,220,90,0.6)',
  'rgba(250,200,0,0.4)',
  'rgba(0,0,0,0)',
];

await page.evaluate(() => {
  const DEGREES = 360 / 512 / 2 ** 6;
  /** Pixels of a 64-pixel view at zoom 6, where Mercator is as good as flat. */
  const place = (x, y) => [(x - 32) * DEGREES, (32 - y) * DEGREES];
  globalThis.rectangle = (x, y, width, height, color) => {
    const ring = [place(x, y), place(x + width, y), place(x + width, y + height), place(x, y + height), place(x, y)];
    return { type: 'Feature', properties: { color }, geometry: { type: 'Polygon', coordinates: [ring] } };
  };
  globalThis.fillOf = (id, paint) => ({
    ...{ id, type: 'fill', source: id },
    paint: { 'fill-color': ['get', 'color'], 'fill-antialias': false, ...paint },
  });
  globalThis.show = async (features, layers) => {
    const sourceOf = (features) => ({ type: 'geojson', data: { type: 'FeatureCollection', features } });
    const sources = Object.fromEntries(Object.entries(features).map(([id, list]) => [id, sourceOf(list)]));
    const style = { version: 8, zoom: 6, transition: { duration: 0 }, sources, layers };
    globalThis.map ??= await kit.openMap(style, { width: 64, height: 64 });
    map.view.setStyle(style);
    await map.view.idle();
    return map;
  };
});

await t.test("every blend mode gives what the browser's 2D canvas gives, over translucent backdrops too", async (t) => {
  const worst = await page.evaluate(
    async ([modes, colors]) => {
      const features = {
        under: colors.map((color, at) => rectangle(8 * at, 0, 8, 64, color)),
        over: colors.map((color, at) => rectangle(0, 8 * at, 64, 8, color)),
      };
      const map = await show(features, [fillOf('under'), fillOf('over')]);
      const worst = {};
      for (const mode of modes) {
        map.view.setPaintProperty('over', 'fill-layer-blend', mode);
        await map.view.idle();
        const canvas = new OffscreenCanvas(8, 8).getContext('2d', { willReadFrequently: true });
        colors.forEach((fillStyle, at) => Object.assign(canvas, { fillStyle }).fillRect(at, 0, 1, 8));
        canvas.globalCompositeOperation = { normal: 'source-over', 'plus-lighter': 'lighter' }[mode] ?? mode;
        colors.forEach((fillStyle, at) => Object.assign(canvas, { fillStyle }).fillRect(0, at, 8, 1));
        const { data } = canvas.getImageData(0, 0, 8, 8);
        const ours = atob(map.snapshot().base64);
        const differences = [...data].map((part, at) => {
          const expected = at % 4 === 3 ? part : (part * data[at | 3]) / 255;
          const [x, y] = [(at >> 2) % 8, at >> 5].map((cell) => 8 * cell + 4);
          return Math.abs(ours.charCodeAt(4 * (64 * y + x) + (at % 4)) - expected);
        });
        worst[mode] = Math.max(...differences);
      }
      return worst;
    },
    [MODES, COLORS],
  );
  for (const mode of MODES) t.ok(worst[mode] <= 3, `${mode} is off by ${worst[mode].toFixed(1)} of 255`);
});

await t.test('a layer opacity shows overlapping fills and lines as one surface, and eases', async (t) => {
  const seen = await page.evaluate(async () => {
    const shapes = [rectangle(8, 8, 32, 32, '#f00'), rectangle(24, 24, 32, 32, '#f00')];
    const line = { id: 'line', type: 'line', source: 'shapes', paint: { 'line-width': 4, 'line-layer-opacity': 0.4 } };
    const map = await show({ shapes }, [fillOf('shapes')]);
    const alphas = (...pixels) => pixels.map((at) => map.pixel(...at)[3]);
    const draws = () => kit.countCalls(map.gl, () => map.view.render()).draws;
    const seen = { plainDraws: draws() };

    const start = performance.now();
    map.view.setPaintProperty('shapes', 'fill-layer-opacity-transition', { duration: 1000 });
    map.view.setPaintProperty('shapes', 'fill-layer-opacity', 0.2);
    seen.easing = [0, 500, 1001].map((time) => {
      performance.now = () => start + time;
      map.view.render();
      return alphas([16, 16], [32, 32]);
    });
    delete performance.now;
    seen.draws = draws();

    map.view.removeLayer('shapes');
    map.view.addLayer(line);
    await map.view.idle();
    seen.lines = alphas([8, 16], [40, 24]);
    return seen;
  });
  t.same(seen.easing, [
    [255, 255],
    [153, 153],
    [51, 51],
  ]);
  t.same(seen.lines, [102, 102]);
  t.same([seen.plainDraws, seen.draws], [1, 2]);
});

await t.test('a raster blends on any target, in two draws for 4 tiles and for 30', async (t) => {
  const results = await page.evaluate(() => {
    const layers = [
      { id: 'paper', type: 'background', paint: { 'background-color': 'rgb(200,100,50)' } },
      { id: 'tint', type: 'raster', source: 'tint', paint: { 'raster-layer-blend': 'multiply' } },
    ].map((layer) => kit.getStyleFuncs(layer));
    const projection = new kit.Projection().dimensions([
      [0, 0],
      [16, 16],
    ]);
    const boxesOf = (length) =>
      Array.from({ length }, (_, at) => {
        const address = { z: 8, x: 128 + (at % 6), y: 128 + Math.floor(at / 6) };
        const image = { width: 1, height: 1, data: Uint8Array.of(255, 51, 102, 255) };
        return { ...address, tile: { ...address, data: { atlas: { glyphs: {} }, layers: {}, raster: { image } } } };
      });

    return ['antialiased canvas without alpha', 'multisampled framebuffer'].map((kind) => {
      const isCanvas = kind.includes('canvas');
      const gl = kit.createContext(16, 16, { antialias: isCanvas, alpha: !isCanvas });
      const buffer = isCanvas ? null : gl.createFramebuffer();
      if (buffer) {
        const color = gl.createRenderbuffer();
        gl.bindRenderbuffer(gl.RENDERBUFFER, color);
        gl.renderbufferStorageMultisample(gl.RENDERBUFFER, 4, gl.RGBA8, 16, 16);
        gl.bindFramebuffer(gl.FRAMEBUFFER, buffer);
        gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, color);
      }
      const painter = new kit.BatchPainter({ context: gl, framebuffer: buffer && { buffer, size: [16, 16] } });
      const paint = (tint) =>
        painter.paint({ projection: projection.zoom(0).center([0, 0]), layers, tilesets: { tint } });
      const draws = [4, 30].map((length) => kit.countCalls(gl, () => paint(boxesOf(length))).draws);
      if (buffer) {
        gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
        gl.blitFramebuffer(0, 0, 16, 16, 0, 0, 16, 16, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      }
      return [kind, { draws, pixels: [kit.pixel(gl, 2, 2), kit.pixel(gl, 12, 12)], error: gl.getError() }];
    });
  });
  const pixels = [
    [200, 100, 50, 255],
    [200, 20, 20, 255],
  ];
  for (const [kind, result] of results) t.same(result, { draws: [2, 2], pixels, error: 0 }, kind);
});
