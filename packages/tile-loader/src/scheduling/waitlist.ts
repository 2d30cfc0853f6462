import { abortable, byPriority, type Job } from './job.js';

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
    queueMicrotask(() => {
      this.#isDue = false;
      if (!this.#hasRoom()) return;
      for (const waiter of byPriority(this.#waiters)) if (this.#hasRoom()) waiter.tryToStart();
    });
  }
}
