import type { EvaluationContext, StyleFeature } from '../values.js';
import type { Condition } from './conditions.js';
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

export const GEOMETRY_TYPE = 0;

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
  /** The result, where it uses nothing and has been folded. */
  value?: T;
  /** An upper bound on the steps of one evaluation. Variables can make it far larger than the source. */
  cost: number;
  height: number;
  /** What a plain `get` or `geometry-type` reads, so that the operator above can read it without a call. */
  subject?: string | typeof GEOMETRY_TYPE;
  /** What a test comes to, so that the operator above can merge it with others. */
  conditions?: Condition[];
  /** The outermost curve, seen through `let` and `coalesce`. */
  curve?: Curve;
}

export const NO_FEATURE: StyleFeature = { properties: null };
export const NO_CONTEXT: EvaluationContext = {};

export function constant<T>(type: Type, value: T, cost = 1): Expression<T> {
  return {
    type,
    run: () => value,
    uses: 0,
    value,
    cost,
    height: 1,
    subject: undefined,
    conditions: undefined,
    curve: undefined,
  };
}

/** Evaluates a compiled argument. Most are constants or properties, which this gives without a call. */
export function evaluate(
  expression: Expression,
  zoom: number,
  feature: StyleFeature,
  context: EvaluationContext,
): unknown {
  if (expression.uses === 0) return expression.value;
  const { subject } = expression;
  return typeof subject === 'string' ? (feature.properties?.[subject] ?? null) : expression.run(zoom, feature, context);
}

/** The value of an expression that reads nothing. */
export function valueOf<T>({ run }: Expression<T>): T {
  return run(0, NO_FEATURE, NO_CONTEXT);
}
