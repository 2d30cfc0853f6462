import { missingPart } from '../tile-error.js';
import type { SourceType } from './source.js';
import { openTileStore } from './tile-store.js';
import { VectorSource } from './vector/vector-source.js';

export const SOURCE_TYPES: Record<string, SourceType> = {
  vector: async (definition, host) => {
    host.warmUp();
    return new VectorSource(definition, host, await openTileStore(definition, host));
  },
  geojson: async (definition, host) =>
    (await import('./geojson/geojson-source.js').catch(missingPart)).GeoJSONSource.open(definition, host),
  raster: async (definition, host) => {
    const [{ RasterSource }, store] = await Promise.all([
      import('./raster/raster-source.js').catch(missingPart),
      openTileStore(definition, host),
    ]);
    return new RasterSource(definition, host, store);
  },
  'raster-dem': async (definition, host) => {
    const [{ DemSource }, store] = await Promise.all([
      import('./raster-dem/dem-source.js').catch(missingPart),
      openTileStore(definition, host),
    ]);
    return new DemSource(definition, host, store);
  },
  image: async (definition, host) =>
    new (await import('./image/image-source.js').catch(missingPart)).ImageSource(definition, host),
};
