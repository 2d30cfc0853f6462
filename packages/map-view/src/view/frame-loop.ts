import type { Emitter } from './map-events.js';

/** What a frame loop drives. */
export interface Subject {
  /** Asks for what the camera needs, and says whether all of it is there. */
  load(): boolean;
  /** Draws, and says whether the picture is final. */
  draw(): boolean;
}

/** How long `idle` waits for a host that draws its own frames, in milliseconds. */
const HOST_PATIENCE = 250;

/** How long `idle` waits for an animation frame, in milliseconds. A hidden tab gets none. */
const BROWSER_PATIENCE = 250;

/** How long tiles that have arrived may wait for their frame while others still load, in milliseconds. */
const GATHERING = 250;

/** Decides when to draw, and when the map is idle. A still map has no timer and no frame pending. */
export class FrameLoop {
  /** Whether the map has been idle yet. */
  hasSettled = false;
  readonly #subject: Subject;
  readonly #events: Emitter;
  readonly #autoRender: boolean;
  readonly #waiters: (() => void)[] = [];
  #isStale = false;
  /** Whether the picture has changed since the last `idle` event. */
  #hasNews = false;
  #isLoadQueued = false;
  #isAnnouncing = false;
  #isStopped = false;
  #gathering?: ReturnType<typeof setTimeout>;
  #frame?: number;
  #patience?: ReturnType<typeof setTimeout>;

  constructor(subject: Subject, events: Emitter, autoRender: boolean) {
    this.#subject = subject;
    this.#events = events;
    this.#autoRender = autoRender;
  }

  /** Asks for a frame. */
  readonly invalidate = (): void => {
    if (this.#isStale || this.#isStopped) return;
    this.#isStale = true;
    if (this.#autoRender) this.#frame = requestAnimationFrame(() => this.render());
    this.#waitForBrowser();
    // Later, so that a host that draws at once sees a whole change, and never draws within a frame.
    if (this.#events.hears('invalidate') || !this.#autoRender) queueMicrotask(this.#announce);
  };

  /** Asks for a frame, and lets loading go on without waiting for it. */
  readonly advance = (): void => {
    this.invalidate();
    this.#loadSoon();
  };

  /** Takes note that a tile has arrived. Tiles are gathered, since a frame for each would hold back the rest. */
  readonly progress = (): void => {
    this.#loadSoon();
    if (this.#isStale || this.#gathering !== undefined) return;
    this.#gathering = setTimeout(this.invalidate, GATHERING);
  };

  /** Says again that a frame is needed, if one is, for a listener that has just come. */
  remind(): void {
    if (this.#isStale) queueMicrotask(this.#announce);
  }

  render(): void {
    if (this.#isStopped) return;
    this.#hasNews ||= this.#isStale || this.#gathering !== undefined;
    this.#cancel();
    this.#isStale = false;
    const isLoaded = this.#subject.load();
    if (!this.#subject.draw()) this.invalidate();
    if (!isLoaded) return;
    if (this.#isStale) return this.#waitForHost();
    this.hasSettled = true;
    this.#release();
    if (!this.#hasNews) return;
    this.#hasNews = false;
    this.#events.emit('idle');
  }

  idle(): Promise<void> {
    if (this.#isStopped || (this.#subject.load() && !this.#isStale && this.#gathering === undefined))
      return Promise.resolve();
    const promise = new Promise<void>((resolve) => this.#waiters.push(resolve));
    if (this.#isStale) this.advance();
    this.#waitForBrowser();
    return promise;
  }

  stop(): void {
    this.#isStopped = true;
    this.#cancel();
    this.#release();
  }

  #loadSoon(): void {
    if (this.#isLoadQueued) return;
    this.#isLoadQueued = true;
    queueMicrotask(() => {
      this.#isLoadQueued = false;
      if (this.#isStopped || !this.#subject.load()) return;
      if (this.#gathering !== undefined) this.invalidate();
      this.#waitForHost();
    });
  }

  readonly #announce = (): void => {
    if (!this.#isStale || this.#isStopped) return;
    // A host that draws from the listener would otherwise spin in microtasks while something fades.
    if (this.#isAnnouncing) return void setTimeout(this.#announce);
    this.#isAnnouncing = true;
    this.#events.emit('invalidate');
    queueMicrotask(() => (this.#isAnnouncing = false));
  };

  /** A host may wait for `idle` before it draws, so its frames are not waited for for ever. */
  #waitForHost(): void {
    if (this.#autoRender || this.#waiters.length === 0) return;
    clearTimeout(this.#patience);
    this.#patience = setTimeout(() => this.#subject.load() && this.#release(), HOST_PATIENCE);
  }

  /** Only while someone waits, so that a hidden map otherwise draws nothing. */
  #waitForBrowser(): void {
    if (this.#frame === undefined || this.#waiters.length === 0) return;
    this.#patience ??= setTimeout(() => this.render(), BROWSER_PATIENCE);
  }

  #cancel(): void {
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    if (this.#patience !== undefined) clearTimeout(this.#patience);
    if (this.#gathering !== undefined) clearTimeout(this.#gathering);
    this.#frame = this.#patience = this.#gathering = undefined;
  }

  #release(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }
}
