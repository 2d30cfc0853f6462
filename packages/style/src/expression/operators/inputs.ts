import { interned, isString, own, show, type JsonObject } from '../../json.js';
import type { Call, Operator, Operators } from '../call.js';
import { geometryTypeOf, requiring } from '../conditions.js';
import { CAMERA, CONTEXT, DEFERRED, FEATURE, GEOMETRY_TYPE, STATE, ZOOM, valueOf } from '../expression.js';
import { binary, reading } from './define.js';

const getMember = binary<string, JsonObject>('value', 'string', 'object', (name, object) => own(object, name) ?? null);
const hasMember = binary<string, JsonObject>(
  'boolean',
  'string',
  'object',
  (name, object) => own(object, name) !== undefined,
);
const geometryType = reading('string', FEATURE, (_, feature) => geometryTypeOf(feature));
const allProperties = reading('object', FEATURE, (_, feature) => feature.properties ?? {});

/** Compiles a property's name. `plain` is the name if it is fixed, and safe to look up without regard to prototypes. */
function propertyName(call: Call) {
  call.requireCount(1, 2);
  const name = call.arg<string>(1, 'string');
  const fixed = name.uses ? undefined : valueOf(name);
  call.compilation.reads?.add(fixed);
  const isPlain = fixed !== undefined && !(fixed in Object.prototype);
  return { name: name.run, plain: isPlain ? interned(fixed) : undefined };
}

const get: Operator = (call) => {
  if (call.count === 2) return getMember(call);
  const { name, plain } = propertyName(call);
  const result = call.result(
    'value',
    plain === undefined
      ? (zoom, feature, context) => own(feature.properties, name(zoom, feature, context)) ?? null
      : (_, feature) => feature.properties?.[plain] ?? null,
    FEATURE,
  );
  result.subject = plain;
  return result;
};

const has: Operator = (call) => {
  if (call.count === 2) return hasMember(call);
  const { name, plain } = propertyName(call);
  if (plain !== undefined) {
    return requiring(
      call,
      [{ run: undefined, subject: plain, value: undefined, values: undefined, wanted: false }],
      FEATURE,
    );
  }
  return call.result(
    'boolean',
    (zoom, feature, context) => own(feature.properties, name(zoom, feature, context)) !== undefined,
    FEATURE,
  );
};

export const INPUT_OPERATORS: Operators = {
  get,
  has,
  properties(call) {
    call.compilation.reads?.add(undefined);
    return allProperties(call);
  },
  id: reading('value', FEATURE, (_, feature) => feature.id ?? null),
  'geometry-type': (call) => Object.assign(geometryType(call), { subject: GEOMETRY_TYPE } as const),
  'feature-state'(call) {
    call.requireCount(1);
    const name = call.arg<string>(1, 'string').run;
    return call.result(
      'value',
      (zoom, feature, context) => own(context.featureState, name(zoom, feature, context)) ?? null,
      FEATURE | STATE,
    );
  },
  'global-state'(call: Call) {
    call.requireCount(1);
    const name = call.args[1];
    if (!isString(name)) call.refuse(`needs a literal name, found ${show(name)}`);
    const value = own(call.compilation.globalState, name) ?? null;
    return call.result('value', () => value, DEFERRED);
  },
  zoom: reading('number', ZOOM, (zoom) => zoom),
  'heatmap-density': reading('number', CONTEXT, (_zoom, _feature, context) => context.heatmapDensity ?? 0),
  'line-progress': reading('number', CONTEXT, (_zoom, _feature, context) => context.lineProgress ?? 0),
  elevation: reading('number', CONTEXT, (_zoom, _feature, context) => context.elevation ?? 0),
  accumulated: reading('value', CONTEXT, (_zoom, _feature, context) => context.accumulated ?? null),
  pitch: reading('number', CAMERA, (_zoom, _feature, context) => context.pitch ?? 0),
  bearing: reading('number', CAMERA, (_zoom, _feature, context) => context.bearing ?? 0),
  'distance-from-camera': reading('number', CAMERA, (_zoom, _feature, context) => context.distanceFromCamera ?? 1),
};
