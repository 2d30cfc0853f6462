// Labels on screen. Layout has its own tests; these are of drawing, fading and what a frame costs.
import { differingShare, pixelAt } from '@tilewright/test-kit';
import t from 'tap';
import { rangeAt } from '../../labeler/test/scene.js';
import { chicago, tilePoint } from './chicago.js';
import { openStage, toPicture } from './stage.js';

// Each glyph of this font is a block whose field holds the low byte of its code point, so "ÿ" is solid.
const { page, origin, draw } = await openStage(t, {
  '/fonts/': (request, response) => response.end(rangeAt(request.url)),
});
const glyphs = `${origin}/fonts/{fontstack}/{range}.pbf`;

const [RED, GREEN, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

const place = (id, lng, properties = {}) => ({
  ...{ type: 'Feature', id, properties },
  geometry: { type: 'Point', coordinates: [lng, 0] },
});

/** At zoom 1 in a view of 256 pixels, 22.5° east is at x = 192. */
const styleOf = (features, ...layers) => ({
  ...{ version: 8, zoom: 1, glyphs },
  sources: { places: { type: 'geojson', data: { type: 'FeatureCollection', features } } },
  layers: layers.map(({ layout, ...layer }, index) => ({
    ...{ id: `labels${index}`, type: 'symbol', source: 'places', ...layer },
    layout: { 'text-field': 'ÿ', 'text-size': 48, ...layout },
  })),
});

const countOf = ({ data }, [r, g, b]) =>
  data.filter((_, at) => at % 4 === 0 && data[at] === r && data[at + 1] === g && data[at + 2] === b && data[at + 3])
    .length;

t.test('a layer of icons, halos and text is one draw, for 4 tiles as for 30', async (t) => {
  const style = {
    ...chicago(origin),
    glyphs,
    layers: [
      { id: 'roads', 'source-layer': 'road_label', layout: { 'symbol-placement': 'line' } },
      { id: 'places', 'source-layer': 'poi_label', layout: { 'icon-image': 'pin' } },
    ].map(({ layout, ...layer }) => ({
      ...{ ...layer, type: 'symbol', source: 'mapbox' },
      layout: { ...layout, 'text-field': 'ÿÿÿ', 'text-size': 8 },
      paint: { 'text-halo-width': 2, 'text-halo-color': 'white' },
    })),
  };
  const frames = await page.evaluate(
    async ([style, views]) => {
      const map = await kit.openMap({ ...style, layers: [] }, { width: 64, height: 64 });
      map.view.addImage('pin', { width: 2, height: 2, data: new Uint8Array(16).fill(255) });
      for (const layer of style.layers) map.view.addLayer(layer);
      const frames = [];
      for (const { center, size } of views) {
        map.projection.dimensions([[0, 0], size]);
        await map.view.jumpTo({ center, zoom: 13 }).idle();
        frames.push({ tiles: map.view.getTiles('mapbox').length, ...kit.countCalls(map.gl, () => map.view.render()) });
      }
      map.close();
      return frames;
    },
    [
      style,
      [
        { center: tilePoint(2101, 3045), size: [1000, 1000] },
        { center: tilePoint(2100.5, 3045), size: [2500, 3000] },
      ],
    ],
  );
  t.match(frames, [
    { tiles: 4, draws: 2 },
    { tiles: 30, draws: 2 },
  ]);
  t.equal(frames[1].calls, frames[0].calls);
});

t.test('labels fade with no upload, and idle waits until they are whole', async (t) => {
  const style = styleOf([place(1, 0)], { layout: { visibility: 'none' }, paint: { 'text-color': 'red' } });
  const { fading, last } = await page.evaluate(async (style) => {
    const map = await kit.openMap(style, { fadeDuration: 400 });
    const realNow = performance.now;
    let time = performance.now();
    performance.now = () => time;
    map.view.setLayoutProperty('labels0', 'visibility', 'visible');
    let isIdle = false;
    const idle = map.view.idle().then(() => (isIdle = true));
    // The clock stands still, so the label is placed and stays clear.
    while (map.view.queryRenderedFeatures([128, 128]).length === 0) await new Promise(requestAnimationFrame);
    const fading = [];
    for (let step = 0; step < 3; step++) {
      time += 100;
      const { byName } = kit.countCalls(map.gl, () => map.view.render());
      await new Promise(requestAnimationFrame);
      fading.push({ alpha: Math.round(map.pixel(128, 128)[3] / 25.5), uploads: byName.texSubImage2D ?? 0, isIdle });
    }
    performance.now = () => (time += 50);
    await idle;
    performance.now = realNow;
    const last = map.pixel(128, 128);
    map.close();
    return { fading, last };
  }, style);
  t.same(
    fading,
    [3, 5, 7].map((alpha) => ({ alpha, uploads: 0, isIdle: false })),
  );
  t.same(last, RED);
});

t.test('a label is whole in every frame of a zoom through several levels, and is drawn once', async (t) => {
  const style = styleOf([place(1, 0)], { paint: { 'text-color': 'red', 'text-opacity': 0.4 } });
  const alphas = await page.evaluate(async (style) => {
    const map = await kit.openMap(style, { fadeDuration: 100 });
    const alphas = new Set();
    for (const zoom of [1.5, 2, 2.5, 3, 4, 3.5, 2.5, 0.5]) {
      let isIdle = false;
      void map.view
        .jumpTo({ zoom })
        .idle()
        .then(() => (isIdle = true));
      while (!isIdle) {
        map.view.render();
        alphas.add(map.pixel(128, 128)[3]);
        await new Promise(requestAnimationFrame);
      }
    }
    map.close();
    return [...alphas];
  }, style);
  t.same(alphas, [102]);
});

t.test('labels come back when the zoom returns to their layer, and when the view reaches far ones', async (t) => {
  const layout = { 'text-allow-overlap': true };
  const style = styleOf([place(1, 0.01), place(2, 40)], { minzoom: 5.5, layout, paint: { 'text-color': 'red' } });
  style.sources.places.maxzoom = 1;
  const pixels = await page.evaluate(async (style) => {
    const map = await kit.openMap({ ...style, zoom: 5.6 }, { fadeDuration: 100 });
    const pixels = [];
    for (const zoom of [5.4, 5.6]) {
      await map.view.jumpTo({ zoom }).idle();
      pixels.push(map.pixel(128, 128));
    }
    map.view.jumpTo({ center: [40, 0] }).render();
    pixels.push(map.pixel(128, 128));
    map.close();
    return pixels;
  }, style);
  t.same(pixels, [CLEAR, RED, RED]);
});

t.test('a filter that reads the pitch follows the camera, and so does picking', async (t) => {
  const style = styleOf([place(1, 0, { most: 30 })], { filter: ['<', ['pitch'], ['get', 'most']] });
  const found = await page.evaluate(async (style) => {
    const map = await kit.openMap(style);
    const found = [0, 40, 20].map((pitch) => {
      map.view.jumpTo({ pitch }).render();
      return [map.pixel(128, 128)[3], map.view.queryRenderedFeatures([128, 128]).length];
    });
    map.close();
    return found;
  }, style);
  t.same(found, [
    [255, 1],
    [0, 0],
    [255, 1],
  ]);
});

t.test('an edited label moves in the very next frame, and state recolours it', async (t) => {
  const color = ['case', ['boolean', ['feature-state', 'picked'], false], 'blue', 'red'];
  const style = styleOf([place(1, 0), place(2, -22.5)], { paint: { 'text-color': color } });
  const rows = await page.evaluate(
    async ([style, moved]) => {
      const map = await kit.openMap(style, { fadeDuration: 300 });
      const look = () => (map.view.render(), [64, 128, 192].map((x) => map.pixel(x, 128)));
      map.view.updateFeatures('places', { put: [moved] });
      const rows = [look()];
      await map.view.idle();
      map.view.setFeatureState({ source: 'places', id: 2 }, { picked: true });
      rows.push(look());
      map.close();
      return rows;
    },
    [style, place(1, 22.5)],
  );
  t.same(rows, [
    [RED, CLEAR, RED],
    [BLUE, CLEAR, RED],
  ]);
});

t.test('overlapping labels are drawn by sort key across tiles, and sections keep their colours', async (t) => {
  const features = [
    place(1, 1, { rank: 1, color: 'red' }),
    place(2, -1, { rank: 2, color: 'blue' }),
    place(3, 2, { rank: 0, color: 'red' }),
  ];
  const layout = { 'text-allow-overlap': true, 'symbol-sort-key': ['get', 'rank'] };
  const section = { 'text-field': ['format', 'ÿ', { 'text-color': 'lime' }], 'text-offset': [0, 2] };
  const { picture, errors } = await draw(
    styleOf(
      features,
      { layout, paint: { 'text-color': ['get', 'color'] } },
      { layout: section, paint: { 'text-color': 'red' } },
    ),
  );
  t.same([pixelAt(picture, 128, 128), pixelAt(picture, 128, 224), errors], [BLUE, GREEN, []]);
});

t.test('text on a line is upright in the first frame after the map is turned over', async (t) => {
  const road = {
    type: 'Feature',
    properties: {},
    geometry: {
      type: 'LineString',
      coordinates: [
        [10, 1],
        [80, 1],
      ],
    },
  };
  const words = ['format', 'ÿ', { 'text-color': 'red' }, 'ÿ', { 'text-color': 'blue' }];
  const style = {
    ...styleOf([road], { layout: { 'symbol-placement': 'line-center', 'text-field': words } }),
    center: [45, 1],
  };
  const pairs = await page.evaluate(async (style) => {
    const map = await kit.openMap(style, { fadeDuration: 60_000 });
    const pairs = [0, 180].map((bearing) => {
      map.view.jumpTo({ bearing }).render();
      return [map.pixel(114, 128), map.pixel(142, 128)];
    });
    map.close();
    return pairs;
  }, style);
  t.same(pairs, [
    [RED, BLUE],
    [RED, BLUE],
  ]);
});

t.test('a full atlas makes room, and never shows a wrong glyph', async (t) => {
  // Each page has 64 glyphs that no other has, and they differ in size and in shade.
  const pageOf = (number) => {
    const text = Array.from({ length: 64 }, (_, index) => String.fromCodePoint(0x4eb0 + 256 * number + index)).join('');
    return styleOf([place(1, 0)], { layout: { 'text-field': text, 'text-size': 20 } });
  };
  const pages = Array.from({ length: 12 }, (_, number) => pageOf(number));
  const { pictures, atlasAreas } = await page.evaluate(async (pages) => {
    const map = await kit.openMap(pages[0]);
    const atlasAreas = [];
    const { texImage2D } = map.gl;
    map.gl.texImage2D = (...args) => (
      args[2] === map.gl.R8 && atlasAreas.push(args[3] * args[4]),
      texImage2D.apply(map.gl, args)
    );
    const pictures = [map.snapshot()];
    for (const { layers } of [...pages.slice(1), pages[0]]) {
      map.view.setLayoutProperty('labels0', 'text-field', layers[0].layout['text-field']);
      await map.view.idle();
      pictures.push(map.snapshot());
    }
    map.close();
    return { pictures: [0, 11, 12].map((index) => pictures[index]), atlasAreas };
  }, pages);
  const [first, last, firstAgain] = pictures.map(toPicture);
  t.ok(countOf(first, [0, 0, 0]) > 5000, 'the glyphs show');
  t.ok(differingShare(first, last) > 0.01, 'pages differ');
  t.equal(differingShare(first, firstAgain), 0);
  t.equal(differingShare(last, (await draw(pages[11])).picture), 0);
  t.ok(atlasAreas.length >= 3, `the atlas filled up ${atlasAreas.length} times`);
  t.ok(Math.max(...atlasAreas) < 1.5 * Math.min(...atlasAreas), 'it evicted, and did not grow');
});

t.test('after a flight with fading, the picture is that of a fresh map', async (t) => {
  const roads = { id: 'roads', type: 'symbol', source: 'mapbox', 'source-layer': 'road_label' };
  const layout = { 'symbol-placement': 'line', 'text-field': 'ÿð' };
  const layers = [
    { ...roads, layout: { ...layout, 'text-size': ['interpolate', ['linear'], ['zoom'], 13, 16, 15, 40] } },
  ];
  const end = { zoom: 14.2, bearing: 140, pitch: 40 };
  const flown = await page.evaluate(
    async ([style, end]) => {
      const map = await kit.openMap(style, { fadeDuration: 100 });
      for (let step = 1; step < 10; step++) {
        map.view.jumpTo({ zoom: 13.3 + step / 10, bearing: 14 * step, pitch: 4 * step });
        await new Promise(requestAnimationFrame);
      }
      await map.view.jumpTo(end).idle();
      const snapshot = map.snapshot();
      map.close();
      return snapshot;
    },
    [{ ...chicago(origin), glyphs, layers }, end],
  );
  const { picture } = await draw({ ...chicago(origin, end), glyphs, layers });
  t.ok(countOf(picture, [0, 0, 0]) > 500, 'there are labels');
  t.equal(differingShare(toPicture(flown), picture), 0);
});

t.test('a layer can show more glyphs than 16-bit indices count', async (t) => {
  const crowd = Array.from({ length: 170 }, (_, id) => place(id, -22.5, { text: 'ÿ'.repeat(100), size: 1 }));
  const layout = {
    'text-field': ['get', 'text'],
    'text-size': ['get', 'size'],
    'text-allow-overlap': true,
    'symbol-z-order': 'source',
  };
  const features = [...crowd, place(170, 22.5, { text: 'ÿ', size: 48 })];
  const { picture } = await draw(styleOf(features, { layout, paint: { 'text-color': 'red' } }));
  t.same(pixelAt(picture, 192, 128), RED);
});

t.test('a missing icon is asked for once, and costs neither the text nor the tile', async (t) => {
  const style = styleOf(
    [place(1, 0)],
    { layout: { 'icon-image': 'nothing' }, paint: { 'text-color': 'red' } },
    { layout: { 'text-field': '', 'icon-image': 'none either' } },
  );
  const { picture, errors } = await draw(style);
  t.same(pixelAt(picture, 128, 128), RED);
  t.match(errors.sort(), [/"none either"/, /"nothing"/]);
  t.equal(errors.length, 2);
});

t.test("tile-batch's functions draw text and icons, and keep layers apart", async (t) => {
  const pixels = await page.evaluate(async (glyphs) => {
    const gl = kit.createContext(256, 256);
    const image = new OffscreenCanvas(8, 8);
    Object.assign(image.getContext('2d'), { fillStyle: 'lime' }).fillRect(0, 0, 8, 8);
    const spriteData = { image, meta: { pin: { x: 0, y: 0, width: 8, height: 8, pixelRatio: 1 } } };
    const text = { 'text-field': 'ÿ', 'text-size': 48 };
    const layers = [
      { id: 'under', type: 'symbol', layout: { ...text, 'text-size': 96 }, paint: { 'text-color': 'blue' } },
      {
        id: 'over',
        type: 'symbol',
        layout: { ...text, 'icon-image': 'pin', 'icon-offset': [0, 60] },
        paint: { 'text-color': 'red' },
      },
    ].map((layer) => kit.getStyleFuncs({ ...layer, source: 'places' }));
    const at = (...xs) => ({
      extent: 256,
      features: xs.map((x) => ({
        type: 'Feature',
        properties: {},
        geometry: { type: 'Point', coordinates: [x, 128] },
      })),
    });
    const coords = { z: 0, x: 0, y: 0 };
    const data = await kit.initSerializer({ glyphs, spriteData, layers })({ under: at(64, 192), over: at(64) }, coords);

    const context = kit.initGLpaint({ context: { gl }, framebuffer: null });
    context.loadSprite(image);
    for (const layer of Object.values(data.layers)) layer.buffers = context.loadBuffers(layer.buffers);
    data.atlas = context.loadAtlas(data.atlas);
    const painters = layers.map(context.initPainter);
    const tileset = Object.assign([{ ...coords, tile: { ...coords, data } }], { translate: [0, 0], scale: 256 });
    for (let picture = 0; picture < 2; picture++) {
      context.prep();
      for (const painter of painters) painter({ tileset, zoom: 0 });
    }
    return [
      [64, 128],
      [64, 188],
      [192, 128],
      [64 - 28, 128],
      [192 - 28, 128],
    ].map(([x, y]) => kit.pixel(gl, x, y));
  }, glyphs);
  t.same(pixels, [RED, GREEN, BLUE, CLEAR, BLUE]);
});
