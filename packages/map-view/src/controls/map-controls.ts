import type { Vec2 } from '@tilewright/projection';
import { MapViewError } from '../map-view-error.js';
import type { MapView } from '../map-view.js';
import type { GestureEvent, GestureSurface } from './gesture-surface.js';
import { directJourney, flight, poseOf, type CameraTarget, type Journey } from './journey.js';
import { clamp, Limits, type CameraLimits, type Pose } from './limits.js';
import { PointerGestures } from './pointer-gestures.js';
import { Steering } from './steering.js';
import { followDoubleClick, followKeys, followWheel, STEP_TIME } from './step-gestures.js';

export interface ControlsOptions extends CameraLimits {
  /** What to listen on. It must cover the view exactly. The default is the map's canvas. */
  element?: HTMLElement;
  /**
   * Asked about each press, wheel step, double click and key. With false the map ignores it, and after a press the
   * whole drag, which is then the editor's. An event whose default was prevented is ignored too.
   */
  filter?: (event: GestureEvent) => boolean;
  /** Pixels that an arrow key pans. The default is 100. */
  panStep?: number;
}

export interface MoveOptions {
  /** Milliseconds. Where the user prefers reduced motion, every move is a jump. */
  duration?: number;
  /** From the time to the share of the way, both from 0 to 1. */
  easing?: (time: number) => number;
}

/** Milliseconds. */
const EASE_TIME = 500;
const FLIGHT_TIME_PER_VIEW = 600;
const LONGEST_FLIGHT = 5000;

const easeInOut = (time: number): number => time * time * (3 - 2 * time);

/** Moves a map by mouse, touch and keyboard, and in animations. While the map is still, nothing runs. */
export class MapControls {
  readonly element: HTMLElement;
  readonly #steering: Steering;
  readonly #pointers: PointerGestures;
  readonly #lifetime = new AbortController();

  constructor(view: MapView, options: ControlsOptions = {}) {
    const { element = view?.gl?.canvas, filter, panStep = 100 } = options;
    if (!view?.projection) throw new MapViewError('INVALID_ARGUMENT', 'MapControls needs a MapView');
    if (!element || !('style' in element)) {
      throw new MapViewError('INVALID_ARGUMENT', 'a map on an OffscreenCanvas needs an "element" to listen on');
    }
    if (!(panStep > 0 && panStep < Infinity)) {
      throw new MapViewError('INVALID_ARGUMENT', `"panStep" must be a positive number, not ${panStep}`);
    }
    this.element = element;
    this.#steering = new Steering(view, new Limits(options));
    const { signal } = this.#lifetime;
    const surface: GestureSurface = {
      element: this.element,
      steering: this.#steering,
      listen: (type, listener, capture) =>
        this.element.addEventListener(type, listener, { signal, capture, passive: false }),
      accepts: (event) => !event.defaultPrevented && (filter?.(event) ?? true),
      pixelOf: (event) => this.#pixelOf(event),
    };
    this.#pointers = new PointerGestures(surface);
    followWheel(surface);
    followDoubleClick(surface);
    followKeys(surface, panStep);
    this.#claimElement();
  }

  /** Whether a drag or an animation is moving the camera. */
  get isMoving(): boolean {
    return this.#steering.isMoving || (this.#pointers.isDragging && !this.#lifetime.signal.aborted);
  }

  /** Replaces all limits, and brings the camera within them. */
  setLimits(limits: CameraLimits = {}): this {
    this.#steering.limits = new Limits(limits);
    const { camera } = this.#steering;
    const allowed = this.#steering.limits.apply(camera, camera);
    const names = ['centerX', 'centerY', 'zoom', 'pitch'] as const;
    if (names.some((name) => allowed[name] !== camera[name])) this.#steering.place(allowed);
    return this;
  }

  /** Zooms about the centre, as the keys do. Calls in quick succession add up. */
  zoomBy(levels: number): this {
    if (!Number.isFinite(levels))
      throw new MapViewError('INVALID_ARGUMENT', `"levels" must be a number, not ${levels}`);
    this.#steering.easeBy({ zoom: levels }, STEP_TIME);
    return this;
  }

  /** Moves straight to a target. Resolves to true on arrival, and to false if anything else moves the map first. */
  easeTo(target: CameraTarget, { duration = EASE_TIME, easing }: MoveOptions = {}): Promise<boolean> {
    const end = this.#allowedPose(target);
    return this.#travel(directJourney(this.#steering.camera, end), target, { duration, easing });
  }

  /** Like `easeTo`, but zooms out on the way, and takes longer for a longer way. */
  flyTo(target: CameraTarget, { duration, easing }: MoveOptions = {}): Promise<boolean> {
    const journey = flight(this.#steering.camera, this.#allowedPose(target));
    duration ??= clamp(journey.length * FLIGHT_TIME_PER_VIEW, EASE_TIME, LONGEST_FLIGHT);
    return this.#travel(journey, target, { duration, easing });
  }

  /** Ends an animation or a glide where it is. */
  stop(): this {
    this.#steering.stop();
    return this;
  }

  /** Stops listening, and leaves the element as it was. */
  destroy(): void {
    this.stop();
    this.#lifetime.abort();
  }

  #allowedPose(target: CameraTarget): Pose {
    const { camera, limits } = this.#steering;
    return limits.apply(poseOf(target, camera), camera);
  }

  #travel(journey: Journey, target: CameraTarget, { duration = 0, easing = easeInOut }: MoveOptions): Promise<boolean> {
    if (!(duration >= 0 && duration < Infinity)) {
      throw new MapViewError('INVALID_ARGUMENT', `"duration" must be milliseconds, not ${duration}`);
    }
    const steering = this.#steering;
    const end = poseOf(target, steering.camera);
    return steering.animate(duration, (time) =>
      time < 1 ? steering.place(journey.at(easing(time))) : steering.place(end, target?.center),
    );
  }

  /** CSS may scale the element, and give it a border. */
  #pixelOf({ clientX, clientY }: MouseEvent): Vec2 {
    const { offsetWidth, offsetHeight, clientLeft, clientTop } = this.element;
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return [
      ((clientX - left) * offsetWidth) / (width || 1) - clientLeft,
      ((clientY - top) * offsetHeight) / (height || 1) - clientTop,
    ];
  }

  /** Makes the element reachable by keyboard, and keeps the browser from scrolling the page under a finger. */
  #claimElement(): void {
    const { element } = this;
    const { touchAction } = element.style;
    const hadTabIndex = element.hasAttribute('tabindex');
    element.style.touchAction = 'none';
    if (!hadTabIndex) element.tabIndex = 0;
    this.#lifetime.signal.addEventListener('abort', () => {
      element.style.touchAction = touchAction;
      if (!hadTabIndex) element.removeAttribute('tabindex');
    });
  }
}
