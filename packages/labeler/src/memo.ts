/** Keeps what is costly to make. Of twice `limit` values, it forgets the half that has gone unused longest. */
export class Memo<Key, Value> {
  readonly #limit: number;
  #recent = new Map<Key, Value>();
  #older: Map<Key, Value> | undefined;

  constructor(limit = Infinity) {
    this.#limit = limit;
  }

  get(key: Key, make: () => Value): Value {
    let value = this.#recent.get(key);
    if (value !== undefined) return value;
    value = this.#older?.get(key) ?? make();
    if (this.#recent.size >= this.#limit) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(key, value);
    return value;
  }
}
