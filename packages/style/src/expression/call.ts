import {
  MAX_DEPTH,
  MAX_VALUES,
  isArray,
  isNumber,
  isObject,
  isString,
  own,
  show,
  tooLarge,
  type JsonObject,
} from '../json.js';
import { StyleError, locate } from '../style-error.js';
import type { Color, GlobalState } from '../values.js';
import { CONVERSIONS, asserting, converting } from './conversions.js';
import {
  CONTEXT,
  NO_CONTEXT,
  NO_FEATURE,
  constant,
  valueOf,
  type Curve,
  type Evaluate,
  type Expression,
} from './expression.js';
import { accepts, kindOf, markAsColor, toText, typeName, type Type } from './types.js';

/** Checks a call's arguments and compiles it. Converted older syntax may put one in place of an operator's name. */
export type Operator = (call: Call) => Expression;

export type Operators = Record<string, Operator>;

/** What all calls of one expression share. */
export interface Compilation {
  operators: Operators;
  globalState?: GlobalState;
  /** Collects the names of the feature properties that are read. `undefined` stands for any name. */
  reads?: Set<string | undefined>;
  zoomCurves: Set<Curve>;
  /** How many more calls may be compiled. */
  budget: number;
}

/** What to do with an untyped value where a type is expected, other than to assert or convert it as usual. */
type Adaptation = 'leave' | 'to-string';

/** Replaces a call that reads nothing by its value. */
function fold(expression: Expression): Expression {
  if (expression.uses || expression.height === 1) return expression;
  try {
    return constant(expression.type, valueOf(expression), expression.cost);
  } catch (error) {
    throw locate('', error, 'invalid-expression');
  }
}

/** An expression under a check or conversion of its value. */
function wrap({ uses, cost, height, curve }: Expression, type: Type, run: Evaluate, alsoUses = 0): Expression {
  return {
    type,
    run,
    uses: uses | alsoUses,
    value: undefined,
    cost,
    height: height + 1,
    subject: undefined,
    conditions: undefined,
    curve,
  };
}

/** One `[operator, ...arguments]` as it is compiled. It gathers what its arguments read. */
export class Call {
  /** Bindings of `let`, searched outwards through the parents. */
  variables: Map<string, Expression> | undefined;
  #uses = 0;
  #cost = 1;
  #height = 0;
  readonly #depth: number;

  constructor(
    readonly compilation: Compilation,
    /** The operator's name is at 0. */
    readonly args: unknown[] = [],
    readonly expected?: Type,
    readonly parent?: Call,
  ) {
    this.#depth = parent ? parent.#depth + 1 : 0;
  }

  /** How many arguments there are. */
  get count(): number {
    return this.args.length - 1;
  }

  /** The type that the outputs of a branching operator must have, if that is known from outside. */
  get outputType(): Type | undefined {
    return this.expected === 'value' ? undefined : this.expected;
  }

  refuse(problem: string): never {
    const [name] = this.args;
    throw new StyleError('invalid-expression', isString(name) ? `"${name}" ${problem}` : problem);
  }

  requireCount(min: number, max = min): void {
    if (this.count >= min && this.count <= max) return;
    const range = max === min ? min : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
    this.refuse(`needs ${range} argument${range === 1 ? '' : 's'}, found ${this.count}`);
  }

  /** For an operator that takes pairs: the count must be `min`, or larger by an even number. */
  requirePairs(min: number): void {
    this.requireCount(min, Infinity);
    if ((this.count - min) % 2) this.refuse(`needs an ${min % 2 ? 'odd' : 'even'} number of arguments`);
  }

  /** Compiles an argument. `T` is what the type checker then guarantees. */
  arg<T = unknown>(index: number, type: Type = 'value'): Expression<T> {
    return this.compile(this.args[index], type) as Expression<T>;
  }

  /** Compiles an argument that must be of one of the kinds, or else untyped. */
  argOfKind(index: number, ...kinds: string[]): Expression {
    const arg = this.arg(index);
    if (arg.type === 'value' || kinds.includes(kindOf(arg.type))) return arg;
    this.refuse(`needs ${kinds.join(' or ')}, found ${typeName(arg.type)}`);
  }

  /** Compiles all arguments from an index on. */
  rest<T = unknown>(type: Type = 'value', from = 1): Expression<T>[] {
    return this.args.slice(from).map((json) => this.compile(json, type) as Expression<T>);
  }

  /** Compiles those members of an object of options that are there, and gives them all as one function. */
  options<T>(index: number, types: Record<string, Type>): Evaluate<Partial<T>> {
    const given = this.args[index];
    if (!isObject(given)) this.refuse(`needs an object of options, found ${show(given)}`);
    const names = Object.keys(types).filter((name) => given[name] != null && given[name] !== '');
    const members = names.map((name) => this.compile(given[name], types[name]));
    const run: Evaluate<Partial<T>> = (zoom, feature, context) => {
      const values: JsonObject = {};
      for (let i = 0; i < names.length; i++) values[names[i]] = members[i].run(zoom, feature, context);
      return values as Partial<T>;
    };
    return members.some((member) => member.uses) ? run : constant('object', run(0, NO_FEATURE, NO_CONTEXT)).run;
  }

  compile(json: unknown, expected?: Type, adaptation?: Adaptation): Expression {
    const expression = fold(this.#dispatch(json, expected));
    return this.#include(expected ? fold(this.#adapt(expression, expected, adaptation)) : expression);
  }

  /** Counts an expression as part of this call. */
  #include(expression: Expression): Expression {
    this.#uses |= expression.uses;
    this.#cost += expression.cost;
    this.#height = Math.max(this.#height, expression.height);
    if (this.#cost > MAX_VALUES || this.#height > MAX_DEPTH) throw tooLarge('the expression');
    return expression;
  }

  /** The compiled call. It reads what its arguments read, and `uses` besides. */
  result(type: Type, run: Evaluate, uses = 0, curve?: Curve): Expression {
    const height = Math.max(this.#height, 1) + 1;
    return {
      type,
      run,
      uses: this.#uses | uses,
      value: undefined,
      cost: this.#cost,
      height,
      subject: undefined,
      conditions: undefined,
      curve,
    };
  }

  #dispatch(json: unknown, expected?: Type): Expression {
    if (this.#depth > MAX_DEPTH || --this.compilation.budget < 0) throw tooLarge('the expression');
    if (json === null) return constant('null', json);
    if (isString(json) || isNumber(json) || typeof json === 'boolean') return constant(typeof json, json);
    const name = isArray(json) && json[0];
    const operator = isString(name) ? own(this.compilation.operators, name) : name;
    if (typeof operator === 'function') return operator(new Call(this.compilation, json as unknown[], expected, this));
    const problem = isString(name) ? `unknown operator ${show(name)}` : `${show(json)} is not an expression`;
    throw new StyleError('invalid-expression', `${problem}; write ["literal", …] for a plain array or object`);
  }

  #adapt(expression: Expression, expected: Type, adaptation?: Adaptation): Expression {
    const { type, run } = expression;
    if (type === expected && type !== 'color') return expression;
    if (type === 'color' && (expected === 'value' || adaptation === 'leave') && accepts(expected, type)) {
      return wrap(expression, type, (zoom, feature, context) => markAsColor(run(zoom, feature, context) as Color));
    }
    if (accepts(expected, type)) return expression;

    const kind = kindOf(expected);
    const conversion = CONVERSIONS[kind];
    if (type !== 'value' && !conversion?.from.includes(kindOf(type))) {
      this.refuse(`needs ${typeName(expected)}, found ${typeName(type)}`);
    }
    if (adaptation === 'leave') return expression;
    if (adaptation) return wrap(expression, expected, (zoom, feature, context) => toText(run(zoom, feature, context)));
    // Whether an image is available depends on the context, unless it is the empty name that stands for none.
    const asksContext = kind === 'resolvedImage' && expression.value !== '';
    if (conversion) return wrap(expression, expected, converting(kind, [expression]), asksContext ? CONTEXT : 0);
    if (kind === 'collator') this.refuse('needs collator, found value');
    return wrap(expression, expected, asserting(expected, [expression]));
  }
}
