import { mercatorX, mercatorY } from '@tilewright/projection';
import { TileError, type TileLoader } from '@tilewright/tile-loader';
import { FileSource, PMTiles, TileType, bytesToHeader, type Header } from 'pmtiles';
import type { Task } from '../panel/notices.js';
import { byteSize, count } from '../wording.js';
import { trySource, type Dataset } from './dataset.js';
import { unreadable } from './file-kind.js';

const HEADER_BYTES = 127;
const PICTURES = [TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif];

/** The layers that the metadata lists, where it can be read. */
async function listedLayers(file: File): Promise<string[]> {
  const metadata = await new PMTiles(new FileSource(file)).getMetadata().catch(() => undefined);
  const listed: unknown = Object(metadata).vector_layers;
  return Array.isArray(listed) ? listed.map((layer) => layer?.id).filter((id) => typeof id === 'string') : [];
}

/** The layers in the tiles at the archive's centre, at its first and last zoom. This also proves that tiles can be read. */
async function sampledLayers(
  loader: TileLoader,
  { centerLon, centerLat, minZoom, maxZoom }: Header,
): Promise<string[]> {
  const samples = [...new Set([minZoom, maxZoom])].map(async (z) => {
    const [x, y] = [mercatorX(centerLon), mercatorY(centerLat)].map((share) =>
      Math.max(0, Math.min(2 ** z - 1, Math.floor(share * 2 ** z))),
    );
    try {
      return (await loader.load({ z, x, y })).content.listLayers?.() ?? [];
    } catch (error) {
      if (error instanceof TileError && error.code === 'NOT_FOUND') return [];
      throw error;
    }
  });
  return (await Promise.all(samples)).flat();
}

/** A PMTiles archive, of which only the tiles in view are ever read. */
export async function openArchive(file: File, { signal }: Task): Promise<Dataset> {
  if (file.size < HEADER_BYTES) throw unreadable(file, 'is cut short within its header');
  const header = bytesToHeader(await file.slice(0, HEADER_BYTES).arrayBuffer());
  if (header.specVersion !== 3)
    throw unreadable(file, 'is not of PMTiles version 3. Convert it with "pmtiles convert"');
  const end = header.tileDataOffset + (header.tileDataLength ?? 0);
  if (end > file.size) throw unreadable(file, `is cut short: it has ${byteSize(file.size)} of ${byteSize(end)}`);
  const isPictures = PICTURES.includes(header.tileType);
  const source = isPictures ? { type: 'raster', data: file, tileSize: 256 } : { type: 'vector', data: file };
  return trySource(source, signal, async (loader) => {
    const sourceLayers = [...new Set([...(await listedLayers(file)), ...(await sampledLayers(loader, header))])];
    if (!isPictures && sourceLayers.length === 0)
      throw unreadable(file, 'names no layers in its metadata, and has no tile at its centre');
    const [west, south, east, north] = loader.info?.bounds ?? [-180, -85, 180, 85];
    const contents = isPictures ? 'pictures' : count(sourceLayers.length, 'layer');
    return {
      ...{ source, sourceLayers, minZoom: header.minZoom },
      summary: `Zoom ${[...new Set([header.minZoom, header.maxZoom])].join(' to ')}: ${contents}`,
      bounds: [
        [west, south],
        [east, north],
      ],
    };
  });
}
