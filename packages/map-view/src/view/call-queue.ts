import type { Reporter } from '../scene/scene-context.js';

/** Keeps calls in order behind a style that is still loading. */
export class CallQueue {
  readonly #report: Reporter;
  readonly #onEmpty: () => void;
  #last: Promise<void> = Promise.resolve();
  #waiting = 0;

  constructor(report: Reporter, onEmpty: () => void) {
    this.#report = report;
    this.#onEmpty = onEmpty;
  }

  get isEmpty(): boolean {
    return this.#waiting === 0;
  }

  /** Runs an action now if nothing waits, so that it can throw to its caller. Otherwise a failure is reported. */
  run(action: () => void): void {
    if (this.isEmpty) action();
    else this.runAfter(Promise.resolve(), action);
  }

  runAfter<Value>(value: Promise<Value>, action: (value: Value) => void): void {
    // It may fail before its turn, and is handled then.
    value.catch(() => {});
    this.#waiting++;
    this.#last = this.#last
      .then(() => value)
      .then(action)
      .catch(this.#report)
      .then(() => void (--this.#waiting === 0 && this.#onEmpty()));
  }
}
