import { byPriority } from './job.js';
import { SLICE, nextTask } from './slices.js';

export interface ChunkedTask {
  getPriority?: () => number;
  chunks: (() => void)[];
}

/** What a loader needs of a queue. An instance of the chunked-queue package has it. */
export interface ChunkedQueue {
  enqueueTask(task: ChunkedTask): number;
  cancelTask(id: number): void;
}

/** Runs chunks of work on the main thread, a few milliseconds at a time and the most urgent first. */
export class TaskQueue implements ChunkedQueue {
  readonly #tasks = new Map<number, ChunkedTask & { id: number }>();
  #lastId = 0;
  #isDue = false;

  enqueueTask({ getPriority, chunks }: ChunkedTask): number {
    const id = ++this.#lastId;
    this.#tasks.set(id, { id, getPriority, chunks: [...chunks] });
    void this.#runSlice();
    return id;
  }

  cancelTask(id: number): void {
    this.#tasks.delete(id);
  }

  async #runSlice(): Promise<void> {
    if (this.#isDue || this.#tasks.size === 0) return;
    this.#isDue = true;
    await nextTask();
    this.#isDue = false;
    void this.#runSlice();
    const deadline = performance.now() + SLICE;
    for (const { id, chunks } of byPriority(this.#tasks.values())) {
      while (this.#tasks.has(id) && performance.now() < deadline) {
        if (chunks.length <= 1) this.#tasks.delete(id);
        chunks.shift()?.();
      }
    }
  }
}
