import { isString } from '../json.js';
import type { EvaluationContext, StyleFeature } from '../values.js';
import type { Call } from './call.js';
import type { Evaluate, Expression, GEOMETRY_TYPE } from './expression.js';

/**
 * One thing that must hold. Nearly every filter is a few tests of a property against constants,
 * and as data these run in one loop, with no call for each. Any other test is left to its `run`.
 */
export interface Condition {
  run: Evaluate | undefined;
  /** A property's name, or the geometry type. */
  subject: string | typeof GEOMETRY_TYPE;
  value: unknown;
  /** In place of `value`, where there are several. */
  values: Set<unknown> | undefined;
  wanted: boolean;
}

/** Tiles do not tell a multiple geometry from a single one, so neither do styles. */
export function geometryTypeOf({ geometry }: StyleFeature): string {
  const type = geometry?.singleType ?? geometry?.type ?? 'Unknown';
  if (type === 'MultiPolygon') return 'Polygon';
  return type === 'MultiLineString' ? 'LineString' : type === 'MultiPoint' ? 'Point' : type;
}

export function allHold(
  conditions: Condition[],
  zoom: number,
  feature: StyleFeature,
  context: EvaluationContext,
): boolean {
  for (let i = 0; i < conditions.length; i++) {
    const { run, subject, value, values, wanted } = conditions[i];
    let actual;
    if (run !== undefined) actual = run(zoom, feature, context);
    else actual = isString(subject) ? feature.properties?.[subject] : geometryTypeOf(feature);
    // Each comparison sees one type only, which lets the engine inline it.
    let holds;
    if (actual === undefined) holds = value === undefined && values === undefined;
    else if (values !== undefined) holds = values.has(actual);
    else if (isString(actual)) holds = isString(value) && actual.length === value.length && actual === value;
    else holds = actual === value;
    if (holds ? wanted === false : wanted === true) return false;
  }
  return true;
}

/** That an expression is, or is not, one of some constants. */
export function isAmong({ run, subject }: Expression, constants: unknown[], wanted = true): Condition {
  // To an expression a missing property is null, which reading it directly would not give.
  const isDirect = subject !== undefined && !constants.includes(null);
  const values = constants.length === 1 ? undefined : new Set(constants);
  return { run: isDirect ? undefined : run, subject: subject ?? '', value: constants[0], values, wanted };
}

export const conditionsOf = (test: Expression): Condition[] => test.conditions ?? [isAmong(test, [true])];

/** The call's result, which is true where all conditions hold. */
export function requiring(call: Call, conditions: Condition[], uses?: number): Expression {
  const result = call.result('boolean', (zoom, feature, context) => allHold(conditions, zoom, feature, context), uses);
  result.conditions = conditions;
  return result;
}
