// Gestures that come in steps: the wheel, a double click, and keys.
import type { GestureSurface } from './gesture-surface.js';
import { clamp } from './limits.js';
import type { Nudge } from './steering.js';

/** Milliseconds. */
export const STEP_TIME = 250;
/** Pixels in each `deltaMode`: a pixel, a line and a page. */
const WHEEL_UNITS = [1, 40, 400];
const WHEEL_PIXELS_PER_LEVEL = 250;
/** Browsers report a pinch on a trackpad as a wheel with Ctrl, of 100 pixels for each factor of e. */
const PINCH_PIXELS_PER_LEVEL = 100 * Math.LN2;
/** A smaller step comes from a trackpad, which is smooth already. */
const LEAST_NOTCH = 40;
const KEY_BEARING = 15;
const KEY_PITCH = 10;

const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);

export function followWheel({ listen, accepts, pixelOf, steering }: GestureSurface): void {
  listen('wheel', (event) => {
    if (event.deltaY === 0 || !accepts(event)) return;
    event.preventDefault();
    const pixels = event.deltaY * WHEEL_UNITS[event.deltaMode];
    const isNotch = Math.abs(pixels) >= LEAST_NOTCH;
    const zoom = -pixels / (event.ctrlKey && !isNotch ? PINCH_PIXELS_PER_LEVEL : WHEEL_PIXELS_PER_LEVEL);
    steering.easeBy({ around: pixelOf(event), zoom: clamp(zoom, -2, 2) }, isNotch ? STEP_TIME : 0);
  });
}

export function followDoubleClick({ listen, accepts, pixelOf, steering }: GestureSurface): void {
  listen('dblclick', (event) => {
    if (!accepts(event)) return;
    event.preventDefault();
    steering.easeBy({ around: pixelOf(event), zoom: event.shiftKey ? -1 : 1 }, STEP_TIME);
  });
}

function nudgeOf({ key, shiftKey }: KeyboardEvent, panStep: number): Nudge | undefined {
  if (key === '+' || key === '=') return { zoom: 1 };
  if (key === '-' || key === '_') return { zoom: -1 };
  const arrow = ARROWS.get(key);
  if (!arrow) return undefined;
  const [x, y] = arrow;
  return shiftKey ? { bearing: x * KEY_BEARING, pitch: -y * KEY_PITCH } : { pan: [-x * panStep, -y * panStep] };
}

export function followKeys({ listen, accepts, element, steering }: GestureSurface, panStep: number): void {
  listen('keydown', (event) => {
    // Shortcuts are the browser's, and keys in a field within the element are the field's.
    if (event.ctrlKey || event.metaKey || event.altKey || event.target !== element) return;
    const nudge = nudgeOf(event, panStep);
    if (!nudge || !accepts(event)) return;
    event.preventDefault();
    steering.easeBy(nudge, STEP_TIME);
  });
}
