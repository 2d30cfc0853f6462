import type { Vec2 } from '@tilewright/projection';
import { TilerError } from './tiler-error.js';

/** The most tiles that one view may list. An 8K screen of 256-pixel tiles needs about a thousand. */
export const MAX_TILES = 16384;

export const MAX_ZOOM = 32;

export function refuse(name: string, expected: string, found: unknown): never {
  throw new TilerError('invalid-argument', `${name} must be ${expected}, found ${found}`);
}

/** Takes a numeric string too, as a form field or an address gives it. */
export function requireNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  const number = typeof value === 'string' && value.trim() ? +value : (value as number);
  if (!Number.isFinite(number)) refuse(name, 'a finite number', value);
  return number >= min && number <= max ? number : refuse(name, `from ${min} to ${max}`, value);
}

export function requireCount(name: string, value: unknown, min: number, max: number): number {
  const number = requireNumber(name, value, min, max);
  return number % 1 ? refuse(name, 'a whole number', value) : number;
}

export function requireZoomRange(min: unknown, max: unknown): Vec2 {
  const first = requireCount('zoomRange min', min, 0, MAX_ZOOM);
  return [first, requireCount('zoomRange max', max, first, MAX_ZOOM)];
}

/** `qualifier` goes before a count that is not exact. */
export function requireFewTiles(count: number, qualifier = ''): void {
  if (count <= MAX_TILES) return;
  throw new TilerError('too-many-tiles', `the view needs ${qualifier}${count} tiles, and the limit is ${MAX_TILES}`);
}
