import { combine, type Nudge } from './steering.js';

/** Milliseconds before a release in which movement counts. */
const MEMORY = 120;
/** Milliseconds that a glide lasts. */
export const GLIDE_TIME = 700;
/** Pixels a millisecond. Slower is a careful placement, and faster is cut back. */
const SLOWEST = 0.15;
const FASTEST = 3;
/** Pixels of movement that weigh as much as one zoom level. */
const PIXELS_PER_LEVEL = 400;

/** Remembers the end of a gesture, to carry it on. */
export class Momentum {
  #samples: { time: number; nudge: Nudge }[] = [];

  add(time: number, nudge: Nudge): void {
    this.#samples.push({ time, nudge });
    while (time - this.#samples[0].time > MEMORY) this.#samples.shift();
  }

  /** The pan and zoom that follow a release at `time`, if the gesture had not come to rest. */
  release(time: number): Nudge | undefined {
    const [first, ...rest] = this.#samples.splice(0).filter((sample) => time - sample.time <= MEMORY);
    if (rest.length === 0) return undefined;
    const { around, pan = [0, 0], zoom = 0 } = rest.reduce<Nudge>((sum, { nudge }) => combine(nudge, 1, sum), {});
    const span = Math.max(16, time - first.time);
    const speed = Math.hypot(pan[0], pan[1], zoom * PIXELS_PER_LEVEL) / span;
    if (speed < SLOWEST) return undefined;
    // A cubic ease starts at three times its mean speed.
    return combine({ around, pan, zoom }, (Math.min(1, FASTEST / speed) * GLIDE_TIME) / 3 / span);
  }
}
