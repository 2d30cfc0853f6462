import { ProjectionError } from './projection-error.js';
import type { Padding, Point, Vec2 } from './types.js';

/** Data that was quantised overshoots a pole by a rounding error. */
const POLE = 90.000001;

export function refuse(name: string, expected: string, found: unknown): never {
  const shown = typeof found === 'string' ? `"${found}"` : Array.isArray(found) ? `[${found}]` : found;
  throw new ProjectionError('invalid-argument', `${name} must be ${expected}, found ${String(shown)}`);
}

/** Takes a numeric string too, as a form field or an address gives it. */
export function requireNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  const number = typeof value === 'string' && value.trim() ? +value : (value as number);
  if (!Number.isFinite(number)) refuse(name, 'a finite number', value);
  if (number < min || number > max) refuse(name, max < Infinity ? `from ${min} to ${max}` : `at least ${min}`, value);
  return number;
}

export function requirePositive(name: string, value: unknown): number {
  const number = requireNumber(name, value);
  return number > 0 ? number : refuse(name, 'above 0', value);
}

export function requireZoom(name: string, value: unknown): number {
  return requireNumber(name, value, -64, 64);
}

export function requirePoint(name: string, point: Point): Vec2 {
  if (typeof point !== 'object' || !(point?.length >= 2)) refuse(name, 'two numbers', point);
  return [requireNumber(name, point[0]), requireNumber(name, point[1])];
}

export function requirePosition(name: string, lngLat: Point): Vec2 {
  const position = requirePoint(name, lngLat);
  if (Math.abs(position[1]) > POLE) refuse(name, '[longitude, latitude], with a latitude from -90 to 90', lngLat);
  return position;
}

/** A box as `[[left, top], [right, bottom]]`. */
export function requireBox(name: string, box: readonly Point[]): [Vec2, Vec2] {
  const min = requirePoint(name, box?.[0]);
  const max = requirePoint(name, box[1]);
  if (max[0] < min[0] || max[1] < min[1]) refuse(name, 'two corners of a size that is not negative', box);
  return [min, max];
}

/** One number stands for every side, and a side that is left out is 0. */
export function requirePadding(padding: number | Partial<Padding>): Padding {
  if (Array.isArray(padding)) refuse('padding', 'a number or { top, right, bottom, left }', padding);
  const side = (name: keyof Padding): number =>
    requireNumber(`padding.${name}`, padding && typeof padding === 'object' ? (padding[name] ?? 0) : padding, 0);
  return { top: side('top'), right: side('right'), bottom: side('bottom'), left: side('left') };
}
