import { failure, type BatchError } from './batch-error.js';
import { pastLimit, type Limits } from './limits.js';

/** A longer delay overflows `setTimeout`, which then fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Ends a piece of work at the first of three things: the time limit, the caller's signal, or `stop`. */
export class Deadline {
  readonly #limits: Limits;
  readonly #end: number;
  readonly #stopped = new AbortController();

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#end = performance.now() + limits.time;
  }

  /** Aborts with the error that ended the work. */
  get signal(): AbortSignal {
    return this.#stopped.signal;
  }

  /** Only the first reason counts. */
  stop(reason: BatchError): void {
    this.#stopped.abort(reason);
  }

  /** Throws if the work should end. It reads the clock, since a timer cannot fire while the thread is busy. */
  check(path: string): void {
    this.signal.throwIfAborted();
    if (performance.now() > this.#end) throw pastLimit('time', this.#limits, path);
  }

  /** Settles as `work` does, but does not wait for work that ignores being stopped. */
  async race<T>(work: () => Promise<T>, callerSignal?: AbortSignal, whereNow?: () => string): Promise<T> {
    const abort = (): void =>
      this.stop(failure('ABORTED', 'the batch was aborted', '', { cause: callerSignal?.reason }));
    const expire = (): void => this.stop(pastLimit('time', this.#limits, whereNow?.()));
    if (callerSignal?.aborted) abort();
    this.signal.throwIfAborted();

    const timer = setTimeout(expire, Math.min(this.#limits.time, LONGEST_TIMER));
    callerSignal?.addEventListener('abort', abort);
    try {
      return await new Promise<T>((resolve, reject) => {
        this.signal.addEventListener('abort', () => reject(this.signal.reason));
        work().then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      callerSignal?.removeEventListener('abort', abort);
    }
  }
}
