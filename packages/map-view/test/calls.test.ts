import t from 'tap';
import { openStage } from './stage.js';

const { page } = await openStage(t, { '/stalled': () => {} });
const RED = [255, 0, 0, 255];
const ground = { id: 'ground', type: 'background', paint: { 'background-color': 'red' } };
const point = {
  type: 'Feature',
  id: 1,
  properties: { color: 'nope' },
  geometry: { type: 'Point', coordinates: [0, 0] },
};
const styleOf = (layers, sources = {}, rest = {}) => ({ version: 8, sources, layers, ...rest });

await page.evaluate(() => {
  globalThis.PIXEL = { width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) };
  /** A map that has not loaded yet. */
  globalThis.start = (style, options) => {
    const gl = kit.createContext(32, 32);
    const view = new kit.MapView({ gl, style, ...options });
    const errors = [];
    view.on('error', ({ message }) => errors.push(message));
    const end = (result = {}) => {
      const color = kit.pixel(gl, 16, 16);
      view.destroy();
      gl.getExtension('WEBGL_lose_context').loseContext();
      return { color, errors, ...result };
    };
    return { view, gl, end };
  };
});

t.test("faults of the constructor's style reach a listener that is added after it", async (t) => {
  const style = styleOf([ground, { id: 'a', ref: 'nowhere' }]);
  const { color, errors } = await page.evaluate(async (style) => {
    const { view, end } = start(style);
    await view.idle();
    return end();
  }, style);
  t.same([color, errors.length], [RED, 1]);
  t.match(errors[0], /nowhere/);
});

t.test('neither a stalled style nor a stalled TileJSON holds back what comes after it', async (t) => {
  const result = await page.evaluate(
    async (style) => {
      const { view, end } = start('/stalled');
      await view.setStyle(style).once('styledata');
      view.render();
      return end();
    },
    styleOf([ground], { slow: { type: 'vector', url: '/stalled' } }),
  );
  t.same(result, { color: RED, errors: [] });
});

t.test('a source that fails is one error, and keeps its definition', async (t) => {
  const sources = {
    gone: { type: 'vector', url: 'gone.json', attribution: 'Us' },
    odd: { type: 'geojson', data: point, maxzoom: '12' },
  };
  const { errors, kept } = await page.evaluate(
    async (style) => {
      const { view, end } = start(style);
      await view.idle();
      return end({ kept: view.getStyle().sources });
    },
    styleOf([ground], sources),
  );
  t.match(errors.toSorted(), [/"gone".*gone\.json/, /"odd".*maxzoom/]);
  t.same([errors.length, kept.gone.attribution, kept.odd.data], [2, 'Us', point]);
});

t.test("the style's camera is taken although the view was resized first", async (t) => {
  const { camera } = await page.evaluate(
    async (style) => {
      const { view, end } = start(style);
      await view.resize(600, 600).idle();
      return end({ camera: [view.projection.center(), view.projection.zoom()] });
    },
    styleOf([ground], {}, { center: [10, 50], zoom: 8 }),
  );
  t.same(camera, [[10, 50], 8]);
});

t.test('a host that starts to listen late is told that a frame is needed', async (t) => {
  const { color } = await page.evaluate(
    async (style) => {
      const { view, end } = start(style, { autoRender: false });
      await view.idle();
      await view.once('invalidate', () => view.render());
      return end();
    },
    styleOf([ground]),
  );
  t.same(color, RED);
});

t.test('calls before the style is there keep their order and their arguments', async (t) => {
  const result = await page.evaluate(
    async ([style, layer]) => {
      const { view, end } = start(style);
      for (const id of ['a', 'b']) view.addLayer(Object.assign(layer, { id }));
      view.removeImage('dot').addImage('dot', PIXEL);
      let seen;
      view.on('styledata', () => (seen = view.addLayer({ ...layer, id: 'c' }).getLayer('c')?.id));
      await view.idle();
      return end({ ids: view.getStyle().layers.map(({ id }) => id), seen, hasImage: view.hasImage('dot') });
    },
    [styleOf([]), ground],
  );
  t.same(result, { color: RED, errors: [], ids: ['a', 'b', 'c'], seen: 'c', hasImage: true });
});

const patterned = styleOf([{ id: 'ground', type: 'background', paint: { 'background-pattern': 'dot' } }]);

t.test('a missing image is asked for, and again after it was removed', async (t) => {
  const result = await page.evaluate(async (style) => {
    const { view, end } = start(style);
    let asks = 0;
    view.on('styleimagemissing', ({ id }) => (asks++, view.addImage(id, PIXEL)));
    await view.idle();
    await view.removeImage('dot').idle();
    return end({ asks });
  }, patterned);
  t.same(result, { color: RED, errors: [], asks: 2 });
});

t.test('an error listener may destroy the map', async (t) => {
  const isProgramLeft = await page.evaluate(async (style) => {
    const { view, gl } = start(style);
    await view.once('error', () => view.destroy());
    await new Promise(requestAnimationFrame);
    const program = gl.getParameter(gl.CURRENT_PROGRAM);
    gl.useProgram(null);
    return gl.isProgram(program);
  }, patterned);
  t.equal(isProgramLeft, false);
});

t.test('a value that fails on a feature is reported once, whatever data comes', async (t) => {
  const layer = {
    id: 'dots',
    type: 'circle',
    source: 'data',
    paint: { 'circle-color': ['to-color', ['get', 'color']] },
  };
  const { errors } = await page.evaluate(
    async (style) => {
      const { view, end } = start(style);
      await view.idle();
      await view.setData('data', { ...style.sources.data.data }).idle();
      return end();
    },
    styleOf([layer], { data: { type: 'geojson', data: point } }),
  );
  t.equal(errors.length, 1);
  t.match(errors[0], /"dots".*"nope"/);
});

const dotted = styleOf(
  [{ id: 'dots', type: 'circle', source: 'data', minzoom: 0, paint: { 'circle-color': 'red' } }],
  { data: { type: 'geojson', data: point } },
  { zoom: -1 },
);

t.test('a minzoom of 0 hides nothing, and an edit shows at once while another style loads', async (t) => {
  const result = await page.evaluate(async (style) => {
    const { view, gl, end } = start(style);
    await view.idle();
    const before = kit.pixel(gl, 16, 16);
    view
      .setStyle('/stalled')
      .updateFeatures('data', { remove: [1] })
      .render();
    return end({ before });
  }, dotted);
  t.same(result, { before: RED, color: [0, 0, 0, 0], errors: [] });
});

t.test('setting the same style again retries a source that failed', async (t) => {
  const { color, errors } = await page.evaluate(async (style) => {
    const answers = [undefined, JSON.stringify(style.sources.data.data)];
    style.sources.data.data = 'flaky://points';
    const { view, end } = start(style, { protocols: { flaky: () => answers.shift() } });
    await view.idle();
    await view.setStyle(style).idle();
    return end();
  }, dotted);
  t.same([color, errors.length], [RED, 1]);
});

t.test('calls that change nothing ask for no frame, and frames of a still map are no news', async (t) => {
  const { events } = await page.evaluate(async (style) => {
    const { view, end } = start(style);
    await view.setFeatureState({ source: 'data', id: 1 }, { hover: true }).idle();
    const events = [];
    for (const type of ['invalidate', 'idle']) view.on(type, () => events.push(type));
    view.setPaintProperty('dots', 'circle-color', 'red').setFeatureState({ source: 'data', id: 1 }, { hover: true });
    await view.removeFeatureState({ source: 'data', id: 2 }).idle();
    view.render();
    return end({ events });
  }, dotted);
  t.same(events, []);
});

t.test("a call before the style is there goes to the style's source, not to the overlay's of that name", async (t) => {
  const { counts } = await page.evaluate(async (style) => {
    const { view, end } = start(style);
    view.overlay.addSource('data', style.sources.data);
    await view.updateFeatures('data', { remove: [1] }).idle();
    return end({ counts: [view, view.overlay].map((editor) => editor.querySourceFeatures('data').length) });
  }, dotted);
  t.same(counts, [0, 1]);
});

t.test('a sharper screen gets the sharper sprite', async (t) => {
  const result = await page.evaluate(async (style) => {
    const sheet = async (url) => {
      const canvas = new OffscreenCanvas(1, 1);
      Object.assign(canvas.getContext('2d'), { fillStyle: url.includes('@2x') ? 'red' : 'blue' }).fillRect(0, 0, 1, 1);
      return url.endsWith('.png') ? canvas.convertToBlob() : '{ "dot": { "x": 0, "y": 0, "width": 1, "height": 1 } }';
    };
    const { view, gl, end } = start({ ...style, sprite: 'sheet://icons/sprite' }, { protocols: { sheet } });
    await view.idle();
    const before = kit.pixel(gl, 16, 16);
    await view.resize(16, 16, 2).idle();
    return end({ before });
  }, patterned);
  t.same(result, { before: [0, 0, 255, 255], color: RED, errors: [] });
});

t.test("a style without the last one's sprite misses none of its images", async (t) => {
  const result = await page.evaluate(
    async ([style, plain]) => {
      const canvas = new OffscreenCanvas(1, 1);
      canvas.getContext('2d');
      const sheet = (url) =>
        url.endsWith('.png') ? canvas.convertToBlob() : '{ "dot": { "x": 0, "y": 0, "width": 1, "height": 1 } }';
      const pins = { id: 'pins', type: 'symbol', source: 'data', layout: { 'icon-image': 'dot' } };
      const first = { ...plain, sprite: 'sheet://icons/sprite', layers: [...style.layers, pins] };
      const { view, end } = start(first, { protocols: { sheet } });
      await view.idle();
      await view.setStyle(plain).idle();
      return end();
    },
    [patterned, dotted],
  );
  t.same(result, { color: RED, errors: [] });
});

t.test('a destroyed map refuses every change, and leaves the camera and the canvas alone', async (t) => {
  const result = await page.evaluate(
    async (style) => {
      const { view, gl, end } = start(style);
      await view.addImage('dot', PIXEL).idle();
      view.destroy();
      const camera = view.projection.camera();
      const changes = {
        addImage: () => view.addImage('other', PIXEL),
        removeImage: () => view.removeImage('dot'),
        resize: () => view.resize(10, 10),
        jumpTo: () => view.jumpTo({ zoom: 5 }),
        framebuffer: () => (view.framebuffer = null),
        setStyle: () => view.setStyle(style),
        setLight: () => view.setLight({}),
        setData: () => view.setData('data', style.sources.data.data),
        updateFeatures: () => view.updateFeatures('data', { remove: [1] }),
        setFeatureState: () => view.setFeatureState({ source: 'data', id: 1 }, {}),
        removeLayer: () => view.removeLayer('ground'),
        overlay: () => view.overlay.addLayer(style.layers[0]),
      };
      const accepted = Object.keys(changes).filter((name) => {
        try {
          changes[name]();
        } catch ({ code }) {
          return code !== 'DESTROYED';
        }
        return true;
      });
      view.render();
      await view.idle();
      return end({ accepted, hasMoved: view.projection.camera() !== camera, width: gl.canvas.width });
    },
    styleOf([ground], { data: { type: 'geojson', data: point } }),
  );
  t.hasStrict(result, { hasMoved: false, width: 32 });
  t.strictSame(result.accepted, []);
});
