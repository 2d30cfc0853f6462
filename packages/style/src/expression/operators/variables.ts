import { isString, show } from '../../json.js';
import type { Call, Operators } from '../call.js';
import type { Expression } from '../expression.js';

export const VARIABLE_OPERATORS: Operators = {
  let(call: Call) {
    call.requireCount(3, Infinity);
    const variables = new Map<string, Expression>();
    for (let index = 1; index < call.count; index += 2) {
      const name = call.args[index];
      if (!isString(name) || /\W/.test(name)) call.refuse(`needs names of letters, digits and _, found ${show(name)}`);
      variables.set(name, call.compile(call.args[index + 1]));
    }
    // Only now, since a binding does not see its siblings.
    call.variables = variables;
    const { type, run, curve } = call.compile(call.args.at(-1), call.expected);
    return call.result(type, run, 0, curve);
  },
  var(call: Call) {
    call.requireCount(1);
    for (let scope = call.parent; scope; scope = scope.parent) {
      const bound = scope.variables?.get(call.args[1] as string);
      if (bound) return bound;
    }
    call.refuse(`names ${show(call.args[1])}, which no "let" around it binds`);
  },
};
