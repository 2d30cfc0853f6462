import type { Operator } from '../call.js';
import type { Evaluate } from '../expression.js';
import type { Type } from '../types.js';

/** An operator without arguments. */
export function reading(type: Type, uses: number, read: Evaluate): Operator {
  return (call) => {
    call.requireCount(0);
    return call.result(type, read, uses);
  };
}

export function unary<A>(type: Type, parameter: Type, apply: (a: A) => unknown): Operator {
  return (call) => {
    call.requireCount(1);
    const a = call.arg<A>(1, parameter).run;
    return call.result(type, (zoom, feature, context) => apply(a(zoom, feature, context)));
  };
}

export function binary<A, B = A>(type: Type, first: Type, second: Type, apply: (a: A, b: B) => unknown): Operator {
  return (call) => {
    call.requireCount(2);
    const a = call.arg<A>(1, first).run;
    const b = call.arg<B>(2, second).run;
    return call.result(type, (zoom, feature, context) => apply(a(zoom, feature, context), b(zoom, feature, context)));
  };
}

/** An operator that folds any count of numbers into one. */
export function reducing(start: number, add: (total: number, a: number) => number): Operator {
  return (call) => {
    const inputs = call.rest<number>('number');
    return call.result('number', (zoom, feature, context) => {
      let total = start;
      for (let i = 0; i < inputs.length; i++) total = add(total, inputs[i].run(zoom, feature, context));
      return total;
    });
  };
}
