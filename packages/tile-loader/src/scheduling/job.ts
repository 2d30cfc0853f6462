/** What every step of a request is told. */
export interface Job {
  signal: AbortSignal;
  /** Lower goes first. It is read anew whenever there is a choice. */
  getPriority?: () => number;
  /** How many tries have failed before this one. */
  attempt?: number;
}

export function byPriority<Item extends Pick<Job, 'getPriority'>>(items: Iterable<Item>): Item[] {
  return [...items]
    .map((item) => [item.getPriority?.() || 0, item] as const)
    .sort(([a], [b]) => a - b || 0)
    .map(([, item]) => item);
}

/** A promise that rejects when the signal aborts. `start` may return a function that undoes its work then. */
export function abortable<Value>(
  signal: AbortSignal,
  start: (resolve: (value: Value) => void, reject: (error: unknown) => void) => (() => void) | void,
): Promise<Value> {
  let onAbort: () => void;
  return new Promise<Value>((resolve, reject) => {
    signal.throwIfAborted();
    const undo = start(resolve, reject);
    onAbort = () => {
      undo?.();
      reject(signal.reason);
    };
    signal.addEventListener('abort', onAbort);
  }).finally(() => signal.removeEventListener('abort', onAbort));
}

/** Stops waiting for a promise when the signal aborts. */
export function until<Value>(signal: AbortSignal, promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return abortable(signal, (resolve, reject) => void promise.then(resolve, reject));
}
