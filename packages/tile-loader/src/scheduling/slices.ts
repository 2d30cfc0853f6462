/** How long the main thread is held at a time, in milliseconds. */
export const SLICE = 3;

/** Lets other tasks run. Unlike a timer, it is not slowed in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Calls `step` for each item in short tasks, and `endSlice` at the end of each task. */
export async function inSlices<Item>(
  items: Iterable<Item>,
  signal: AbortSignal,
  step: (item: Item) => void,
  endSlice?: () => void,
): Promise<void> {
  let deadline = performance.now() + SLICE;
  for (const item of items) {
    step(item);
    if (performance.now() < deadline) continue;
    endSlice?.();
    await nextTask();
    signal.throwIfAborted();
    deadline = performance.now() + SLICE;
  }
  endSlice?.();
}
