import type { Vec2 } from '@tilewright/projection';
import { TilerError } from './tiler-error.js';

/** The most tiles that one view may list. An 8K screen of 256-pixel tiles needs about a thousand. */
export const MAX_TILES = 16384;

export const MAX_ZOOM = 32;

export function refuse(name: string, expected: string, found: unknown): never {
  const shown = typeof found === 'string' ? `"${found}"` : Array.isArray(found) ? `[${found}]` : found;
  throw new TilerError('invalid-argument', `${name} must be ${expected}, found ${String(shown)}`);
}

/** Takes a numeric string too, as a form field or an address gives it. */
export function requireNumber(
  name: string,
  value: unknown,
  expected = 'a finite number',
  isValid: (number: number) => boolean = () => true,
): number {
  const number = typeof value === 'string' && value.trim() ? +value : (value as number);
  return Number.isFinite(number) && isValid(number) ? number : refuse(name, expected, value);
}

export function requirePositive(name: string, value: unknown): number {
  return requireNumber(name, value, 'above 0', (number) => number > 0);
}

export function requireCount(name: string, value: unknown, max: number): number {
  const isCount = (number: number): boolean => Number.isInteger(number) && number >= 0 && number <= max;
  return requireNumber(name, value, `a whole number from 0 to ${max}`, isCount);
}

export function requireZoomRange(min: unknown, max: unknown): Vec2 {
  const range: Vec2 = [requireCount('zoomRange', min, MAX_ZOOM), requireCount('zoomRange', max, MAX_ZOOM)];
  return range[0] <= range[1] ? range : refuse('zoomRange', 'in ascending order', range);
}

/** `qualifier` goes before a count that is not exact. */
export function requireFewTiles(count: number, qualifier = ''): void {
  if (count <= MAX_TILES) return;
  throw new TilerError('too-many-tiles', `the view needs ${qualifier}${count} tiles, and the limit is ${MAX_TILES}`);
}
