import { inspect } from 'node:util';
import { SpriterError } from './spriter-error.js';

export function requireThat(holds: boolean, name: string, expected: string, found: unknown): asserts holds {
  if (holds) return;
  const shown = inspect(found, { depth: 0, maxArrayLength: 8, breakLength: Infinity });
  throw new SpriterError('INVALID_ARGUMENT', `${name} must be ${expected}, found ${shown}`);
}

export function requireInteger(name: string, value: number, least: number): void {
  requireThat(Number.isSafeInteger(value) && value >= least, name, `a whole number from ${least} up`, value);
}

export function requirePath(name: string, value: string): void {
  requireThat(typeof value === 'string' && value !== '', name, 'a path', value);
}

export function requirePaths(name: string, values: readonly string[]): void {
  requireThat(Array.isArray(values), name, 'an array of paths', values);
  values.forEach((value, index) => requirePath(`${name}[${index}]`, value));
}
