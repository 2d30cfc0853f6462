import { abortable, byPriority, type Job } from './job.js';
import { nextTask } from './slices.js';

/** Starting a download holds the main thread for a while, so only this many jobs start in one task. */
const BURST = 6;

interface Waiter extends Job {
  tryToStart(): void;
}

/** Jobs that wait for something scarce, such as a connection or a thread. */
export class Waitlist {
  readonly #waiters = new Set<Waiter>();
  readonly #hasRoom: () => boolean;
  #isDue = false;

  constructor(hasRoom: () => boolean) {
    this.#hasRoom = hasRoom;
  }

  /** Runs `start` in the job's turn. It returns undefined to pass, where what is free does not suit it. */
  run<Value>(job: Job, start: () => Promise<Value> | undefined): Promise<Value> {
    return abortable(job.signal, (resolve, reject) => {
      const tryToStart = (): void => {
        const work = start();
        if (!work) return;
        this.#waiters.delete(waiter);
        void work.then(resolve, reject).then(() => this.advance());
      };
      const waiter = { ...job, tryToStart };
      this.#waiters.add(waiter);
      this.advance();
      return () => this.#waiters.delete(waiter);
    });
  }

  /** Starts the most urgent jobs. It waits a microtask, so that jobs which come together are ranked together. */
  advance(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => this.#startSome());
  }

  #startSome(): void {
    const before = this.#waiters.size;
    this.#isDue = false;
    for (const waiter of this.#hasRoom() ? byPriority(this.#waiters) : []) {
      if (!this.#hasRoom()) break;
      if (before - this.#waiters.size === BURST) {
        this.#isDue = true;
        return void nextTask().then(() => this.#startSome());
      }
      waiter.tryToStart();
    }
  }
}
