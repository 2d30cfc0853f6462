import { Projection } from '@tilewright/projection';
import { Tiler } from '@tilewright/tiler';
import { geoPath } from 'd3-geo';
import { select } from 'd3-selection';
import { zoom } from 'd3-zoom';
import { tileUrl } from './tile-url.js';

const screenBox = () => [
  [0, 0],
  [innerWidth, innerHeight],
];
const projection = new Projection().dimensions(screenBox()).center([10, 45]).zoom(2.2);
const tiler = new Tiler().tileSize(256).zoomRange(0, 8);
const path = geoPath({ stream: projection.getStream() });

function draw() {
  const result = tiler.getTiles(projection);
  const boxes = result.tiles.map(({ id, xyz, wgs84Extent: { min, max } }) => {
    const [left, bottom] = projection.project(min);
    const [right, top] = projection.project(max);
    // Whole pixels leave no seam between neighbours.
    const [x, y] = [Math.round(left), Math.round(top)];
    return { id, xyz, x, y, width: Math.round(right) - x, height: Math.round(bottom) - y };
  });

  select('#tiles')
    .selectAll('image')
    .data(boxes, (box) => box.id)
    .join((enter) => enter.append('image').attr('href', (box) => tileUrl(box.xyz)))
    .attr('preserveAspectRatio', 'none')
    .attr('x', (box) => box.x)
    .attr('y', (box) => box.y)
    .attr('width', (box) => box.width)
    .attr('height', (box) => box.height);

  const grid = select('#grid');
  grid.selectAll('path').data(tiler.getGeoJSON(result).features).join('path').attr('d', path);
  grid
    .selectAll('text')
    .data(boxes)
    .join('text')
    .attr('transform', ({ x, y }) => `translate(${x + 8}, ${y + 20})`)
    .text(({ xyz: [x, y, z] }) => `${z}/${x}/${y}`);
}

// The projection's transform is d3-zoom's own, so nothing needs converting.
const zoomer = zoom()
  .scaleExtent([50, 20_000])
  .on('zoom', ({ transform }) => {
    projection.transform(transform);
    draw();
  });
select('svg').call(zoomer).call(zoomer.transform, projection.transform());

addEventListener('resize', () => {
  projection.dimensions(screenBox());
  draw();
});
