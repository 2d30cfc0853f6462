import { pastLimit, type Limits } from '../limits.js';

/** Milliseconds that a batch may keep the thread before the server's other work has a turn. */
const SLICE = 10;

/** What one run has left of its steps, its working memory and its turn on the thread. */
export class Budget {
  readonly #limits: Limits;
  #steps = 0;
  #held = 0;
  #sliceEnd = performance.now() + SLICE;
  #pause: Promise<void> | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** Bytes that may still be held. */
  get room(): number {
    return this.#limits.workSize - this.#held;
  }

  spend(steps: number, path: string): void {
    this.#steps += steps;
    if (this.#steps > this.#limits.steps) throw pastLimit('steps', this.#limits, path);
  }

  hold(bytes: number, path: string): void {
    this.#held += bytes;
    if (this.room < 0) throw pastLimit('workSize', this.#limits, path);
  }

  release(bytes: number): void {
    this.#held -= bytes;
  }

  /** Something to wait for if the slice is used up. Promises alone would never let a socket or a timer be heard. */
  pause(): Promise<void> | undefined {
    if (performance.now() < this.#sliceEnd) return undefined;
    // A timer's least delay is a millisecond, which a long chain would pay after every slow action.
    const defer = typeof setImmediate === 'function' ? setImmediate : setTimeout;
    this.#pause ??= new Promise((resolve) => {
      defer(() => {
        this.#pause = undefined;
        this.#sliceEnd = performance.now() + SLICE;
        resolve();
      });
    });
    return this.#pause;
  }
}
