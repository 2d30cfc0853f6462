import { pastLimit, type Limits } from '../limits.js';
import { asList } from '../values/json.js';
import { measure, measureText, punctuation } from '../values/measure.js';

interface Variable {
  value: unknown;
  /** Its share of the result's JSON: name, colon, value and comma. */
  bytes: number;
  /** The value is a list that nobody else has seen, so it may grow in place. */
  isPrivate: boolean;
  /** The list's items, for as long as only `union` has added to it. */
  seen?: Set<unknown>;
}

type ListVariable = Variable & { value: unknown[] };

/**
 * The batch context. Adding to a list costs what is added, not what was there. A list that was handed in or read is
 * copied before it next grows, so no value changes under whoever holds it.
 */
export class Variables {
  readonly #limits: Limits;
  readonly #byName = new Map<string, Variable>();
  /** Two braces, less the comma that the last variable does not have. */
  #bytes = 1;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  get(name: string): unknown {
    const variable = this.#byName.get(name);
    if (variable) variable.isPrivate = false;
    return variable?.value;
  }

  set(name: string, value: unknown, path: string): void {
    this.#bytes -= this.#byName.get(name)?.bytes ?? 0;
    const variable = { value, bytes: 0, isPrivate: false };
    this.#byName.set(name, variable);
    this.#charge(variable, measureText(name) + 2 + this.#measure(value, path), path);
  }

  delete(name: string): void {
    this.#bytes -= this.#byName.get(name)?.bytes ?? 0;
    this.#byName.delete(name);
  }

  append(name: string, items: readonly unknown[], path: string): void {
    const list = this.#list(name, path);
    list.seen = undefined;
    this.#grow(list, items, path);
  }

  /** Appends the items that are not there yet, and drops any repeats that were. */
  unite(name: string, items: readonly unknown[], path: string): void {
    let seen = this.#byName.get(name)?.seen;
    if (!seen) {
      seen = new Set(asList(this.get(name)));
      this.set(name, [...seen], path);
    }
    // Made at full length and trimmed, since growing a long list copies it again and again.
    const added = items.slice();
    const before = seen.size;
    for (const item of items) {
      added[seen.size - before] = item;
      seen.add(item);
    }
    added.length = seen.size - before;
    const list = this.#list(name, path);
    list.seen = seen;
    this.#grow(list, added, path);
  }

  toObject(): Record<string, unknown> {
    return Object.fromEntries(Array.from(this.#byName, ([name, { value }]) => [name, value]));
  }

  /** The variable as a list that may be changed. */
  #list(name: string, path: string): ListVariable {
    const value = this.#byName.get(name)?.value;
    if (!Array.isArray(value)) this.set(name, asList(value), path);
    const list = this.#byName.get(name) as ListVariable;
    if (!list.isPrivate) list.value = [...list.value];
    list.isPrivate = true;
    return list;
  }

  #grow(list: ListVariable, items: readonly unknown[], path: string): void {
    const { length } = list.value;
    const shared = punctuation(length) + punctuation(items.length) - punctuation(length + items.length);
    this.#charge(list, this.#measure(items, path, shared) - shared, path);
    if (length === 0) list.value = items.slice();
    else for (const item of items) list.value.push(item);
  }

  #measure(value: unknown, path: string, allowance = 0): number {
    return measure(value, this.#limits.resultSize - this.#bytes + allowance, this.#limits, path);
  }

  #charge(variable: Variable, bytes: number, path: string): void {
    variable.bytes += bytes;
    this.#bytes += bytes;
    if (this.#bytes > this.#limits.resultSize) throw pastLimit('resultSize', this.#limits, path);
  }
}
