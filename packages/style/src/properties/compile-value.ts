import { OPERATORS, rootCall, type Environment } from '../expression/compile.js';
import { CAMERA, FEATURE, STATE, ZOOM, type Expression } from '../expression/expression.js';
import type { Type } from '../expression/types.js';
import { isArray, isObject, isString, own } from '../json.js';
import { convertConstant, convertFunction } from '../legacy/convert-function.js';
import type { Getter } from '../values.js';
import type { PropertySpec } from './property-spec.js';

function expectedType({ type, value, length }: PropertySpec): Type | undefined {
  if (type === 'array') return { item: value === 'enum' ? 'string' : isString(value) ? value : 'value', length };
  return type === 'enum' ? 'string' : type === '*' ? undefined : type;
}

export function isExpression(value: unknown): boolean {
  return isArray(value) && isString(value[0]) && !!own(OPERATORS, value[0]);
}

/** Compiles an expression, and holds it to what the property may depend on. */
export function compileChecked(json: unknown, spec: PropertySpec, environment: Environment): Expression {
  const root = rootCall(environment);
  const expression = root.compile(json, expectedType(spec), spec.type === 'string' ? 'to-string' : undefined);
  const { uses, curve } = expression;
  const { parameters, interpolated } = spec.expression ?? { interpolated: true };
  const lacks = (name: string): boolean => !!parameters && !parameters.includes(name);
  if (uses & CAMERA) root.refuse("only a symbol layer's filter can depend on the camera");
  if (uses & FEATURE && lacks('feature')) root.refuse('cannot depend on the feature');
  if (uses & ZOOM) {
    if (lacks('zoom')) root.refuse('cannot depend on the zoom');
    if (!curve?.overZoom || root.compilation.zoomCurves.size > 1) {
      root.refuse('"zoom" can only be the input of one outermost "step" or "interpolate"');
    }
    if (curve?.kind === 'interpolate' && !interpolated) root.refuse('cannot be interpolated: use "step"');
  }
  return expression;
}

/** A layer's value in any of its forms, as an expression. */
export function toExpression(value: unknown, spec: PropertySpec): unknown {
  if (isObject(value)) return convertFunction(value, spec, true);
  // Where a list of strings cannot be meant, an unknown operator is the more useful complaint.
  const takesStrings = spec.value ? spec.value !== 'number' : /colorArray|Offset/.test(spec.type!);
  const isCall = takesStrings ? isExpression(value) : isArray(value) && isString(value[0]);
  return isCall ? value : convertConstant(value, spec);
}

const noFactor = (): number => 0;

/** Gives a function the members that describe its expression. */
export function describeGetter(
  evaluate: (...inputs: Parameters<Getter>) => unknown,
  { uses, curve }: Expression,
  isSet: boolean,
): Getter {
  const getter = evaluate as { -readonly [Member in keyof Getter]: Getter[Member] } & typeof evaluate;
  getter.type = uses & FEATURE ? 'property' : uses & ZOOM ? 'zoom' : 'constant';
  getter.usesZoom = !!(uses & ZOOM);
  getter.usesState = !!(uses & STATE);
  getter.isSet = isSet;
  getter.interpolationFactor = curve?.overZoom ? curve.factor : noFactor;
  getter.stops = curve?.stops;
  getter.curve = curve?.kind;
  return getter;
}
