/** One line of the benchmark's table. Each topic's file has a default export that resolves to its lines. */
export interface Comparison {
  /** What was measured, such as "getTiles, 1920×1080". */
  name: string;
  unit: string;
  ours: number;
  /** What `ours` is held against: another library, or our own run on other input. */
  peer: string;
  theirs: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs the subjects in turns, so that they share the machine's moods, and gives each one's median in milliseconds. */
export async function timeInTurns(subjects: (() => unknown)[], rounds = 9): Promise<number[]> {
  const times = subjects.map((): number[] => []);
  for (let round = -1; round < rounds; round++) {
    for (const [index, subject] of subjects.entries()) {
      const start = performance.now();
      await subject();
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}
