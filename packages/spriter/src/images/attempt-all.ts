import { SpriterError } from '../spriter-error.js';

/** Enough to keep Node's four worker threads busy. */
export const DEFAULT_CONCURRENCY = 8;

/** Runs a task on every item, a few at a time, and goes on past bad ones. Both lists keep the items' order. */
export async function attemptAll<Item, Result>(
  items: readonly Item[],
  concurrency: number,
  task: (item: Item) => Promise<Result>,
): Promise<{ results: Result[]; problems: SpriterError[] }> {
  const outcomes = new Array<Result | SpriterError>(items.length);
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) {
      outcomes[index] = await task(item).catch((error) =>
        error instanceof SpriterError ? error : Promise.reject(error),
      );
    }
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, items.length) }, work));
  return {
    results: outcomes.filter((outcome): outcome is Result => !(outcome instanceof SpriterError)),
    problems: outcomes.filter((outcome) => outcome instanceof SpriterError),
  };
}
