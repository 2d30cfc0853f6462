import type { ErrorListener } from '../documents.js';
import type { Environment } from '../expression/compile.js';
import { plainSection } from '../expression/conversions.js';
import { NO_CONTEXT, NO_FEATURE, constant, valueOf } from '../expression/expression.js';
import { FormattedValue, fail } from '../expression/types.js';
import { interned, isArray, isNumber, isObject, isString, mapValues, own, show } from '../json.js';
import { reportOnce } from '../report-once.js';
import { StyleError, locate, reportOrThrow } from '../style-error.js';
import type { Getter } from '../values.js';
import { compileChecked, describeGetter, isExpression, toExpression } from './compile-value.js';
import { enumValues, specOfRow, type PropertyRows, type PropertySpec } from './property-spec.js';

export interface Compiling extends Environment {
  /** Told once of each value that fails when evaluated. */
  onError?: ErrorListener;
  /** Told of each value that does not compile, which then keeps its default. Without it, that throws. */
  onInvalid?: ErrorListener;
}

/** As in MapLibre, plain numbers are held to the property's range, and computed ones are not. */
function requireInRange(value: unknown, { minimum = -Infinity, maximum = Infinity }: PropertySpec): void {
  for (const item of isArray(value) ? value : [value]) {
    if (!isNumber(item) || (item >= minimum && item <= maximum)) continue;
    fail(`needs a number from ${minimum} ${maximum < Infinity ? `to ${maximum}` : 'up'}, found ${item}`);
  }
}

function requireListed(value: unknown, allowed: unknown[]): unknown {
  if (isArray(value) ? value.every((item) => allowed.includes(item)) : allowed.includes(value)) return value;
  fail(`needs one of ${allowed.join(', ')}, found ${show(value)}`);
}

type Read = (...inputs: Parameters<Getter>) => unknown;

/** Most labels are one property's text, which needs no evaluator and cannot fail. */
function withShortCut(json: unknown, read: Read): Read {
  const [operator, name, ...rest] = isArray(json) ? json : [];
  if (operator !== 'get' || !isString(name) || rest.length > 0) return read;
  const key = interned(name);
  const blank = new FormattedValue([plainSection('')]);
  return (zoom, feature, context) => {
    const text = feature?.properties?.[key];
    if (typeof text === 'string') return new FormattedValue([plainSection(text)]);
    return text == null ? blank : read(zoom, feature, context);
  };
}

function compileGetter(
  value: unknown,
  spec: PropertySpec,
  place: string,
  options: Compiling,
  fallback?: Getter,
): Getter {
  if (!isExpression(value)) requireInRange(value, spec);
  const json = toExpression(value, spec);
  const expression = compileChecked(json, spec, options);
  const allowed = enumValues(spec);
  const defaultValue = fallback?.();
  if (!expression.uses) {
    let result = valueOf(expression);
    if (result == null || Number.isNaN(result)) result = defaultValue;
    else if (allowed) requireListed(result, allowed);
    return describeGetter(() => result, expression, !!fallback);
  }
  const { run } = expression;
  const report = reportOnce(place, options.onError);
  const read: Read = (zoom, feature, context) => {
    try {
      const result = run(zoom ?? 0, feature ?? NO_FEATURE, context ?? NO_CONTEXT);
      if (result != null && !Number.isNaN(result)) return allowed ? requireListed(result, allowed) : result;
    } catch (error) {
      report(error);
    }
    return defaultValue;
  };
  return describeGetter(spec.type === 'formatted' ? withShortCut(json, read) : read, expression, !!fallback);
}

const WITHOUT_DEFAULT = describeGetter(() => undefined, constant('value', undefined), false);

/** The layout or paint properties of one layer type, or the light's. All layers share its default getters. */
export class PropertyGroup {
  readonly #specs: Record<string, PropertySpec>;
  readonly #defaults: Record<string, Getter>;

  constructor(rows: PropertyRows) {
    this.#specs = mapValues(rows, specOfRow);
    this.#defaults = mapValues(this.#specs, (spec, name) =>
      spec.default === undefined ? WITHOUT_DEFAULT : compileGetter(spec.default, spec, name, {}),
    );
  }

  /** A getter for every property. `place` names the group in errors. */
  compile(values: unknown, place: string, options: Compiling): Record<string, Getter> {
    const getters = { ...this.#defaults };
    if (values == null) return getters;
    if (!isObject(values)) throw new StyleError('invalid-layer', `${place}: needs an object, found ${show(values)}`);
    for (const name in values) {
      const value = values[name];
      const spec = own(this.#specs, name);
      const isTransition = !spec && own(this.#specs, name.replace(/-transition$/, ''));
      if (value == null || (isTransition && isObject(value))) continue;
      try {
        if (!spec) fail(isTransition ? `needs an object, found ${show(value)}` : 'there is no such property');
        getters[name] = compileGetter(value, spec, `${place}.${name}`, options, this.#defaults[name]);
      } catch (error) {
        const located = locate(`${place}.${name}`, error);
        const code = located.code === 'evaluation-failed' ? 'invalid-layer' : located.code;
        reportOrThrow(new StyleError(code, located.message), options.onInvalid);
      }
    }
    return getters;
  }
}
