import { Projection } from '@tilewright/projection';
import { TileLoader } from '@tilewright/tile-loader';
import { Tiler } from '@tilewright/tiler';

const projection = new Projection()
  .dimensions([
    [0, 0],
    [800, 600],
  ])
  .center([0, 0])
  .zoom(1);
const { tiles } = new Tiler().tileSize(512).getTiles(projection);

const loader = new TileLoader({
  source: {
    type: 'geojson',
    data: {
      type: 'LineString',
      coordinates: [
        [-87.63, 41.88],
        [2.35, 48.86],
      ],
    },
  },
  layers: [{ id: 'route', type: 'line' }],
});
const { data } = await loader.load({ z: 1, x: 0, y: 0 });
loader.terminate();

const names = tiles.map(({ xyz: [x, y, z] }) => `${z}/${x}/${y}`).sort();
console.log(JSON.stringify({ tiles: names, features: data.layers.route.length }));
