import type { Operator } from '../expression/call.js';
import { isAmong, requiring } from '../expression/conditions.js';
import { ORDERS, type Ordered } from '../expression/operators/comparisons.js';
import { MAX_DEPTH, isArray, isString, own, show, tooLarge } from '../json.js';
import { StyleError } from '../style-error.js';

/** `[_, input, operator, value]`. Unlike an expression, an old filter is simply false where the types differ. */
const ordered: Operator = (call) => {
  const input = call.arg(1).run;
  const test = ORDERS[call.args[2] as string];
  const limit = call.args[3] as Ordered;
  const type = typeof limit;
  return call.result('boolean', (zoom, feature, context) => {
    const value = input(zoom, feature, context);
    return typeof value === type && test(value as Ordered, limit);
  });
};

/** `[_, input, values]`. Unlike `in`, it does not fail on an input that is an array or an object. */
const oneOf: Operator = (call) => requiring(call, [isAmong(call.arg(1), call.args[2] as unknown[])]);

function refuse(filter: unknown[], problem: string): never {
  throw new StyleError('invalid-expression', `${show(filter)} ${problem}`);
}

/** Whether a test is in the old syntax. One that is valid in both, such as `["==", "a", "b"]`, is old. */
function isOldTest(filter: unknown[]): boolean {
  const [operator, key, value] = filter;
  if (operator === '!in' || operator === '!has') return true;
  if (operator === 'has') return key === '$type' || key === '$id';
  if (!isString(key) || isArray(value)) return false;
  if (operator === 'in') return true;
  return filter.length === 3 && (operator === '==' || operator === '!=' || !!own(ORDERS, operator as string));
}

function convertTest(filter: unknown[]): unknown {
  const [operator, key, ...values] = filter as [string, ...unknown[]];
  if (!isString(key) || values.some((value) => value && typeof value === 'object')) {
    refuse(filter, 'mixes the old filter syntax with an expression');
  }
  if (operator[0] === '!' && operator !== '!=') return ['!', convertTest([operator.slice(1), key, ...values])];

  const input = key === '$type' ? ['geometry-type'] : key === '$id' ? ['id'] : ['get', key];
  const exists = key === '$type' || (key === '$id' ? ['!=', input, null] : ['has', key]);
  if (operator === 'has') return exists;
  // Null matches a property that is there and null, and not one that is missing.
  const needsPresence = values.includes(null) && key !== '$id';
  if (own(ORDERS, operator)) {
    if (key === '$type') refuse(filter, 'cannot order geometry types');
    const comparison = [ordered, input, operator, values[0]];
    return needsPresence ? ['all', exists, comparison] : comparison;
  }
  if (needsPresence) {
    const matches = ['any', ['all', exists, ['==', input, null]], [oneOf, input, values.filter((it) => it !== null)]];
    return operator === '!=' ? ['!', matches] : matches;
  }
  return operator === '!=' ? ['!', [oneOf, input, values]] : [oneOf, input, values];
}

/** Turns a filter into an expression. Each test is read on its own, so old and new ones can stand side by side. */
export function convertFilter(filter: unknown, depth = 0): unknown {
  if (!isArray(filter)) return filter;
  if (depth > MAX_DEPTH) throw tooLarge('the filter');
  if (!filter.length) return true;
  const [operator, ...operands] = filter;
  const convert = (operand: unknown): unknown => convertFilter(operand, depth + 1);
  if (['all', 'any', '!', 'case'].includes(operator as string)) return [operator, ...operands.map(convert)];
  if (operator === 'none') return ['!', ['any', ...operands.map(convert)]];
  return isOldTest(filter) ? convertTest(filter) : filter;
}
