import type { Vec2 } from '@tilewright/projection';
import type { Steering } from './steering.js';

export type GestureEvent = PointerEvent | WheelEvent | MouseEvent | KeyboardEvent;

/** What gestures share: the element that they listen on, and the camera that they move. */
export interface GestureSurface {
  element: HTMLElement;
  steering: Steering;
  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    capture?: boolean,
  ): void;
  /** False for an event that the host keeps for itself. */
  accepts(event: GestureEvent): boolean;
  /** Where an event is, in the camera's pixels. */
  pixelOf(event: MouseEvent): Vec2;
}
