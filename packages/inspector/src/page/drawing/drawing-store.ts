import type { Notices } from '../panel/notices.js';
import type { Drawing } from './drawing.js';

const KEY = 'tilewright-drawing';
/** Milliseconds for which changes are gathered into one write. */
const WRITE_TIME = 300;

/** Keeps the drawing in the browser: over a reload, and the same in every tab. */
export class DrawingStore {
  readonly #drawing: Drawing;
  readonly #notices: Notices;
  #timer?: ReturnType<typeof setTimeout>;
  #isReading = false;
  #hasWarned = false;

  constructor(drawing: Drawing, notices: Notices) {
    this.#drawing = drawing;
    this.#notices = notices;
    addEventListener('storage', ({ key }) => key === KEY && this.read());
    addEventListener('pagehide', () => this.#timer && this.#write());
  }

  read(): void {
    this.#isReading = true;
    try {
      this.#drawing.reset(JSON.parse(localStorage.getItem(KEY) ?? '{}').features ?? []);
    } catch {
      // Storage is turned off, or holds something else.
      this.#drawing.reset([]);
    }
    this.#isReading = false;
  }

  writeSoon(): void {
    if (!this.#isReading) this.#timer ??= setTimeout(() => this.#write(), WRITE_TIME);
  }

  #write(): void {
    this.#timer = undefined;
    try {
      localStorage.setItem(KEY, JSON.stringify(this.#drawing.toGeoJSON()));
    } catch {
      if (!this.#hasWarned) this.#notices.error('The browser cannot keep this drawing. Save it before you leave.');
      this.#hasWarned = true;
    }
  }
}
