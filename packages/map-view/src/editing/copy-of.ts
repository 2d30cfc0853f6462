/** Deeper than any GeoJSON, so only a cycle gets there. */
const DEEPEST = 200;

/** Whether an object is of no class. One from another window has that window's `Object.prototype`. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Copies arrays and plain objects, and shares the rest. Unlike `structuredClone`, it sees through reactive proxies. */
export function copyOf<Value>(value: Value, depth = 0): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > DEEPEST) throw new Error('holds itself, or is nested too deeply');
  if (Array.isArray(value)) {
    // Most arrays are positions, which one slice copies.
    const list: unknown[] = value.slice();
    for (let at = 0; at < list.length; at++) if (typeof list[at] === 'object') list[at] = copyOf(list[at], depth + 1);
    return list as Value;
  }
  if (!isPlain(value)) return value;
  const copy = { ...value };
  for (const name in copy) copy[name] = copyOf(copy[name], depth + 1);
  return copy;
}
