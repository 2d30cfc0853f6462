import { FlatViewport } from './flat-viewport.js';
import type { ViewportOptions } from './options.js';
import { PerspectiveViewport } from './perspective-viewport.js';

/** A `FlatViewport`, or a `PerspectiveViewport` where the options tilt or turn the view. */
export function ViewportMercator(options: ViewportOptions = {}): PerspectiveViewport {
  const isFlat = (options.pitch ?? 0) === 0 && (options.bearing ?? 0) === 0;
  return isFlat ? new FlatViewport(options) : new PerspectiveViewport(options);
}
