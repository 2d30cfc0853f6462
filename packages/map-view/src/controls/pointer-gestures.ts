import type { Vec2 } from '@tilewright/projection';
import type { GestureSurface } from './gesture-surface.js';
import { GLIDE_TIME, Momentum } from './momentum.js';
import { prefersReducedMotion, type Nudge } from './steering.js';
import { PITCH_PER_PIXEL, TwoFingers } from './two-fingers.js';

/** Pixels that a press may wander and still be a click. */
const MOUSE_TOLERANCE = 3;
const TOUCH_TOLERANCE = 8;
const BEARING_PER_PIXEL = 0.5;
const RIGHT_BUTTON = 2;

/** Drags with a mouse, a pen, or one or two fingers. */
export class PointerGestures {
  readonly #surface: GestureSurface;
  /** Where each pointer was when it last moved the map. */
  readonly #pointers = new Map<number, Vec2>();
  readonly #momentum = new Momentum();
  #twoFingers?: TwoFingers;
  #isTurning = false;
  #hasDragged = false;

  constructor(surface: GestureSurface) {
    this.#surface = surface;
    surface.listen('pointerdown', (event) => this.#press(event));
    surface.listen('pointermove', (event) => this.#move(event));
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const)
      surface.listen(type, (event) => this.#release(event));
    surface.listen('click', (event) => this.#dropClickOfDrag(event), true);
    surface.listen('contextmenu', (event) => {
      // Some systems open the menu at the press, and others at the release.
      if (this.#isTurning && (this.#pointers.size > 0 || this.#hasDragged)) event.preventDefault();
    });
  }

  get isDragging(): boolean {
    return this.#hasDragged && this.#pointers.size > 0;
  }

  #press(event: PointerEvent): void {
    const pointers = this.#pointers;
    if (event.isPrimary) pointers.clear();
    if (pointers.size === 0) this.#hasDragged = this.#isTurning = false;
    if (event.button > RIGHT_BUTTON || pointers.size === 2 || !this.#surface.accepts(event)) return;
    this.#surface.steering.stop();
    this.#surface.element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, this.#surface.pixelOf(event));
    this.#isTurning = event.button === RIGHT_BUTTON || event.ctrlKey;
    this.#momentum.release(event.timeStamp);
    const [first, second] = pointers.values();
    this.#twoFingers = second && new TwoFingers([first, second]);
  }

  #move(event: PointerEvent): void {
    const from = this.#pointers.get(event.pointerId);
    if (!from) return;
    const to = this.#surface.pixelOf(event);
    const pan: Vec2 = [to[0] - from[0], to[1] - from[1]];
    const tolerance = event.pointerType === 'mouse' ? MOUSE_TOLERANCE : TOUCH_TOLERANCE;
    if (!this.#hasDragged && !this.#twoFingers && Math.hypot(...pan) < tolerance) return;
    this.#hasDragged = true;
    this.#pointers.set(event.pointerId, to);
    const nudge = this.#read(from, pan);
    if (!nudge) return;
    this.#surface.steering.stop();
    this.#surface.steering.nudge(nudge);
    this.#momentum.add(event.timeStamp, nudge);
  }

  #read(around: Vec2, pan: Vec2): Nudge | undefined {
    const [first, second] = this.#pointers.values();
    if (this.#twoFingers) return this.#twoFingers.move([first, second]);
    return this.#isTurning
      ? { bearing: pan[0] * BEARING_PER_PIXEL, pitch: -pan[1] * PITCH_PER_PIXEL }
      : { around, pan };
  }

  #release(event: PointerEvent): void {
    if (!this.#pointers.delete(event.pointerId)) return;
    this.#twoFingers = undefined;
    if (this.#pointers.size > 0) return;
    const glide = this.#momentum.release(event.timeStamp);
    if (glide && event.type === 'pointerup' && !prefersReducedMotion()) this.#surface.steering.glide(glide, GLIDE_TIME);
  }

  /** The browser ends a mouse's drag with a click, which the host would take for a choice. */
  #dropClickOfDrag(event: MouseEvent): void {
    if (this.#hasDragged && event.detail > 0) event.stopImmediatePropagation();
  }
}
