export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object as a literal or `JSON.parse` makes it, in any realm, rather than an instance of a class. */
export function isPlainRecord(value: unknown): value is Record<string, unknown> {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The value as `JSON.stringify` sees it. What a class hides with `toJSON` stays hidden from paths too. */
export function jsonView(value: unknown): unknown {
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  const toJSON = (value as { toJSON?: unknown } | null | undefined)?.toJSON;
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** One step of a path: a member that JSON would show, or a list's length. Never anything inherited. */
export function member(value: unknown, key: string): unknown {
  const view = jsonView(value);
  if (Array.isArray(view) && key === 'length') return view.length;
  if (typeof view !== 'object' || view === null) return undefined;
  if (!Object.prototype.propertyIsEnumerable.call(view, key)) return undefined;
  const found = (view as Record<string, unknown>)[key];
  return typeof found === 'function' ? undefined : found;
}

/** A list is itself, `undefined` is empty, and anything else is a list of one. */
export function asList(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  return value === undefined ? [] : [value];
}

/** A deep copy of lists and plain objects. Instances, such as dates, are shared. */
export function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (!isPlainRecord(value) || typeof value.toJSON === 'function') return value;
  // `fromEntries` defines its keys, where an assignment to `__proto__` would set the prototype.
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each)]));
}
