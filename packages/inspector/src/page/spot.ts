import type { Vec2 } from '@tilewright/projection';

/** Where the user points: with a mouse, a finger, or the cross that the keyboard moves. */
export interface Spot {
  pixel: Vec2;
  /** Pixels within which a thing counts as hit. */
  reach: number;
  /** Whether the user holds the key that suspends snapping. */
  isFree: boolean;
}

const MOUSE_REACH = 8;
const FINGER_REACH = 16;

/** The map fills the window, so the window's pixels are the map's. */
export function spotOfPointer(event: MouseEvent): Spot {
  const reach = (event as PointerEvent).pointerType === 'touch' ? FINGER_REACH : MOUSE_REACH;
  return { pixel: [event.clientX, event.clientY], reach, isFree: event.altKey };
}

export function spotOfCross(isFree = false): Spot {
  return { pixel: [innerWidth / 2, innerHeight / 2], reach: MOUSE_REACH, isFree };
}

export function boxAround({ pixel: [x, y], reach }: Spot): [Vec2, Vec2] {
  return [
    [x - reach / 2, y - reach / 2],
    [x + reach / 2, y + reach / 2],
  ];
}
