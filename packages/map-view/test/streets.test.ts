import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { derefLayers } from '@maplibre/maplibre-gl-style-spec';
import { differingShare, openPage, packageFolder, pixelAt } from '@tilewright/test-kit';
import { tile } from 'd3-tile';
import t from 'tap';
import { chicago, tilePoint } from './chicago.js';
import { openStage, toPicture } from './stage.js';

const { page, origin, server, draw } = await openStage(t, { '/maplibre/': join(packageFolder('maplibre-gl'), 'dist') });
const SIZE = { width: 400, height: 300 };
const RED = [255, 0, 0, 255];

async function drawWithMapLibre(style) {
  const snapshot = await page.evaluate(
    async ([style, { width, height }]) => {
      const { Map } = await import('/maplibre/maplibre-gl.mjs');
      const container = document.body.appendChild(document.createElement('div'));
      container.style.cssText = `width:${width}px;height:${height}px`;
      const canvasContextAttributes = { antialias: false, preserveDrawingBuffer: true };
      const map = new Map({ container, style, interactive: false, attributionControl: false, canvasContextAttributes });
      await map.once('idle');
      const snapshot = kit.snapshot(map.getCanvas().getContext('webgl2'));
      map.remove();
      return snapshot;
    },
    [{ ...style, layers: derefLayers(style.layers) }, SIZE],
  );
  return toPicture(snapshot);
}

t.test('Chicago, turned, tilted and beyond its last zoom, looks as it does in MapLibre', async (t) => {
  const style = chicago(origin, { zoom: 15.4, bearing: 25, pitch: 40 });
  const { picture, errors } = await draw(style, SIZE);
  t.same(errors, []);
  t.ok(differingShare(picture, await drawWithMapLibre(style)) < 0.001);
});

t.test('the flat street map', async (t) => {
  const style = chicago(origin);
  const { picture } = await draw(style, SIZE);
  t.ok(new Set(new Uint32Array(Uint8Array.from(picture.data).buffer)).size > 500, 'has streets in it');

  t.test('is the same without WEBGL_multi_draw', async (t) => {
    const plain = await draw(style, { ...SIZE, multiDraw: false });
    t.notOk(plain.byName.multiDrawElementsWEBGL);
    t.ok(Buffer.compare(plain.picture.data, picture.data) === 0);
  });

  t.test('is the same from parts composed by hand', async (t) => {
    const snapshot = await page.evaluate(
      async ([document, { width, height }]) => {
        const gl = kit.createContext(width, height);
        const projection = new kit.Projection()
          .dimensions([
            [0, 0],
            [width, height],
          ])
          .center(document.center)
          .zoom(document.zoom);
        const style = await kit.loadStyle(document);
        const painter = new kit.BatchPainter({ context: gl });
        const loader = new kit.TileLoader({ context: painter, source: style.sources.mapbox, layers: style.layers });
        const { tiles } = new kit.Tiler().tileSize(512).zoomRange(13, 13).getTiles(projection);
        const tileset = await Promise.all(
          tiles.map(async ({ xyz: [x, y, z] }) => ({ x, y, z, tile: await loader.load({ x, y, z }) })),
        );
        painter.prep();
        painter.paint({
          projection,
          layers: style.layers.map((layer) => kit.getStyleFuncs(layer)),
          tilesets: { mapbox: tileset },
        });
        loader.terminate();
        return kit.snapshot(gl);
      },
      [style, SIZE],
    );
    t.ok(Buffer.compare(toPicture(snapshot).data, picture.data) === 0);
  });
});

t.test('4 tiles and 30 take the same draws and GL calls', async (t) => {
  const style = chicago(origin, { zoom: 13 });
  // Every place shows the same tile, so that the same layers have something to draw in both views.
  style.sources.mapbox.tiles = [`${origin}/real-world/chicago/13-2101-3044.mvt?{z}/{x}/{y}`];
  const [few, many] = await page.evaluate(
    async ([style, views]) => {
      const counts = [];
      for (const { center, ...size } of views) {
        const map = await kit.openMap({ ...style, center }, { ...size, pixelRatio: 0.125 });
        const { calls, draws } = kit.countCalls(map.gl, () => map.view.render());
        map.view.on('render', ({ tiles }) => counts.push({ tiles, calls, draws })).render();
        map.close();
      }
      return counts;
    },
    [
      style,
      [
        { center: tilePoint(2101, 3045), width: 1000, height: 1000 },
        { center: tilePoint(2101, 3044.5), width: 3040, height: 2520 },
      ],
    ],
  );
  t.same([few.tiles, many.tiles], [4, 30]);
  t.same([many.draws, many.calls], [few.draws, few.calls]);
  t.ok(few.draws > 20 && few.draws < style.layers.length, `${few.draws} draws for ${style.layers.length} layers`);
  t.ok(few.calls < 3 * few.draws + 30, `${few.calls} calls`);
});

t.test('a street map stays within its budgets of code and GPU memory', async (t) => {
  server.requests.length = 0;
  const fresh = await openPage(page.context().browser(), origin);
  const { gpuBytes, tiles } = await fresh.evaluate(
    async (style) => {
      const { MapView } = await import('/code/index.js');
      const view = new MapView({ canvas: new OffscreenCanvas(1000, 1000), style });
      await view.resize(1000, 1000, 0.125).idle();
      return new Promise((resolve) => view.on('render', resolve).render());
    },
    chicago(origin, { center: tilePoint(2101, 3045), zoom: 13 }),
  );
  await fresh.close();
  t.equal(tiles, 4);
  t.ok(gpuBytes < 1150 * 1024, `${gpuBytes} bytes on the GPU`);

  const scripts = [...new Set(server.requests.filter((path) => path.startsWith('/code/')))];
  const bodies = await Promise.all(scripts.map(async (path) => (await fetch(origin + path)).arrayBuffer()));
  const bytes = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
  t.ok(bytes < 125 * 1024 && scripts.length <= 5, `${bytes} bytes, gzipped, in ${scripts.length} scripts`);
});

t.test("tile-batch's functions", async (t) => {
  // Two tiles of zoom 1 by two, each 64 pixels wide.
  const layout = tile().size([128, 128]).scale(512).translate([64, 64])();
  const paintTiles = (options) =>
    page.evaluate(
      async ({ boxes, translate, scale, layers, ancestor, projScale, pixRatio = 1, cameraScale }) => {
        const gl = kit.createContext(1, 1);
        const size = { width: 128 * pixRatio, height: 128 * pixRatio };
        const buffer = gl.createFramebuffer();
        const texture = gl.createTexture();
        gl.bindTexture(gl.TEXTURE_2D, texture);
        gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, size.width, size.height);
        gl.bindFramebuffer(gl.FRAMEBUFFER, buffer);
        gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
        gl.bindFramebuffer(gl.FRAMEBUFFER, null);

        const image = await createImageBitmap(new ImageData(Uint8ClampedArray.of(0, 255, 0, 255), 1));
        const spriteData = { image, meta: { grass: { x: 0, y: 0, width: 1, height: 1, pixelRatio: 1 } } };
        const serializer = kit.initSerializer({ layers, spriteData });
        const context = kit.initGLpaint({ context: { gl }, framebuffer: { buffer, size }, projScale });
        const textures = [context.loadSprite(spriteData.image)];
        const feature = (type, coordinates) => ({
          extent: 512,
          features: [{ type: 'Feature', properties: {}, geometry: { type, coordinates } }],
        });
        const source = {
          corner: feature('Polygon', [
            [
              [0, 0],
              [64, 0],
              [64, 64],
              [0, 64],
              [0, 0],
            ],
          ]),
          road: feature('LineString', [
            [-10, 448],
            [522, 448],
          ]),
        };
        const tileCoords = [];
        const tileset = Object.assign([], { translate, scale });
        for (const box of boxes) {
          const coords = ancestor ?? box;
          const data = await serializer(source, coords);
          tileCoords.push([...Object.values(data.layers)[0].buffers.tileCoords]);
          for (const layer of Object.values(data.layers)) layer.buffers = context.loadBuffers(layer.buffers);
          textures.push((data.atlas = context.loadAtlas(data.atlas)));
          tileset.push({ ...box, tile: { ...coords, data } });
        }
        const painters = layers.map((layer) => context.initPainter(kit.getStyleFuncs(layer)));
        const { draws } = kit.countCalls(gl, () => {
          context.prep();
          for (const painter of painters) painter({ tileset, zoom: 1, pixRatio, cameraScale });
        });
        const gaveTextures = textures.every((each) => each instanceof WebGLTexture);
        return { draws, tileCoords, gaveTextures, snapshot: kit.snapshot(gl, buffer, size.width, size.height) };
      },
      {
        boxes: layout.map(({ x, y, z }) => ({ x, y, z })),
        translate: layout.translate,
        scale: layout.scale,
        ...options,
      },
    );
  const corner = { id: 'corner', type: 'fill', source: 's', paint: { 'fill-color': 'red', 'fill-antialias': false } };
  const road = { id: 'road', type: 'line', source: 's', paint: { 'line-color': 'red', 'line-width': 4 } };
  const redRows = ({ snapshot }) => {
    const picture = toPicture(snapshot);
    return Array.from({ length: picture.height }, (_, y) => pixelAt(picture, 5, y)[3] / 255).reduce(
      (sum, alpha) => sum + alpha,
    );
  };

  t.test('paint a d3-tile tileset into a framebuffer, with one draw a layer', async (t) => {
    const { snapshot, draws, tileCoords, gaveTextures } = await paintTiles({ layers: [corner, road] });
    const picture = toPicture(snapshot);
    t.equal(draws, 2);
    t.same(tileCoords, [
      [0, 0, 1],
      [1, 0, 1],
      [0, 1, 1],
      [1, 1, 1],
    ]);
    t.ok(gaveTextures);
    t.same([pixelAt(picture, 64, 64), pixelAt(picture, 95, 95), pixelAt(picture, 10, 32)], [RED, RED, RED]);
    t.same([pixelAt(picture, 63, 64), pixelAt(picture, 96, 95), pixelAt(picture, 10, 36)].flat(), Array(12).fill(0));
  });

  t.test('draw an ancestor in the boxes of its descendants', async (t) => {
    const area = {
      ...corner,
      id: 'road',
      type: 'line',
      paint: { 'line-color': 'rgba(255,0,0,0.5)', 'line-width': 400 },
    };
    const picture = toPicture((await paintTiles({ layers: [area], ancestor: { x: 0, y: 0, z: 0 } })).snapshot);
    t.same(
      [63, 64].map((x) => pixelAt(picture, x, 100)[3]),
      [128, 128],
      'once in each box',
    );
  });

  t.test('take patterns from a bare sprite image', async (t) => {
    const { snapshot } = await paintTiles({ layers: [{ ...corner, paint: { 'fill-pattern': 'grass' } }] });
    t.same(pixelAt(toPicture(snapshot), 80, 80), [0, 255, 0, 255]);
  });

  t.test('scale widths by pixRatio, and by the projection over cameraScale', async (t) => {
    t.equal(Math.round(redRows(await paintTiles({ layers: [road], pixRatio: 2 }))), 8);
    // The road lies an eighth of a tile north of the equator, where the Mercator scale is cosh(π / 8).
    const scaled = redRows(await paintTiles({ layers: [road], projScale: true, cameraScale: 0.25 }));
    t.ok(Math.abs(scaled - 16 * Math.cosh(Math.PI / 8)) < 0.1, `${scaled} pixels`);
  });
});
