import type { FeatureUpdate } from '@tilewright/tile-loader';
import { MapViewError } from '../map-view-error.js';
import { copyOf } from './copy-of.js';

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
      return withoutQueryMembers(copyOf(feature));
    } catch (cause) {
      const message = `put[${at}] (id ${JSON.stringify(feature.id)}) ${(cause as Error).message} (source "${sourceId}")`;
      throw new MapViewError('INVALID_FEATURE', message, { cause });
    }
  });
  return { put: copies as FeatureUpdate['put'], remove: [...remove] };
}
