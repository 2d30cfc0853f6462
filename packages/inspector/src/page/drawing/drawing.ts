import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { rewind } from './shapes.js';

/** New values by key. Undefined removes a feature. */
export type Changes = Map<number, Feature | undefined>;

interface Step {
  before: Changes;
  after: Changes;
  run?: object;
}

/** The user's features and their history. Keys are its own, so a feature's id may be anything, or missing. */
export class Drawing {
  readonly #features = new Map<number, Feature>();
  readonly #onChange: (changes: Changes) => void;
  #done: Step[] = [];
  #undone: Step[] = [];
  #nextKey = 1;

  constructor(onChange: (changes: Changes) => void) {
    this.#onChange = onChange;
  }

  get size(): number {
    return this.#features.size;
  }

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  get(key: number): Feature | undefined {
    return this.#features.get(key);
  }

  /** Gives the key of the last one. */
  add(features: readonly Feature[]): number {
    this.#commit(new Map(features.map((feature) => [this.#nextKey++, feature])));
    return this.#nextKey - 1;
  }

  /** Changes that follow each other with the same `run` are undone as one. */
  reshape(key: number, geometry: Geometry, run?: object): void {
    this.#commit(new Map([[key, { ...this.#features.get(key)!, bbox: undefined, geometry }]]), run);
  }

  remove(keys: Iterable<number> = this.#features.keys()): void {
    this.#commit(new Map([...keys].map((key) => [key, undefined])));
  }

  /** Starts anew from these features, with no history. */
  reset(features: readonly Feature[]): void {
    const changes: Changes = new Map([...this.#features.keys()].map((key) => [key, undefined]));
    for (const feature of features) changes.set(this.#nextKey++, feature);
    this.#done = [];
    this.#undone = [];
    this.#apply(changes);
  }

  undo(): void {
    const step = this.#done.pop();
    if (!step) return;
    this.#undone.push(step);
    this.#apply(step.before);
  }

  redo(): void {
    const step = this.#undone.pop();
    if (!step) return;
    this.#done.push(step);
    this.#apply(step.after);
  }

  toGeoJSON(): FeatureCollection {
    const features = [...this.#features]
      .sort(([first], [second]) => first - second)
      .map(([, feature]) => ({ ...feature, geometry: feature.geometry && rewind(feature.geometry) }));
    return { type: 'FeatureCollection', features };
  }

  #commit(after: Changes, run?: object): void {
    if (after.size === 0) return;
    const last = this.#done.at(-1);
    if (run && last?.run === run) last.after = after;
    else this.#done.push({ before: new Map([...after.keys()].map((key) => [key, this.get(key)])), after, run });
    this.#undone = [];
    this.#apply(after);
  }

  #apply(changes: Changes): void {
    for (const [key, feature] of changes) {
      if (feature) this.#features.set(key, feature);
      else this.#features.delete(key);
    }
    this.#onChange(changes);
  }
}
