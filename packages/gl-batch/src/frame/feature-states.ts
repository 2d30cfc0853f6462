import type { EvaluationContext, StyleFeature } from '@tilewright/style';
import type { Gpu } from '../gpu/gpu.js';
import type { Channel } from '../serializer/channel.js';
import { writePaintRow } from '../serializer/paint-table.js';
import type { LayerBuffers, PaintTable } from '../serializer/tile-data.js';

export type FeatureState = Readonly<Record<string, unknown>>;

/** What a paint table was last told. */
interface Applied {
  revision: number;
  rowsById: Map<string, number[]>;
  states: Map<string, FeatureState>;
}

function indexRows(features: readonly StyleFeature[]): Map<string, number[]> {
  const rowsById = new Map<string, number[]>();
  features.forEach(({ id }, row) => {
    if (id === undefined || id === null) return;
    const rows = rowsById.get(String(id));
    if (rows) rows.push(row);
    else rowsById.set(String(id), [row]);
  });
  return rowsById;
}

/** The states of one source layer's features. Ids are compared as text, so `7` and `"7"` are one feature. */
export class FeatureStates {
  /** Goes up with each change. */
  revision = 0;
  readonly #states = new Map<string, FeatureState>();
  readonly #applied = new WeakMap<PaintTable, Applied>();

  get(id: string | number): FeatureState {
    return this.#states.get(String(id)) ?? {};
  }

  /** Adds to a feature's state, and says whether that changed it. */
  set(id: string | number, state: FeatureState): boolean {
    const before = this.get(id);
    const isKept = (key: string): boolean => Object.hasOwn(before, key) && before[key] === state[key];
    if (Object.keys(state ?? {}).every(isKept)) return false;
    this.#states.set(String(id), { ...before, ...state });
    this.revision++;
    return true;
  }

  /** Removes one key of a feature's state, or all of it, or every feature's, and says whether there was any. */
  remove(id?: string | number, key?: string): boolean {
    const entries = id === undefined ? [] : Object.entries(this.get(id));
    const kept = entries.filter(([name]) => key !== undefined && name !== key);
    if (id === undefined ? this.#states.size === 0 : kept.length === entries.length) return false;
    if (id === undefined) this.#states.clear();
    else if (kept.length === 0) this.#states.delete(String(id));
    else this.#states.set(String(id), Object.fromEntries(kept));
    this.revision++;
    return true;
  }

  /** Rewrites the rows of the features whose state has changed since this table last saw it. */
  applyTo({ paint, zoom }: LayerBuffers, channels: readonly Channel[], gpu: Gpu): void {
    const features = paint?.features;
    if (!paint || !features) return;
    const applied = this.#applied.get(paint) ?? { revision: -1, rowsById: indexRows(features), states: new Map() };
    if (applied.revision === this.revision) return;
    this.#applied.set(paint, applied);
    applied.revision = this.revision;

    const candidates = this.#states.size < applied.rowsById.size ? this.#states : applied.rowsById;
    for (const id of new Set([...applied.states.keys(), ...candidates.keys()])) {
      const featureState = this.#states.get(id);
      const rows = applied.rowsById.get(id);
      if (!rows || featureState === applied.states.get(id)) continue;
      if (featureState) applied.states.set(id, featureState);
      else applied.states.delete(id);
      const context: EvaluationContext = { ...gpu.images.evaluation, featureState };
      for (const row of rows) {
        writePaintRow(paint, channels, row, features[row], zoom, context);
        gpu.meshes.updatePaintRow(paint, channels, row);
      }
    }
  }
}
