import { isArray, isString } from '../../json.js';
import type { Operators } from '../call.js';
import { valueOf } from '../expression.js';
import { fail, failOnType, isColor, type ArrayType } from '../types.js';

const SCALARS = ['boolean', 'string', 'number', 'null'];

function requireScalar(value: unknown): string {
  // Typed as a string for `indexOf`, which looks for any other scalar in a string by its text.
  return (value && typeof value === 'object' ? failOnType(SCALARS.join(' or '), value) : value) as string;
}

function requireSequence(value: unknown): string | unknown[] {
  return isString(value) || (isArray(value) && !isColor(value)) ? value : failOnType('string or array', value);
}

/** Strings count in code points. */
const itemsOf = (sequence: string | unknown[]): unknown[] => (isString(sequence) ? [...sequence] : sequence);

export const SEQUENCE_OPERATORS: Operators = {
  at(call) {
    call.requireCount(2);
    const index = call.arg<number>(1, 'number').run;
    const array = call.arg<unknown[]>(2, { item: call.expected ?? 'value' });
    return call.result((array.type as ArrayType).item ?? 'error', (zoom, feature, context) => {
      const at = index(zoom, feature, context);
      const items = array.run(zoom, feature, context);
      return at in items ? items[at] : fail(`an array of ${items.length} has no item at ${at}`);
    });
  },
  in(call) {
    call.requireCount(2);
    const { run: needle } = call.argOfKind(1, ...SCALARS);
    const haystack = call.arg(2);
    const fixed = !haystack.uses && valueOf(haystack);
    if (isArray(fixed) && !isColor(fixed)) {
      const members = new Set(fixed);
      return call.result('boolean', (zoom, feature, context) =>
        members.has(requireScalar(needle(zoom, feature, context))),
      );
    }
    return call.result('boolean', (zoom, feature, context) => {
      const sought = needle(zoom, feature, context);
      const within = haystack.run(zoom, feature, context);
      return !!within && requireSequence(within).indexOf(requireScalar(sought)) >= 0;
    });
  },
  'index-of'(call) {
    call.requireCount(2, 3);
    const needle = call.argOfKind(1, ...SCALARS).run;
    const haystack = call.arg(2).run;
    const [start] = call.rest<number>('number', 3);
    return call.result('number', (zoom, feature, context) => {
      const sought = requireScalar(needle(zoom, feature, context));
      const within = requireSequence(haystack(zoom, feature, context));
      const index = within.indexOf(sought, start?.run(zoom, feature, context));
      return index > 0 ? itemsOf(within.slice(0, index)).length : index;
    });
  },
  slice(call) {
    call.requireCount(2, 3);
    const { type, run } = call.argOfKind(1, 'array', 'string');
    const [start, end] = call.rest<number>('number', 2);
    return call.result(type, (zoom, feature, context) => {
      const whole = requireSequence(run(zoom, feature, context));
      const part = itemsOf(whole).slice(start.run(zoom, feature, context), end?.run(zoom, feature, context));
      return isString(whole) ? part.join('') : part;
    });
  },
  length(call) {
    call.requireCount(1);
    const { run } = call.argOfKind(1, 'array', 'string');
    return call.result(
      'number',
      (zoom, feature, context) => itemsOf(requireSequence(run(zoom, feature, context))).length,
    );
  },
};
