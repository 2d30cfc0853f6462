// Stands in for a server of raster tiles.
import { geoMercator, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import world from 'world-atlas/countries-110m.json';

const SIZE = 256;
const countries = feature(world, world.objects.countries);

export function tileUrl([x, y, z]) {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  const context = canvas.getContext('2d');
  const worldSize = SIZE * 2 ** z;
  const mercator = geoMercator()
    .scale(worldSize / (2 * Math.PI))
    .translate([worldSize / 2 - x * SIZE, worldSize / 2 - y * SIZE]);

  context.fillStyle = '#9cc7e8';
  context.fillRect(0, 0, SIZE, SIZE);
  geoPath(mercator, context)(countries);
  context.fillStyle = '#ece7df';
  context.fill();
  context.strokeStyle = '#a0968a';
  context.stroke();
  return canvas.toDataURL();
}
