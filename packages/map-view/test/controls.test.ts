import t from 'tap';
import { openStage } from './stage.js';

const { page } = await openStage(t);
const touch = await page.context().newCDPSession(page);
await page.setViewportSize({ width: 400, height: 300 });
await page.evaluate('import("/code/controls.js").then((controls) => void Object.assign(globalThis, controls))');

/** The canvas lies 20 pixels from the page's corner, so the page's pixels are not the map's. */
const OFFSET = 20;
const START = { center: [10, 50], zoom: 8, bearing: 0, pitch: 0 };

await page.evaluate((offset) => {
  const canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style = `position: absolute; left: ${offset}px; top: ${offset}px; width: 300px; height: 200px`;
  globalThis.view = new kit.MapView({ canvas, style: { version: 8, sources: {}, layers: [] } });
  canvas.addEventListener('click', () => globalThis.clicks++);
  const request = requestAnimationFrame;
  globalThis.requestAnimationFrame = (callback) => (globalThis.framesAsked++, request(callback));
}, OFFSET);

async function begin({ camera = {}, options = {}, motion = 'reduce' } = {}) {
  await page.emulateMedia({ reducedMotion: motion });
  await page.evaluate(
    ([camera, options]) => {
      globalThis.controls?.destroy();
      Object.assign(globalThis, { clicks: 0, controls: new MapControls(view.jumpTo(camera), options) });
    },
    [{ ...START, ...camera }, options],
  );
}

const camera = () =>
  page.evaluate(() =>
    Object.fromEntries(['center', 'zoom', 'bearing', 'pitch'].map((name) => [name, view.projection[name]()])),
  );
const placeAt = (pixel) => page.evaluate((pixel) => view.projection.invert(pixel), pixel);
const pixelOf = async (place) =>
  (await page.evaluate((place) => view.projection.project(place), place)).map(Math.round);
const rest = () => page.waitForFunction(() => !controls.isMoving);
const onPage = ([x, y]) => [x + OFFSET, y + OFFSET];

async function drag(from, to, options = {}) {
  await page.mouse.move(...onPage(from));
  await page.mouse.down(options);
  await page.mouse.move(...onPage(to), { steps: 3 });
  await page.mouse.up(options);
}

/** Moves fingers along straight lines, from one list of pixels to the next. */
async function swipe(...poses) {
  const send = (type, pixels) =>
    touch.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: pixels.map(onPage).map(([x, y], id) => ({ x, y, id })),
    });
  await send('touchStart', poses[0]);
  for (const pose of poses.slice(1)) await send('touchMove', pose);
  await send('touchEnd', []);
}

/** A drag of 20 pixels each 10 ms by the events' own clock, released `pause` ms after its last move. */
async function fling(pause) {
  const start = Date.now() / 1000;
  const send = (type, x, time) =>
    touch.send('Input.dispatchMouseEvent', {
      type,
      x,
      y: 100,
      button: 'left',
      buttons: 1,
      timestamp: start + time / 1000,
    });
  await send('mousePressed', 100, 0);
  for (let step = 1; step <= 4; step++) await send('mouseMoved', 100 + 20 * step, 10 * step);
  await send('mouseReleased', 180, 40 + pause);
}

t.test('a drag keeps the ground under the pointer, in a turned and tilted view too', async (t) => {
  for (const view of [{}, { bearing: 70, pitch: 55 }]) {
    await begin({ camera: view });
    const place = await placeAt([60, 150]);
    await drag([60, 150], [240, 70]);
    t.same(await pixelOf(place), [240, 70]);
  }
  t.equal(await page.evaluate('clicks'), 0, 'a drag is no click');
  await drag([50, 50], [51, 51]);
  t.equal(await page.evaluate('clicks'), 1, 'a shaky click is one');
});

t.test('a drag in the sky moves the map a short way', async (t) => {
  await begin({ camera: { pitch: 85 }, options: { maxPitch: 85 } });
  await drag([150, 5], [190, 10]);
  const [longitude, latitude] = (await camera()).center;
  t.ok(longitude < 10 && Math.hypot(longitude - 10, latitude - 50) < 1);
});

t.test('a fling glides on, unless it had come to rest or motion is reduced', async (t) => {
  const travel = async (motion, pause) => {
    await begin({ motion });
    await fling(pause);
    await rest();
    return (await pixelOf(START.center))[0] - 150;
  };
  t.ok((await travel('no-preference', 0)) > 200);
  t.equal(await travel('no-preference', 300), 80);
  t.equal(await travel('reduce', 0), 80);
});

t.test('a still map asks for no frames', async (t) => {
  const asked = await page.evaluate(async () => {
    await view.idle();
    globalThis.framesAsked = 0;
    await new Promise((resolve) => setTimeout(resolve, 100));
    return globalThis.framesAsked;
  });
  t.equal(asked, 0);
});

t.test('the wheel and a double click zoom about the pointer, and quick steps add up', async (t) => {
  await begin({ motion: 'no-preference' });
  const place = await placeAt([40, 30]);
  await page.mouse.move(...onPage([40, 30]));
  await page.mouse.wheel(0, -125);
  await page.mouse.wheel(0, -125);
  await page.mouse.dblclick(...onPage([40, 30]));
  await rest();
  t.same(await pixelOf(place), [40, 30]);

  await begin({ motion: 'no-preference' });
  await page.evaluate(() => void controls.zoomBy(1).zoomBy(1));
  await rest();
  t.equal((await camera()).zoom.toFixed(6), '10.000000');

  await begin();
  await page.mouse.wheel(0, 250);
  await page.waitForFunction(() => view.projection.zoom() === 7);
  await page.mouse.dblclick(...onPage([40, 30]));
  t.equal((await camera()).zoom, 8);
});

t.test('the right button turns and tilts about the centre', async (t) => {
  await begin();
  await drag([100, 150], [160, 70], { button: 'right' });
  t.match(await camera(), { bearing: 30, pitch: 40 });
  t.same(await pixelOf(START.center), [150, 100]);
});

t.test('two fingers pinch, turn and tilt', async (t) => {
  await begin();
  const place = await placeAt([80, 100]);
  await swipe(
    [
      [80, 100],
      [140, 100],
    ],
    [
      [65, 100],
      [155, 100],
    ],
    [
      [50, 100],
      [170, 100],
    ],
  );
  t.equal((await camera()).zoom.toFixed(3), '9.000');
  t.same(await pixelOf(place), [50, 100], 'the ground stays under each finger');

  await begin();
  const turned = (degrees) =>
    [-80, 80].map((radius) => [
      150 + radius * Math.cos((degrees * Math.PI) / 180),
      100 + radius * Math.sin((degrees * Math.PI) / 180),
    ]);
  await swipe(turned(0), turned(10));
  t.equal((await camera()).bearing, 0, 'a slight turn is ignored');
  await swipe(...[0, 20, 40, 60, 80].map(turned));
  t.ok((await camera()).bearing < -50, 'a clockwise turn takes north with it');

  await begin();
  await swipe(
    ...[150, 130, 110, 90].map((y) => [
      [100, y],
      [200, y],
    ]),
  );
  t.match(await camera(), { zoom: 8, bearing: 0, pitch: 30 });
});

t.test('keys pan, zoom, turn and tilt', async (t) => {
  await begin();
  await page.focus('canvas');
  for (const key of ['ArrowRight', 'ArrowUp', 'Control+ArrowUp']) await page.keyboard.press(key);
  t.same(await pixelOf(START.center), [50, 200]);
  for (const key of ['+', '+', '-', 'Shift+ArrowRight', 'Shift+ArrowUp']) await page.keyboard.press(key);
  t.match(await camera(), { zoom: 9, bearing: 15, pitch: 10 });
});

t.test('limits hold zoom, pitch and the edges of the view, across the antimeridian too', async (t) => {
  const bounds = [
    [179.5, 49.5],
    [-179.5, 50.5],
  ];
  await begin({ camera: { center: [180, 50] }, options: { minZoom: 8, maxZoom: 8.5, maxPitch: 20, bounds } });
  await drag([290, 100], [10, 100]);
  t.equal((await placeAt([300, 100]))[0].toFixed(6), '180.500000');
  await page.evaluate(() => controls.easeTo({ zoom: 20, pitch: 60 }));
  t.match(await camera(), { zoom: 8.5, pitch: 20 });
  await page.evaluate(
    (bounds) => controls.setLimits({ bounds }).flyTo({ center: [170, 0], zoom: 3, pitch: 0 }),
    bounds,
  );
  t.same(await pixelOf([180, 50]), [150, 100], 'a view larger than the bounds is centred on them');
});

t.test('an editor can keep a drag for itself', async (t) => {
  await begin();
  await page.evaluate(() => {
    controls.destroy();
    globalThis.controls = new MapControls(view, { filter: (event) => event.offsetX > 100 });
  });
  await drag([50, 100], [250, 100]);
  t.same(await camera(), START);
  await drag([250, 100], [200, 100]);
  t.same(await pixelOf(START.center), [100, 100]);
});

t.test('a flight climbs, takes the short way, and lands exactly', async (t) => {
  await begin({ camera: { center: [170, 0], bearing: 170 }, motion: 'no-preference' });
  const target = { center: [-170, 10], zoom: 9, bearing: -170, pitch: 30 };
  const { hasArrived, midway } = await page.evaluate(async (target) => {
    let midway;
    view.on('move', () => (midway ??= { ...view.projection.camera() }));
    return { hasArrived: await controls.flyTo(target, { duration: 400, easing: () => 0.5 }), midway };
  }, target);
  t.ok(hasArrived);
  t.ok(midway.zoom < 5 && Math.abs(midway.centerX - 1) < 0.02);
  t.equal(Math.abs(midway.bearing), 180);
  t.same(await camera(), target);
});

t.test('a move gives way to the host and to the user, and is a jump where motion is reduced', async (t) => {
  await begin({ motion: 'no-preference' });
  const slowMove = () =>
    page.evaluate(() => void (globalThis.move = controls.easeTo({ zoom: 12 }, { duration: 60_000 })));
  await slowMove();
  await page.evaluate(() => void view.jumpTo({ zoom: 5 }));
  t.equal(await page.evaluate('move'), false);
  t.equal((await camera()).zoom, 5);
  await slowMove();
  await page.mouse.click(100, 100);
  t.equal(await page.evaluate('move'), false);
  await begin();
  await slowMove();
  t.equal((await camera()).zoom, 12);
});

t.test('bad arguments are named, and move nothing', async (t) => {
  await begin();
  const faults = [
    ['controls.easeTo({ zoom: NaN })', /"zoom" must be a number/],
    ['controls.flyTo({ center: [0, 100] })', /"center" must be/],
    ['controls.easeTo({ zoom: 3 }, { duration: -1 })', /"duration" must be/],
    ['controls.setLimits({ minZoom: 9, maxZoom: 3 })', /"minZoom" and "maxZoom" must ascend/],
    ['controls.setLimits({ bounds: [0, 0, 1, 1] })', /"bounds" must be/],
  ];
  for (const [call, message] of faults) await t.rejects(page.evaluate(call), message);
  t.same(await camera(), START);
});

t.test('destroyed controls leave the canvas as it was', async (t) => {
  await page.evaluate(() => controls.destroy());
  await drag([50, 100], [250, 100]);
  t.same(await camera(), START);
  t.same(await page.evaluate(() => [view.gl.canvas.style.touchAction, view.gl.canvas.tabIndex]), ['', -1]);
});

t.test('attribution keeps text and http(s) links, and nothing else', async (t) => {
  const credits = [
    '&copy; <a href="https://example.org/a" onclick="ran = 1" style="color: red"><b>Maps</b></a>',
    '<img src="/pixel" onerror="ran = 1" alt="Logo"> <a href="javascript:ran = 1">run</a><script>ran = 1</script>',
    '<style>* { display: none }</style>1 < 2',
    '1 < 2',
  ];
  const { before, html, after, ran } = await page.evaluate(async (credits) => {
    const { element } = new Attribution(view, document.body.appendChild(document.createElement('p')));
    const before = element.hidden;
    const data = { type: 'FeatureCollection', features: [] };
    credits.forEach((attribution, index) => view.addSource(`${index}`, { type: 'geojson', data, attribution }));
    await view.idle();
    const html = element.innerHTML;
    credits.forEach((_, index) => view.removeSource(`${index}`));
    await view.idle();
    return { before, html, after: element.hidden, ran: globalThis.ran };
  }, credits);
  const link = '<a href="https://example.org/a" target="_blank" rel="noopener noreferrer">Maps</a>';
  t.equal(html, `<span>© ${link}</span> | <span>Logo run</span> | <span>1 &lt; 2</span>`);
  t.same([before, after, ran], [true, true, undefined]);
});

t.test('a map that is destroyed in the middle of a move ends it quietly', async (t) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const result = await page.evaluate(async () => {
    const closing = new kit.MapView({ canvas: document.createElement('canvas') });
    const own = new MapControls(closing);
    const move = own.easeTo({ zoom: 5 }, { duration: 60_000 });
    closing.destroy();
    const hasArrived = await move;
    own.zoomBy(1);
    await new Promise(requestAnimationFrame);
    return { hasArrived, isMoving: own.isMoving };
  });
  t.same(result, { hasArrived: false, isMoving: false });
});

t.test('controls that are destroyed in the middle of a drag are not moving', async (t) => {
  await begin();
  await page.mouse.move(...onPage([100, 100]));
  await page.mouse.down();
  await page.mouse.move(...onPage([150, 100]));
  t.same(await page.evaluate(() => [controls.isMoving, (controls.destroy(), controls.isMoving)]), [true, false]);
  await page.mouse.up();
});
