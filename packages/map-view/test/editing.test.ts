import { fileURLToPath } from 'node:url';
import { differingShare } from '@tilewright/test-kit';
import fc from 'fast-check';
import t from 'tap';
import { installEditingKit } from './editing-kit.js';
import { openStage, toPicture } from './stage.js';

const { page, origin } = await openStage(t, {
  '/fonts/': fileURLToPath(new URL('../node_modules/@fontsource/noto-sans/files', import.meta.url)),
});

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const NONE = [0, 0, 0, 0];

await page.evaluate(installEditingKit);

t.test('after random edits, picture and queries are those of a fresh map, at once and when idle', async (t) => {
  // The view holds the corner of four tiles, on the antimeridian.
  const degrees = (middle) => fc.integer({ min: -2500, max: 2500 }).map((step) => middle + step / 101);
  const position = fc.tuple(degrees(180), degrees(0));
  const ring = fc.tuple(position, position).map(([[a, b], [c, d]]) => [
    [a, b],
    [c, b],
    [(a + c) / 2, d],
    [a, b],
  ]);
  const shape = (type, coordinates) => fc.record({ type: fc.constant(type), coordinates });
  const simple = fc.oneof(
    shape('Point', position),
    shape('LineString', fc.array(position, { minLength: 2, maxLength: 4 })),
    shape('Polygon', fc.tuple(ring)),
  );
  const geometry = fc.oneof(
    { arbitrary: simple, weight: 8 },
    fc.constant(null),
    fc.record({ type: fc.constant('GeometryCollection'), geometries: fc.tuple(simple, simple) }),
  );
  const name = fc.constantFrom(...Array.from({ length: 24 }, (_, at) => (at % 2 ? `way/${at}` : at)));
  const properties = fc.record({
    name,
    color: fc.constantFrom('#f008', '#0a0', '#00f', '#fc0', 'none'),
    rank: fc.nat(2),
  });
  const feature = fc.record({ type: fc.constant('Feature'), properties, geometry });
  const update = fc.record({ put: fc.array(feature, { maxLength: 4 }), remove: fc.array(name, { maxLength: 2 }) });
  const rounds = fc.sample(fc.array(update, { minLength: 2, maxLength: 4 }), { seed: 8, numRuns: 4, unbiased: true });

  const color = ['get', 'color'];
  const layers = [
    { id: 'fill', type: 'fill', layout: { 'fill-sort-key': ['get', 'rank'] }, paint: { 'fill-color': color } },
    { id: 'line', type: 'line', paint: { 'line-color': color, 'line-width': 4, 'line-dasharray': [3, 1] } },
    { id: 'dots', type: 'circle', paint: { 'circle-color': color, 'circle-radius': 6 } },
    {
      id: 'text',
      type: 'symbol',
      filter: ['==', '$type', 'Point'],
      layout: { 'text-field': 'Ab', 'text-font': ['Sans'] },
    },
  ].map((layer) => ({ ...layer, source: 'data' }));
  const options = {
    layers,
    source: { promoteId: 'name', lineMetrics: true, filter: ['!=', color, 'none'] },
    style: { center: [180, 0], zoom: 2, 'font-faces': { Sans: `${origin}/fonts/noto-sans-latin-400-normal.woff2` } },
  };

  const model = new Map(
    fc.sample(feature, { seed: 1, numRuns: 30, unbiased: true }).map((it) => [it.properties.name, it]),
  );
  await page.evaluate(
    async ([features, options]) => {
      globalThis.edited = await openData(features, options);
      globalThis.fresh = await openData([], options);
      globalThis.observe = ({ view, snapshot }) => {
        view.render();
        const pixels = Array.from({ length: 36 }, (_, at) => [53 + 30 * (at % 6), 53 + 30 * Math.floor(at / 6)]);
        const answers = [
          view
            .queryRenderedFeatures()
            .toSorted((a, b) => (a.layer.id === 'text' && b.layer.id === 'text' ? `${a.id}`.localeCompare(b.id) : 0)),
          view.querySourceFeatures('data'),
          pixels.map((pixel) => [view.queryRenderedFeatures(pixel).map(({ id }) => id), view.snap(pixel)]),
        ];
        return {
          snapshot: snapshot(),
          answers: JSON.stringify(answers),
          isPatched: view.getTiles('data').some(({ edits }) => edits),
        };
      };
    },
    [[...model.values()], options],
  );

  for (const [round, updates] of rounds.entries()) {
    for (const { put, remove } of updates) {
      for (const id of remove) model.delete(id);
      for (const it of put) model.set(it.properties.name, it);
    }
    const { atOnce, whenIdle, expected } = await page.evaluate(
      async ([updates, features]) => {
        await fresh.view.setData('data', collection(features)).idle();
        for (const update of updates) edited.view.updateFeatures('data', update).render();
        const atOnce = observe(edited);
        await edited.view.idle();
        return { atOnce, whenIdle: observe(edited), expected: observe(fresh) };
      },
      [updates, [...model.values()]],
    );
    t.strictSame([atOnce.isPatched, whenIdle.isPatched], [true, false], `round ${round}: the tiles catch up`);
    t.ok(JSON.parse(expected.answers)[0].length > 15, 'there is much to find');
    for (const [when, { snapshot, answers }] of Object.entries({ atOnce, whenIdle })) {
      t.ok(snapshot.base64 === expected.snapshot.base64, `picture ${when}`, {
        share: differingShare(toPicture(snapshot), toPicture(expected.snapshot)),
      });
      t.strictSame(JSON.parse(answers), JSON.parse(expected.answers), `queries ${when}`);
    }
  }
  t.strictSame(await page.evaluate(() => [edited, fresh].flatMap((map) => (map.close(), map.errors))), []);
});

t.test('an edit is seen by queries before any frame, and labels move without fading', async (t) => {
  const seen = await page.evaluate(async () => {
    const pin = (x) => ({ type: 'Feature', id: 1, properties: {}, geometry: { type: 'Point', coordinates: [x, 20] } });
    const { view, projection, colorAt, close } = await openData([pin(-30)], { layers: [], fadeDuration: 300 });
    view.addImage(
      'pin',
      new ImageData(
        new Uint8ClampedArray(4 * 64).map((_, at) => [255, 0, 0, 255][at % 4]),
        8,
      ),
    );
    await view.addLayer({ id: 'pins', type: 'symbol', source: 'data', layout: { 'icon-image': 'pin' } }).idle();
    view.updateFeatures('data', { put: [pin(30)] });
    const pixels = [-30, 30].map((x) => projection.project([x, 20]));
    const found = pixels.map((pixel) => [view.queryRenderedFeatures(pixel).length, view.snap(pixel)?.position]);
    const frames = new Set([`${colorAt(-30, 20)} ${colorAt(30, 20)}`]);
    let isIdle = false;
    void view.idle().then(() => (isIdle = true));
    for (; !isIdle; await new Promise(requestAnimationFrame)) frames.add(`${colorAt(-30, 20)} ${colorAt(30, 20)}`);
    close();
    return { found, frames: [...frames] };
  });
  t.strictSame(seen, {
    found: [
      [0, undefined],
      [1, [30, 20]],
    ],
    frames: [`${NONE} ${RED}`],
  });
});

t.test('edits show in tiles from the cache, in those that stand in, in flight, and after a relayout', async (t) => {
  const colors = await page.evaluate(async () => {
    const { view, colorAt, close } = await openData([square(1, 10, 10), square(2, 30, 10)]);
    const paint = (color) => view.updateFeatures('data', { put: [square(1, 10, 10, color)] });
    await view.jumpTo({ center: [-100, 50], zoom: 5 }).idle();
    await paint('blue').idle();
    view.jumpTo({ center: [0, 0], zoom: 1 });
    const colors = [colorAt(10, 10)];
    view.jumpTo({ center: [10, 10], zoom: 3 }).render();
    // The deeper tiles have been asked for by now.
    await new Promise((resolve) => setTimeout(resolve));
    paint('red');
    colors.push(colorAt(10, 10));
    await view.idle();
    colors.push(colorAt(10, 10));
    paint('blue').setPaintProperty('fill', 'fill-opacity', ['+', 1, ['*', 0, ['id']]]);
    colors.push(colorAt(10, 10));
    await view.idle();
    colors.push(colorAt(10, 10));
    close();
    return colors;
  });
  t.strictSame(colors, [BLUE, RED, RED, BLUE, BLUE]);
});

t.test('a long drag builds only the tiles that it touched, once, and leaks nothing', async (t) => {
  const drag = await page.evaluate(async () => {
    const { view, colorAt, close } = await openData([square(1, 60, 50), square(2, -70, -50)], {
      width: 512,
      height: 400,
      style: { zoom: 1 },
    });
    let bytes;
    view.on('render', ({ gpuBytes }) => (bytes = gpuBytes));
    const before = view.getTiles('data');
    const sizes = [];
    for (let step = 0; step < 3600; step++) {
      const zigzag = square(1, 60, 50);
      zigzag.geometry.coordinates[0].splice(
        1,
        0,
        ...Array.from({ length: 100 }, (_, at) => [55 + at / 10, 44 - (at % 2) - (step % 7) / 9]),
      );
      view.updateFeatures('data', { remove: ['handle'], put: [zigzag, square('handle', 60, 50, 'blue', 2)] });
      if (step % 30 === 0) view.render();
      if (step === 300 || step === 3599) sizes.push(bytes);
    }
    await view.idle();
    const rebuilt = view.getTiles('data').filter((tile) => !before.includes(tile));
    const result = {
      sizes,
      rebuilt: rebuilt.map(({ z, x, y }) => `${z}/${x}/${y}`),
      keys: rebuilt[0].features().map(({ key }) => key),
      color: colorAt(60, 50),
    };
    close();
    return result;
  });
  t.equal(drag.sizes[1], drag.sizes[0]);
  t.match(drag, { color: BLUE });
  t.strictSame([drag.rebuilt, drag.keys], [['1/1/0'], [0, 2]]);
});

t.test(
  '10,000 features in one call show in the next frame, even in a source that has only just been added',
  async (t) => {
    const result = await page.evaluate(async () => {
      const { view, colorAt, ids, snapshot, close } = await openData([], { layers: [] });
      view.overlay
        .addSource('own', { type: 'geojson', data: collection([square('old', -60, 0)]) })
        .addLayer({ ...FILL, source: 'own' });
      view.overlay.updateFeatures('own', { remove: ['old'], put: [square('early', 60, 0)] });
      await view.idle();
      const early = ids();
      view.updateFeatures('own', {
        put: Array.from({ length: 10_000 }, (_, id) =>
          square(id, (id % 100) - 50, Math.floor(id / 100) - 50, 'blue', 0.6),
        ),
      });
      const [color, count, { base64 }] = [colorAt(5, 5), ids().length, snapshot()];
      await view.setStyle({ version: 8, sources: {}, layers: [] }).idle();
      const isSame = snapshot().base64 === base64;
      close();
      return { early, color, count, isSame };
    });
    t.strictSame(result, { early: ['early'], color: BLUE, count: 10_001, isSame: true });
  },
);

t.test('the style holds the edits, and generated ids outlast removals', async (t) => {
  const result = await page.evaluate(async () => {
    const given = [-30, 0, 30].map((x) => square(undefined, x, 0));
    const { view, ids, close } = await openData(given, { source: { generateId: true } });
    const original = view.getStyle();
    const [found] = view.queryRenderedFeatures([128, 128]);
    found.properties.color = 'blue';
    view.updateFeatures('data', { remove: [0], put: [found, square('new', 60, 0)] });
    found.properties.color = 'changed after the call';
    const saved = view.getStyle();
    const steps = [];
    for (const style of [saved, original, saved]) {
      await view.setStyle(style).idle();
      steps.push(ids());
    }
    close();
    return {
      steps,
      second: saved.sources.data.data.features[0],
      expected: square(1, 0, 0, 'blue'),
      givenCount: given.length,
    };
  });
  t.strictSame(result.steps, [
    ['new', 2, 1],
    [2, 1, 0],
    ['new', 2, 1],
  ]);
  t.strictSame(result.second, result.expected);
  t.equal(result.givenCount, 3, "the caller's data is left alone");
});

t.test('an edited point shows at once in a clustered source, and then joins its cluster', async (t) => {
  const counts = await page.evaluate(async () => {
    const point = (id, x) => ({
      type: 'Feature',
      id,
      properties: {},
      geometry: { type: 'Point', coordinates: [x, 10] },
    });
    const layers = [{ id: 'dots', type: 'circle', source: 'data' }];
    const { view, close } = await openData([point(1, 20), point(2, 21), point(3, -60)], {
      source: { cluster: true },
      layers,
    });
    const count = () =>
      view.queryRenderedFeatures().map(({ properties, geometry }) => properties.point_count ?? geometry.coordinates[0]);
    const counts = [count()];
    view.updateFeatures('data', { put: [point(3, 22), point(4, 23)] });
    counts.push(count());
    await view.idle();
    counts.push(count());
    const [{ id }] = view.queryRenderedFeatures();
    counts.push((await view.getClusterLeaves('data', id)).map(({ id }) => id).sort());
    close();
    return counts;
  });
  t.strictSame(counts, [[2, -60], [2, 23, 22], [4], [1, 2, 3, 4]]);
});

t.test('new data takes over without a blank frame, and data that cannot be read changes nothing', async (t) => {
  const result = await page.evaluate(async () => {
    const { view, colorAt, ids, errors, close } = await openData([square(1, 0, 0)]);
    const frames = new Set();
    let isIdle = false;
    for (const id of [2, 3, 4]) view.setData('data', new Blob([JSON.stringify(square(id, 0, 0, 'blue'))]));
    void view
      .updateFeatures('data', { put: [square('extra', 30, 0)] })
      .idle()
      .then(() => (isIdle = true));
    for (; !isIdle; await new Promise(requestAnimationFrame)) frames.add(`${colorAt(0, 0)} ${colorAt(30, 0)}`);
    await view.setData('data', new File(['<html></html>'], 'drawing.geojson')).idle();
    frames.add(`${colorAt(0, 0)} ${colorAt(30, 0)}`);
    const result = {
      frames: [...frames],
      ids: ids(),
      saved: view.getSource('data').data.features.map(({ id }) => id),
      errors,
    };
    close();
    return result;
  });
  t.strictSame(result.frames, [`${RED} ${RED}`, `${BLUE} ${RED}`]);
  t.strictSame([result.ids, result.saved, result.errors.length], [['extra', 4], [4, 'extra'], 1]);
  t.match(result.errors[0], /drawing\.geojson/);
});

t.test('a bad update changes nothing, and names what is at fault', async (t) => {
  const { faults, ids, version } = await page.evaluate(async () => {
    const { view, ids, close } = await openData([square(1, 0, 0)]);
    view.addSource('tiles', { type: 'vector', tiles: ['/none/{z}/{x}/{y}'] });
    const loop = square('loop', 0, 0);
    loop.properties.self = loop;
    const bad = [
      square('way/9', NaN, 0),
      square(undefined, 0, 0),
      { ...square(0, 0, 0), geometry: { type: 'Blob' } },
      loop,
      null,
    ];
    const faults = [
      ...bad.map((feature) =>
        faultOf(() => view.updateFeatures('data', { remove: [1], put: [square(2, 0, 0), feature] })),
      ),
      ...[{ remove: [1, {}] }, { add: [] }, { put: square(2, 0, 0) }].map((update) =>
        faultOf(() => view.updateFeatures('data', update)),
      ),
      ...['dta', 'tiles'].map((source) => faultOf(() => view.updateFeatures(source, { remove: [1] }))),
    ];
    const result = { faults, ids: ids(), version: view.getTiles('data')[0].version };
    close();
    return result;
  });
  t.match(faults, [
    /^INVALID_FEATURE: put\[1\] \(id "way\/9"\) has the position \[NaN.*source "data"/,
    /^INVALID_FEATURE: put\[1\] has no id/,
    /^INVALID_FEATURE: put\[1\] \(id 0\) .*"Blob"/,
    /^INVALID_FEATURE: put\[1\] \(id "loop"\) holds itself/,
    /^INVALID_FEATURE: put\[1\] is not a feature/,
    /remove\[1\]/,
    /^INVALID_ARGUMENT.*put:/,
    /^INVALID_ARGUMENT.*put:/,
    /^UNKNOWN_SOURCE.*"dta"/,
    /^INVALID_ARGUMENT.*"tiles"/,
  ]);
  t.strictSame([ids, version], [[1], 0]);
});

t.test('a worker that takes the place of a dead one is told of all edits', async (t) => {
  const result = await page.evaluate(async () => {
    const workers = [];
    const { Worker } = globalThis;
    globalThis.Worker = class extends Worker {
      constructor(...given) {
        workers.push(super(...given));
      }
    };
    const { view, ids, errors, close } = await openData([square(1, -30, 0), square(2, 0, 0)], {
      source: { generateId: true },
      threads: 2,
    });
    await view.updateFeatures('data', { remove: [0], put: [square('before', 30, 0)] }).idle();
    view.updateFeatures('data', { put: [square('after', 60, 0)] });
    for (const worker of [...workers]) worker.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' }));
    await view.jumpTo({ zoom: 0.5 }).idle();
    globalThis.Worker = Worker;
    const result = {
      ids: ids(),
      isPatched: view.getTiles('data').some(({ edits }) => edits),
      wasReplaced: workers.length > 2,
      errors,
    };
    close();
    return result;
  });
  t.strictSame(result, { ids: ['after', 'before', 1], isPatched: false, wasReplaced: true, errors: [] });
});

t.test('a style that differs in inline data leaves no blank frame, also for an edit that follows it', async (t) => {
  const result = await page.evaluate(async () => {
    const { view, ids, errors, close } = await openData([square(1, 0, 0)]);
    const style = view.getStyle();
    style.layers[0].paint['fill-opacity'] = 0.5;
    const seen = new Set();
    view.on('render', () => seen.add(ids().join()));
    view.on('styledata', () => view.render());
    await view
      .setStyle(style)
      .updateFeatures('data', { put: [square(2, 40, 0)] })
      .idle();
    const whileEditing = [...seen];
    await view.setStyle(style).idle();
    const result = { whileEditing, all: [...seen], errors };
    close();
    return result;
  });
  t.strictSame(result, { whileEditing: ['2,1'], all: ['2,1', '1'], errors: [] });
});

t.test("features of the editor's own classes, or from another window, are copied too", async (t) => {
  const result = await page.evaluate(async () => {
    const { view, close } = await openData([]);
    const frame = document.body.appendChild(document.createElement('iframe'));
    const foreign = frame.contentWindow.JSON.parse(JSON.stringify(square(1, 0, 0)));
    const { geometry, ...rest } = square(2, 40, 0);
    const shape = Object.assign(new (class {})(), geometry);
    const modelled = Object.assign(Object.create(Object.defineProperty({}, 'geometry', { get: () => shape })), rest);
    view.updateFeatures('data', { put: [foreign, modelled] }).setFeatureState({ source: 'data', id: 1 }, { tags: [] });
    for (const feature of [foreign, modelled]) {
      feature.properties.color = 'changed after the call';
      feature.geometry.coordinates[0][0][0] = 77;
    }
    view.getFeatureState({ source: 'data', id: 1 }).tags.push('changed by the reader');
    const found = { stored: view.getSource('data').data.features, state: view.querySourceFeatures('data')[0].state };
    frame.remove();
    close();
    return { found, expected: { stored: [square(1, 0, 0), square(2, 40, 0)], state: { tags: [] } } };
  });
  t.strictSame(result.found, result.expected);
});

t.test("a layer that is added to the view for the overlay's source goes to the overlay", async (t) => {
  const result = await page.evaluate(async () => {
    const { view, colorAt, close } = await openData([]);
    view.overlay.addSource('drawing', { type: 'geojson', data: square(1, 0, 0) });
    view.addLayer({ ...FILL, id: 'drawn', source: 'drawing' }).addLayer({ ...FILL, id: 'styled' });
    await view.addLayer({ id: 'veil', type: 'background' }, 'drawn').idle();
    const layers = [view, view.overlay].map((editor) =>
      editor
        .getStyle()
        .layers.map(({ id }) => id)
        .join(),
    );
    const color = colorAt(0, 0);
    close();
    return { layers, color };
  });
  t.strictSame(result, { layers: ['fill,styled', 'veil,drawn'], color: [255, 0, 0, 255] });
});
