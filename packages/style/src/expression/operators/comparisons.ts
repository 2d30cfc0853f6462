import { isNumber, isString } from '../../json.js';
import type { Call, Operator, Operators } from '../call.js';
import { isAmong, requiring } from '../conditions.js';
import { valueOf, type Expression } from '../expression.js';
import { fail, typeName, typeOf } from '../types.js';

export type Ordered = number | string;

export const ORDERS: Record<string, (a: Ordered, b: Ordered) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function equality(call: Call, left: Expression, right: Expression, wanted: boolean): Expression {
  if (!right.uses) return requiring(call, [isAmong(left, [valueOf(right)], wanted)]);
  if (!left.uses) return equality(call, right, left, wanted);
  return call.result(
    'boolean',
    (zoom, feature, context) => (left.run(zoom, feature, context) === right.run(zoom, feature, context)) === wanted,
  );
}

const compare: Operator = (call) => {
  call.requireCount(2, 3);
  const name = call.args[0] as string;
  const order = ORDERS[name] as (typeof ORDERS)[string] | undefined;
  const kinds = order ? ['string', 'number'] : ['string', 'number', 'boolean', 'null'];
  const [left, right] = [1, 2].map((index) => call.argOfKind(index, ...kinds));
  const types = [left.type, right.type];
  if (left.type !== right.type && !types.includes('value')) call.refuse(`cannot compare ${types.join(' with ')}`);
  if (call.count === 2 && !order) return equality(call, left, right, name === '==');

  const mayBeText =
    types.includes('string') || (order ? left.type === right.type && left.type === 'value' : types.includes('value'));
  if (call.count === 3 && !mayBeText) call.refuse('takes a collator only for strings');
  const collator = call.count === 3 ? call.arg<Intl.Collator>(3, 'collator').run : undefined;
  const test = order ?? ((a: unknown, b: unknown) => (a === b) === (name === '=='));
  return call.result('boolean', (zoom, feature, context) => {
    const a = left.run(zoom, feature, context);
    const b = right.run(zoom, feature, context);
    if (isString(a) && isString(b))
      return collator ? test(collator(zoom, feature, context).compare(a, b), 0) : test(a, b);
    if (!order || (isNumber(a) && isNumber(b))) return test(a as number, b as number);
    fail(`"${name}" cannot compare ${typeName(typeOf(a))} with ${typeName(typeOf(b))}`);
  });
};

export const COMPARISON_OPERATORS: Operators = Object.fromEntries(
  ['==', '!=', ...Object.keys(ORDERS)].map((name) => [name, compare]),
);
