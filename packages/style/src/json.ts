import { redact } from './redact.js';
import { StyleError } from './style-error.js';

/** How deep arrays, objects and expressions may nest. Real styles stay under 30. */
export const MAX_DEPTH = 400;
/** How many values a document may hold, and how many steps an expression may take. */
export const MAX_VALUES = 5_000_000;

export type JsonObject = Record<string, unknown>;

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;
export const isString = (value: unknown): value is string => typeof value === 'string';
export const isNumber = (value: unknown): value is number => typeof value === 'number';
export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !isArray(value);

/** A member by a name that users chose, so that `constructor` and `__proto__` are only names. */
export function own<T>(object: Readonly<Record<string, T>> | null | undefined, name: string): T | undefined {
  return object && Object.hasOwn(object, name) ? object[name] : undefined;
}

export function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  map: (value: From, name: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));
}

/** A copy with one member set, or removed if the value is null or undefined. */
export function withMember<T extends object>(object: T | undefined, name: string, value: unknown): T {
  const copy: JsonObject = { ...object, [name]: value };
  if (value == null) delete copy[name];
  return copy as T;
}

export function tooLarge(what: string): StyleError {
  return new StyleError('too-large', `${what} is past the limit of ${MAX_DEPTH} levels or ${MAX_VALUES} values`);
}

/** A deep copy, which refuses what is too large, too deep or circular. */
export function copyJson<T>(json: T, what: string): T {
  let count = 0;
  function copy(value: unknown, depth: number): unknown {
    if (depth > MAX_DEPTH || ++count > MAX_VALUES) throw tooLarge(what);
    if (typeof value !== 'object' || !value) return value;
    if (isArray(value)) return value.map((item) => copy(item, depth + 1));
    // A spread makes even `__proto__` an own member, which an assignment then sets like any other.
    const members: JsonObject = { ...value };
    for (const name in members) members[name] = copy(members[name], depth + 1);
    return members;
  }
  return copy(json, 0) as T;
}

/** Stops at the first difference. Whatever lies past the nesting limit counts as one. */
export function sameJson(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (depth > MAX_DEPTH) return false;
  if (isArray(a)) return isArray(b) && a.length === b.length && a.every((it, i) => sameJson(it, b[i], depth + 1));
  if (!isObject(a) || !isObject(b)) return false;
  for (const name in a) if (!sameJson(a[name], own(b, name), depth + 1)) return false;
  for (const name in b) if (b[name] !== undefined && !Object.hasOwn(a, name)) return false;
  return true;
}

const LIKE_AN_ADDRESS = /\/\/|\?.*=/;

/** A value, short enough for a message, and without the key of an address. */
export function show(value: unknown): string {
  const quote = (text: string): string =>
    JSON.stringify((LIKE_AN_ADDRESS.test(text.slice(0, 80)) ? redact(text) : text).slice(0, 80));
  const abridge = (item: unknown): string =>
    isArray(item) ? '[…]' : isObject(item) ? '{…}' : isString(item) ? quote(item) : String(item);
  return isArray(value) ? `[${value.slice(0, 6).map(abridge).join(', ')}${value[6] ? ', …' : ''}]` : abridge(value);
}

/** A string that has been an object's key is interned, which makes look-ups by it faster. */
export function interned(name: string): string {
  return Object.keys({ [name]: 0 })[0];
}
