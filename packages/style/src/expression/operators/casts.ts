import { copyJson, isArray, isNumber, show } from '../../json.js';
import type { Color } from '../../values.js';
import type { Call, Operator, Operators } from '../call.js';
import { asserting, colorOfBytes, converting } from '../conversions.js';
import { constant } from '../expression.js';
import { arrayOf, fail, isColor, toText, typeName, typeOf, type ArrayType } from '../types.js';
import { unary } from './define.js';

const assertion: Operator = (call) => {
  call.requireCount(1, Infinity);
  const type = call.args[0] as string;
  return call.result(type, asserting(type, call.rest()));
};

function conversion(type: string, convert?: (value: unknown) => unknown): Operator {
  return (call) => {
    call.requireCount(1, Infinity);
    return call.result(type, converting(type, call.rest(), convert));
  };
}

function colorFrom(channelCount: number): Operator {
  return (call) => {
    call.requireCount(channelCount);
    const inputs = call.rest('number');
    return call.result('color', (zoom, feature, context) => {
      const channels = inputs.map(({ run }) => run(zoom, feature, context));
      return colorOfBytes(channels) ?? fail(`${show(channels)} needs channels of 0 to 255 and an alpha of 0 to 1`);
    });
  };
}

const literal: Operator = (call) => {
  call.requireCount(1);
  const value = copyJson(call.args[1], 'the literal');
  if (value === undefined) call.refuse('needs a value');
  const { expected } = call;
  const takesExpected = isArray(value) && !value.length && typeof expected === 'object' && !expected.length;
  return constant(takesExpected ? expected : typeOf(value), value);
};

export const CAST_OPERATORS: Operators = {
  literal,
  semiliteral(call) {
    call.requireCount(1);
    if (!isArray(call.args[1])) return literal(call);
    const items = call.args[1].map((json) => call.compile(json, 'value'));
    return call.result(arrayOf(items.map((item) => item.type)), (zoom, feature, context) =>
      items.map(({ run }) => run(zoom, feature, context)),
    );
  },
  string: assertion,
  number: assertion,
  boolean: assertion,
  object: assertion,
  array(call: Call) {
    call.requireCount(1, Infinity);
    const [, item, length] = call.args;
    const type: ArrayType = { item: 'value' };
    if (call.count > 1) {
      if (item !== 'string' && item !== 'number' && item !== 'boolean') call.refuse(`cannot hold ${show(item)}`);
      type.item = item;
    }
    if (call.count > 2 && length !== null) {
      if (!isNumber(length) || length < 0 || length % 1) call.refuse(`needs a literal length, found ${show(length)}`);
      type.length = length;
    }
    return call.result(type, asserting(type, call.rest('value', Math.min(call.count, 3))));
  },
  typeof: unary('string', 'value', (value) => typeName(typeOf(value))),
  'to-boolean': unary('boolean', 'value', Boolean),
  'to-string': unary('string', 'value', toText),
  'to-number': conversion('number', (value) => {
    const number = isColor(value) ? NaN : Number(value);
    return isNaN(number) ? undefined : number;
  }),
  'to-color': conversion('color'),
  'to-rgba': unary<Color>({ item: 'number', length: 4 }, 'color', ([r, g, b, a]) => [r * 255, g * 255, b * 255, a]),
  rgb: colorFrom(3),
  rgba: colorFrom(4),
};
