import type { Emitter } from './map-events.js';

/** Hands errors to the app's listeners, at a moment when a listener may do anything to the map. */
export class ErrorOutlet {
  readonly #events: Emitter;
  readonly #waiting: Error[] = [];
  readonly #styleFaults = new Set<string>();
  #isClosed = false;

  constructor(events: Emitter) {
    this.#events = events;
  }

  /** The error waits until the call that met it has returned, which may be the constructor or a frame. */
  readonly report = (error: Error): void => {
    if (this.#isClosed || this.#isRepeat(error)) return;
    if (this.#waiting.push(error) === 1) queueMicrotask(this.flush);
  };

  readonly flush = (): void => {
    for (let error; !this.#isClosed && (error = this.#waiting.shift());) {
      if (this.#events.hears('error')) this.#events.emit('error', error);
      else console.error(error);
    }
  };

  close(): void {
    this.#isClosed = true;
  }

  /** A value that fails on features does so on the page, in each worker, and again with each new set of data. */
  #isRepeat(error: Error): boolean {
    if ((error as { code?: string }).code !== 'evaluation-failed') return false;
    const fault = error.message.replace(/^layers?(\[\d+\])?/, '');
    return this.#styleFaults.size === this.#styleFaults.add(fault).size;
  }
}
