import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { LOOP, chicagoTile, plainPng, toArchive } from '../../tile-loader/test/samples.js';
import {
  OWN_STYLE,
  address,
  alerts,
  button,
  downloadBy,
  drag,
  drawn,
  drop,
  elsewhere,
  fold,
  here,
  idle,
  origin,
  page,
  press,
  requests,
  server,
  start,
  tab,
} from './driver.js';

t.test('it starts on Chicago with one batch, and asks no other host', async (t) => {
  await start();
  t.same(
    requests.filter((url) => !url.startsWith(origin)),
    [],
  );
  t.same(
    requests.filter((url) => /batch|json$/.test(url)),
    [`${origin}/batch`, `${origin}/sprites/bright-v9.json`],
  );
  const labels = await page.evaluate(() => view.queryRenderedFeatures().filter(({ layer }) => layer.type === 'symbol'));
  t.ok(labels.some(({ properties }) => properties.name === 'W Chicago Ave'));
  t.ok(labels.some(({ layer }) => layer.layout['icon-image']));
  t.match(await page.innerText('#statistics'), /Zoom\s13\.50\sTiles\s[1-4]\sDraw calls\s\d\d\sFrame\s[\d.]+ ms/);
  t.match(await page.innerText('#attribution'), '© OpenStreetMap');
  t.same(await alerts(), []);
});

t.test('a click shows the feature and the tile', async (t) => {
  await page.mouse.click(180, 250);
  const findings = await page.innerText('#findings');
  t.match(findings, /rail_station_label Chicago[^]+maki\trail-metro[^]+geometry\tPoint[^]+\nroad /);
  const size = (chicagoTile({ z: 13, x: 2101, y: 3044 }).length / 1024).toFixed(1);
  t.match(findings, new RegExp(`13/2101/3044[^]+${size} KiB[^]+loaded in\\t\\d+ ms[^]+poi_label\\t\\d+ features`));
});

t.test('the camera stays over the data, and in the address bar', async (t) => {
  await tab('Map');
  await page.selectOption('#style', 'none');
  await address(/style=none/);
  await fold();
  await drag([200, 200], [100, 200]);
  await address(/^#map=13\.5\/41\.895\/-87\.6489\d*&place=chicago/);
  await page.mouse.wheel(0, 2000);
  await address(/^#map=13\//);
  await page.goto(`${origin}/#map=14/0/0/30/20&place=bangkok&style=none`);
  await address(/^#map=14\/13\.\d+\/100\.\d+\/30\/20&place=bangkok/);
  t.equal(await page.inputValue('#place'), 'bangkok');
  await page.goto(`${origin}/#map=a/b&place=atlantis&style=none`);
  await address(/^#map=13\.5\/41\.895\/-87\.655&place=chicago/);
});

t.test('the grid follows the settings, and can be downloaded', async (t) => {
  await page.getByRole('switch', { name: 'Tile grid' }).click();
  t.same((await page.locator('#grid text').allTextContents()).sort(), ['13/2101/3043', '13/2101/3044']);
  await tab('Grid');
  await page.getByLabel('Tile size').fill('256');
  t.match(await page.locator('#grid text').first().textContent(), /^14\//);
  await page.getByLabel('Highest zoom').fill('9');
  await page.getByLabel('Margin').fill('1');
  t.equal(await page.innerText('#grid-count'), '9 tiles, 1 in view');
  const { features } = await downloadBy(() => button('Download GeoJSON').click());
  t.same([features.length, features[0].properties.id], [9, '131,190,9']);
  await page.getByLabel('Lowest zoom').fill('12');
  t.match(await page.innerText('#tiler-fault'), /zoomRange/);
  await page.getByLabel('Lowest zoom').fill('0');
  await fold();
});

const LINE = [
  [60, 200],
  [140, 160],
  [220, 200],
];
const TRIANGLE = [
  [220, 200],
  [120, 330],
  [300, 330],
  [220, 200],
];

t.test('shapes are drawn, snapped, dragged, undone and saved', async (t) => {
  await button('Draw a line').click();
  await page.mouse.click(...LINE[0]);
  await page.mouse.click(...LINE[1]);
  await page.mouse.dblclick(...LINE[2]);
  await button('Draw a polygon').click();
  for (const pixel of [
    [223, 203],
    [120, 330],
    [40, 330],
  ])
    await page.mouse.click(...pixel);
  await press('Control+z');
  for (const pixel of [
    [300, 330],
    [221, 201],
  ])
    await page.mouse.click(...pixel);
  await button('Draw points').click();
  await page.touchscreen.tap(60, 280);
  await press('v');
  const shapes = [LINE, [TRIANGLE], [60, 280]];
  t.same(await drawn(), shapes);
  const { features } = await downloadBy(() => press('Control+s'));
  t.strictSame(
    features[1].geometry.coordinates[0][0],
    features[0].geometry.coordinates[2],
    'a snapped vertex is exact',
  );

  await drag([60, 280], [66, 280]);
  t.same((await drawn())[2], [66, 280], 'a shape does not snap to itself');
  await press('Control+z');
  await drag([60, 280], [200, 335]);
  t.same((await drawn())[2], [200, 330], 'a point snaps to an edge');
  await drag([140, 160], [140, 140]);
  await drag([100, 170], [80, 130]);
  t.same((await drawn())[0], [LINE[0], [80, 130], [140, 140], LINE[2]], 'a vertex moves, and a middle becomes one');
  await page.mouse.click(220, 280);
  await drag([220, 280], [230, 260]);
  t.same((await drawn())[1], [TRIANGLE.map(([x, y]) => [x + 10, y - 20])]);
  await press('Delete');
  t.equal((await drawn()).length, 2);
  for (let step = 0; step < 5; step++) await press('Control+z');
  t.same((await drawn()).map(String).sort(), shapes.map(String).sort());
  await button('Redo').click();
  t.ok((await drawn()).map(String).includes('200,330'));
  t.match(page.url(), '#map=13.5/41.895/-87.655&', 'the map never moved');
});

t.test('the keyboard alone draws and changes a shape', async (t) => {
  await tab('Drawing');
  await button('Clear').click();
  await press('l', 'Enter', 'ArrowRight', 'ArrowRight', 'Enter', 'ArrowDown', 'ArrowDown', 'Enter', 'Enter');
  t.same(await drawn(), [
    [
      [148, 218],
      [180, 218],
      [180, 250],
    ],
  ]);
  await press('.', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'i', 'ArrowUp', ',', ',', 'Delete');
  t.same(await drawn(), [
    [
      [128, 218],
      [154, 217],
      [180, 218],
    ],
  ]);
  await press(...Array(4).fill('Control+z'));
  t.same(
    await drawn(),
    [
      [
        [148, 218],
        [180, 218],
        [180, 250],
      ],
    ],
    'a run of arrow keys is one step',
  );
  await press('Escape');
  await fold();
});

t.test('a file that cannot be read says why, and changes nothing', async (t) => {
  const state = () => page.evaluate(() => [view.getStyle(), view.overlay.getStyle(), view.projection.center()]);
  const before = await state();
  const files = [
    ['empty.json', '', /is empty/],
    ['notes.txt', 'hello', /is not a style, GeoJSON, a tile or a PMTiles archive/],
    ['style.json', '{"version": 8, "layers": [}', /is not valid JSON/],
    ['layerless.json', '{"version": 8, "layers": 3}', /layers/],
    ['cut.geojson', '{"type": "Feature", "geometry": {', /is cut short/],
    ['metres.geojson', '{"type": "Point", "coordinates": [500000, 4600000]}', /not in degrees/],
    ['13-2100-3044.mvt', chicagoTile(LOOP).subarray(0, 999), /cut short/],
    ['cut.pmtiles', toArchive([{ ...LOOP, bytes: chicagoTile(LOOP) }]).subarray(0, 999), /is cut short/],
  ];
  for (const [name, content, reason] of files) {
    await drop(name, content);
    const [message, ...more] = await alerts();
    t.ok(message?.includes(name) && reason.test(message) && more.length === 0, message);
  }
  t.same(await state(), before);
});

t.test('dropped GeoJSON shows its properties as text, and can be edited', async (t) => {
  const properties = { name: '<img src=x onerror=alert(1)> é', tags: { a: [1] } };
  const feature = { type: 'Feature', id: 'node/7', properties, geometry: { type: 'Point', coordinates: [0.1, 0.1] } };
  await drop('windows.json', Buffer.from(`\ufeff${JSON.stringify(feature)}`, 'utf16le'));
  await page.mouse.click(180, 250);
  t.match(await page.innerText('#findings'), `name\t${properties.name}\ntags\t{"a":[1]}`);
  await tab('Grid');
  await page.getByLabel('Skip Null Island').check();
  t.equal(await page.innerText('#grid-count'), '0 tiles');
  await tab('Map');
  await button('Edit windows.json').click();
  t.same((await downloadBy(() => button('Save GeoJSON').click())).features[1], feature);
  t.same((await drawn())[1], [180, 250], 'the camera may stay with the drawing');
});

t.test('a file shows its progress', async (t) => {
  const point = (index) => ({ type: 'Point', coordinates: [index / 1e4, 1], note: ' '.repeat(2000) });
  const steps = await page.evaluateHandle(() => {
    const steps = [];
    const note = () =>
      steps.push([document.querySelector('progress')?.position, document.querySelector('.notice p')?.textContent]);
    new MutationObserver(note).observe(document.querySelector('#notices'), { subtree: true, childList: true });
    return steps;
  });
  await drop('lines.ndjson', Array.from({ length: 200 }, (_, index) => JSON.stringify(point(index))).join('\n'));
  t.match(
    (await steps.jsonValue()).join('\n'),
    /^1,Reading lines.ndjson: ([\d.]+ KiB) of \1\n-1,Checking.*\n-1,Drawing/m,
  );
  await tab('Map');
  t.match(await page.innerText('#files'), '200 features');
  await button('Close lines.ndjson').click();
});

t.test('tiles, archives and styles can be dropped, and a style can be named', async (t) => {
  await tab('Map');
  const tiles = [
    ['streets_13_2100_3044.pbf', gzipSync(chicagoTile(LOOP))],
    [
      'city.pmtiles',
      toArchive([{ ...LOOP, bytes: chicagoTile(LOOP) }], { metadata: { vector_layers: [{ id: 'road' }] } }),
    ],
  ];
  for (const [name, content] of tiles) {
    await drop(name, content);
    await page.evaluate(() => view.jumpTo({ center: [-87.69, 41.89], zoom: 16 }).idle());
    t.ok(
      await page.evaluate(() => view.queryRenderedFeatures().some(({ sourceLayer }) => sourceLayer === 'road')),
      name,
    );
    await button(`Close ${name}`).click();
  }
  await drop('3-4-2.png', plainPng([255, 0, 0, 255]));
  t.match(await page.innerText('#files'), '3/4/2: a picture');
  await button('Close 3-4-2.png').click();

  await drop('mine.json', JSON.stringify({ ...OWN_STYLE, zoom: 6, layers: [{ id: 'dropped', type: 'background' }] }));
  await address(/^#map=6\/48\/2&/);
  await idle();
  t.ok(await page.evaluate(() => view.getLayer('dropped')));
  await page.getByLabel('Style address').fill(`${elsewhere.origin}/style.json`);
  await press('Enter');
  await address(/^#map=5\/48\/2&.*style=http/);
  t.same(await alerts(), []);

  await page.reload();
  await page.waitForFunction(() => globalThis.view?.getLayer('mine'));
  await idle();
  t.equal((await drawn()).length, 2, 'the style and the drawing outlive a reload');
});

t.test('a tile that fails gets one message, and the others draw', async (t) => {
  await page.route('**/13-2101-3043.mvt', (route) => route.fulfill({ body: '<html>Sorry</html>' }));
  await page.goto(`${origin}/#map=13/41.903/-87.65&place=chicago&style=basic`);
  await address(/style=basic/);
  await page.waitForSelector('#notices [role=alert]');
  await idle();
  t.match((await alerts()).join('\n'), /^[^\n]*13-2101-3043\.mvt is an HTML page[^\n]*$/);
  t.ok(
    await page.evaluate(
      () =>
        view.queryRenderedFeatures([
          [0, 300],
          [360, 500],
        ]).length > 100,
    ),
  );
});

t.test('a browser without WebGL2 gets one message', async (t) => {
  await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
  await page.goto(`${origin}/`);
  await page.waitForSelector('#notices [role=alert]');
  t.match(await page.innerText('body'), /^the map needs WebGL2[^\n]+\s+✕$/);
});

t.test('the command prints its address, or says that the port is in use', async (t) => {
  const run = (PORT) =>
    spawn(process.execPath, ['--import=tsx', here('../src/serve.ts')], { env: { ...process.env, PORT } });
  const [free, taken] = [run('0'), run(`${server.port}`)];
  t.teardown(() => free.kill());
  const [[line], [complaint], [status]] = await Promise.all([
    once(free.stdout, 'data'),
    once(taken.stderr, 'data'),
    once(taken, 'exit'),
  ]);
  t.match(`${line}`, /^http:\/\/localhost:\d+\/\n$/);
  t.match(`${complaint}`, new RegExp(`^Port ${server.port} is in use[^\\n]+\\n$`));
  t.equal(status, 1);
});
