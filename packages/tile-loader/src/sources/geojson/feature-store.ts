import { buildFeatureFilter, type StyleFeature } from '@tilewright/style';
import type { FeatureCollection, Geometry } from 'geojson';
import { LIMITS, tooLarge } from '../../limits.js';
import { TileError, blame, messageOf } from '../../tile-error.js';
import type { Edit } from './cut-edits.js';
import { EditLog } from './edit-log.js';
import type { IndexOptions } from './feature-index.js';
import { identify, promotedName, type Identity } from './geojson-feature.js';
import { normalizeFeature, type SourceFeature } from './normalize.js';

export type FeatureId = string | number;

export interface FeatureUpdate {
  /** Features to add, or to take the place of those with the same ids. */
  put?: readonly SourceFeature[];
  /** The ids of features to take out before that. One that is not there is no fault. */
  remove?: readonly FeatureId[];
}

/** Holds the key of a feature that is gone, so that the keys after it stay. */
const REMOVED: SourceFeature = { type: 'Feature', properties: null, geometry: null };

const isId = (id: unknown): id is FeatureId => typeof id === 'string' || Number.isFinite(id);

/** JSON, which is faster to make than a structured clone, and sees through the proxies of reactive frameworks. */
export function stringify(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}` : member));
  }
}

/** A source's features as they are now, on the main thread. A feature's key is its place in the drawing order. */
export class FeatureStore {
  /** By key. Where one was removed, there is one without a geometry. */
  readonly features: SourceFeature[] = [];
  /** The source's members, without its data. */
  readonly options: IndexOptions;
  /** Counts the updates that changed something. */
  version = 0;
  readonly #log = new EditLog();
  /** Filled as the features are read, so that no edit has to wait for it. */
  readonly #keys = new Map<FeatureId, number>();
  /** The further keys of ids that the given data has more than once. */
  readonly #twins = new Map<FeatureId, number[]>();

  constructor(options: IndexOptions) {
    this.options = options;
  }

  /** A feature's id, as promoted or generated, and its properties. */
  identify(key: number): Identity {
    return identify(this.features[key] ?? REMOVED, key, this.options);
  }

  /** The version at which a feature last changed, or 0. */
  versionOf(key: number): number {
    return this.#log.versionOf(key);
  }

  editsSince(version: number): Edit[] {
    return this.#log.since(version);
  }

  /** Takes all of an update or, with an error that names the feature at fault, none of it. It keeps the objects. */
  update({ put = [], remove = [] }: FeatureUpdate): void {
    const badId = remove.findIndex((id) => !isId(id));
    if (badId >= 0) throw new TileError('INVALID_ARGUMENT', `remove[${badId}] must be an id: a string or a number`);
    const checked = Array.from(put, (feature, at) => this.#check(feature, at));
    const added = checked.filter(([id]) => !this.#keys.has(id));
    if (this.features.length + added.length > LIMITS.geojsonFeatures)
      throw blame('the update', tooLarge(LIMITS.geojsonFeatures, 'features in one source'));

    const { features } = this;
    const version = this.version + 1;
    const givenCount = (this.options.givenCount ??= features.length);
    const write = (key: number, feature: SourceFeature): void => {
      features[key] = feature;
      this.#log.add({ key, feature, version });
      this.version = version;
    };
    const removeTwins = (id: FeatureId): void => {
      for (const key of this.#twins.get(id) ?? []) write(key, REMOVED);
      this.#twins.delete(id);
    };
    for (const id of remove) {
      if (this.#keys.has(id)) write(this.#keys.get(id)!, REMOVED);
      this.#keys.delete(id);
      removeTwins(id);
    }
    // The last keys can be used again, so a shape that is added and removed over and over takes no more room.
    while (features.length > givenCount && features.at(-1) === REMOVED) features.pop();
    for (const [id, feature] of checked) {
      if (!this.#keys.has(id)) this.#keys.set(id, features.length);
      write(this.#keys.get(id)!, feature);
      removeTwins(id);
    }
  }

  /** The features that the source's filter lets through, in order, as a style sees them. */
  list(): (StyleFeature & { key: number })[] {
    const matches = buildFeatureFilter(this.options.filter);
    return this.features.flatMap((feature, key) =>
      feature !== REMOVED && matches(feature) ? { key, geometry: feature.geometry, ...this.identify(key) } : [],
    );
  }

  /** All features, in order. Those whose ids were generated carry them. */
  toJSON(): FeatureCollection<Geometry | null> {
    const { generateId } = this.options;
    const features = this.features.flatMap((feature, key) =>
      feature === REMOVED ? [] : generateId ? { ...feature, id: this.identify(key).id ?? undefined } : feature,
    );
    return { type: 'FeatureCollection', features };
  }

  /** Appends one of the features that the source was given. */
  protected add(feature: SourceFeature): void {
    const key = this.features.push(feature) - 1;
    const { id } = this.identify(key);
    if (!isId(id)) return;
    if (!this.#keys.has(id)) this.#keys.set(id, key);
    else if (!this.#twins.get(id)?.push(key)) this.#twins.set(id, [key]);
  }

  protected clear(): void {
    this.features.length = 0;
    this.#keys.clear();
    this.#twins.clear();
  }

  #check(given: SourceFeature, at: number): [FeatureId, SourceFeature] {
    const { promoteId } = this.options;
    const { id } = identify(given ?? REMOVED, at, { promoteId });
    try {
      const feature = normalizeFeature(given);
      const property = promotedName(promoteId);
      if (!isId(id)) throw new Error(property ? `has no id in its property "${property}"` : 'has no id');
      // A bare geometry's id is not carried over by its repair.
      if (!property) feature.id ??= id;
      stringify(feature.properties);
      return [id, feature];
    } catch (cause) {
      const name = isId(id) ? `put[${at}] (id ${JSON.stringify(id)})` : `put[${at}]`;
      const verb = cause instanceof TypeError ? 'is not JSON: ' : '';
      throw new TileError('INVALID_GEOJSON', `${name} ${verb}${messageOf(cause)}`, { cause });
    }
  }
}
