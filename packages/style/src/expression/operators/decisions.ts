import { isArray, isString, show } from '../../json.js';
import type { Call, Operator, Operators } from '../call.js';
import { allHold, conditionsOf, isAmong, requiring, type Condition } from '../conditions.js';
import { DEFERRED, evaluate, valueOf, type Evaluate, type Expression } from '../expression.js';
import { ImageValue, accepts, fail, typeName, type Type } from '../types.js';

/** Compiles the outputs of a branching operator. All have the expected type, or else the first one's. */
export function compileOutputs(call: Call, jsons: unknown[], type = call.outputType): [Type, Expression[]] {
  const outputs = jsons.map((json) => {
    const output = call.compile(json, type);
    type ??= output.type;
    return output;
  });
  return [type!, outputs];
}

export const everyOther = (items: unknown[], from: number, to = items.length): unknown[] =>
  items.slice(from, to).filter((_, index) => index % 2 === 0);

/** That a test is false. */
function negate(test: Expression): Condition {
  const [first, second] = test.conditions ?? [];
  return first && !second ? { ...first, wanted: !first.wanted } : isAmong(test, [true], false);
}

/** `[_, input, labels, output, …, fallback]`, with labels of any type. Where one repeats, the last counts. */
export function lookUp(call: Call, input = call.arg(1)): Expression {
  const { args } = call;
  const [type, outputs] = compileOutputs(call, [...everyOther(args, 3), args.at(-1)]);
  const fallback = outputs.pop()!;
  const branches = new Map<unknown, Expression>();
  outputs.forEach((output, index) => {
    const labels = args[2 + 2 * index];
    for (const label of isArray(labels) ? labels : [labels]) branches.set(label, output);
  });
  if (type === 'boolean' && !fallback.uses && outputs.every((output) => !output.uses)) {
    const usual = valueOf(fallback);
    const exceptions = [...branches.keys()].filter((label) => valueOf(branches.get(label)!) !== usual);
    return requiring(call, [isAmong(input, exceptions, !usual)]);
  }
  return call.result(type, (zoom, feature, context) => {
    const label = evaluate(input, zoom, feature, context);
    return evaluate((label === null ? undefined : branches.get(label)) ?? fallback, zoom, feature, context);
  });
}

const match: Operator = (call) => {
  call.requirePairs(4);
  const groups = everyOther(call.args, 2, -1);
  if (groups.some((group) => isArray(group) && !group.length)) call.refuse('needs a label for each branch');
  const labels = groups.flat();
  const seen = new Set();
  const type = typeof labels[0];
  for (const label of labels) {
    if (!isString(label) && !Number.isSafeInteger(label))
      call.refuse(`needs strings or integers as labels, found ${show(label)}`);
    if (typeof label !== type) call.refuse(`needs labels of one type, found ${show(label)} after ${show(labels[0])}`);
    if (seen.has(label)) call.refuse(`has the label ${show(label)} twice`);
    seen.add(label);
  }
  const input = call.arg(1);
  if (input.type !== 'value' && !accepts(type, input.type)) call.refuse(`needs ${type}, found ${typeName(input.type)}`);
  return lookUp(call, input);
};

const coalesce: Operator = (call) => {
  call.requireCount(1, Infinity);
  const { expected } = call;
  let type = call.outputType;
  // A null must reach this operator, so types are asserted on its result and not on its arguments.
  const choices = call.args.slice(1).map((json) => {
    const choice = call.compile(json, type, 'leave');
    type ??= choice.type;
    return choice;
  });
  const run: Evaluate = (zoom, feature, context) => {
    let firstMissing: string | undefined;
    let value;
    for (let i = 0; i < choices.length; i++) {
      value = evaluate(choices[i], zoom, feature, context);
      if (typeof value !== 'object') return value;
      if (value instanceof ImageValue && !value.available) firstMissing ??= value.name;
      else if (value !== null) return value;
    }
    // With no image available, the first is asked for, so that the app can hear of it and supply it.
    if (!value) return null;
    return resultType === 'resolvedImage' ? new ImageValue(firstMissing!, false) : firstMissing;
  };
  const resultType = expected && choices.some((choice) => !accepts(expected, choice.type)) ? 'value' : type!;
  return call.result(resultType, run, 0, choices.find((choice) => choice.curve?.overZoom)?.curve);
};

export const DECISION_OPERATORS: Operators = {
  all: (call) => requiring(call, call.rest('boolean').flatMap(conditionsOf)),
  any(call) {
    const noneHolds = call.rest('boolean').map(negate);
    return call.result('boolean', (zoom, feature, context) => !allHold(noneHolds, zoom, feature, context));
  },
  '!'(call) {
    call.requireCount(1);
    return requiring(call, [negate(call.arg(1, 'boolean'))]);
  },
  case(call) {
    call.requirePairs(3);
    const tests = everyOther(call.args, 1, -1).map((json) => conditionsOf(call.compile(json, 'boolean')));
    const [type, outputs] = compileOutputs(call, [...everyOther(call.args, 2), call.args.at(-1)]);
    return call.result(type, (zoom, feature, context) => {
      let branch = 0;
      while (branch < tests.length && !allHold(tests[branch], zoom, feature, context)) branch++;
      return evaluate(outputs[branch], zoom, feature, context);
    });
  },
  match,
  coalesce,
  error(call) {
    call.requireCount(1);
    const message = call.arg<string>(1, 'string').run;
    return call.result('error', (zoom, feature, context) => fail(message(zoom, feature, context)), DEFERRED);
  },
};
