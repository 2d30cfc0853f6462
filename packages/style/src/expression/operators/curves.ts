import { mixColors, mixNumbers, type ColorSpace } from '../../color/mix-colors.js';
import { isArray, isNumber, isString, show } from '../../json.js';
import type { Color } from '../../values.js';
import type { Call, Operator, Operators } from '../call.js';
import { evaluate, type Curve } from '../expression.js';
import { fail, kindOf, typeName } from '../types.js';
import { compileOutputs, everyOther } from './decisions.js';

type Mix = (from: never, to: never, t: number) => unknown;

const linear: Curve['factor'] = (input, lower, upper) => (upper === lower ? 0 : (input - lower) / (upper - lower));

function exponential(base: number): Curve['factor'] {
  if (base === 1) return linear;
  return (input, lower, upper) => (upper === lower ? 0 : (base ** (input - lower) - 1) / (base ** (upper - lower) - 1));
}

function cubicBezier([x1, y1, x2, y2]: number[]): Curve['factor'] {
  const at = (t: number, first: number, second: number): number =>
    3 * t * (1 - t) * mixNumbers(first, second, t) + t ** 3;
  return (input, lower, upper) => {
    const x = linear(input, lower, upper);
    if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
    // With its control points in the unit square, x only grows, so bisection finds the parameter.
    let t = 0.5;
    for (let step = 0.25; step > 1e-9; step /= 2) t += at(t, x1, x2) < x ? step : -step;
    return at(t, y1, y2);
  };
}

function readEasing(call: Call): Curve['factor'] {
  const [name, ...numbers] = isArray(call.args[1]) ? call.args[1] : [];
  if (name === 'linear') return linear;
  if (name === 'exponential' && isNumber(numbers[0])) return exponential(numbers[0]);
  if (name === 'cubic-bezier' && numbers.length === 4 && numbers.every((it) => isNumber(it) && it >= 0 && it <= 1)) {
    return cubicBezier(numbers as number[]);
  }
  call.refuse(
    `needs ["linear"], ["exponential", base] or ["cubic-bezier", …four numbers from 0 to 1], found ${show(call.args[1])}`,
  );
}

function readCurve(call: Call, kind: Curve['kind'], input: unknown, factor: Curve['factor']): Curve {
  const stops = kind === 'step' ? [-Infinity] : [];
  for (const stop of everyOther(call.args, 3)) {
    if (!isNumber(stop)) call.refuse(`needs literal numbers as stops, found ${show(stop)}`);
    if (stop <= stops.at(-1)!) call.refuse(`needs stops in ascending order, found ${stop} after ${stops.at(-1)}`);
    stops.push(stop);
  }
  const curve = { kind, stops, factor, overZoom: isArray(input) && input[0] === 'zoom' };
  if (curve.overZoom) call.compilation.zoomCurves.add(curve);
  return curve;
}

/** The index of the last stop at or below the input, or 0. */
function findStop(stops: number[], input: number): number {
  if (isNaN(input) && stops.length > 1) fail("a curve's input is not a number");
  let low = 0;
  for (let high = stops.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (stops[middle] <= input) low = middle;
    else high = middle - 1;
  }
  return low;
}

function itemwise(mix: Mix): Mix {
  return (from: never[], to: never[], t) => {
    if (from.length !== to.length) fail(`cannot interpolate between ${from.length} and ${to.length} items`);
    return from.map((item, index) => mix(item, to[index], t));
  };
}

const mixArrays = itemwise(mixNumbers);

const mixAnchors = itemwise((from, to, t) => {
  if (!isString(from)) return mixArrays(from, to, t);
  return from === to ? from : fail(`cannot interpolate between the anchors ${from} and ${to}`);
});

function mixersIn(space: ColorSpace): Record<string, Mix | undefined> {
  const color = (from: Color, to: Color, t: number): Color => mixColors(from, to, t, space);
  return {
    number: mixNumbers,
    color,
    padding: mixArrays,
    numberArray: mixArrays,
    colorArray: itemwise(color),
    projectionDefinition: (from, to, transition) => ({ from, to, transition }),
    variableAnchorOffsetCollection: mixAnchors,
  };
}

function interpolation(space: ColorSpace): Operator {
  const mixers = mixersIn(space);
  return (call: Call) => {
    call.requirePairs(4);
    const factor = readEasing(call);
    const input = call.arg<number>(2, 'number').run;
    const curve = readCurve(call, 'interpolate', call.args[2], factor);
    const wanted = space === 'rgb' || call.expected === 'colorArray' ? call.outputType : 'color';
    const [type, outputs] = compileOutputs(call, everyOther(call.args, 4), wanted);
    const isVector = !isString(type) && type.item === 'number' && type.length != null;
    const mix = (isVector ? mixArrays : mixers[kindOf(type)]) ?? call.refuse(`cannot interpolate ${typeName(type)}`);
    const { stops } = curve;
    const last = stops.length - 1;
    if (!last) return call.result(type, outputs[0].run, 0, curve);
    // All features of a tile come at one zoom, so the last place on the curve is kept.
    let [lastAt, index, t] = [NaN, 0, 0];
    return call.result(
      type,
      (zoom, feature, context) => {
        const at = curve.overZoom ? zoom : input(zoom, feature, context);
        if (at !== lastAt) {
          index = findStop(stops, at);
          t = index === last || at <= stops[0] ? -1 : factor(at, stops[index], stops[index + 1]);
          lastAt = at;
        }
        const from = evaluate(outputs[index], zoom, feature, context);
        return t < 0 ? from : mix(from as never, evaluate(outputs[index + 1], zoom, feature, context) as never, t);
      },
      0,
      curve,
    );
  };
}

export const CURVE_OPERATORS: Operators = {
  step(call) {
    call.requirePairs(4);
    const input = call.arg<number>(1, 'number').run;
    const curve = readCurve(call, 'step', call.args[1], () => 0);
    const [type, outputs] = compileOutputs(call, everyOther(call.args, 2));
    const { stops } = curve;
    return call.result(
      type,
      (zoom, feature, context) =>
        evaluate(
          outputs[findStop(stops, curve.overZoom ? zoom : input(zoom, feature, context))],
          zoom,
          feature,
          context,
        ),
      0,
      curve,
    );
  },
  interpolate: interpolation('rgb'),
  'interpolate-lab': interpolation('lab'),
  'interpolate-hcl': interpolation('hcl'),
  'interpolate-oklab': interpolation('oklab'),
  'interpolate-oklch': interpolation('oklch'),
};
