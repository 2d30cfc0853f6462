import { Camera, latitudeAt, longitudeAt, type Point, type Vec2 } from '@tilewright/projection';
import type { MapViewError } from '../map-view-error.js';
import type { MapView } from '../map-view.js';
import { nearestCopy, type Limits, type Pose } from './limits.js';

/** A change of the camera. `zoom`, `bearing` and `pitch` are added to it. */
export interface Nudge {
  /** The pixel whose ground is held. The default is the view's centre. */
  around?: Point;
  /** Pixels by which that ground moves on the screen. */
  pan?: Point;
  zoom?: number;
  bearing?: number;
  pitch?: number;
}

/** Ground further than this many times the centre's distance is not held: a pixel there is a long way. */
const FURTHEST_GRIP = 4;

function canGrip(camera: Camera, [x, y]: Point): boolean {
  return camera.depth(...camera.toGround(x, y)) < FURTHEST_GRIP * camera.distance;
}

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

export function easeOut(time: number): number {
  return 1 - (1 - time) ** 3;
}

/** Moves a map's camera within limits, at once or over frames. It asks for frames only while it moves. */
export class Steering {
  limits: Limits;
  readonly #view: MapView;
  #end?: (hasArrived: boolean) => void;
  /** What an eased nudge has yet to do. */
  #rest?: Nudge;

  constructor(view: MapView, limits: Limits) {
    this.#view = view;
    this.limits = limits;
  }

  get camera(): Camera {
    return this.#view.projection.camera();
  }

  get isMoving(): boolean {
    return this.#end !== undefined;
  }

  /** `center` is used in place of the pose's own where the limits allow it, so that it reads back as it was given. */
  place(pose: Pose, center?: Point): void {
    const { centerX, centerY, zoom, bearing, pitch } = this.limits.apply(pose, this.camera);
    const isExact = center && centerX === pose.centerX && centerY === pose.centerY;
    try {
      this.#view.jumpTo({
        center: isExact ? center : [longitudeAt(centerX), latitudeAt(centerY)],
        ...{ zoom, pitch, bearing: nearestCopy(bearing, 0, 360) },
      });
    } catch (error) {
      // An editor may close its map in the middle of a glide, and before its controls.
      if ((error as MapViewError).code !== 'DESTROYED') throw error;
      this.stop();
    }
  }

  nudge({ around, pan = [0, 0], zoom = 0, bearing = 0, pitch = 0 }: Nudge): void {
    const before = this.camera;
    const after = new Camera({
      ...before,
      zoom: this.limits.zoom(before.zoom + zoom, before),
      bearing: before.bearing + bearing,
      pitch: this.limits.pitch(before.pitch + pitch),
    });
    const moved = ([x, y]: Point, share: number): Vec2 => [x + share * pan[0], y + share * pan[1]];
    const from = around && canGrip(before, around) && canGrip(after, moved(around, 1)) ? around : before.focus;
    // A pan that would end in the sky is made from below the centre instead.
    const isSteep = !canGrip(after, moved(from, 1));
    const [heldX, heldY] = before.toGround(...moved(from, isSteep ? -1 : 0));
    const [shownX, shownY] = after.toGround(...moved(from, isSteep ? 0 : 1));
    const isBlind = !canGrip(before, moved(from, isSteep ? -1 : 0));
    this.place({
      ...after,
      centerX: before.centerX + (isBlind ? 0 : heldX / before.worldSize - shownX / after.worldSize),
      centerY: before.centerY + (isBlind ? 0 : heldY / before.worldSize - shownY / after.worldSize),
    });
  }

  /** Spreads a nudge over time. `onRest` hears how much of it is left. */
  glide(nudge: Nudge, duration: number, onRest?: (rest: Nudge) => void): void {
    let done = 0;
    const step = (time: number): void => {
      const share = easeOut(time);
      this.nudge(combine(nudge, share - done));
      done = share;
      if (this.isMoving) onRest?.(combine(nudge, 1 - share));
    };
    this.animate(duration, step).catch(reportError);
    if (this.isMoving) onRest?.(nudge);
  }

  /** Glides by a nudge and by what is left of the one before, so that quick presses lose nothing. */
  easeBy(nudge: Nudge, duration: number): void {
    this.glide(combine(nudge, 1, this.#rest), duration, (rest) => (this.#rest = rest));
  }

  /** Calls `step` in each frame with the time from 0 to 1. Resolves to false if something else took the camera. */
  animate(duration: number, step: (time: number) => void): Promise<boolean> {
    this.stop();
    if (duration === 0 || prefersReducedMotion()) {
      step(1);
      return Promise.resolve(true);
    }
    return new Promise((resolve, reject) => {
      const start = performance.now();
      let last = this.camera;
      const end = (hasArrived: boolean): void => {
        cancelAnimationFrame(frame);
        this.#end = this.#rest = undefined;
        resolve(hasArrived);
      };
      const tick = (): void => {
        if (isElsewhere(this.camera, last)) return end(false);
        const time = Math.min(1, (performance.now() - start) / duration);
        try {
          step(time);
        } catch (error) {
          reject(error);
          return end(false);
        }
        if (this.#end !== end) return;
        last = this.camera;
        // After the step, so that the map's own request comes first and it draws in every frame.
        if (time < 1) frame = requestAnimationFrame(tick);
        else end(true);
      };
      let frame = requestAnimationFrame(tick);
      this.#end = end;
    });
  }

  stop(): void {
    this.#end?.(false);
  }
}

/** Whether the host has moved the camera. A resize is no move, and may shift the centre by a rounding error. */
function isElsewhere(now: Camera, last: Camera): boolean {
  if (now.width !== last.width || now.height !== last.height) return false;
  return (['centerX', 'centerY', 'zoom', 'bearing', 'pitch'] as const).some((name) => now[name] !== last[name]);
}

/** A share of a nudge, and the whole of another. */
export function combine(nudge: Nudge, share: number, other: Nudge = {}): Nudge {
  const sum = (first = 0, second = 0): number => first * share + second;
  return {
    around: nudge.around,
    pan: [sum(nudge.pan?.[0], other.pan?.[0]), sum(nudge.pan?.[1], other.pan?.[1])],
    zoom: sum(nudge.zoom, other.zoom),
    bearing: sum(nudge.bearing, other.bearing),
    pitch: sum(nudge.pitch, other.pitch),
  };
}
