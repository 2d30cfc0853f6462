/** Collects what a pass over some labels found missing. Once all of it has settled, the pass gets further. */
export type Waits = Set<Promise<unknown>>;

/** A file or a module that is fetched when first wanted, and read without waiting from then on. */
export class Resource<Value> {
  readonly #fetch: () => Value | Promise<Value>;
  #value: Value | null | undefined;
  #error: unknown;
  #arrival: Promise<unknown> | undefined;

  constructor(fetch: () => Value | Promise<Value>) {
    this.#fetch = fetch;
  }

  /** The value, or undefined while it is on its way, or null after passing its failure to `onFailure`. */
  get(waits: Waits, onFailure: (cause: unknown) => void): Value | null | undefined {
    if (this.#value === undefined && !this.#arrival) this.#start();
    if (this.#value === null) onFailure(this.#error);
    else if (this.#value === undefined && this.#arrival) waits.add(this.#arrival);
    return this.#value;
  }

  #start(): void {
    const fail = (error: unknown): void => {
      this.#value = null;
      this.#error = error;
    };
    try {
      const result = this.#fetch();
      if (result instanceof Promise) this.#arrival = result.then((value) => (this.#value = value), fail);
      else this.#value = result;
    } catch (error) {
      fail(error);
    }
  }
}

/** Repeats a pass until it misses nothing. There is no promise if the first one does. */
export function untilComplete(pass: (waits: Waits) => void): Promise<void> | undefined {
  const waits: Waits = new Set();
  pass(waits);
  return waits.size > 0 ? Promise.all(waits).then(() => untilComplete(pass)) : undefined;
}
