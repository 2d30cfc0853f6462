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

const abortListeners = new WeakMap<AbortSignal, Set<() => void>>();

/** Listens until the returned function is called. A signal gets one real listener, as Node takes eleven for a leak. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const listeners = abortListeners.get(signal) ?? new Set();
  abortListeners.set(signal, listeners.add(listener));
  signal.addEventListener('abort', callListeners);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener('abort', callListeners);
  };
}

function callListeners(this: AbortSignal): void {
  for (const listener of abortListeners.get(this)!) listener();
}

/** A promise that rejects when the signal aborts. `start` may return a function that undoes its work then. */
export function abortable<Value>(
  signal: AbortSignal,
  start: (resolve: (value: Value) => void, reject: (error: unknown) => void) => (() => void) | void,
): Promise<Value> {
  let stopListening: (() => void) | undefined;
  return new Promise<Value>((resolve, reject) => {
    signal.throwIfAborted();
    const undo = start(resolve, reject);
    stopListening = onAbort(signal, () => {
      undo?.();
      reject(signal.reason);
    });
  }).finally(() => stopListening?.());
}

/** Stops waiting for a promise when the signal aborts. */
export function until<Value>(signal: AbortSignal, promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return abortable(signal, (resolve, reject) => void promise.then(resolve, reject));
}
