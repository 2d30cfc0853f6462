import { failure, type BatchError } from './batch-error.js';

/** What one batch may cost. */
export interface Limits {
  /** Bytes in a request's body. */
  bodySize: number;
  /** Objects and lists inside one another in the batch as written. */
  depth: number;
  /** Actions, built-ins, loop turns, `next` blocks and `{}` blocks, all together. */
  steps: number;
  /** The app's actions, or loop turns, under way at once. */
  concurrency: number;
  /** Bytes of the batch context as JSON, at any moment. */
  resultSize: number;
  /** Bytes in use outside the batch context: parameters, and the lists of `pluck` and `compact`. */
  workSize: number;
  /** Objects and lists inside one another in a value that is passed, plucked or stored. */
  valueDepth: number;
  /** Milliseconds. */
  time: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = /* @__PURE__ */ Object.freeze({
  bodySize: 1_048_576,
  depth: 64,
  steps: 10_000,
  concurrency: 64,
  resultSize: 8_388_608,
  workSize: 16_777_216,
  valueDepth: 128,
  time: 10_000,
});

const UNITS: Record<keyof Limits, string> = {
  bodySize: 'bytes',
  depth: 'levels',
  steps: 'steps',
  concurrency: 'at once',
  resultSize: 'bytes',
  workSize: 'bytes',
  valueDepth: 'levels',
  time: 'ms',
};

export function resolveLimits(changes: Partial<Limits> = {}): Readonly<Limits> {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(limits, name)) {
      throw failure('BAD_OPTIONS', `"${name}" is not a limit; the limits are ${Object.keys(limits).join(', ')}`);
    }
    if (value === undefined) continue;
    if (value !== Infinity && !(Number.isInteger(value) && value > 0)) {
      throw failure('BAD_OPTIONS', `limits.${name} must be a whole number above 0 or Infinity, found ${value}`);
    }
    limits[name as keyof Limits] = value;
  }
  return Object.freeze(limits);
}

export function pastLimit(limit: keyof Limits, limits: Limits, path = ''): BatchError {
  const message = `past the ${limit} limit of ${limits[limit]} ${UNITS[limit]}`;
  return failure('LIMIT_EXCEEDED', message, path, limit === 'bodySize' ? { limit, status: 413 } : { limit });
}
