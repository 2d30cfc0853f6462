import type { Vec2 } from '@tilewright/projection';
import { nearestCopy } from './limits.js';
import type { Nudge } from './steering.js';

export type Fingers = readonly [Vec2, Vec2];

/** Pixels that a finger moves before the gesture is told to be a tilt or a pinch. */
const DECIDING_DISTANCE = 8;
/** Pixels along their circle that the fingers turn before the map does, so that a pinch stays upright. */
const TURNING_ARC = 25;
export const PITCH_PER_PIXEL = 0.5;

function measure([a, b]: Fingers): { middle: Vec2; spread: number; angle: number } {
  return {
    middle: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2],
    spread: Math.max(1, Math.hypot(b[0] - a[0], b[1] - a[1])),
    angle: (Math.atan2(b[1] - a[1], b[0] - a[0]) * 180) / Math.PI,
  };
}

/** Reads two fingers as a pinch, which also pans and turns, or as a tilt: side by side, and up or down together. */
export class TwoFingers {
  readonly #start: Fingers;
  #last: Fingers;
  #kind?: 'pinch' | 'tilt';
  #isTurning = false;

  constructor(start: Fingers) {
    this.#start = this.#last = start;
  }

  move(fingers: Fingers): Nudge | undefined {
    this.#kind ??= this.#decide(fingers);
    if (!this.#kind) return undefined;
    const [start, before, now] = [this.#start, this.#last, fingers].map(measure);
    this.#last = fingers;
    const pan: Vec2 = [now.middle[0] - before.middle[0], now.middle[1] - before.middle[1]];
    if (this.#kind === 'tilt') return { pitch: -pan[1] * PITCH_PER_PIXEL };

    const bearing = this.#isTurning ? nearestCopy(before.angle - now.angle, 0, 360) : 0;
    const turned = Math.abs(nearestCopy(now.angle - start.angle, 0, 360));
    this.#isTurning ||= (turned / 360) * Math.PI * Math.min(start.spread, now.spread) > TURNING_ARC;
    return { around: before.middle, pan, zoom: Math.log2(now.spread / before.spread), bearing };
  }

  #decide(fingers: Fingers): 'pinch' | 'tilt' | undefined {
    const [a, b] = this.#start;
    const moves = fingers.map(([x, y], index) => [x - this.#start[index][0], y - this.#start[index][1]]);
    const [least, most] = moves.map(([x, y]) => Math.hypot(x, y)).sort((first, second) => first - second);
    // Each finger has its own events, so one is always ahead of the other.
    if (least < DECIDING_DISTANCE && most < 4 * DECIDING_DISTANCE) return undefined;
    const areSideBySide = Math.abs(b[0] - a[0]) > Math.abs(b[1] - a[1]);
    const areParallel = moves.every(([x, y]) => Math.abs(y) > 2 * Math.abs(x)) && moves[0][1] * moves[1][1] > 0;
    return areSideBySide && areParallel ? 'tilt' : 'pinch';
  }
}
