import { NO_CONTEXT, NO_FEATURE } from './expression/expression.js';
import { isObject, isString } from './json.js';
import { convertConstant, convertFunction } from './legacy/convert-function.js';
import { compileChecked, describeGetter } from './properties/compile-value.js';
import type { PropertySpec } from './properties/property-spec.js';
import { locate } from './style-error.js';
import type { Getter, GlobalState } from './values.js';

export interface ExpressionOptions {
  /** The property's entry in the specification: the type of the result, and what it may depend on. */
  spec?: PropertySpec;
  globalState?: GlobalState;
}

/** Compiles an expression or an older function. Both compiling and evaluating throw `StyleError`. */
export function compileExpression<T = unknown>(json: unknown, options: ExpressionOptions = {}): Getter<T> {
  const spec = options.spec ?? {};
  if (isObject(json)) json = convertFunction(json, spec, false);
  else if (isString(json)) json = convertConstant(json, spec);
  const expression = compileChecked(json, spec, options);
  const { run } = expression;
  return describeGetter(
    (zoom, feature, context) => {
      try {
        return run(zoom ?? 0, feature ?? NO_FEATURE, context ?? NO_CONTEXT);
      } catch (error) {
        throw locate('', error);
      }
    },
    expression,
    true,
  ) as Getter<T>;
}
