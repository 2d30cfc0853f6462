/** Packs boxes from the top down, and remembers only how far down each stretch of columns is filled. */
export class Skyline {
  readonly #width: number;
  readonly #height: number;
  /** From left to right. Each step reaches to the next one's `x`. */
  readonly #steps = [{ x: 0, y: 0 }];

  constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
  }

  /** Takes the highest, then leftmost, place for a box. Undefined if there is none. */
  place(width: number, height: number): { x: number; y: number } | undefined {
    const steps = this.#steps;
    let [first, end, y] = [-1, -1, this.#height - height + 1];
    for (let start = 0; start < steps.length && steps[start].x + width <= this.#width; start++) {
      const right = steps[start].x + width;
      let next = start;
      let depth = 0;
      while (next < steps.length && steps[next].x < right && depth < y) depth = Math.max(depth, steps[next++].y);
      if (depth < y) [first, end, y] = [start, next, depth];
    }
    if (first < 0) return undefined;

    const { x } = steps[first];
    const raised = steps[first - 1]?.y === y + height ? [] : [{ x, y: y + height }];
    const remainder = x + width < (steps[end]?.x ?? this.#width) ? [{ x: x + width, y: steps[end - 1].y }] : [];
    steps.splice(first, end - first, ...raised, ...remainder);
    return { x, y };
  }
}
