import type { Operator } from '../expression/call.js';
import { CONVERSIONS, keepingType } from '../expression/conversions.js';
import { CONTEXT } from '../expression/expression.js';
import { lookUp } from '../expression/operators/decisions.js';
import { kindOf } from '../expression/types.js';
import { isArray, isNumber, isObject, isString, show, type JsonObject } from '../json.js';
import { enumValues, type PropertySpec } from '../properties/property-spec.js';
import { StyleError } from '../style-error.js';

type Stop = [input: unknown, output: unknown];

/** Stands for "no value", which a layer's getter replaces by the property's default. */
const unset: Operator = (call) => call.result(call.expected ?? 'value', () => undefined);

/** `[_, input, fallback, enumValues]`: the input if it can be a value of the expected type, else the fallback. */
const identity: Operator = (call) => {
  const type = call.expected ?? 'value';
  const input = call.arg(1).run;
  const fallback = call.arg(2, type).run;
  const allowed = call.args[3] as unknown[] | undefined;
  const keepListed = allowed && ((value: unknown) => (allowed.includes(value) ? value : undefined));
  const convert = CONVERSIONS[kindOf(type)]?.convert ?? keepListed ?? keepingType(type);
  return call.result(
    type,
    (zoom, feature, context) => {
      const value = input(zoom, feature, context);
      return (value === null ? undefined : convert(value, context)) ?? fallback(zoom, feature, context);
    },
    CONTEXT,
  );
};

function refuse(problem: string): never {
  throw new StyleError('invalid-expression', `a function ${problem}`);
}

/** Expressions allow no repeated stop. With `asJump`, a run of them becomes two a hair apart, and else only its first stays. */
function separateStops(stops: Stop[], asJump: boolean): Stop[] {
  return stops.flatMap(([at, output], index): Stop[] => {
    const repeats = at === stops[index - 1]?.[0];
    const isRepeated = at === stops[index + 1]?.[0];
    if (!asJump || !isNumber(at) || repeats === isRepeated) return repeats ? [] : [[at, output]];
    const hair = 1e-9 * (Math.abs(at) || 1);
    // At the stop itself the later output counts, except at the very first.
    const shift = (repeats ? 1 : 0) - (at === stops[0][0] ? 0 : 1);
    return [[at + shift * hair, output]];
  });
}

/** A plain value as an expression. Where the property takes tokens, each `{name}` in a string reads that property. */
export function convertConstant(value: unknown, { tokens, type }: PropertySpec = {}): unknown {
  if (!isString(value)) return typeof value === 'object' ? ['literal', value] : value;
  const parts = tokens ? value.split(/{([^{}]+)}/) : [];
  if (parts.length < 2) return value;
  const pieces = parts.map((part, index) => (index % 2 ? ['get', part] : part)).filter(Boolean);
  // Text and images take any value by its text, so a token on its own needs no `concat`.
  return pieces.length > 1 || type === 'string' ? ['concat', ...pieces] : pieces[0];
}

/**
 * Turns a zoom, property or zoom-and-property function into an expression.
 *
 * The specification's conversion and MapLibre's renderer differ in three corners, and `asDrawn` follows the renderer:
 * a feature without a usable input takes the default and is no error, a repeated stop makes a jump and is not dropped,
 * and a zoom-and-property function is interpolated between zooms whatever its type.
 */
export function convertFunction(definition: JsonObject, spec: PropertySpec, asDrawn: boolean): unknown {
  const { property, base = 1, colorSpace = 'rgb', stops } = definition;
  const isSmooth = spec.expression?.interpolated;
  const type = definition.type ?? (isSmooth ? 'exponential' : 'interval');
  const input = ['get', property];
  const hasFallback = asDrawn || definition.default !== undefined;
  const defaultValue = definition.default ?? spec.default;
  const fallback = defaultValue === undefined ? [unset] : convertConstant(defaultValue);

  function curve(over: unknown, points: Stop[], interpolates: unknown, curveBase: unknown): unknown[] {
    const pairs = separateStops(points, asDrawn).flat();
    if (!interpolates) return ['step', over, pairs[1], ...(pairs.length > 2 ? pairs.slice(2) : pairs)];
    const isColored = colorSpace !== 'rgb' && spec.type?.startsWith('color');
    return [isColored ? `interpolate-${colorSpace}` : 'interpolate', ['exponential', curveBase], over, ...pairs];
  }

  function overProperty(points: Stop[], curveBase: unknown): unknown {
    const outputs = points.map(([at, output]): Stop => [at, convertConstant(output)]);
    if (type === 'categorical') return [lookUp, input, ...outputs.flat(), fallback];
    const value = curve(['number', input], outputs, isSmooth && type === 'exponential', curveBase);
    return hasFallback ? ['case', ['==', ['typeof', input], 'number'], value, fallback] : value;
  }

  if (type === 'identity') {
    if (hasFallback) return [identity, input, fallback, enumValues(spec)];
    return spec.type === 'string' ? ['string', input] : input;
  }
  if (type !== 'exponential' && type !== 'interval' && type !== 'categorical')
    refuse(`cannot be of type ${show(type)}`);
  if (!isArray(stops) || !stops.length || !stops.every((stop): stop is Stop => isArray(stop) && stop.length === 2)) {
    refuse(`needs "stops" of [input, output] pairs, found ${show(stops)}`);
  }

  if (isObject(stops[0][0])) {
    const byZoom = new Map<unknown, Stop[]>();
    for (const [at, output] of stops) {
      if (!isObject(at)) refuse(`needs a zoom and a value in every stop, found ${show(at)}`);
      if (!byZoom.has(at.zoom)) byZoom.set(at.zoom, []);
      byZoom.get(at.zoom)!.push([at.value, output]);
    }
    const levels = [...byZoom].map(([zoom, points]): Stop => [zoom, overProperty(points, 1)]);
    return curve(['zoom'], levels, isSmooth && (asDrawn || type === 'exponential'), base);
  }
  if (property !== undefined) return overProperty(stops, base);
  const outputs = stops.map(([at, output]): Stop => [at, convertConstant(output, spec)]);
  return curve(['zoom'], outputs, isSmooth && type === 'exponential', base);
}
