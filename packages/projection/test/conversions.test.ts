import assert from 'node:assert/strict';
import { SphericalMercator } from '@mapbox/sphericalmercator';
import { WebMercatorViewport } from '@math.gl/web-mercator';
import t from 'tap';
import byDefault, {
  FlatViewport,
  MercatorProjection as M,
  PerspectiveViewport,
  Projection,
  ViewportMercator,
} from '../src/index.js';
import { always, between, near, refuses, through } from './fixtures.js';

const place = { longitude: between(-180, 180), latitude: between(-80, 80) };

t.test('MercatorProjection', async (t) => {
  t.test('agrees with @mapbox/sphericalmercator', async () => {
    const peer = new SphericalMercator({ size: 512 });
    always({ ...place, zoom: between(0.01, 28.99) }, ({ longitude, latitude, zoom }) => {
      // The peer rounds pixels at a whole zoom.
      const slack = Number.isInteger(zoom) ? 0.501 : 0.001;
      const pixel = M.getPixelWithScale([longitude, latitude], 2 ** zoom);
      near(pixel, peer.px([longitude, latitude], zoom), slack);
      near(M.fromPixelsWithScale(...pixel, 2 ** zoom), peer.ll(pixel, zoom), 1e-9);

      const z = Math.floor(zoom);
      const [x, y] = [M.longitudeToTileX(longitude, z), M.latitudeToTileY(latitude, z)];
      const box = [x, x + 1].flatMap((edge, i) => [M.tileXToLongitude(edge, z), M.tileYToLatitude(y + 1 - i, z)]);
      near(box, peer.bbox(x, y, z), 1e-9);
      assert.ok(box[0] <= longitude && longitude <= box[2] && box[1] <= latitude && latitude <= box[3]);
    });
  });

  t.test('finds a tile from its own corner, up to zoom 32', async () => {
    always({ zoom: between(0, 32), x: between(0, 0.9999), y: between(0, 0.9999) }, (sample) => {
      const z = Math.round(sample.zoom);
      const [x, y] = [sample.x, sample.y].map((share) => Math.floor(share * 2 ** z));
      assert.equal(M.longitudeToTileX(M.tileXToLongitude(x, z), z), x);
      assert.equal(M.latitudeToTileY(M.tileYToLatitude(y, z), z), y);
      assert.equal(M.pixelXToTileX(M.tileToPixel(x) + 511, z), x);
      assert.equal(M.pixelYToTileY(M.tileToPixel(y), z), y);
    });
    assert.equal(M.getMapSize(32), 2 ** 41);
    assert.deepEqual(
      [M.longitudeToTileX(180, 32), M.latitudeToTileY(-90, 32), M.tileYToTMS(0, 32)],
      Array(3).fill(2 ** 32 - 1),
    );
  });

  t.test('gives one answer by zoom level, scale and map size', async () => {
    const y = 1024 - (1024 * Math.log(Math.tan((75 * Math.PI) / 180))) / Math.PI;
    near([M.longitudeToPixelX(90, 2), M.latitudeToPixelY(60, 2)], [1536, y]);
    near([M.longitudeToPixelXWithScale(90, 4), M.latitudeToPixelYWithScale(60, 4)], [1536, y]);
    near([M.longitudeToPixelXWithMapSize(90, 2048), M.latitudeToPixelYWithMapSize(60, 2048)], [1536, y]);
    near(M.getPixelAbsolute([90, 60], 2048), [1536, y]);
    near(M.getPixelRelative([90, 60], 2048, 36, 4), [1500, y - 4]);
    near(M.getPixelRelative([90, 60], 2048, [36, 4]), [1500, y - 4]);
    near(M.getPixelRelativeToTile([90, 60], [3, 1, 2]), [0, y - 512]);
    near([M.pixelXToLongitudeWithScale(1536, 4), M.pixelYToLatitudeWithScale(y, 4)], [90, 60]);
    near([M.getMapSizeWithScale(1.3), M.scaleToZoomLevel(8), M.zoomLevelToScale(3)], [665, 3, 8]);
    near([M.toLongitude(0.75), M.toLatitude(0), M.toLatitude(1)], [90, M.LATITUDE_MAX, M.LATITUDE_MIN], 1e-12);
    near(M.project([90, 0]), [0.75, 0.5]);
    near(M.project([90, 0], [9, 9, 9, 9], 1), [9, 9, 0.75, 0.5]);
    near(M.project(0, 90, new Float64Array(4), 1), [0, 0, 0.75, 0.5]);
  });

  t.test('measures the ground', async () => {
    near(M.groundResolution(0, 256), 156543.034, 1e-3);
    near([M.groundResolutionWithScale(60, 1), M.groundResolution({ y: 0.5, scale: 2 })], [39135.758, 39135.758], 1e-3);
    near(
      [M.metersToPixels(M.EARTH_CIRCUMFERENCE, 60, 512), M.metersToPixelsWithScale(M.EARTH_CIRCUMFERENCE, 0, 2)],
      [1024, 1024],
    );
  });

  t.test('limits, wraps or refuses what is outside the world', async () => {
    assert.deepEqual([190, -190, 180, -180, 910].map(M.wrapLongitude), [-170, 170, 180, -180, -170]);
    assert.deepEqual([M.limitLongitude(200), M.limitLongitude(-200)], [M.LONGITUDE_MAX, M.LONGITUDE_MIN]);
    assert.deepEqual([M.limitLatitude(90), M.latitudeToY(90), M.pixelXToTileX(-5, 3)], [M.LATITUDE_MAX, 0, 0]);
    refuses(() => M.getMapSize(-1), /zoomLevel/);
    refuses(() => M.getMapSizeWithScale(0.5), /scale/);
    refuses(() => M.pixelXToLongitude(513, 512), /pixelX/);
    refuses(() => M.pixelYToLatitudeWithScale(-1, 1), /pixelY/);
    refuses(() => M.latitudeToTileY(NaN, 1), /latitude/);
  });
});

t.test('viewports', async (t) => {
  const view = { ...place, zoom: between(3, 20), bearing: between(-180, 180), pitch: between(0, 60) };
  const size = { width: 800, height: 600 };

  t.test('project, unproject and contain a place', async () => {
    const viewport = ViewportMercator({ longitude: 0, latitude: 0, zoom: 0, width: 600, height: 500 });
    const { project, unproject, contains } = viewport;
    assert.deepEqual(project([0, 0]), [300, 250]);
    assert.deepEqual(unproject([300, 250]), [0, 0]);
    assert.deepEqual([contains([0, 0]), contains([0, 85]), contains(unproject([600, 500]))], [true, false, true]);
    assert.ok(viewport instanceof FlatViewport && Object.isFrozen(viewport));
    assert.equal(byDefault, ViewportMercator);
    near(ViewportMercator({ ...viewport, tileSize: 256 }).project([180, 0]), [428, 250]);
  });

  t.test('agree with @math.gl/web-mercator to 0.01 pixel, and with Projection', async () => {
    always(
      { ...view, altitude: between(1.2, 3), x: between(0, 800), y: between(0, 600), lift: between(0, 50) },
      (values) => {
        const { x, y, lift, ...options } = { ...values, ...size };
        const ours = new PerspectiveViewport(options);
        const theirs = new WebMercatorViewport(options);
        const ground = theirs.unproject([x, y]).slice(0, 2);
        near(ours.project(ground), [x, y], 0.01);
        near(theirs.project(ours.unproject([x, 600 - y], { topLeft: false })), [x, y], 0.01);

        const raised = [...ground, lift * ours.getDistanceScales().metersPerPixel[2]];
        const pixel = ours.project(raised, { topLeft: false });
        near(pixel.slice(0, 2), theirs.project(raised, { topLeft: false }).slice(0, 2), 0.01);
        near(ours.unproject(pixel, { topLeft: false }), raised, 1e-4);
        near(ours.unproject(pixel.slice(0, 2), { topLeft: false, targetZ: raised[2] }), raised);

        const projection = new Projection()
          .dimensions([
            [0, 0],
            [800, 600],
          ])
          .center(ours.center)
          .zoom(ours.zoom);
        projection
          .bearing(ours.bearing)
          .pitch(ours.pitch)
          .fov((Math.atan(0.5 / ours.altitude) * 360) / Math.PI);
        near(projection.project(ground), ours.project(ground), 1e-4);
      },
    );
  });

  t.test('have defaults, and take a size of 0 as 1', async () => {
    const { width, height, center, zoom, scale, altitude } = new PerspectiveViewport({ width: 0, height: 0 });
    assert.deepEqual([width, height, center, zoom, scale, altitude], [1, 1, [-122, 37], 11, 2048, 1.5]);
    assert.equal(new PerspectiveViewport({ center: [1, 2], scale: 8 }).zoom, 3);
  });

  t.test('ignore pitch and bearing in flat pixels', async () => {
    const viewport = new PerspectiveViewport({ zoom: 1, pitch: 40, bearing: 70 });
    near(viewport.projectFlat([90, 85.0511287798066]), [768, 0]);
    near(viewport.unprojectFlat([768, 512]), [90, 0]);
  });

  t.test('do not contain what is behind the camera', async () => {
    const viewport = new PerspectiveViewport({ ...size, center: [0, 0], zoom: 10, pitch: 85 });
    const [, y] = viewport.project([0, -40]);
    assert.ok(y > 0 && y < 600);
    assert.equal(viewport.contains([0, -40]), false);
  });

  t.test('work on a plain plane', async () => {
    const plane = new PerspectiveViewport({ ...size, mercator: false, center: [1000, 2000], scale: 2 });
    near(plane.project([1010, 2020]), [420, 340]);
    near(plane.projectFlat([3, 4]), [6, 8]);
    const tilted = new PerspectiveViewport({ ...size, mercator: false, pitch: 45, bearing: 10 });
    near(tilted.unproject(tilted.project([30, 400, 50])), [30, 400, 50]);
  });

  t.test('give column-major matrices that agree with project', async () => {
    const viewport = new PerspectiveViewport({ ...size, center: [8, 47], zoom: 3, pitch: 40, bearing: 25 });
    const flat = [...viewport.projectFlat([12, 50]), 1e5];
    const [x, y, depth] = viewport.project([12, 50, 1e5]);
    const clip = [x / 400 - 1, 1 - y / 300, depth];
    assert.ok(viewport.viewProjectionMatrix instanceof Float32Array);
    near(through(viewport.pixelProjectionMatrix, flat).slice(0, 3), [x, y, depth], 0.01);
    near(through(viewport.viewProjectionMatrix, flat).slice(0, 3), clip, 1e-5);
    near(through(viewport.projectionMatrix, through(viewport.viewMatrix, flat)).slice(0, 3), clip, 1e-5);
  });

  t.test('take offsets in metres, steadily at zoom 22', async () => {
    const viewport = new PerspectiveViewport({ ...size, center: [8, 60], zoom: 22, pitch: 40, bearing: 25 });
    // A degree of a great circle is 111,195 m, and of the 60th parallel half that.
    near(viewport.metersToLngLatDelta([111.195, 111.195, 7]), [0.002, 0.001, 7], 1e-7);
    near(viewport.lngLatDeltaToMeters([0.002, 0.001]), [111.195, 111.195], 0.01);
    const origin = [8.00001, 60.00001, 0.5];
    const [x, y] = through(viewport.getMeterOffsetMatrix(origin), [1, -2, 1]);
    near(
      [(x + 1) * 400, (1 - y) * 300],
      viewport.project(viewport.addMetersToLngLat(origin, [1, -2, 1])).slice(0, 2),
      0.01,
    );
  });

  t.test('refuse bad or conflicting options by name', async () => {
    refuses(() => new PerspectiveViewport({ center: [0, 0], latitude: 1 }), /center/);
    refuses(() => new PerspectiveViewport({ mercator: false, latitude: 1 }), /latitude/);
    refuses(() => new PerspectiveViewport({ zoom: 1, scale: 2 }), /scale/);
    refuses(() => new FlatViewport({ width: -1 }), /width/);
    for (const name of ['height', 'longitude', 'latitude', 'zoom', 'pitch', 'bearing', 'altitude']) {
      refuses(() => ViewportMercator({ [name]: NaN }), new RegExp(name));
    }
  });
});
