import { BatchPainter } from '@tilewright/gl-batch';
import { Projection } from '@tilewright/projection';
import { getStyleFuncs, loadStyle } from '@tilewright/style';
import { TileLoader, TilePyramid } from '@tilewright/tile-loader';
import { Tiler } from '@tilewright/tiler';
import { createMarker } from './marker.js';

const BUENA_VISTA_PARK = [-122.4415, 37.7684];

const canvas = document.querySelector('canvas');
const gl = canvas.getContext('webgl2', { antialias: false });
const drawMarker = createMarker(gl);

const style = await loadStyle('style.json');
const layers = style.layers.map((layer) => getStyleFuncs(layer));
const painter = new BatchPainter({ context: gl });
const loader = new TileLoader({
  source: style.sources.streets,
  layers: style.layers.filter(({ source }) => source === 'streets'),
  context: painter,
});
await loader.ready;

const projection = new Projection().center([-122.446, 37.7675]).zoom(15.6).pitch(45);
const tiler = new Tiler().tileSize(512).rounding('floor').zoomRange(0, loader.info.maxzoom);
const pyramid = new TilePyramid(loader, { onError: console.error });

function resize() {
  canvas.width = innerWidth * devicePixelRatio;
  canvas.height = innerHeight * devicePixelRatio;
  projection.dimensions([
    [0, 0],
    [innerWidth, innerHeight],
  ]);
}

function frame(milliseconds) {
  projection.bearing(milliseconds / 400);
  const streets = pyramid.update(tiler.getTiles(projection).tiles);
  painter.prep();
  painter.paint({ projection, layers, tilesets: { streets }, pixRatio: devicePixelRatio });
  drawMarker(projection.project(BUENA_VISTA_PARK));
  requestAnimationFrame(frame);
}

addEventListener('resize', resize);
resize();
requestAnimationFrame(frame);
