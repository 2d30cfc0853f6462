import type { TileCoords } from '@tilewright/gl-batch/serializer';
import type { SourceDefinition } from '@tilewright/style';
import type { Job } from '../../scheduling/job.js';
import { TileError } from '../../tile-error.js';
import type { SourceHost } from '../source-host.js';
import { emptyTile, type Source, type SourceInfo, type TileContent } from '../source.js';
import { infoOf, type TileStore } from '../tile-store.js';

/** Metres are `red × r + green × g + blue × b − shift`. */
export type HeightScale = [red: number, green: number, blue: number, shift: number];

function scaleOf(definition: SourceDefinition): HeightScale {
  const { encoding = 'mapbox', redFactor = 1, greenFactor = 1, blueFactor = 1, baseShift = 0 } = definition;
  if (encoding === 'mapbox') return [6553.6, 25.6, 0.1, 10000];
  if (encoding === 'terrarium') return [256, 1, 1 / 256, 32768];
  if (encoding !== 'custom') {
    throw new TileError('INVALID_SOURCE', `"encoding" must be "mapbox", "terrarium" or "custom", not "${encoding}"`);
  }
  return Object.entries({ redFactor, greenFactor, blueFactor, baseShift }).map(([name, value]) => {
    if (!Number.isFinite(value)) throw new TileError('INVALID_SOURCE', `"${name}" must be a number`);
    return value;
  }) as HeightScale;
}

/** Tiles whose colours are heights. */
export class DemSource implements Source {
  readonly info: SourceInfo;
  readonly #host: SourceHost;
  readonly #store: TileStore;
  readonly #scale: HeightScale;

  constructor(definition: SourceDefinition, host: SourceHost, store: TileStore) {
    this.info = infoOf('round', definition, store.tileJSON);
    this.#host = host;
    this.#store = store;
    this.#scale = scaleOf({ ...definition, encoding: definition.encoding ?? store.tileJSON?.encoding });
  }

  async load(coords: TileCoords, job: Job): Promise<TileContent> {
    const { name, bytes, expires } = await this.#store.read(coords, job);
    const tile = emptyTile(expires);
    if (bytes.length === 0) return tile;
    const elevation = await this.#host.run(name, job, (call) => call('dem.decode', { bytes, scale: this.#scale }));
    return { ...tile, data: { ...tile.data, elevation }, byteLength: elevation.heights.byteLength };
  }
}
