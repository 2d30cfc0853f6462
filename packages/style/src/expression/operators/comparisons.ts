import { isNumber, isString } from '../../json.js';
import type { Operator, Operators } from '../call.js';
import { valueOf, type Evaluate, type Expression } from '../expression.js';
import { fail, typeName, typeOf } from '../types.js';

export type Ordered = number | string;

export const ORDERS: Record<string, (a: Ordered, b: Ordered) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** Most filters compare a property with a constant, which gets a closure of its own. */
function equality(left: Expression, right: Expression, wanted: boolean): Evaluate {
  if (!left.uses && right.uses) return equality(right, left, wanted);
  const { run: a, property } = left;
  const b = right.run;
  if (right.uses)
    return (zoom, feature, context) => (a(zoom, feature, context) === b(zoom, feature, context)) === wanted;
  const value = valueOf(right);
  if (property === undefined || value === null) {
    return (zoom, feature, context) => (a(zoom, feature, context) === value) === wanted;
  }
  return wanted
    ? (_, feature) => feature.properties?.[property] === value
    : (_, feature) => feature.properties?.[property] !== value;
}

const compare: Operator = (call) => {
  call.requireCount(2, 3);
  const name = call.args[0] as string;
  const order = ORDERS[name] as (typeof ORDERS)[string] | undefined;
  const kinds = order ? ['string', 'number'] : ['string', 'number', 'boolean', 'null'];
  const [left, right] = [1, 2].map((index) => call.argOfKind(index, ...kinds));
  const types = [left.type, right.type];
  if (left.type !== right.type && !types.includes('value')) call.refuse(`cannot compare ${types.join(' with ')}`);
  if (call.count === 2 && !order) return call.result('boolean', equality(left, right, name === '=='));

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
