import { readFileSync, readdirSync } from 'node:fs';
import { VectorTile } from '@mapbox/vector-tile';
import { layers, namedFlavor } from '@protomaps/basemaps';
import { packageFolder } from '@tilewright/test-kit';
import { osm } from '@versatiles/style';
import { PbfReader } from 'pbf';

export const mapboxStyle = (name) =>
  JSON.parse(readFileSync(`${packageFolder('@mapbox/mapbox-gl-styles')}/styles/${name}.json`, 'utf8'));

export const realStyles = async () => ({
  Bright: mapboxStyle('bright-v9'),
  Protomaps: {
    version: 8,
    sources: { protomaps: { type: 'vector', tiles: ['./{z}/{x}/{y}.mvt'] } },
    layers: layers('protomaps', namedFlavor('light'), { lang: 'en' }),
  },
  VersaTiles: await osm(),
});

/** The features of a place's first tile, as GeoJSON without coordinates, with the name of their layer. */
export function realFeatures(place) {
  const folder = `${packageFolder('@mapbox/mvt-fixtures')}/real-world/${place}`;
  const tile = new VectorTile(new PbfReader(readFileSync(`${folder}/${readdirSync(folder).sort()[0]}`)));
  return Object.values(tile.layers).flatMap((layer) =>
    Array.from({ length: layer.length }, (_, index) => {
      const { id, properties, type } = layer.feature(index);
      return { id, properties, geometry: { type: ['', 'Point', 'LineString', 'Polygon'][type] }, layer: layer.name };
    }),
  );
}
