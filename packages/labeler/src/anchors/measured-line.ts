import { EXTENT, type Path } from '../label.js';

export interface Anchor {
  x: number;
  y: number;
  segment: number;
}

/** What a label asks of its line, in tile units. */
export interface Fit {
  length: number;
  /** Within any stretch this long the line may turn by `maxTurn` radians in all. With 0 it may turn as it likes. */
  window: number;
  maxTurn: number;
}

export function isInTile(x: number, y: number): boolean {
  return x >= 0 && x < EXTENT && y >= 0 && y < EXTENT;
}

export function distanceBetween(x0: number, y0: number, x1: number, y1: number): number {
  return Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
}

/** A line of at least two points, and the places on it where a label fits. */
export class MeasuredLine {
  readonly length: number;
  readonly #path: Path;
  /** From the start to each point. */
  readonly #distances = [0];

  constructor(path: Path) {
    let length = 0;
    for (let i = 2; i < path.length; i += 2) {
      length += distanceBetween(path[i - 2], path[i - 1], path[i], path[i + 1]);
      this.#distances.push(length);
    }
    this.#path = path;
    this.length = length;
  }

  /** The anchor in the middle, unless the line bends too much there. */
  centre(fit: Fit): Anchor | undefined {
    const segment = this.#distances.findIndex((distance) => distance > this.length / 2) - 1;
    return segment < 0 ? undefined : this.#anchorAt(this.length / 2, segment, fit);
  }

  /** An anchor at `first` and after each `spacing` from there, wherever the label fits. */
  repeat(first: number, spacing: number, fit: Fit): Anchor[] {
    const anchors: Anchor[] = [];
    let segment = 0;
    for (let distance = first - spacing; (distance += spacing) < this.length;) {
      if (distance < fit.length / 2 || distance + fit.length / 2 > this.length) continue;
      while (this.#distances[segment + 1] <= distance) segment++;
      const anchor = this.#anchorAt(distance, segment, fit);
      if (anchor) anchors.push(anchor);
    }
    return anchors;
  }

  #anchorAt(distance: number, segment: number, fit: Fit): Anchor | undefined {
    const path = this.#path;
    const [x0, y0, x1, y1] = [path[2 * segment], path[2 * segment + 1], path[2 * segment + 2], path[2 * segment + 3]];
    const start = this.#distances[segment];
    const share = (distance - start) / distanceBetween(x0, y0, x1, y1);
    const [x, y] = [Math.round(x0 + share * (x1 - x0)), Math.round(y0 + share * (y1 - y0))];
    const fits = !fit.window || !fit.length || this.#isSmooth(start + distanceBetween(x0, y0, x, y), segment, fit);
    return fits ? { x, y, segment } : undefined;
  }

  /** Whether a label with its middle this far along stays on the line and takes no sharp turn. */
  #isSmooth(middle: number, segment: number, { length, window, maxTurn }: Fit): boolean {
    const distances = this.#distances;
    const [from, to] = [middle - length / 2, middle + length / 2];
    if (from < 0 || to > this.length) return false;
    let oldest = segment + 1;
    while (distances[oldest - 1] > from) oldest--;
    let turned = 0;
    for (let corner = oldest; distances[corner] < to; corner++) {
      turned += this.#turnAt(corner);
      while (distances[corner] - distances[oldest] > window) turned -= this.#turnAt(oldest++);
      if (turned > maxTurn) return false;
    }
    return true;
  }

  /** Radians, whichever way. */
  #turnAt(corner: number): number {
    const path = this.#path;
    const heading = (at: number): number => Math.atan2(path[at - 1] - path[at + 1], path[at - 2] - path[at]);
    const change = heading(2 * corner) - heading(2 * corner + 2);
    return Math.abs(((change + 3 * Math.PI) % (2 * Math.PI)) - Math.PI);
  }
}
