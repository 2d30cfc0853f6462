import type { EvaluationContext, StyleFeature } from '../values.js';
import type { Type } from './types.js';

export type Evaluate<T = unknown> = (zoom: number, feature: StyleFeature, context: EvaluationContext) => T;

/** What an expression reads, as bits. One that reads nothing is folded into its value. */
export const ZOOM = 1;
export const FEATURE = 2;
export const STATE = 4;
export const CONTEXT = 8;
export const CAMERA = 16;
/** Nothing that varies, but a failure counts only if evaluation gets there: `error`, `global-state` and `collator`. */
export const DEFERRED = 32;

export interface Curve {
  kind: 'step' | 'interpolate';
  stops: number[];
  overZoom: boolean;
  factor(input: number, lower: number, upper: number): number;
}

/** A checked expression, compiled to a closure. */
export interface Expression<T = unknown> {
  type: Type;
  run: Evaluate<T>;
  uses: number;
  /** An upper bound on the steps of one evaluation. Variables can make it far larger than the source. */
  cost: number;
  height: number;
  /** For a plain `["get", name]`, the name, so that the operator above can read the property itself. */
  property?: string;
  /** The outermost curve, seen through `let` and `coalesce`. */
  curve?: Curve;
}

export const NO_FEATURE: StyleFeature = { properties: null };
export const NO_CONTEXT: EvaluationContext = {};

export function constant<T>(type: Type, value: T, cost = 1): Expression<T> {
  return { type, run: () => value, uses: 0, cost, height: 1, property: undefined, curve: undefined };
}

/** The value of an expression that reads nothing. */
export function valueOf<T>({ run }: Expression<T>): T {
  return run(0, NO_FEATURE, NO_CONTEXT);
}
