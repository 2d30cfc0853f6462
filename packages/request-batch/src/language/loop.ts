import { failure, kindOf } from '../batch-error.js';

export function readLoopItems(on: unknown, path: string): readonly unknown[] {
  if (Array.isArray(on)) return on;
  throw failure('BAD_BATCH', `"on" must be a list, found ${kindOf(on)}`, path);
}

export function readLoopLimit(limit: unknown, path: string): number {
  if (limit === undefined) return 1;
  if (typeof limit === 'number' && Number.isInteger(limit) && limit > 0) return limit;
  throw failure('BAD_BATCH', '"limit" must be a whole number above 0', path);
}
