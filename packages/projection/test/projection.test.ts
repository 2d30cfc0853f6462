import assert from 'node:assert/strict';
import { Extent as PeerExtent } from '@id-sdk/extent';
import { Projection as PeerProjection } from '@id-sdk/projection';
import { fitBounds as peerFitBounds } from '@math.gl/web-mercator';
import { geoMercator, geoPath } from 'd3-geo';
import { select } from 'd3-selection';
import { zoom as d3Zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import fc from 'fast-check';
import t from 'tap';
import { clippedStream, Extent, Projection, scaleToZoom, zoomToScale } from '../src/index.js';
import { always, between, near, refuses, through } from './fixtures.js';

const sized = (width = 800, height = 600) =>
  new Projection().dimensions([
    [0, 0],
    [width, height],
  ]);
const place = fc.tuple(between(-180, 180), between(-80, 80));
const share = fc.tuple(between(0, 1), between(0, 1));
const view = {
  center: place,
  zoom: between(3, 22),
  bearing: between(-180, 180),
  pitch: between(0, 50),
  roll: between(-180, 180),
  fov: between(10, 37),
  padding: fc.record({ top: between(0, 99), right: between(0, 99), bottom: between(0, 99), left: between(0, 99) }),
};
const build = (values, order = Object.keys(view)) => order.reduce((it, name) => it[name](values[name]), sized());

t.test('the world is 2πk pixels wide', async () => {
  const unit = new Projection(0, 0, 1);
  near(unit.project([180, 0]), [Math.PI, 0]);
  near(unit.project([-180, 0]), [-Math.PI, 0]);
  near(unit.project([0, 85.0511287798066]), [0, -Math.PI]);
  near(scaleToZoom((1 << 12) / 2 / Math.PI), 4);
  near(scaleToZoom((1 << 12) / 2 / Math.PI, 512), 3);
  near(zoomToScale(4), (16 * 256) / (2 * Math.PI));
  assert.equal(new Projection().zoom(), 0);
});

t.test('an upright view agrees with d3-geo and @id-sdk/projection', async () => {
  always({ x: between(-1e6, 1e6), y: between(-1e6, 1e6), zoom: between(0, 22), place }, ({ x, y, zoom, place }) => {
    const k = zoomToScale(zoom);
    const ours = new Projection(x, y, k).dimensions([
      [10, 20],
      [810, 620],
    ]);
    const pixel = ours.project(place);
    near(pixel, geoMercator().translate([x, y]).scale(k)(place), 1e-4);
    near(pixel, new PeerProjection(x, y, k).project(place), 1e-4);
    near(ours.invert(pixel), new PeerProjection(x, y, k).invert(pixel), 1e-8);
    assert.deepEqual([ours.translate(), ours.scale()], [[x, y], k]);
  });
});

t.test('invert undoes project, and project undoes invert', async () => {
  always({ ...view, share }, (values) => {
    const projection = build(values);
    const pixel = [values.share[0] * 800, values.share[1] * 600];
    const position = projection.invert(pixel);
    near(projection.project(position), pixel, 1e-3);
    near(projection.invert(projection.project(position)), position, 1e-9);
  });
});

t.test('accessors give one view in any order, and read back exactly', async () => {
  const names = Object.keys(view);
  always(
    { ...view, order: fc.shuffledSubarray(names, { minLength: names.length }) },
    (values) => {
      const projection = build(values, values.order);
      for (const name of names) assert.equal(JSON.stringify(projection[name]()), JSON.stringify(values[name]));
      assert.deepEqual(projection.camera(), build(values).camera());
      const { top, right, bottom, left } = values.padding;
      near(projection.project(values.center), [(800 + left - right) / 2, (600 + top - bottom) / 2]);
    },
    500,
  );
});

t.test('a change of size keeps whichever of translate and center placed the view', async () => {
  const wide = [
    [0, 0],
    [1000, 400],
  ];
  assert.deepEqual(sized().translate([5, 6]).dimensions(wide).translate(), [5, 6]);
  near(sized().center([7, 8]).dimensions(wide).project([7, 8]), [500, 200]);
  near(new Projection(500, 200, 999).bearing(30).dimensions(wide).center(), [0, 0]);
  assert.deepEqual(sized().translate([5, 6]).scale(1234).translate(), [5, 6]);
});

t.test('the camera is one frozen object until the view changes', async () => {
  const projection = sized().center([1, 2]).zoom(13).padding(4);
  const camera = projection.camera();
  assert.ok(Object.isFrozen(camera) && Object.isFrozen(camera.padding));
  projection.center([1, 2]).zoom(13).padding(4).bearing(0).dimensions(projection.dimensions());
  assert.equal(projection.camera(), camera);
  assert.notEqual(projection.bearing(1).camera(), camera);
  assert.equal(camera.bearing, 0);
  assert.equal(projection.translate([3, 4]).zoom(), 13);
});

t.test('the camera turns and tilts as a map does', async () => {
  const { distance, near: nearPlane, far, worldSize } = sized().zoom(3).center([0, 0]).camera();
  near([distance, nearPlane, far, worldSize], [900, 12, 909, 4096]);
  near(sized().bearing(90).camera().toScreen(100, 0), [400, 200]);
  near(sized().roll(90).camera().toScreen(100, 0), [400, 200]);
  // At 60°, 900 pixels north of the centre is 450 up and 900 sin 60° deeper.
  near(sized().pitch(60).camera().toScreen(0, -900), [400, 300 - 450 / (1 + Math.sin(Math.PI / 3))]);
});

t.test('the matrix shows what toScreen shows, with the depth as w', async () => {
  always(
    { ...view, share, z: between(0, 99) },
    (values) => {
      const camera = build(values).camera();
      const point = [...camera.toGround(values.share[0] * 800, values.share[1] * 600, values.z), values.z];
      const [x, y, , w] = through(camera.matrix, point);
      near([(x + 1) / 2, (1 - y) / 2], values.share);
      near([(x + 1) * 400, (1 - y) * 300, w], [...camera.toScreen(...point), camera.depth(...point)]);
      const depthAt = (depth) =>
        through(
          camera.matrix,
          camera.eye.map((v) => v * (1 - depth / camera.distance)),
        )[2];
      near([depthAt(camera.near), depthAt(camera.far)], [-1, 1]);
    },
    500,
  );
});

t.test('the sky and the poles give finite answers', async () => {
  const projection = sized().center([0, 0]).zoom(20).pitch(85);
  const [longitude, latitude] = projection.invert([400, 0]);
  assert.ok(Math.abs(longitude) < 1e-9 && latitude > 0 && latitude <= 90);
  assert.ok([90, -90].flatMap((pole) => sized().project([0, pole])).every(Number.isFinite));
});

t.test('d3-zoom drives it, in a turned view too', async () => {
  const projection = sized().center([10, 50]).zoom(9).bearing(40);
  const behaviour = d3Zoom().extent(projection.dimensions());
  behaviour.on('zoom', (event) => projection.transform(event.transform));
  const node = { parentNode: null };
  const element = select(Object.assign(node, { __zoom: zoomIdentity }));
  behaviour.transform(element, projection.transform());

  const held = projection.invert([100, 150]);
  behaviour.scaleBy(element, 4, [100, 150]);
  near(projection.project(held), [100, 150]);
  near(projection.zoom(), 11);
  behaviour.transform(element, projection.transform());
  behaviour.translateBy(element, 30 / zoomTransform(node).k, 0);
  near(projection.project(held), [130, 150]);

  const ours = new Projection(3, 4, 5).transform().translate(1, 2).scale(3);
  const theirs = zoomIdentity.translate(3, 4).scale(5).translate(1, 2).scale(3);
  const answers = (it) => [String(it), it.apply([6, 7]), it.invert([6, 7])];
  assert.deepEqual(answers(ours), answers(theirs));
});

t.test('its streams draw the paths that d3-geo draws', async () => {
  const projection = new Projection(400, 300, 200);
  const ring = [
    [0, 0],
    [0, 20],
    [30, 20],
    [0, 0],
  ];
  const geometries = ['MultiPoint', 'LineString'].map((type) => ({ type, coordinates: ring }));
  const shapes = { type: 'GeometryCollection', geometries: [...geometries, { type: 'Polygon', coordinates: [ring] }] };
  const expected = geoPath(geoMercator().translate([400, 300]).scale(200).precision(0))(shapes);
  assert.equal(geoPath({ stream: projection.getStream() })(shapes), expected);
  assert.equal(geoPath({ stream: clippedStream(projection) })(shapes), expected);
});

t.test('clippedStream keeps what is behind the camera out of the sky', async () => {
  const projection = sized().center([0, 0]).zoom(8).pitch(80);
  const path = geoPath({ stream: clippedStream(projection) });
  const ring = [
    [-1, 0],
    [-1, -40],
    [1, -40],
    [1, 0],
    [-1, 0],
  ];
  near(path.bounds({ type: 'Polygon', coordinates: [ring] })[0][1], 300);
  assert.equal(path({ type: 'Polygon', coordinates: [ring] }).match(/M/g).length, 1);
  assert.equal(path({ type: 'LineString', coordinates: ring }).match(/M/g).length, 2);
  assert.equal(path({ type: 'Point', coordinates: [0, -40] }), null);
});

const box = fc.tuple(place, between(0.001, 40), between(0.001, 4)).map(([[x, y], w, h]) => [
  [x, y],
  [x + w, y + h],
]);

t.test('fitBounds agrees with @math.gl/web-mercator', async () => {
  always({ box, padding: between(0, 200) }, ({ box, padding }) => {
    const ours = sized().fitBounds(box, { padding });
    const { longitude, latitude, zoom } = peerFitBounds({ width: 800, height: 600, bounds: box, padding });
    near([...ours.center(), ours.zoom()], [longitude, latitude, zoom]);
  });
});

t.test('fitBounds fills a turned, tilted and padded view, and no more', async () => {
  always({ ...view, box }, (values) => {
    const projection = build(values).fitBounds(values.box, { padding: 20 });
    const pixels = new Extent(...values.box).polygon().map((corner) => projection.project(corner));
    const { min, max } = pixels.reduce((extent, pixel) => extent.extend(new Extent(pixel)), new Extent());
    const { top, right, bottom, left } = values.padding;
    const gaps = [min[0] - left, 800 - right - max[0], min[1] - top, 600 - bottom - max[1]];
    assert.ok(Math.min(...gaps) > 19.999);
    near(Math.min(gaps[0] + gaps[1], gaps[2] + gaps[3]), 40, 1e-3);
  });
});

t.test('fitBounds centres the bounds in what uneven padding leaves', async () => {
  const projection = sized().fitBounds(
    [
      [-1, -30],
      [1, 30],
    ],
    { padding: { left: 300, bottom: 100 } },
  );
  near([...projection.project([0, 30]), ...projection.project([0, -30])], [550, 0, 550, 500]);
});

t.test('fitBounds takes the antimeridian, a pole and a single point', async () => {
  const pacific = sized(512, 512).fitBounds([
    [170, -1],
    [-145, 1],
  ]);
  near([...pacific.center(), pacific.zoom()], [-167.5, 0, 3]);
  const world = sized(512, 512).fitBounds([
    [-180, -90],
    [180, 90],
  ]);
  near([...world.center(), world.zoom()], [0, 0, 0]);
  for (const pitch of [0, 60]) {
    const point = sized()
      .pitch(pitch)
      .fitBounds(
        [
          [7.5, 46.1],
          [7.5, 46.1],
        ],
        { maxZoom: 17 },
      );
    near(point.center(), [7.5, 46.1], 1e-12);
    assert.equal(point.zoom(), 17);
  }
});

t.test('bad input is refused by name, and changes nothing', async () => {
  const projection = sized().center([1, 2]).zoom(3);
  const before = [projection.camera(), projection.transform(), projection.dimensions(), projection.center()];
  for (const name of ['scale', 'zoom', 'bearing', 'pitch', 'roll', 'fov', 'padding']) {
    for (const value of [NaN, Infinity, null, '', 'x', [1]]) refuses(() => projection[name](value), new RegExp(name));
  }
  for (const name of ['center', 'translate']) {
    for (const value of [[NaN, 0], [0], null, 5]) refuses(() => projection[name](value), new RegExp(name));
  }
  refuses(() => projection.center([0, 91]), /center latitude/);
  refuses(() => projection.scale(0), /scale/);
  refuses(() => projection.pitch(-1), /pitch must be from 0 to 180, found -1/);
  refuses(() => projection.padding({ top: -1 }), /padding/);
  refuses(
    () =>
      projection.dimensions([
        [0, 0],
        [-5, 5],
      ]),
    /dimensions width/,
  );
  refuses(() => projection.transform({ x: 1, y: 2, k: -1 }), /scale/);
  refuses(() => projection.project([NaN, 0]), /position/);
  refuses(() => projection.invert([0, NaN]), /pixel/);
  refuses(
    () =>
      projection.fitBounds([
        [0, 5],
        [1, 4],
      ]),
    /bounds/,
  );
  refuses(
    () =>
      projection.fitBounds(
        [
          [0, 0],
          [1, 1],
        ],
        { padding: 300 },
      ),
    /padding/,
  );
  refuses(
    () =>
      sized()
        .pitch(95)
        .fitBounds([
          [0, 0],
          [1, 1],
        ]),
    /pitch/,
  );
  refuses(() => new Projection(NaN), /translate/);
  assert.deepEqual([projection.camera(), projection.transform(), projection.dimensions(), projection.center()], before);
  assert.equal(projection.zoom('4.5').zoom(), 4.5);
});

t.test('Extent agrees with @id-sdk/extent', async () => {
  const small = fc.integer({ min: 0, max: 5 });
  const corners = fc.tuple(small, small, small, small).map(([x, y, w, h]) => [
    [x, y],
    [x + w, y + h],
  ]);
  const plain = (value) => JSON.parse(JSON.stringify(value));
  always(
    { a: corners, b: corners },
    ({ a, b }) => {
      const unary = ['area', 'center', 'rectangle', 'toParam', 'bbox', 'polygon'];
      for (const name of [
        ...unary,
        'equals',
        'contains',
        'intersects',
        'intersection',
        'extend',
        'percentContainedIn',
      ]) {
        const [ours, theirs] = [Extent, PeerExtent].map((Type) => plain(new Type(...a)[name](new Type(...b))));
        assert.deepEqual(ours, theirs, name);
      }
    },
    500,
  );
  assert.deepEqual(new Extent(new Extent(1, 2, 3, 4)).rectangle(), [1, 2, 3, 4]);
  assert.equal(new Extent().area(), 0);
  // A degree of the 60th parallel is half of the equator's 111,319.49 m.
  near(new Extent([0, 60]).padByMeters(111319.49).rectangle(), [-2, 59, 2, 61], 0.004);
  near(new Extent([0, 0]).padByMeters(111319.49).max[0], 1);
});

t.test('a watcher hears of changes to the camera, and not of a value set again', async (t) => {
  const projection = new Projection().zoom(3);
  const zooms = [];
  projection.camera();
  const stop = projection.watch(() => zooms.push(projection.camera().zoom));
  projection.zoom(3).zoom(4).zoom(4);
  stop();
  projection.zoom(5);
  t.same(zooms, [4]);
});
