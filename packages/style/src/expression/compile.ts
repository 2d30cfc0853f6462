import { MAX_VALUES } from '../json.js';
import { Call, type Compilation, type Operators } from './call.js';
import { CAST_OPERATORS } from './operators/casts.js';
import { COMPARISON_OPERATORS } from './operators/comparisons.js';
import { CURVE_OPERATORS } from './operators/curves.js';
import { DECISION_OPERATORS } from './operators/decisions.js';
import { INPUT_OPERATORS } from './operators/inputs.js';
import { MATH_OPERATORS } from './operators/math.js';
import { SEQUENCE_OPERATORS } from './operators/sequences.js';
import { SPATIAL_OPERATORS } from './operators/spatial.js';
import { TEXT_OPERATORS } from './operators/text.js';
import { VARIABLE_OPERATORS } from './operators/variables.js';

export const OPERATORS: Operators = {
  ...CAST_OPERATORS,
  ...COMPARISON_OPERATORS,
  ...CURVE_OPERATORS,
  ...DECISION_OPERATORS,
  ...INPUT_OPERATORS,
  ...MATH_OPERATORS,
  ...SEQUENCE_OPERATORS,
  ...SPATIAL_OPERATORS,
  ...TEXT_OPERATORS,
  ...VARIABLE_OPERATORS,
};

export type Environment = Pick<Compilation, 'globalState' | 'reads'>;

/** The call that stands above a whole expression, and compiles it. */
export function rootCall({ globalState, reads }: Environment): Call {
  return new Call({ operators: OPERATORS, globalState, reads, zoomCurves: new Set(), budget: MAX_VALUES });
}
