import { LIMITS } from '@tilewright/tile-loader';
import { tileExtent } from '@tilewright/tiler';
import { InspectorError } from '../../inspector-error.js';
import type { Task } from '../panel/notices.js';
import { count, messageOf } from '../wording.js';
import { trySource, type Dataset } from './dataset.js';
import { unreadable } from './file-kind.js';

/** The address in a name such as 13-2098-3042.mvt, streets_13_2098_3042.pbf or z13x2098y3042.png. */
export function addressIn(name: string): { z: number; x: number; y: number } | undefined {
  const triples = name.matchAll(/(?<!\d)(?=(\d{1,2})[-_., x]+(\d+)[-_., y]+(\d+))/gi);
  return [...triples]
    .map(([, ...parts]) => ({ z: Number(parts[0]), x: Number(parts[1]), y: Number(parts[2]) }))
    .findLast(({ z, x, y }) => z <= 24 && x < 2 ** z && y < 2 ** z);
}

/** One tile, at the address in its file's name. */
export async function openTile(file: File, type: 'vector' | 'raster', { signal }: Task): Promise<Dataset> {
  if (file.size > LIMITS.downloadBytes) throw unreadable(file, 'is too large to be one tile');
  const address = addressIn(file.name);
  const { z, x, y } = address ?? { z: 0, x: 0, y: 0 };
  const { min, max } = tileExtent([x, y, z]);
  const url = URL.createObjectURL(file);
  // Bounds that are only the tile's middle ask for no neighbour.
  const middle = [0, 1].map((axis) => (min[axis] + max[axis]) / 2);
  const bounds = [...middle, ...middle.map((value, axis) => (value + max[axis]) / 2)];
  const encoding = /\.mlt(\.gz)?$/i.test(file.name) ? 'mlt' : undefined;
  const source = { type, tiles: [url], minzoom: z, maxzoom: z, bounds, ...(encoding && { encoding }) };
  try {
    return await trySource(source, signal, async (loader, faults) => {
      const tile = await loader.load({ z, x, y });
      const sourceLayers = tile.content.listLayers?.() ?? [];
      const features = sourceLayers.reduce((sum, name) => sum + tile.features(name).length, 0);
      if (type === 'vector' && features === 0) throw faults[0] ?? unreadable(file, 'holds no features');
      const contents =
        type === 'vector' ? `${count(sourceLayers.length, 'layer')}, ${count(features, 'feature')}` : 'a picture';
      const placement = `${file.name} is shown as tile 0/0/0. To place it, name it like 13-2098-3042.mvt.`;
      return {
        ...{ source, sourceLayers, minZoom: z, summary: `${z}/${x}/${y}: ${contents}` },
        bounds: [
          [min[0], min[1]],
          [max[0], max[1]],
        ],
        remark: faults[0]?.message.replace(url, file.name) ?? (address ? undefined : placement),
        release: () => URL.revokeObjectURL(url),
      };
    });
  } catch (cause) {
    URL.revokeObjectURL(url);
    throw new InspectorError('UNREADABLE_FILE', messageOf(cause).replace(url, file.name), { cause });
  }
}
