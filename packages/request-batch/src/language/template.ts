import { failure } from '../batch-error.js';
import { pastLimit, type Limits } from '../limits.js';
import { isPlainRecord } from '../values/json.js';

/** Gives a variable's value from the parts of its dotted path. A lone `$` has no parts. */
export type Lookup = (keys: readonly string[]) => unknown;

/** A parameter with holes for its variables. What fills a hole is never looked into, so data stays data. */
export type Template = (lookup: Lookup) => unknown;

/** `depth` is how deep in the batch `source` stands. */
export function compileTemplate(source: unknown, depth: number, limits: Limits, path: string): Template {
  if (typeof source === 'string' && source.startsWith('$')) {
    const rest = source.slice(1);
    if (rest.startsWith('$')) return () => rest;
    const keys = rest ? splitPath(rest, limits, path) : [];
    return (lookup) => lookup(keys);
  }
  if (!Array.isArray(source) && !isPlainRecord(source)) return () => source;
  if (depth > limits.depth) throw pastLimit('depth', limits, path);

  const compile = (part: unknown): Template => compileTemplate(part, depth + 1, limits, path);
  if (Array.isArray(source)) {
    const items = source.map(compile);
    return (lookup) => items.map((item) => item(lookup));
  }
  const members = Object.entries(source).map(([key, part]) => [key, compile(part)] as const);
  return (lookup) => Object.fromEntries(members.map(([key, part]) => [key, part(lookup)]));
}

export function splitPath(dotted: string, limits: Limits, path: string): string[] {
  const keys = dotted.split('.');
  if (keys.length > limits.valueDepth) throw pastLimit('valueDepth', limits, path);
  if (keys.includes('')) throw failure('BAD_BATCH', 'a dotted path has an empty part', path);
  return keys;
}
