import t from 'tap';
import { openStage } from './stage.js';

const CSP = "default-src 'self'; script-src 'self'; worker-src 'self'; img-src 'self' data:";
const { page, newPage, origin } = await openStage(t, {
  '/strict': (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html', 'content-security-policy': CSP })
      .end('<link rel="icon" href="data:,">'),
  '/broken.json': (_, response) => response.end('{ "version": 8, '),
});
const [RED, GREEN, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

const square = (id, west, east) => ({
  type: 'Feature',
  id,
  properties: {},
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, -20],
        [east, -20],
        [east, 20],
        [west, 20],
        [west, -20],
      ],
    ],
  },
});
/** At zoom 0, a red square in the middle of the view, 56 pixels wide. */
const style = {
  version: 8,
  sources: { data: { type: 'geojson', data: square(1, -20, 20) } },
  layers: [{ id: 'land', type: 'fill', source: 'data', paint: { 'fill-color': 'red' } }],
};

t.test('the host draws before and after, in its own framebuffer, with any GL state', async (t) => {
  const result = await page.evaluate(async (style) => {
    const map = await kit.openMap(style, { autoRender: false });
    const { gl, view } = map;
    const buffer = gl.createFramebuffer();
    const color = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, color);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, 256, 256);
    gl.bindFramebuffer(gl.FRAMEBUFFER, buffer);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, color);
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 1, 1]);

    for (const capability of [gl.SCISSOR_TEST, gl.CULL_FACE, gl.DEPTH_TEST, gl.STENCIL_TEST, gl.RASTERIZER_DISCARD])
      gl.enable(capability);
    gl.scissor(0, 0, 1, 1);
    gl.cullFace(gl.FRONT_AND_BACK);
    gl.colorMask(false, false, false, false);
    gl.blendEquation(gl.MIN);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 7);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, gl.createBuffer());
    gl.bindSampler(0, gl.createSampler());
    gl.bindVertexArray(gl.createVertexArray());
    gl.enableVertexAttribArray(0);
    view.framebuffer = { buffer, size: { width: 256, height: 256 } };
    view.render();
    const left = {
      framebuffer: gl.getParameter(gl.FRAMEBUFFER_BINDING) === buffer,
      vertexArray: gl.getParameter(gl.VERTEX_ARRAY_BINDING),
      enabled: ['BLEND', 'DEPTH_TEST', 'STENCIL_TEST', 'SCISSOR_TEST', 'CULL_FACE'].filter((name) =>
        gl.isEnabled(gl[name]),
      ),
    };

    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    view.render();
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(128, 128, 1, 1);
    gl.clearBufferfv(gl.COLOR, 0, [0, 1, 0, 1]);
    const read = (x, y, rgba = new Uint8Array(4)) => (
      gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, rgba),
      [...rgba]
    );
    return {
      left,
      colors: [read(5, 5), read(120, 120), read(128, 128)],
      error: gl.getError(),
      canvas: map.pixel(120, 120),
    };
  }, style);
  t.same(result, {
    left: { framebuffer: true, vertexArray: null, enabled: ['BLEND'] },
    colors: [BLUE, RED, GREEN],
    error: 0,
    canvas: CLEAR,
  });
});

t.test('with autoRender off, GL is touched only when the host asks', async (t) => {
  const result = await page.evaluate(async (style) => {
    const map = await kit.openMap({ version: 8, sources: {}, layers: [] }, { autoRender: false });
    map.view.render();
    let calls = 0;
    for (const name of ['bindTexture', 'bindBuffer', 'useProgram', 'clear']) {
      const original = map.gl[name];
      map.gl[name] = (...args) => (calls++, original.apply(map.gl, args));
    }
    let invalidations = 0;
    map.view.on('invalidate', () => invalidations++);
    await map.view.setStyle(style).idle();
    const before = { calls, invalidations };
    map.view.render();
    return { ...before, color: map.pixel(128, 128) };
  }, style);
  t.same(result, { calls: 0, invalidations: 1, color: RED });
});

t.test('a still map asks for no frame and no timer, and a change to its projection wakes it', async (t) => {
  const fresh = await newPage();
  const result = await fresh.evaluate(async (style) => {
    const map = await kit.openMap(style);
    const pause = setTimeout;
    let requests = 0;
    for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
      const original = globalThis[name];
      globalThis[name] = (...args) => (requests++, original(...args));
    }
    map.projection.zoom(0);
    await new Promise((resolve) => pause(resolve, 300));
    const whileStill = requests;
    map.projection.center([60, 0]);
    await new Promise((resolve) => map.view.on('idle', resolve));
    return { whileStill, colors: [map.pixel(128, 128), map.pixel(43, 128)] };
  }, style);
  t.same(result, { whileStill: 0, colors: [CLEAR, RED] });
});

t.test('in a hidden tab, which gets no animation frames, the map draws only for one who waits', async (t) => {
  const fresh = await newPage();
  const result = await fresh.evaluate(async (style) => {
    const pause = setTimeout;
    let [timers, frames] = [0, 0];
    globalThis.requestAnimationFrame = () => 1;
    globalThis.setTimeout = (...args) => (timers++, pause(...args));
    const map = await kit.openMap(style);
    const colors = [map.pixel(128, 128)];
    map.view.on('render', () => frames++);
    timers = 0;
    map.projection.center([60, 0]);
    await new Promise((resolve) => pause(resolve, 400));
    const unwatched = { timers, frames };
    await map.view.idle();
    colors.push(map.pixel(128, 128));
    timers = frames = 0;
    await new Promise((resolve) => pause(resolve, 400));
    return { colors, unwatched, still: { timers, frames } };
  }, style);
  t.same(result, { colors: [RED, CLEAR], unwatched: { timers: 0, frames: 0 }, still: { timers: 0, frames: 0 } });
});

t.test('a lost context comes back with the same picture, edits and added images included', async (t) => {
  const result = await page.evaluate(
    async ([style, moved]) => {
      style.layers[0].paint = { 'fill-pattern': 'grass' };
      const map = await kit.openMap(style);
      map.view.addImage('grass', { width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) });
      await map.view.updateFeatures('data', { put: [moved] }).idle();
      const before = map.snapshot().base64;
      const loser = map.gl.getExtension('WEBGL_lose_context');
      const event = (name) => new Promise((resolve) => map.gl.canvas.addEventListener(name, () => setTimeout(resolve)));
      loser.loseContext();
      await event('webglcontextlost');
      map.view.render();
      loser.restoreContext();
      await event('webglcontextrestored');
      await map.view.idle();
      return { isSame: map.snapshot().base64 === before, colors: [map.pixel(128, 128), map.pixel(200, 128)] };
    },
    [style, square(1, 40, 60)],
  );
  t.same(result, { isSame: true, colors: [CLEAR, GREEN] });
});

t.test("a canvas's size and the screen's pixel ratio are followed", async (t) => {
  const screen = await newPage('/', { viewport: { width: 200, height: 100 } });
  await screen.evaluate(async (style) => {
    const canvas = document.body.appendChild(document.createElement('canvas'));
    canvas.style.cssText = 'width:100vw;height:100vh;display:block';
    globalThis.view = new kit.MapView({ canvas, style: { ...style, center: [10, 5], zoom: 2 } });
    await view.idle();
  }, style);
  const settle = async (width) => {
    await screen.waitForFunction((width) => view.gl.canvas.width === width, width);
    return screen.evaluate(
      () => (
        view.render(),
        [view.projection.dimensions()[1], view.projection.center(), kit.pixel(view.gl, view.gl.canvas.width / 2, 50)]
      ),
    );
  };
  t.same(await settle(200), [[200, 100], [10, 5], RED]);
  await screen.setViewportSize({ width: 300, height: 120 });
  t.same(await settle(300), [[300, 120], [10, 5], RED]);
  const devtools = await screen.context().newCDPSession(screen);
  await devtools.send('Emulation.setDeviceMetricsOverride', {
    width: 300,
    height: 121,
    deviceScaleFactor: 2,
    mobile: false,
  });
  t.same(await settle(600), [[300, 121], [10, 5], RED]);
});

t.test('several maps draw on one page under a strict content security policy, one of them offscreen', async (t) => {
  const strict = await newPage('/strict');
  const result = await strict.evaluate(async (style) => {
    const violations = [];
    addEventListener('securitypolicyviolation', ({ violatedDirective }) => violations.push(violatedDirective));
    const first = await kit.openMap(style);
    const offscreen = new kit.MapView({ canvas: new OffscreenCanvas(128, 128), style });
    await offscreen.setPaintProperty('land', 'fill-color', 'blue').idle();
    offscreen.render();
    return { violations, colors: [first.pixel(128, 128), kit.pixel(offscreen.gl, 64, 64)] };
  }, style);
  t.same(result, { violations: [], colors: [RED, BLUE] });
});

t.test('the overlay lies above the style and outlives it, even where their ids are the same', async (t) => {
  const colors = await page.evaluate(
    async ([style, half]) => {
      const map = await kit.openMap(style);
      map.view.overlay
        .addSource('data', { type: 'geojson', data: half })
        .addLayer({ ...style.layers[0], paint: { 'fill-color': 'blue' } });
      style.layers[0].paint['fill-color'] = 'lime';
      await map.view.setStyle(style).idle();
      return [map.pixel(120, 128), map.pixel(136, 128)];
    },
    [style, square(1, 0, 20)],
  );
  t.same(colors, [GREEN, BLUE]);
});

t.test('the camera is kept within the world, and a bad change leaves it as it was', async (t) => {
  const result = await page.evaluate(async (style) => {
    const { view, projection } = await kit.openMap(style);
    view.jumpTo({ center: [0, 85], zoom: 1 });
    const top = projection.invert([128, 0])[1];
    try {
      view.jumpTo({ bearing: 10, zoom: NaN });
    } catch ({ message }) {
      return { top: top.toFixed(4), message, bearing: projection.bearing() };
    }
  }, style);
  t.match(result, { top: '85.0511', message: /zoom/, bearing: 0 });
});

t.test('faults get one clear message', async (t) => {
  const result = await page.evaluate(
    async ([style, origin]) => {
      const refusal = (action) => {
        try {
          action();
        } catch ({ code, message }) {
          return `${code}: ${message}`;
        }
      };
      const flat = document.createElement('canvas');
      flat.getContext('2d');
      const map = await kit.openMap({ ...style, projection: { type: 'globe' } });
      await map.view.setStyle(`${origin}/broken.json`).idle();
      const color = map.pixel(128, 128);
      const refusals = [
        refusal(() => new kit.MapView({ canvas: flat, style })),
        refusal(() => new kit.MapView({ style })),
        refusal(() => map.view.setFilter('sea', null)),
        refusal(() => (map.view.destroy(), map.view.setFilter('land', null))),
      ];
      return { errors: map.errors, color, refusals };
    },
    [style, origin],
  );
  t.equal(result.errors.length, 2);
  t.match(result.errors, [/globe.*flat/, /broken\.json/]);
  t.same(result.color, RED, 'the old style stays');
  t.match(result.refusals, [/^NO_WEBGL2: .*WebGL2/, /^INVALID_ARGUMENT: .*"canvas"/, /"sea"/, /^DESTROYED/]);
});
