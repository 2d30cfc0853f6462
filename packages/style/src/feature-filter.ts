import type { CompileOptions } from './documents.js';
import { rootCall } from './expression/compile.js';
import { allHold, conditionsOf } from './expression/conditions.js';
import { CAMERA, NO_CONTEXT, STATE, ZOOM, constant, type Expression } from './expression/expression.js';
import { isArray } from './json.js';
import { convertFilter } from './legacy/convert-filter.js';
import type { Compiling } from './properties/property-group.js';
import { reportOnce } from './report-once.js';
import { locate, reportOrThrow } from './style-error.js';
import type { EvaluationContext, FeatureFilter, StyleFeature } from './values.js';

export function compileFilter(filter: unknown, place: string, options: Compiling): FeatureFilter {
  function compile(json: unknown): Expression {
    const root = rootCall(options);
    const test = root.compile(json, 'boolean');
    return test.uses & STATE ? root.refuse('cannot depend on feature state') : test;
  }
  let whole: Expression = constant('boolean', false);
  let withoutCamera = whole;
  try {
    const json = convertFilter(filter ?? true);
    whole = withoutCamera = compile(json);
    if (whole.uses & CAMERA) {
      const conditions = isArray(json) && json[0] === 'all' ? json.slice(1) : [];
      withoutCamera = compile(['all', ...conditions.filter((condition) => !(compile(condition).uses & CAMERA))]);
    }
  } catch (error) {
    reportOrThrow(locate(place, error), options.onInvalid);
  }

  const report = reportOnce(place, options.onError);
  function at(zoom: number, context?: EvaluationContext): (feature: StyleFeature) => boolean {
    const conditions = conditionsOf(context ? whole : withoutCamera);
    const given = context ?? NO_CONTEXT;
    return (feature) => {
      try {
        return allHold(conditions, zoom, feature, given);
      } catch (error) {
        report(error);
        return false;
      }
    };
  }
  return Object.assign(at(0), { at, usesZoom: !!(whole.uses & ZOOM), usesCamera: !!(whole.uses & CAMERA) });
}

/** Compiles a filter in the old syntax, the new, or both. No filter matches all; a feature on which it fails does not match. */
export function buildFeatureFilter(filter?: unknown, { globalState, onError }: CompileOptions = {}): FeatureFilter {
  return compileFilter(filter, 'filter', { globalState, onError, onInvalid: onError });
}
