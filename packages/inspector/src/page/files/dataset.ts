import type { SourceDefinition } from '@tilewright/style';
import { TileLoader } from '@tilewright/tile-loader';
import type { Feature } from 'geojson';
import type { Bounds } from '../../catalog.js';

/** A file that has been read, and is ready to go on the map. */
export interface Dataset {
  source: SourceDefinition;
  /** The names of a vector source's layers. */
  sourceLayers?: string[];
  features?: Feature[];
  bounds?: Bounds;
  /** Below this zoom nothing of it shows. */
  minZoom?: number;
  summary: string;
  /** What the user should know of how it was read. */
  remark?: string;
  release?(): void;
}

/** Looks into a source with a loader of its own, so that the map is not touched until the file has proved readable. */
export async function trySource<Result>(
  source: SourceDefinition,
  signal: AbortSignal,
  look: (loader: TileLoader, faults: Error[]) => Result | Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const faults: Error[] = [];
  const loader = new TileLoader({ source, layers: [], threads: 1, retries: 0, onError: (fault) => faults.push(fault) });
  signal.addEventListener('abort', () => loader.terminate());
  try {
    await loader.ready;
    return await look(loader, faults);
  } finally {
    loader.terminate();
  }
}
