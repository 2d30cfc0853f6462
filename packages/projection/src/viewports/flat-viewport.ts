import type { ViewportOptions } from './options.js';
import { PerspectiveViewport } from './perspective-viewport.js';

/** A view from straight above with north up, which never changes. */
export class FlatViewport extends PerspectiveViewport {
  constructor(options: Omit<ViewportOptions, 'pitch' | 'bearing'> = {}) {
    super({ ...options, pitch: 0, bearing: 0 });
  }
}
