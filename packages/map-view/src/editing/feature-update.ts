import type { FeatureUpdate } from '@tilewright/tile-loader';
import { MapViewError } from '../map-view-error.js';
import { copyOf, isPlain } from './copy-of.js';

const MEMBERS = ['type', 'id', 'properties', 'geometry', 'coordinates', 'geometries'];

const isInstance = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isPlain(value);

/** An instance as a plain object, with the members of GeoJSON that its class gives it through getters. */
function withoutClass(value: unknown): unknown {
  if (!isInstance(value)) return value;
  const plain = { ...value };
  for (const name of MEMBERS) if (name in value) plain[name] = value[name];
  return plain;
}

/** An editor's features and geometries may be of its own classes, which `copyOf` would share. */
function asGeoJSON(given: Record<string, unknown>): Record<string, unknown> {
  const feature = withoutClass(given) as typeof given;
  return isInstance(feature?.geometry) ? { ...feature, geometry: withoutClass(feature.geometry) } : feature;
}

/** A feature may come straight from a query, whose additions are no part of it. */
function withoutQueryMembers(feature: Record<string, unknown>): object {
  if (typeof feature?.source === 'string' && typeof feature.state === 'object') {
    for (const name of ['source', 'sourceLayer', 'layer', 'state']) delete feature[name];
  }
  return feature;
}

/** The update as it is now, which the caller's later changes to its objects cannot reach. */
export function snapshotOf(update: FeatureUpdate, sourceId: string): FeatureUpdate {
  const { put = [], remove = [], ...rest } = update ?? { put: null };
  if (!Array.isArray(put) || !Array.isArray(remove) || Object.keys(rest).length > 0) {
    const message = `an update of the source "${sourceId}" must be { put: [feature, …], remove: [id, …] }`;
    throw new MapViewError('INVALID_ARGUMENT', message);
  }
  const copies = Array.from(put, (feature, at) => {
    try {
      return withoutQueryMembers(copyOf(asGeoJSON(feature)));
    } catch (cause) {
      const message = `put[${at}] (id ${JSON.stringify(feature.id)}) ${(cause as Error).message} (source "${sourceId}")`;
      throw new MapViewError('INVALID_FEATURE', message, { cause });
    }
  });
  return { put: copies as FeatureUpdate['put'], remove: [...remove] };
}
