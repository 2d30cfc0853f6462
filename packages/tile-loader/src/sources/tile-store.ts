import type { TileCoords } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import { LIMITS } from '../limits.js';
import type { Download } from '../network/network.js';
import { tileUrl } from '../network/template.js';
import type { Job } from '../scheduling/job.js';
import { TileError, missingPart } from '../tile-error.js';
import type { SourceHost } from './source-host.js';
import type { SourceInfo } from './source.js';

/** Where a source's tiles are kept: behind address templates, in an archive, or in a place of the app's. */
export interface TileStore {
  /** What the store knows of itself. The source's own members go first. */
  readonly tileJSON?: Partial<SourceDefinition>;
  read(coords: TileCoords, job: Job): Promise<Download>;
}

export async function openTileStore(definition: SourceDefinition, host: SourceHost): Promise<TileStore> {
  const { tiles, scheme, encoding } = definition;
  const archive = [definition.data, definition.url, tiles?.[0]].find(
    (place): place is Blob | string =>
      place instanceof Blob || (typeof place === 'string' && place.startsWith('pmtiles://')),
  );
  if (archive) return (await import('./pmtiles/archive.js').catch(missingPart)).Archive.open(archive, host);

  if (!Array.isArray(tiles) || tiles.length === 0 || tiles.some((template) => typeof template !== 'string')) {
    throw new TileError(
      'INVALID_SOURCE',
      '"tiles" must list address templates. loadStyle reads them from a TileJSON "url"',
    );
  }
  const headers = encoding === 'mlt' ? { accept: 'application/vnd.maplibre-tile' } : undefined;
  return {
    tileJSON: /\.mlt($|\?)/.test(tiles[0]) ? { encoding: 'mlt' } : {},
    read(coords, job) {
      const url = tileUrl(tiles, coords, { scheme, pixelRatio: host.layout.pixelRatio });
      return host.network.download(url, { kind: 'tile', headers }, job);
    },
  };
}

/** A source's range and size, from the first of its descriptions that states each. */
export function infoOf(
  rounding: SourceInfo['rounding'],
  ...descriptions: (Partial<SourceDefinition> | undefined)[]
): SourceInfo {
  const stated = (name: string): unknown => descriptions.map((each) => each?.[name]).find((value) => value != null);
  // TileJSON made from MBTiles often has its numbers as text.
  const [minzoom, maxzoom, tileSize] = Object.entries({ minzoom: 0, maxzoom: 22, tileSize: 512 }).map(
    ([name, usual]) => {
      const value = Number(stated(name) ?? usual);
      if (value >= (name === 'tileSize' ? 1 : 0)) return Math.floor(value);
      throw new TileError('INVALID_SOURCE', `"${name}" cannot be ${JSON.stringify(stated(name))}`);
    },
  );
  if (minzoom > maxzoom) throw new TileError('INVALID_SOURCE', `"minzoom" ${minzoom} is above "maxzoom" ${maxzoom}`);
  const bounds = String(stated('bounds')).split(',').map(Number);
  return {
    minzoom: Math.min(minzoom, LIMITS.zoom),
    maxzoom: Math.min(maxzoom, LIMITS.zoom),
    tileSize,
    rounding,
    attribution: stated('attribution') as string | undefined,
    bounds: bounds.length === 4 && bounds.every(Number.isFinite) ? bounds : undefined,
  };
}
