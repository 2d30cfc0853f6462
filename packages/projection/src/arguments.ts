import { ProjectionError } from './projection-error.js';
import type { Padding, Point, Vec2 } from './types.js';

/** Data that was quantised overshoots a pole by a rounding error. */
const POLE = 90.000001;

export function refuse(name: string, expected: string, found: unknown): never {
  throw new ProjectionError('invalid-argument', `${name} must be ${expected}, found ${found}`);
}

/** Takes a numeric string too, as a form field or an address gives it. */
export function requireNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  const number = typeof value === 'string' && value.trim() ? +value : (value as number);
  if (!Number.isFinite(number)) refuse(name, 'a finite number', value);
  return number >= min && number <= max ? number : refuse(name, `from ${min} to ${max}`, value);
}

export function requireScale(name: string, value: unknown): number {
  return requireNumber(name, value, 1e-30, 1e30);
}

export function requireZoom(name: string, value: unknown): number {
  return requireNumber(name, value, -64, 64);
}

export function requirePoint(name: string, point: Point): Vec2 {
  return [requireNumber(name, point?.[0]), requireNumber(name, point[1])];
}

export function requirePosition(name: string, lngLat: Point): Vec2 {
  const position = requirePoint(name, lngLat);
  return Math.abs(position[1]) > POLE ? refuse(`${name} latitude`, 'from -90 to 90', position[1]) : position;
}

/** One number stands for every side, and a side that is left out is 0. */
export function requirePadding(padding: number | Partial<Padding>): Padding {
  const hasSides = typeof padding === 'object' && padding && !Array.isArray(padding);
  const side = (name: keyof Padding): number => requireNumber('padding', hasSides ? (padding[name] ?? 0) : padding, 0);
  return Object.freeze({ top: side('top'), right: side('right'), bottom: side('bottom'), left: side('left') });
}
